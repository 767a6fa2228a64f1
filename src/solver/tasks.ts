import type { BatchRun } from "./batches";
import { withOwnKernel } from "./kernel/lease";
import { DenseSolver } from "./lp/dense-solver";
import type { Checkpoint, LpSolver } from "./lp/programme";
import * as TASKS from "./task-list";

export type TaskName = keyof typeof TASKS;
export type Input<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type Output<Name extends TaskName> =
  ReturnType<ReturnType<(typeof TASKS)[Name]>> extends Generator<number, infer Result>
    ? Result
    : never;

/** A task over `count` items, as plain data that can be hashed and sent to a worker. */
export interface Job<Name extends TaskName = TaskName> {
  readonly task: Name;
  readonly input: Input<Name>;
  readonly count: number;
  /** About how many units could be solved in the time of one item. By default it is 1. */
  readonly unitsPerItem?: number;
  /** Sends every programme to HiGHS, instead of trying the dense simplex first. */
  readonly solver?: "highs";
}

/**
 * Prepares a job, and returns a function that runs any batch of it. A run yields the number of the
 * batch's items that are done. At any yield it may be abandoned, or give way to another run.
 * `highs` is called whenever HiGHS is needed.
 */
export function startJob<Name extends TaskName>(
  highs: () => LpSolver,
  job: Job<Name>,
  checkpoint?: Checkpoint,
): BatchRun<Output<Name>> {
  const start = TASKS[job.task] as (solver: LpSolver, input: Input<Name>) => unknown;
  const solver = job.solver === "highs" ? highs() : new DenseSolver(highs, checkpoint);
  const run = start(solver, job.input) as BatchRun<Output<Name>>;
  return (batch) => withOwnKernel(() => run(batch));
}
