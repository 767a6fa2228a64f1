import { loadTable } from "../../../bench/tables";
import { analyse } from "../../../src/analysis/analyse";
import { inPlaceSolver } from "../../../src/runtime/in-place";
import { spareKernelBytes, withOwnKernel } from "../../../src/solver/kernel/lease";
import { startJob } from "../../../src/solver/tasks";
import { engine, testSolver } from "../../support/engine";

test("batches that take turns on one thread give the same bits as each does alone", async () => {
  const jobs = [];
  const run = (job, control) => (jobs.push(job), engine.run(job, control));
  for (const [analysis, table, gamma] of [
    ["robustce", "branches-40", 2],
    ["robustce", "ties-30", 1],
    ["cross", "exact-45", undefined],
  ]) {
    await analyse({ analysis, source: { cells: loadTable(table) }, gamma }, { run });
  }
  expect(jobs).toHaveLength(6);
  const highs = await testSolver();
  const start = (job) => startJob(() => highs, job)({ from: 0, to: job.count });
  const finish = (runs) => {
    const steps = runs.map((each) => each.next());
    while (steps.some(({ done }) => !done)) {
      runs.forEach((each, k) => steps[k].done || (steps[k] = each.next()));
    }
    return steps.map(({ value }) => value);
  };
  expect(finish(jobs.map(start))).toEqual(jobs.map((job) => finish([start(job)])[0]));
});

test("a batch that is dropped half way gives its kernel back", () => {
  const [lower, width] = [Float64Array.of(1, 1, 2, 1), new Float64Array(4)];
  const figures = { units: 2, measures: 2, edges: [0, 1, 2, 2], lower, width };
  const technology = { figures, returns: "constant", orientation: "input" };
  const job = { task: "radial", input: { technology, order: Int32Array.of(0, 1) }, count: 2 };
  const steps = inPlaceSolver().startJob(job)({ from: 0, to: 2 });
  steps.next();
  const during = spareKernelBytes();
  steps.return(undefined);
  expect(spareKernelBytes()).toBeGreaterThan(during);
});

test("a kernel that has trapped is not used again", () => {
  let during;
  const steps = withOwnKernel(() => {
    during = spareKernelBytes();
    throw new WebAssembly.RuntimeError("unreachable");
  });
  expect(() => steps.next()).toThrow("unreachable");
  expect(spareKernelBytes()).toBe(during);
});
