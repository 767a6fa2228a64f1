import { loadTable } from "../../../bench/tables";
import { analyse } from "../../../src/analysis/analyse";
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
