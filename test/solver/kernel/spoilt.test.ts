// Runs on a copy of the kernel that spoils each answer just before it is checked. The copy also
// checks every index, which the released kernel does not.
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadTable } from "../../../bench/tables";
import { Instance } from "../../../src/solver/kernel/instance";
import { DenseSolver } from "../../../src/solver/lp/dense-solver";
import { HighsSolver } from "../../../src/solver/lp/highs";
import { Simplex } from "../../../src/solver/lp/simplex";
import { compileKernel } from "../../../webpack/kernel";
import { testSolver } from "../../support/engine";
import { columnsOf, expectClose } from "../../support/grids";
import { example, near } from "../../support/programmes";

jest.mock("../../../src/solver/kernel/compiled", () => ({
  get KERNEL_BASE64() {
    return mockKernel;
  },
}));

/** Each fault as a statement of AssemblyScript. */
const FAULTS = {
  "a point that is slightly infeasible": "basis.point[0] *= 1 + 1e-8",
  "a point that is slightly short of the optimum": "basis.point[0] *= 1 - 1e-8",
  "a point that is not a number": "basis.point[0] = NaN",
  "a dual value that is slightly off": "basis.duals[0] *= 1 + 1e-8",
  "a missed constraint": `basis.row[0] = 1e-12; basis.row[1] = 0;
    basis.programme.addConstraint(basis.row, 0, -Infinity, 2.9999e-12)`,
  "a vertex that is not the best": "basis.programme.objective[1] = 1.9999; basis.locate()",
  "an inverse that is slightly off": `
    for (let at = 0; at < basis.inverse.edges.length; at++) basis.inverse.edges[at] *= 1 + 1e-6;
    basis.locate()`,
};

let mockKernel;
/** The fault that every instance commits, counted from 1, or 0 for none. */
let fault = 0;
const commit = (name) => (fault = Object.keys(FAULTS).indexOf(name) + 1);

beforeAll(() => {
  const folder = mkdtempSync(path.join(os.tmpdir(), "dea-spoilt-"));
  cpSync(path.join(__dirname, "../../../src/solver/kernel/assembly"), folder, { recursive: true });
  const file = path.join(folder, "lp/simplex.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace("provesOptimal(basis)", "spoilt(basis)"));
  const statements = Object.values(FAULTS).map((code, k) => `if (fault() == ${k + 1}) { ${code} }`);
  appendFileSync(
    file,
    `declare function fault(): i32;
    function spoilt(basis: BasicSolution): bool { ${statements.join("\n")} return provesOptimal(basis); }`,
  );
  mockKernel = compileKernel(folder, ["--uncheckedBehavior", "never"]).toString("base64");
  rmSync(folder, { recursive: true });
  const Real = WebAssembly.Instance;
  jest
    .spyOn(WebAssembly, "Instance")
    .mockImplementation(
      (module, imports) => new Real(module, { ...imports, simplex: { fault: () => fault } }),
    );
});

beforeEach(() => (fault = 0));

test.each(Object.keys(FAULTS))("the check catches %s", (name) => {
  const simplex = new Simplex(new Instance(), false);
  expect(simplex.solve(example())).toBe("optimal");
  commit(name);
  const status = simplex.solve(example());
  // After a failed check the simplex tries again, and so solves a programme that a fault has changed.
  const changed = {
    "a missed constraint": [2.9999, 3.0001 / 3],
    "a vertex that is not the best": [4, 0],
  }[name];
  if (changed)
    expect([status, ...simplex.optimum().values]).toEqual(["optimal", ...near(...changed)]);
  else expect(status).toBe("unproved");
});

test("a spoilt answer is replaced by that of HiGHS", async () => {
  const solver = await testSolver();
  const highs = jest.fn(() => solver);
  expect(new DenseSolver(highs).solve(example()).values).toEqual(near(3, 1));
  expect(highs).not.toHaveBeenCalled();
  commit("an inverse that is slightly off");
  expect(new DenseSolver(highs).solve(example()).values).toEqual(near(3, 1));
  expect(highs).toHaveBeenCalledTimes(1);
});

test.each([
  ["robustce", "branches-30", 2.5, {}],
  ["efficiency", "exact-30", undefined, { returns: "variable" }],
  ["cross", "exact-30", undefined, {}],
  ["bootstrap", "exact-30", undefined, { draws: 3 }],
])(
  "%s is right even if every answer of the simplex is spoilt",
  async (analysis, table, gamma, options) => {
    const solve = jest.spyOn(HighsSolver.prototype, "solve");
    const expected = await columnsOf(analysis, loadTable(table), gamma, options);
    expect(solve).not.toHaveBeenCalled();
    commit("an inverse that is slightly off");
    const found = await columnsOf(analysis, loadTable(table), gamma, options);
    expect(solve.mock.calls.length).toBeGreaterThanOrEqual(30);
    solve.mockRestore();
    for (const heading of Object.keys(expected)) expectClose(found[heading], expected[heading]);
  },
);

test.each([
  ["robustce", "branches-521", 2.5, {}],
  ["robustce", "wide-45x40", 10, { uncertainty: "5%" }],
  ["robust", "ties-41", 1, { returns: "variable" }],
  ["matrix", "tiny-33", 3, { split: "favourable" }],
  ["bootstrap", "wide-47x12", undefined, { draws: 20, returns: "variable" }],
])("%s on %s keeps every index within its array", async (analysis, table, gamma, options) => {
  const [units] = Object.values(await columnsOf(analysis, loadTable(table), gamma, options));
  expect(units).toHaveLength(loadTable(table).length - 1);
});
