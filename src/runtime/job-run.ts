import { batchesOf, type Batch } from "../solver/batches";
import type { Job } from "../solver/tasks";
import { bytesOf } from "./content";
import type { PooledWorker } from "./pooled-worker";

/**
 * A `small` job is usually done on the calling thread sooner than even running workers could do it,
 * and a `medium` one sooner than they could start.
 */
export type Size = "small" | "medium" | "large";

const SMALL = { units: 300, bytes: 64 * 2 ** 10 };
const MEDIUM = { units: 2500, bytesPerUnit: 180 };

function sizeOf({ count, unitsPerItem = 1, input }: Job): Size {
  const units = count * unitsPerItem;
  if (units > MEDIUM.units) return "large";
  const bytes = bytesOf(input);
  if (units <= SMALL.units && bytes <= SMALL.bytes) return "small";
  return bytes <= Math.max(SMALL.bytes, count * MEDIUM.bytesPerUnit) ? "medium" : "large";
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
  /** It becomes `large` if its batches turn out not to suit the calling thread. */
  size: Size;
  needsHighs: boolean;

  constructor(
    readonly id: number,
    readonly job: Job,
    readonly outcome: Outcome,
  ) {
    this.needsHighs = job.solver === "highs";
    this.size = this.needsHighs ? "large" : sizeOf(job);
    const fresh = { run: this, finished: false, done: 0, suspect: false };
    this.parts = batchesOf(job.count, job.unitsPerItem).map((batch) => ({ ...fresh, batch }));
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
