import { LRUCache } from "lru-cache";
import type { Engine } from "../analysis/engine";
import type { Control } from "../analysis/types";
import type { Job, Output, TaskName } from "../solver/tasks";
import { bytesOf, keyOf } from "./content";
import type { Outcome } from "./job-run";
import type { Pool } from "./pool";

/**
 * How long work outlives its last caller. Excel may cancel a call just before it makes the same
 * one again, and that one should carry on where the first left off.
 */
export const GRACE_MS = 40;

/** Room for the jobs of the longest sweep, without hoarding every small edit's results. */
const LIMITS = { entries: 256, bytes: 64 * 2 ** 20 };

interface Flight {
  readonly callers: Set<Outcome>;
  done: number;
  stop?: () => void;
  grace?: ReturnType<typeof setTimeout>;
}

/** Solves each distinct job once, however many callers ask for it, and remembers the latest. */
export class CachingEngine implements Engine {
  private readonly flights = new Map<string, Flight>();
  private readonly results: LRUCache<string, unknown[]>;

  constructor(
    private readonly pool: Pick<Pool, "start">,
    limits = LIMITS,
  ) {
    this.results = new LRUCache({
      max: limits.entries,
      maxSize: limits.bytes,
      sizeCalculation: (outputs) => bytesOf(outputs),
    });
  }

  async run<Name extends TaskName>(job: Job<Name>, control: Control): Promise<Output<Name>[]> {
    if (control.signal?.aborted) throw control.signal.reason;
    const key = keyOf(job);
    const outputs = this.results.get(key) ?? (await this.join(key, job as Job, control));
    control.onProgress?.(1);
    return outputs as Output<Name>[];
  }

  private join(key: string, job: Job, { signal, onProgress }: Control): Promise<unknown[]> {
    const existing = this.flights.get(key);
    const flight = existing ?? { callers: new Set(), done: 0 };
    clearTimeout(flight.grace);
    let onAbort: () => void;
    return new Promise<unknown[]>((resolve, reject) => {
      const leave = (reason: unknown): void => {
        reject(reason);
        this.leave(key, flight, caller);
      };
      const caller: Outcome = {
        resolve,
        reject,
        onProgress(done) {
          try {
            onProgress?.(done);
          } catch (error) {
            leave(error);
          }
        },
      };
      onAbort = () => leave(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      flight.callers.add(caller);
      if (!existing) this.launch(key, flight, job);
      else if (flight.done > 0) caller.onProgress(flight.done);
    }).finally(() => signal?.removeEventListener("abort", onAbort));
  }

  private launch(key: string, flight: Flight, job: Job): void {
    const land = (): Outcome[] => {
      clearTimeout(flight.grace);
      this.flights.delete(key);
      const callers = [...flight.callers];
      flight.callers.clear();
      return callers;
    };
    const outcome: Outcome = {
      resolve: (outputs) => {
        this.results.set(key, outputs);
        for (const caller of land()) caller.resolve(outputs);
      },
      reject: (error) => land().forEach((caller) => caller.reject(error)),
      onProgress: (done) => {
        flight.done = done;
        for (const caller of [...flight.callers]) caller.onProgress(done);
      },
    };
    this.flights.set(key, flight);
    try {
      flight.stop = this.pool.start(job, outcome);
    } catch (error) {
      outcome.reject(error);
    }
  }

  private leave(key: string, flight: Flight, caller: Outcome): void {
    if (!flight.callers.delete(caller) || flight.callers.size > 0) return;
    flight.grace = setTimeout(() => {
      this.flights.delete(key);
      flight.stop?.();
    }, GRACE_MS);
  }
}
