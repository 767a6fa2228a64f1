import loadHighs from "highs";
import { analyse } from "../../../src/analysis/analyse";
import { isCertified } from "../../../src/solver/lp/certificate";
import { HighsSolver } from "../../../src/solver/lp/highs";
import { LazyLp } from "../../../src/solver/lp/lazy-lp";
import { SolverError } from "../../../src/solver/lp/solver-error";
import { LINE } from "../../support/classical";

const programme = (lower = -Infinity) => ({
  variables: [{ lower: 0, upper: Infinity }],
  constraints: [
    { coefficients: [2], lower: -Infinity, upper: 6 },
    { coefficients: [1], lower, upper: 9 },
  ],
  objective: [1],
  revision: 0,
});

/** A real solver whose first runs report that they ran out of iterations. */
async function failing(times) {
  const highs = await loadHighs();
  const model = highs.createModel();
  const run = model.run.bind(model);
  model.run = () =>
    times-- > 0 ? { ...run(), modelStatus: highs.constants.modelStatus.iterationLimit } : run();
  const loads = jest.spyOn(model, "passModel");
  return {
    loads,
    solver: new HighsSolver({ constants: highs.constants, createModel: () => model }),
  };
}

test("a status other than optimal is retried from a fresh model", async () => {
  const { solver, loads } = await failing(2);
  expect([...solver.solve(programme()).values]).toEqual([3]);
  expect(loads).toHaveBeenCalledTimes(3);
});

test("a status that persists is reported, never used", async () => {
  const { solver } = await failing(Infinity);
  expect(() => solver.solve(programme())).toThrow(/iterationLimit/);
});

test("a score that HiGHS cannot find is worked out with an exact inverse", async () => {
  const lp = new LazyLp((await failing(Infinity)).solver, false);
  lp.addVariable({ lower: 0, upper: Infinity });
  lp.addConstraint([2], -Infinity, 6);
  expect(() => lp.maximise([1])).toThrow(/iterationLimit/);
  expect(lp.verifiedMaximum([1])).toBe(3);
});

test("the report names the unit", async () => {
  const engine = {
    run: () => Promise.reject(new SolverError({ reason: "status", detail: "unknown", unit: 2 })),
  };
  await expect(analyse({ analysis: "bounds", source: { cells: LINE } }, engine)).rejects.toThrow(
    /no answer for C/,
  );
});

test("an infeasible programme has no optimum", async () => {
  expect((await failing(0)).solver.solve(programme(5))).toBeNull();
});

test("the certificate refuses a point that is infeasible or could be bettered", () => {
  const claim = (value, dual) => ({ values: [value], duals: [dual, 0] });
  expect(isCertified(programme(), claim(3, 0.5))).toBe(true);
  expect(isCertified(programme(), claim(3.001, 0.5))).toBe(false);
  expect(isCertified({ ...programme(), objective: [1e-11] }, claim(0, 0))).toBe(false);
});

test("the certificate refuses a point that would be bettered by lowering a variable", () => {
  const falling = (lower) => ({
    ...programme(),
    variables: [{ lower, upper: Infinity }],
    objective: [-1e-11],
  });
  const atZero = { values: [0], duals: [0, 0] };
  expect(isCertified(falling(0), atZero)).toBe(true);
  expect(isCertified(falling(-1), atZero)).toBe(false);
});

test("a programme keeps its own basis after the solver has solved another", async () => {
  const { solver } = await failing(0);
  const solved = (objective) => {
    const lp = new LazyLp(solver, false);
    lp.addVariable({ lower: 0, upper: Infinity });
    lp.addConstraint([2], -Infinity, 6);
    lp.maximise([objective]);
    return lp;
  };
  const [rising, falling] = [solved(1), solved(-1)];
  expect(rising.basis).toEqual([0, -1]);
  expect(falling.basis).toEqual([1, 0]);
});

/** A market-split problem, which is small and notoriously hard for branch and bound. */
function marketSplit() {
  const rows = [1, 2, 3, 4, 5].map((r) =>
    Array.from({ length: 40 }, (_, c) => (r * 7919 + c * r + c) ** 2 % 97),
  );
  return {
    variables: rows[0].map(() => ({ lower: 0, upper: 1, integer: true })),
    constraints: rows.map((coefficients) => {
      const half = coefficients.reduce((sum, value) => sum + value) >> 1;
      return { coefficients, lower: half, upper: half };
    }),
    objective: [],
    revision: 0,
  };
}

test("a binary programme stops at its deadline, which does not bind the next programme", async () => {
  const { solver } = await failing(0);
  const hard = { ...marketSplit(), deadline: performance.now() + 30 };
  expect(() => solver.solve(hard)).toThrow(/ran out of time/);
  expect([...solver.solve(programme()).values]).toEqual([3]);
});

test("a binary programme shows its progress again and again within one solve", async () => {
  const shown = [];
  // Throwing is how this test ends a solve that would otherwise go on for long.
  const solver = new HighsSolver(await loadHighs(), (fraction) => {
    if (shown.length === 3) throw new Error("enough");
    shown.push(fraction);
  });
  let calls = 0;
  expect(() => solver.solve({ ...marketSplit(), progress: () => ++calls / 4 })).toThrow(
    SolverError,
  );
  expect(shown).toEqual([0.25, 0.5, 0.75]);
});
