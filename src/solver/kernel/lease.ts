// The kernel remembers things between calls, such as a basis, and they affect the last bits of a
// result. Batches take turns on one thread, so each leases an instance that no other touches.
import { Instance } from "./instance";

/** A worker rarely has more batches than this at once. */
const MOST_SPARE = 4;

/** The use of an instance by one batch. What JavaScript knows of its contents ends with the lease. */
interface Lease {
  readonly kernel: Instance;
  /** The values of `perLease`. */
  readonly values: unknown[];
}

const spare: Instance[] = [];
/** The lease of the batch that is running. Code outside any batch shares one that never ends. */
let current: Lease | undefined;
let kinds = 0;

function newLease(): Lease {
  return { kernel: spare.pop() ?? new Instance(), values: [] };
}

/** Returns a function that gives the running batch's own value, which `make` makes on first use. */
export function perLease<T>(make: (kernel: Instance) => T): () => T {
  const kind = kinds++;
  return () => {
    const { kernel, values } = (current ??= newLease());
    return (values[kind] ??= make(kernel)) as T;
  };
}

/** Runs the steps of a batch with an instance of its own. */
export function* withOwnKernel<T>(start: () => Generator<number, T>): Generator<number, T> {
  const lease = newLease();
  let isSound = true;
  try {
    for (let steps: Generator<number, T> | undefined; ;) {
      const outer = current;
      let step: IteratorResult<number, T>;
      current = lease;
      try {
        step = (steps ??= start()).next();
      } finally {
        current = outer;
      }
      if (step.done) return step.value;
      yield step.value;
    }
  } catch (error) {
    // After a trap, as when memory has run out, the instance may be in any state.
    isSound = !(error instanceof WebAssembly.RuntimeError);
    throw error;
  } finally {
    if (isSound && spare.length < MOST_SPARE) spare.push(lease.kernel);
  }
}

/** The memory of the instances that are kept for later batches. It never shrinks. */
export function spareKernelBytes(): number {
  return spare.reduce((sum, { calls }) => sum + calls.memory.buffer.byteLength, 0);
}
