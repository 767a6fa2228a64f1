// On a large table one draw, or one pass for a common epsilon, can take minutes.
import { loadTable } from "../../bench/tables";
import { batchesOf } from "../../src/solver/batches";
import { startJob } from "../../src/solver/tasks";
import { analyse } from "../../src/analysis/analyse";
import { engine, testSolver } from "../support/engine";

/** What the first batch of a task yields in an analysis, and the size of that batch. */
async function stepsOf(task, request) {
  const run = jest.fn(engine.run);
  await analyse({ source: { cells: loadTable("branches-12") }, ...request }, { run });
  const [job] = run.mock.calls.find(([each]) => each.task === task);
  const highs = await testSolver();
  const [batch] = batchesOf(job.count, job.unitsPerItem);
  return { steps: [...startJob(() => highs, job)(batch)], size: batch.to };
}

const COMMON = "alpha=0.2; epsilon=common";

test.each([
  ["drawnRanks", { analysis: "chances", options: "draws=2" }],
  ["drawnRanks", { analysis: "chances", options: `draws=2; ${COMMON}` }],
  ["weights", { analysis: "robustce", gamma: 1, options: COMMON }],
  ["weights", { analysis: "robustce", gamma: 1, options: `${COMMON}; split=favourable` }],
  ["breakEvens", { analysis: "breakeven", options: COMMON }],
])("every step of %s in %j shows progress", async (task, request) => {
  const { steps, size } = await stepsOf(task, request);
  expect(steps.length).toBeGreaterThanOrEqual(24);
  expect(steps.filter((done, k) => !(done > (steps[k - 1] ?? 0)))).toEqual([]);
  expect(steps.at(-1)).toBe(size);
});
