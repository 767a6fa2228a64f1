import type { Batch } from "../solver/batches";
import type { SolverError } from "../solver/lp/solver-error";
import type { Job } from "../solver/tasks";

/** From the pool to a worker. A worker runs at most one batch of a job at a time. */
export type Order =
  | { kind: "load" }
  /** `job` comes with the first of its batches only, and `highs` with the first that needs it. */
  | { kind: "run"; id: number; job?: Job; batch: Batch; highs?: WebAssembly.Module }
  /** Drop the job and any batch of it. Always answered with `dropped`. */
  | { kind: "drop"; id: number };

/** What a worker has used. */
export interface Usage {
  /** The memory of HiGHS and of the kernel. */
  readonly heapBytes: number;
  /** The programmes that the dense simplex has passed to HiGHS since the last report of usage. */
  readonly fallbacks: number;
}

/** From a worker to the pool. */
export type Report =
  | { kind: "ready" }
  /** The worker is spending a turn on this job, having done so many of its batch's items. */
  | { kind: "turn"; id: number; done: number }
  | { kind: "output"; id: number; output: unknown; usage?: Usage }
  /** The batch must start again: with HiGHS, or at any rate not on the calling thread. */
  | { kind: "handedBack"; id: number; needsHighs: boolean }
  | { kind: "unsolved"; id: number; failure: SolverError["failure"] }
  | { kind: "dropped"; id: number }
  /** The worker is of no further use. */
  | { kind: "crashed"; reason: string };

/** A Web Worker or a Node worker thread, as the pool sees it. */
export interface Thread {
  send(order: Order): void;
  /** Whether the thread should keep a Node process alive. */
  setBusy?(busy: boolean): void;
  terminate(): void | Promise<unknown>;
}

/** What differs between a browser and Node. */
export interface Platform {
  readonly mostWorkers: number;
  /** Compiles HiGHS. It is only called once a programme needs that. */
  compile(): Promise<WebAssembly.Module>;
  /** The thread's own errors, and its exit, are reported as `crashed`. */
  spawn(onReport: (report: Report) => void): Thread;
  /** Starts a stand-in for a worker on the calling thread, for small jobs. */
  spawnInPlace?(onReport: (report: Report) => void): Thread;
  /** Lets a page attend to its other business. */
  nextTask?(): Promise<void>;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
