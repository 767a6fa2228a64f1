import type { Batch } from "../solver/batches";
import { kernelModule } from "../solver/kernel/instance";
import { type Job, startJob } from "../solver/tasks";
import { HandBack, type LoadedSolver } from "./worker";

/** A step is given up after this long. With the turn that it ends, a task stays well under 100 ms. */
const LONGEST_STEP_MS = 45;
/** A batch that takes longer than this is no small matter, and is left to a worker. */
const LONGEST_BATCH_MS = 500;

/**
 * The solver of the calling thread. It hands a batch back as soon as that needs HiGHS or could hold
 * the thread up. A worker then runs the batch from its start, so the results are the same.
 */
export function inPlaceSolver(): LoadedSolver {
  kernelModule();
  let deadline = Infinity;
  const highs = (): never => {
    throw new HandBack(true);
  };
  const checkpoint = (isLongStep?: boolean): void => {
    if (isLongStep || performance.now() > deadline) throw new HandBack(false);
  };

  function* timed(stepsOf: () => Generator<number, unknown>): Generator<number, unknown> {
    let steps: Generator<number, unknown> | undefined;
    try {
      for (let spent = 0; spent < LONGEST_BATCH_MS;) {
        const start = performance.now();
        deadline = start + LONGEST_STEP_MS;
        const step = (steps ??= stepsOf()).next();
        if (step.done) return step.value;
        spent += performance.now() - start;
        yield step.value;
      }
      throw new HandBack(false);
    } finally {
      // A batch that is given up must end, so that its kernel can serve another.
      steps?.return(undefined);
    }
  }

  return {
    startJob(job: Job) {
      let run: ((batch: Batch) => Generator<number, unknown>) | undefined;
      return (batch) => timed(() => (run ??= startJob(highs, job, checkpoint))(batch));
    },
  };
}
