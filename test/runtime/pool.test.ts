import { MOST_IDLE_HEAP_BYTES } from "../../src/runtime/pool";
import { PATIENCE_MS } from "../../src/runtime/pooled-worker";
import { SolverError } from "../../src/solver/lp/solver-error";
import { ITEM_MS, itemsOf, pass, Rig, settle, useFakeClock } from "./fake-platform";

useFakeClock();

describe("workers", () => {
  test("start when there is work, and no more of them than there are batches", async () => {
    const rig = new Rig(4);
    expect([rig.threads.length, rig.compile.mock.calls.length]).toEqual([0, 0]);
    for (const [count, workers] of [
      [10, 1],
      [50, 2],
      [400, 4],
    ]) {
      const call = rig.call("a", count);
      await settle();
      expect(call.items).toEqual(itemsOf("a", count));
      expect(rig.threads).toHaveLength(workers);
    }
    expect(rig.compile).not.toHaveBeenCalled();
  });

  test("get a job's input once, and are told to drop it at the end", async () => {
    const rig = new Rig(2);
    rig.call("a", 400);
    await settle();
    for (const { orders } of rig.threads) {
      const runs = orders.filter((order) => order.kind === "run");
      expect(runs.map((order) => Boolean(order.job))).toEqual([true, ...Array(7).fill(false)]);
      expect(orders.at(-1)?.kind).toBe("drop");
    }
  });

  test("hold the process open only while they work", async () => {
    const rig = new Rig(2);
    for (const name of ["a", "b"]) {
      rig.call(name, 100);
      await pass(100);
      expect(rig.threads.map(({ busy }) => busy)).toEqual([true, true]);
      await settle();
      expect(rig.threads.map(({ busy }) => busy)).toEqual([false, false]);
      expect(jest.getTimerCount()).toBe(0);
    }
  });

  test("are ended once idle if a job has bloated their memory", async () => {
    const rig = new Rig(1);
    rig.heapBytes = MOST_IDLE_HEAP_BYTES + 1;
    const call = rig.call("a", 100);
    await settle();
    expect(call.items).toEqual(itemsOf("a", 100));
    expect([rig.threads.length, rig.alive.length]).toEqual([1, 0]);
  });

  test("are ended by close, which rejects the work in hand and any later", async () => {
    const rig = new Rig(2);
    const early = rig.call("a", 100);
    await pass(100);
    await rig.pool.close();
    const late = rig.call("b", 10);
    await settle();
    expect([early.error?.message, late.error?.message]).toEqual([
      "The solver has been closed.",
      "The solver has been closed.",
    ]);
    expect([rig.alive.length, jest.getTimerCount()]).toEqual([0, 0]);
  });
});

describe("a short job", () => {
  test.each([1, 10])("does not wait for a batch of %i long ones", async (many) => {
    const rig = new Rig(2);
    for (let each = 0; each < many; each++) rig.call(`long${each}-`, 16_000);
    await pass(100);
    const short = rig.call("short", 5);
    await pass(30 * ITEM_MS);
    expect(short.items).toEqual(itemsOf("short", 5));
  });

  test("leaves the job that it takes turns with whole", async () => {
    const rig = new Rig(1);
    const calls = ["a", "b", "c", "d", "e"].map((name) => [name, rig.call(name, 60)] as const);
    await settle();
    for (const [name, call] of calls) expect(call.items).toEqual(itemsOf(name, 60));
    expect(rig.solved).toHaveLength(300);
  });
});

describe("a crash", () => {
  const abort = () => {
    throw new WebAssembly.RuntimeError("Aborted(out of memory)");
  };
  const crashes = [
    ["a worker that dies", (thread) => thread.die()],
    ["WebAssembly that aborts", abort],
  ] as const;

  test.each(crashes)("of %s costs one batch, on a new worker", async (_, crash) => {
    const rig = new Rig(1);
    rig.onItem = (item, thread) => item === "a30" && thread === rig.threads[0] && crash(thread);
    const call = rig.call("a", 50);
    await settle();
    expect(call.items).toEqual(itemsOf("a", 50));
    expect(rig.solved).toHaveLength(50 + 6);
    expect([rig.threads.length, rig.alive.length]).toEqual([2, 1]);
    expect(call.progress).toEqual([...call.progress].sort((a, b) => a - b));
  });

  test.each(crashes)("of %s is reported the second time, to its job alone", async (_, crash) => {
    const rig = new Rig(1);
    rig.onItem = (item, thread) => item === "bad3" && crash(thread);
    const [good, bad] = [rig.call("good", 40), rig.call("bad", 40)];
    await settle();
    expect(bad.error?.message).toMatch(/^The solver crashed twice \(.*out of memory/);
    expect(rig.solved.filter((item) => item === "bad3")).toHaveLength(2);
    expect(good.items).toEqual(itemsOf("good", 40));
  });

  test("that nobody announces is noticed in the end", async () => {
    const rig = new Rig(1);
    rig.onItem = (_, thread) => thread.terminate();
    const call = rig.call("a", 10);
    await pass(2 * PATIENCE_MS.silence + 1000);
    expect(call.error?.message).toMatch(/crashed twice \(no answer/);
  });

  test("in sending a job is handled like any other", async () => {
    const rig = new Rig(1);
    rig.onLoad = (thread) => (thread.send = abort);
    const call = rig.call("a", 10);
    await settle();
    expect(call.error?.message).toMatch(/crashed twice/);
  });

  test("of an idle worker harms nothing", async () => {
    const rig = new Rig(1);
    rig.call("a", 10);
    await settle();
    rig.threads[0].die();
    const call = rig.call("b", 10);
    await settle();
    expect(call.items).toEqual(itemsOf("b", 10));
  });

  test("is not what an unsolved model is: that is reported as it is, at once", async () => {
    const rig = new Rig(2);
    const error = new SolverError({ reason: "status", detail: "no optimum", unit: 3 });
    rig.onItem = (item) => {
      if (item === "a3") throw error;
    };
    const call = rig.call("a", 400);
    await settle();
    expect(call.error).toBeInstanceOf(SolverError);
    expect(call.error).toMatchObject({ failure: error.failure, message: error.message });
    expect(rig.solved.length).toBeLessThan(12);
    expect([rig.threads.length, rig.alive.length, rig.openBatches]).toEqual([2, 2, 0]);
  });
});

describe("a solver that cannot load", () => {
  const fail = () => {
    throw new Error("no way");
  };

  test.each([
    ["starting a thread", (rig: Rig) => rig.spawn.mockImplementationOnce(fail)],
    ["the worker", (rig: Rig) => (rig.onLoad = fail)],
  ])("is reported if %s fails, and tried again by the next call", async (_, spoil) => {
    const rig = new Rig(2);
    spoil(rig);
    const first = rig.call("a", 100);
    await settle();
    expect(first.error?.message).toBe("The solver could not be loaded (no way). Try again.");
    expect(rig.alive).toHaveLength(0);
    rig.onLoad = () => {};
    const second = rig.call("a", 100);
    await settle();
    expect(second.items).toEqual(itemsOf("a", 100));
  });

  test("is reported if it never answers", async () => {
    const rig = new Rig(1);
    rig.onLoad = (thread) => thread.terminate();
    const call = rig.call("a", 10);
    await pass(PATIENCE_MS.load + 1000);
    expect(call.error?.message).toMatch(/could not be loaded \(no answer/);
  });

  test("on one worker leaves the work to the others", async () => {
    const rig = new Rig(3);
    rig.onLoad = (thread) => thread !== rig.threads[1] && fail();
    const call = rig.call("a", 100);
    await settle();
    expect(call.items).toEqual(itemsOf("a", 100));
    expect(rig.threads).toHaveLength(3);
  });
});

test("a step that cannot pause shows its progress, at most once a turn", async () => {
  const rig = new Rig(1);
  rig.onItem = (item, thread) => {
    if (item !== "a1") return;
    for (const fraction of [0.25, 0.5, 0.75]) {
      thread.showProgress(fraction);
      rig.workerClock += ITEM_MS / 2;
    }
  };
  const call = rig.call("a", 2);
  await settle();
  expect(call.items).toEqual(itemsOf("a", 2));
  expect([...new Set(call.progress)]).toEqual([1 / 2, 1.25 / 2, 1.75 / 2, 1]);
});
