import fc from "fast-check";
import { Instance } from "../../../src/solver/kernel/instance";
import { Simplex } from "../../../src/solver/lp/simplex";
import { dot } from "../../../src/solver/lp/vectors";
import { testSolver } from "../../support/engine";
import { example, near, programmeOf } from "../../support/programmes";
import { runs } from "../../support/random-tables";

const simplex = new Simplex(new Instance(), false);

/** The status, and then the point. */
const solved = (programme, start?) => [
  simplex.solve(programme, start),
  ...simplex.optimum().values,
];

test("it finds the optimum and the dual values", () => {
  expect(solved(example())).toEqual(["optimal", ...near(3, 1)]);
  const { reducedCosts, duals, basis } = simplex.optimum();
  expect([...reducedCosts, ...duals]).toEqual(near(0, 0, 1.5, 0.5));
  expect(basis).toEqual([0, 0, -1, -1]);
});

test("it follows changes to the objective, a bound, a coefficient and the constraints", () => {
  const programme = example();
  const { constraints } = programme;
  simplex.solve(programme);
  constraints[0].upper = 5;
  programme.revision++;
  expect(solved(programme)).toEqual(["optimal", ...near(4.5, 0.5)]);
  constraints[1].coefficients[1] = 1.25;
  programme.revision++;
  expect(solved(programme)).toEqual(["optimal", ...near(0, 4.8)]);
  programme.objective = [2.9, 3];
  expect(solved(programme)).toEqual(["optimal", ...near(1, 4)]);
  constraints.pop();
  programme.revision++;
  expect(solved(programme)).toEqual(["optimal", ...near(0, 5)]);
  constraints.push({ coefficients: [1, 1], lower: 6, upper: Infinity });
  expect(simplex.solve(programme)).toBe("infeasible");
});

test("it stays at an optimal basis that it is given, and from nonsense still finds the optimum", () => {
  const tied = () => programmeOf([1, 1], [1, 1, 4]);
  expect(solved(tied(), [1, 0, -1])).toEqual(["optimal", 0, 4]);
  expect(solved(tied(), [0, 1, -1])).toEqual(["optimal", 4, 0]);
  for (const constraints of [[0, 0], [99], []]) {
    const programme = { ...example(), start: { variables: [], constraints } };
    expect(solved(programme)).toEqual(["optimal", ...near(3, 1)]);
  }
  expect(solved(example(), [-1, -1, 1, 1])).toEqual(["optimal", ...near(3, 1)]);
});

test("it does not cycle on Beale's programme", () => {
  const programme = programmeOf(
    [0.75, -20, 0.5, -6],
    [0.25, -8, -1, 9, 0],
    [0.5, -12, -0.5, 3, 0],
    [0, 0, 1, 0, 1],
  );
  expect(solved(programme)).toEqual(["optimal", ...near(1, 0, 1, 0)]);
});

test("it goes on when a programme outgrows the kernel's memory", () => {
  const kernel = new Instance();
  const own = new Simplex(kernel, false);
  const bytes = kernel.calls.memory.buffer.byteLength;
  const programme = example();
  own.solve(programme);
  const slack = { coefficients: [1, 2], lower: -Infinity, upper: 50 };
  programme.constraints = programme.constraints.concat(Array(200_000).fill(slack), {
    coefficients: [1, 0],
    lower: -Infinity,
    upper: 1.5,
  });
  expect([own.solve(programme), ...own.optimum().values]).toEqual(["optimal", ...near(1.5, 1.5)]);
  expect(kernel.calls.memory.buffer.byteLength).toBeGreaterThan(bytes);
});

test("it agrees with HiGHS on small degenerate programmes with bounds of every kind", async () => {
  const highs = await testSolver();
  const figures = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 4, maxLength: 4 });
  const bounds = fc.constantFrom([-Infinity, 0], [0, Infinity], [1, 1], [-1, 2], [-Infinity, 3]);
  const property = fc.property(figures, fc.array(fc.tuple(figures, bounds)), (objective, rows) => {
    const programme = programmeOf(objective, [1, 1, 0, 0, 9], [0, 0, 1, -1, 9], [0, 0, 0, 1, 9]);
    programme.variables[2].lower = -Infinity;
    programme.constraints.push({ coefficients: [0, 0, 1], lower: -5, upper: Infinity });
    for (const [coefficients, [lower, upper]] of rows) {
      programme.constraints.push({ coefficients, lower, upper });
      const expected = highs.solve(programme);
      const [status, ...point] = solved(programme);
      expect(status).toBe(expected ? "optimal" : "infeasible");
      if (expected) expect(dot(objective, point)).toBeCloseTo(dot(objective, expected.values), 9);
    }
  });
  fc.assert(property, runs(60));
});
