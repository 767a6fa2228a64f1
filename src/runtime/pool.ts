import { SolverError } from "../solver/lp/solver-error";
import type { Job } from "../solver/tasks";
import { JobRun, type Outcome, type Part } from "./job-run";
import { PooledWorker, type WorkerEvents } from "./pooled-worker";
import { reasonOf, type Platform } from "./protocol";
import { nextPlacement } from "./schedule";

/** WebAssembly memory never shrinks, so a worker that one large job has bloated is replaced. */
export const MOST_IDLE_HEAP_BYTES = 128 * 2 ** 20;

/**
 * Jobs that are not large run on the calling thread until the pool has been busy for this long. Sharing them
 * with workers pays sooner if those are running already.
 */
export const IN_PLACE_MS = { withWorkers: 50, withoutWorkers: 200 } as const;

/**
 * Runs jobs, batch by batch. Small ones run on the calling thread. Workers are started when there
 * is more to do than that, and HiGHS is compiled when a batch needs it.
 */
export class Pool {
  private readonly runs = new Map<number, JobRun>();
  private readonly workers = new Set<PooledWorker>();
  private readonly bloated = new WeakSet<PooledWorker>();
  private inPlace?: PooledWorker;
  private highs?: WebAssembly.Module;
  private isCompiling = false;
  /** When the pool last went from having no job to having one. */
  private busySince = 0;
  /** Why a worker could not start. No other is tried until the jobs in hand have ended. */
  private startFault?: string;
  private lastId = 0;
  private closed = false;

  constructor(private readonly platform: Platform) {}

  /** Tells `outcome` how the job goes. Returns a function that cancels it without a word. */
  start(job: Job, outcome: Outcome): () => void {
    if (this.closed) throw new Error("The solver has been closed.");
    const run = new JobRun(++this.lastId, job, outcome);
    if (!this.platform.spawnInPlace) run.size = "large";
    if (this.runs.size === 0) this.busySince = performance.now();
    this.runs.set(run.id, run);
    this.dispatch();
    return () => {
      this.remove(run);
      this.dispatch();
    };
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const run of [...this.runs.values()]) {
      this.fail(run, new Error("The solver has been closed."));
    }
    const retired = [...this.workers].map((worker) => this.retire(worker));
    await Promise.all([...retired, this.inPlace?.end()]);
  }

  private dispatch(): void {
    const runs = [...this.runs.values()];
    const hasWorkers = [...this.workers].some(({ ready }) => ready);
    const isOverdue =
      performance.now() - this.busySince >
      IN_PLACE_MS[hasWorkers ? "withWorkers" : "withoutWorkers"];
    const needsWorkers = ({ size }: JobRun): boolean =>
      isOverdue || size === "large" || (size === "medium" && hasWorkers);
    // While workers are starting, the calling thread goes on with whatever it may run.
    this.placeInPlace(
      runs.filter((run) => (hasWorkers ? !needsWorkers(run) : run.size !== "large")),
    );
    this.placeOnWorkers(runs.filter(needsWorkers));
    if (this.runs.size > 0) return;
    this.startFault = undefined;
    for (const worker of this.workers) if (this.bloated.has(worker)) void this.retire(worker);
  }

  private placeInPlace(runs: JobRun[]): void {
    if (runs.length === 0) return;
    const worker: PooledWorker = (this.inPlace ??= new PooledWorker(this.platform.spawnInPlace!, {
      ready: () => this.dispatch(),
      report: (report) => this.hear(worker, report),
      lost: () => this.recoverInPlace(worker),
    }));
    this.place(runs, [worker]);
  }

  private placeOnWorkers(runs: JobRun[]): void {
    const batches = runs.flatMap((run) => run.parts.filter(({ finished }) => !finished));
    this.startWorkers(batches.filter(({ worker }) => !worker || worker !== this.inPlace).length);
    const lacksHighs = (run: JobRun): boolean => run.needsHighs && !this.highs;
    if (runs.some(lacksHighs)) this.compileHighs();
    this.place(
      runs.filter((run) => !lacksHighs(run)),
      [...this.workers],
    );
    if (this.startFault !== undefined && this.workers.size === 0) {
      this.failToLoad((run) => run.size === "large", this.startFault);
    }
  }

  private place(runs: JobRun[], workers: PooledWorker[]): void {
    const running = [...this.runs.values()].flatMap((run) => run.running);
    for (let next; (next = nextPlacement(runs, running, workers));) {
      const [part, worker] = next;
      const { id, job, needsHighs } = part.run;
      worker.run(id, job, part.batch, needsHighs ? this.highs : undefined);
      part.worker = worker;
      running.push(part);
    }
  }

  private startWorkers(batches: number): void {
    const wanted = Math.min(this.platform.mostWorkers, batches);
    try {
      while (this.startFault === undefined && this.workers.size < wanted) this.startWorker();
    } catch (error) {
      this.startFault = reasonOf(error);
    }
  }

  private startWorker(): void {
    const worker: PooledWorker = new PooledWorker(this.platform.spawn, {
      ready: () => this.dispatch(),
      report: (report) => this.hear(worker, report),
      lost: (fault) => this.recover(worker, fault),
    });
    this.workers.add(worker);
  }

  private compileHighs(): void {
    if (this.isCompiling) return;
    this.isCompiling = true;
    void this.platform
      .compile()
      .then(
        (module) => (this.highs = module),
        (error: unknown) => this.failToLoad((run) => run.needsHighs, reasonOf(error)),
      )
      .then(() => {
        this.isCompiling = false;
        this.dispatch();
      });
  }

  private hear(worker: PooledWorker, report: Parameters<WorkerEvents["report"]>[0]): void {
    const part = this.partsOn(worker).find(({ run }) => run.id === report.id)!;
    const { run, batch } = part;
    if (report.kind === "turn") return run.advance(part, report.done);
    if (report.kind === "unsolved") {
      this.fail(run, new SolverError(report.failure));
    } else if (report.kind === "handedBack") {
      part.worker = undefined;
      run.size = "large";
      run.needsHighs ||= report.needsHighs;
    } else {
      if ((report.usage?.heapBytes ?? 0) > MOST_IDLE_HEAP_BYTES) this.bloated.add(worker);
      Object.assign(part, { worker: undefined, finished: true, output: report.output });
      run.advance(part, batch.to - batch.from);
      if (run.parts.every(({ finished }) => finished)) {
        this.remove(run);
        run.outcome.resolve(run.parts.map(({ output }) => output));
      }
    }
    this.dispatch();
  }

  /** Whatever went wrong on the calling thread, a worker will either do better or report it. */
  private recoverInPlace(worker: PooledWorker): void {
    this.inPlace = undefined;
    for (const part of this.partsOn(worker)) part.worker = undefined;
    for (const run of this.runs.values()) run.size = "large";
    this.dispatch();
  }

  private recover(worker: PooledWorker, fault: string | undefined): void {
    this.workers.delete(worker);
    if (!worker.ready) this.startFault = fault;
    for (const part of this.partsOn(worker)) {
      part.worker = undefined;
      if (fault === undefined) continue;
      if (part.suspect) this.fail(part.run, new Error(`The solver crashed twice (${fault}).`));
      part.suspect = true;
    }
    this.dispatch();
  }

  private partsOn(worker: PooledWorker): Part[] {
    const running = [...this.runs.values()].flatMap((run) => run.running);
    return running.filter((part) => part.worker === worker);
  }

  private retire(worker: PooledWorker): Promise<void> {
    this.workers.delete(worker);
    return worker.end();
  }

  private remove(run: JobRun): void {
    this.runs.delete(run.id);
    this.inPlace?.drop(run.id);
    for (const worker of this.workers) worker.drop(run.id);
  }

  private fail(run: JobRun, error: Error): void {
    this.remove(run);
    run.outcome.reject(error);
  }

  private failToLoad(isAffected: (run: JobRun) => boolean, reason: string): void {
    for (const run of [...this.runs.values()].filter(isAffected)) {
      this.fail(run, new Error(`The solver could not be loaded (${reason}). Try again.`));
    }
  }
}
