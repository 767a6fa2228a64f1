import type { Options } from "../options/options";
import type { Job, Output, TaskName } from "../solver/tasks";
import type { Control } from "./progress";

/** Carries out the solver's jobs, wherever it likes. */
export interface Engine {
  /** Resolves to one output per batch of `batchesOf`, in order. Callers only read them. */
  run<Name extends TaskName>(job: Job<Name>, control: Control): Promise<Output<Name>[]>;
  /** Lets the calling thread attend to other things between two steps of an analysis. */
  pause?(): Promise<void>;
}

/** An engine that gives every job the solver that the user chose, which also keeps caches apart. */
export function withSolver(engine: Engine, { solver }: Pick<Options, "solver">): Engine {
  if (solver === "auto") return engine;
  return { run: (job, control) => engine.run({ ...job, solver }, control), pause: engine.pause };
}
