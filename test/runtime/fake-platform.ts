import type { Batch } from "../../src/solver/batches";
import type { Job } from "../../src/solver/tasks";
import { CachingEngine } from "../../src/runtime/caching-engine";
import { Pool } from "../../src/runtime/pool";
import type { Order, Report } from "../../src/runtime/protocol";
import { createWorker } from "../../src/runtime/worker";

/** Every item of a job takes one turn of this length on jest's fake clock. */
export const ITEM_MS = 20;

export const job = (name: string, count: number) =>
  ({ task: "fake", input: { name }, count }) as unknown as Job;
const nameOf = (each: Job) => (each.input as unknown as { name: string }).name;

/** What the outputs of `job(name, count)` hold, end to end. */
export const itemsOf = (name: string, count: number) =>
  Array.from({ length: count }, (_, item) => `${name}${item}`);

/** The real inside of a worker, on a scripted solver and on timers in place of a thread. */
export class FakeThread {
  readonly orders: Order[] = [];
  busy = true;
  terminated = false;
  hasHighs = false;
  /** What the solver calls from within a step that cannot pause. */
  showProgress: (fraction: number) => void;
  private frozenUntil = 0;
  private readonly obey;

  constructor(
    private readonly rig: Rig,
    private readonly onReport: (report: Report) => void,
  ) {
    this.obey = createWorker({
      load: async (onProgress) => {
        this.showProgress = onProgress;
        rig.onLoad(this);
        const startJob = (each: Job) => (batch: Batch) => this.solve(nameOf(each), batch);
        const addHighs = async () => void (this.hasHighs = true);
        return { startJob, addHighs, usage: () => ({ heapBytes: rig.heapBytes, fallbacks: 0 }) };
      },
      report: (report) => this.later(() => onReport(report), 0, report.kind === "turn"),
      defer: (callback) => this.later(callback, ITEM_MS),
    });
  }

  send(order: Order) {
    this.orders.push(order);
    this.later(() => this.obey(order), 0);
  }

  setBusy(busy: boolean) {
    this.busy = busy;
  }

  terminate() {
    this.terminated = true;
  }

  /** Neither hears nor works for so long, as in one hard unit. */
  freeze(ms: number) {
    this.frozenUntil = Date.now() + ms;
  }

  die() {
    this.terminated = true;
    setTimeout(() => this.onReport({ kind: "crashed", reason: "out of memory" }));
  }

  private later(callback: () => void, ms: number, evenIfFrozen = false) {
    setTimeout(() => {
      if (this.terminated) return;
      const wait = evenIfFrozen ? 0 : this.frozenUntil - Date.now();
      if (wait > 0) this.later(callback, wait);
      else callback();
    }, ms);
  }

  private *solve(name: string, { from, to }: Batch) {
    const items: string[] = [];
    this.rig.openBatches++;
    try {
      for (let item = from; item < to; item++) {
        this.rig.workerClock += ITEM_MS;
        this.rig.solved.push(`${name}${item}`);
        this.rig.onItem(`${name}${item}`, this);
        yield items.push(`${name}${item}`);
      }
      return items;
    } finally {
      this.rig.openBatches--;
    }
  }
}

/** A real pool and engine on fake threads. It needs jest's fake timers. */
export class Rig {
  readonly threads: FakeThread[] = [];
  /** Every item that any worker has begun, repeats included. */
  readonly solved: string[] = [];
  openBatches = 0;
  heapBytes = 0;
  workerClock = 0;
  onLoad: (thread: FakeThread) => void = () => {};
  onItem: (item: string, thread: FakeThread) => void = () => {};
  readonly compile = jest.fn(async () => ({}) as WebAssembly.Module);
  readonly spawn = jest.fn((onReport: (report: Report) => void) => {
    this.threads.push(new FakeThread(this, onReport));
    return this.threads[this.threads.length - 1];
  });
  /** The stand-ins for the calling thread, if the platform has them. */
  readonly inPlace: FakeThread[] = [];
  readonly pool;
  readonly engine;

  constructor(
    mostWorkers: number,
    limits?: { entries: number; bytes: number },
    hasInPlace = false,
  ) {
    jest.spyOn(performance, "now").mockImplementation(() => this.workerClock);
    const spawnInPlace = (onReport) =>
      this.inPlace[this.inPlace.push(new FakeThread(this, onReport)) - 1];
    const { compile, spawn } = this;
    this.pool = new Pool({ mostWorkers, compile, spawn, ...(hasInPlace && { spawnInPlace }) });
    this.engine = new CachingEngine(this.pool, limits);
  }

  /** Starts a job, and gives a record of how it goes. */
  call(name: string, count: number, onProgress?: (done: number) => void) {
    const cancellation = new AbortController();
    const call = {
      items: undefined as unknown[] | undefined,
      error: undefined as Error | undefined,
      progress: [] as number[],
      cancel: () => cancellation.abort(new Error("cancelled")),
    };
    const { signal } = cancellation;
    onProgress ??= (done) => call.progress.push(done);
    this.engine.run(job(name, count), { signal, onProgress }).then(
      (outputs) => (call.items = outputs.flat()),
      (error) => (call.error = error),
    );
    return call;
  }

  get alive() {
    return this.threads.filter((thread) => !thread.terminated);
  }
}

export const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);
/** Long enough for any job in these tests, and too short for a worker to be given up on. */
export const settle = () => pass(60_000);

export function useFakeClock() {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());
}
