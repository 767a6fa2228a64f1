import { readFileSync } from "node:fs";
import { analyse as analyseWith } from "../../src/analysis/analyse";
import type { Engine } from "../../src/analysis/engine";
import type { Analyse } from "../../src/analysis/types";
import { batchesOf } from "../../src/solver/batches";
import { loadSolver } from "../../src/solver/lp/highs";
import { startJob } from "../../src/solver/tasks";

let loading;

export function testSolver() {
  loading ??= WebAssembly.compile(readFileSync(require.resolve("highs/runtime"))).then(loadSolver);
  return loading;
}

/** Runs jobs on the calling thread, without a cache. */
export const engine: Engine = {
  async run(job, control) {
    const highs = await testSolver();
    const runBatch = startJob(() => highs, job);
    return batchesOf(job.count, job.unitsPerItem).map((batch) => {
      const run = runBatch(batch);
      for (let step = run.next(); ; step = run.next()) {
        control.signal?.throwIfAborted();
        if (step.done) return step.value;
        control.onProgress?.((batch.from + step.value) / job.count);
      }
    });
  },
};

export const analyse: Analyse = (request, control) => analyseWith(request, engine, control);
