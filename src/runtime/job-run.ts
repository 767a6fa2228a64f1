import { batchesOf, type Batch } from "../solver/batches";
import type { Job } from "../solver/tasks";
import { bytesOf } from "./content";
import type { PooledWorker } from "./pooled-worker";

/** The most units that a small job solves, and the most input that it has: in all, or for each unit. */
const SMALL = { units: 2500, bytes: 64 * 2 ** 10, bytesPerUnit: 180 };

/** Whether a job is likely to be done sooner on the calling thread than with workers. */
function isSmall({ count, unitsPerItem = 1, input }: Job): boolean {
  if (count * unitsPerItem > SMALL.units) return false;
  return bytesOf(input) <= Math.max(SMALL.bytes, count * SMALL.bytesPerUnit);
}

/** One batch of a job on its way through the pool. */
export interface Part {
  readonly run: JobRun;
  readonly batch: Batch;
  worker?: PooledWorker;
  finished: boolean;
  output?: unknown;
  /** The items done. It never falls, even when the batch has to start again. */
  done: number;
  /** Whether a worker has crashed with this batch on it. */
  suspect: boolean;
}

export interface Outcome {
  resolve(outputs: unknown[]): void;
  reject(error: unknown): void;
  onProgress(done: number): void;
}

/** A job in the pool. */
export class JobRun {
  readonly parts: Part[];
  /** Whether its batches may run on the calling thread. */
  isSmall: boolean;
  needsHighs: boolean;

  constructor(
    readonly id: number,
    readonly job: Job,
    readonly outcome: Outcome,
  ) {
    this.needsHighs = job.solver === "highs";
    this.isSmall = !this.needsHighs && isSmall(job);
    const fresh = { run: this, finished: false, done: 0, suspect: false };
    this.parts = batchesOf(job.count).map((batch) => ({ ...fresh, batch }));
  }

  get waiting(): Part[] {
    return this.parts.filter((part) => !part.finished && !part.worker);
  }

  get running(): Part[] {
    return this.parts.filter((part) => part.worker);
  }

  advance(part: Part, done: number): void {
    if (done <= part.done) return;
    part.done = done;
    const total = this.parts.reduce((sum, each) => sum + each.done, 0);
    this.outcome.onProgress(total / this.job.count);
  }
}
