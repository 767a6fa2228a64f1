// Runs inside the add-in's page, where `dispatcher` plays Excel's part.
/* global dispatcher */
{
  const traffic = new EventTarget();
  const wasmBytes = new Map();
  const tasks = new Map();
  const batchesRun = {};
  let unanswered = 0;

  const answered = () => --unanswered === 0 && traffic.dispatchEvent(new Event("stopped"));
  window.Worker = class extends Worker {
    drops = 0;

    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => {
        if (data.kind === "output") wasmBytes.set(this, data.usage.heapBytes);
        if (data.kind === "dropped" && this.drops-- > 0) answered();
      });
    }

    postMessage(order) {
      if (order.job) tasks.set(order.id % 64, order.job.task);
      const task = order.kind === "run" && tasks.get(order.id % 64);
      if (task) batchesRun[task] = (batchesRun[task] ?? 0) + 1;
      if (order.kind === "drop") [this.drops, unanswered] = [this.drops + 1, unanswered + 1];
      super.postMessage(order);
    }

    terminate() {
      super.terminate();
      wasmBytes.delete(this);
      for (; this.drops > 0; this.drops--) answered();
    }
  };

  const memories = [];
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) {
      super(...args);
      memories.push(this.exports.memory);
    }
  };
  const pageBytes = () => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);

  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let edits = 0;
  let table;
  /** As a user's edit would, this makes the table new to the cache. */
  const edit = () => void (table[1][1] *= 1 - 1e-6 * (1 + (++edits % 7)));

  /** Calls formulas side by side. The time ends when they return; the call, when Excel has them. */
  async function calculate(calls) {
    const start = performance.now();
    const ids = calls.map(([name, ...args]) => dispatcher.call(name, [table, ...args]));
    await Promise.all(ids.map(dispatcher.settled));
    const ms = performance.now() - start;
    const failure = (await Promise.all(ids.map(dispatcher.answer))).find(({ failed }) => failed);
    if (failure) throw new Error(failure.value);
    return { ms };
  }

  window.probes = {
    use: (json) => void (table = JSON.parse(json)),
    edit,
    calculate,
    batchesRun: () => ({ ...batchesRun }),
    wasmBytes: () => [...wasmBytes.values()].reduce((sum, bytes) => sum + bytes, pageBytes()),

    /** The time from a cancellation until every worker has let go of the job; null if none held one. */
    async timeToStop(after) {
      edit();
      const id = dispatcher.call("ROBUSTCE", [table, 3]);
      await sleep(after);
      const stopped = new Promise((done) =>
        traffic.addEventListener("stopped", done, { once: true }),
      );
      const start = performance.now();
      dispatcher.cancel(id);
      const idle = sleep(2000).then(() => unanswered === 0 && null);
      if ((await Promise.race([stopped, idle])) === null) return null;
      await stopped;
      const ms = performance.now() - start;
      if (!(await dispatcher.answer(id)).failed)
        throw new Error("It ended before it was cancelled.");
      return ms;
    },

    /** Edits and recalculates; every fifth edit comes while the one before is being solved. */
    async recalculate(times) {
      for (let each = 1; each <= times; each++) {
        edit();
        const id = dispatcher.call("ROBUSTCE", [table, 3]);
        await (each % 5 === 4 ? sleep(10) : dispatcher.settled(id));
        dispatcher.cancel(id);
        if (each === times) await dispatcher.answer(id);
        else dispatcher.forget(id);
      }
    },
  };
}
