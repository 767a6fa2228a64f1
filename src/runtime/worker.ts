import type { Batch } from "../solver/batches";
import { SolverError } from "../solver/lp/solver-error";
import type { Job } from "../solver/tasks";
import { reasonOf, type Order, type Report, type Usage } from "./protocol";

/** How long a worker solves before it looks for orders and gives another job a turn. */
const TURN_MS = 20;

type Steps = Generator<number, unknown>;

/** Thrown from inside a solve to give the batch back to the pool, which starts it again. */
export class HandBack extends Error {
  constructor(readonly needsHighs: boolean) {
    super("The batch must start again.");
  }
}

export interface LoadedSolver {
  startJob(job: Job): (batch: Batch) => Steps;
  addHighs?(module: WebAssembly.Module): Promise<void>;
  usage?(): Usage;
}

export interface WorkerScope {
  /** A step that cannot pause calls `onProgress` with the part of its item that is done. */
  load(onProgress: (fraction: number) => void): Promise<LoadedSolver>;
  report(report: Report): void;
  /** Calls back once waiting messages have had their chance, without a timer's delay. */
  defer(callback: () => void): void;
}

interface Running {
  readonly steps: Steps;
  done: number;
}

/** The inside of a worker. Returns the handler of the pool's orders. */
export function createWorker({ load, report, defer }: WorkerScope): (order: Order) => void {
  let solver: LoadedSolver;
  const jobs = new Map<number, { job: Job; run?: (batch: Batch) => Steps }>();
  /** In the order of their next turns. */
  const running = new Map<number, Running>();
  /** The batch whose turn it is, and when the pool should next hear how far it has got. */
  let turn: { id: number; batch: Running; reportAt: number } | undefined;
  let turnIsDue = false;
  let isLoadingHighs = false;
  let crashed = false;

  // After an abort, or an error that nobody foresaw, the solver's memory cannot be trusted.
  function crash(error: unknown): void {
    crashed = true;
    report({ kind: "crashed", reason: reasonOf(error) });
  }

  // A generator, so that setting the job up is part of its first turn and fails as a step does.
  function* stepsOf(id: number, batch: Batch): Steps {
    const known = jobs.get(id)!;
    known.run ??= solver.startJob(known.job);
    return yield* known.run(batch);
  }

  function reportWithinStep(fraction: number): void {
    const now = performance.now();
    if (!turn || now < turn.reportAt) return;
    turn.reportAt = now + TURN_MS;
    report({ kind: "turn", id: turn.id, done: Math.floor(turn.batch.done) + fraction });
  }

  function solveForATurn(id: number, batch: Running): void {
    const end = performance.now() + TURN_MS;
    turn = { id, batch, reportAt: end };
    do {
      const step = batch.steps.next();
      if (step.done) {
        report({ kind: "output", id, output: step.value, usage: solver.usage?.() });
        return;
      }
      batch.done = step.value;
    } while (performance.now() < end);
    running.set(id, batch);
  }

  function takeTurn(): void {
    turnIsDue = false;
    if (crashed || isLoadingHighs || running.size === 0) return;
    const [[id, batch]] = running;
    running.delete(id);
    report({ kind: "turn", id, done: batch.done });
    try {
      solveForATurn(id, batch);
    } catch (error) {
      if (error instanceof SolverError) report({ kind: "unsolved", id, failure: error.failure });
      else if (error instanceof HandBack)
        report({ kind: "handedBack", id, needsHighs: error.needsHighs });
      else crash(error);
    }
    turn = undefined;
    scheduleTurn();
  }

  function scheduleTurn(): void {
    if (turnIsDue || running.size === 0) return;
    turnIsDue = true;
    defer(takeTurn);
  }

  async function obey(order: Order): Promise<void> {
    switch (order.kind) {
      case "load":
        solver = await load(reportWithinStep);
        return report({ kind: "ready" });
      case "run":
        if (order.job) jobs.set(order.id, { job: order.job });
        running.set(order.id, { steps: stepsOf(order.id, order.batch), done: 0 });
        if (order.highs) {
          isLoadingHighs = true;
          await solver.addHighs?.(order.highs);
          isLoadingHighs = false;
        }
        return scheduleTurn();
      case "drop":
        running.get(order.id)?.steps.return(undefined);
        running.delete(order.id);
        jobs.delete(order.id);
        return report({ kind: "dropped", id: order.id });
    }
  }

  return (order) => {
    if (!crashed) obey(order).catch(crash);
  };
}
