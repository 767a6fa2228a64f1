import fc from "fast-check";
import { GRACE_MS } from "../../src/runtime/caching-engine";
import { itemsOf, job, pass, Rig, settle, useFakeClock } from "./fake-platform";

useFakeClock();

describe("the same job", () => {
  test("is solved once for callers at once and callers later, with progress for each", async () => {
    const rig = new Rig(2);
    const calls = [rig.call("a", 100), rig.call("a", 100)];
    await pass(500);
    calls.push(rig.call("a", 100));
    await settle();
    calls.push(rig.call("a", 100));
    await pass(0);
    expect(rig.solved).toHaveLength(100);
    for (const { items, progress } of calls) {
      expect(items).toEqual(itemsOf("a", 100));
      expect(progress).toEqual([...progress].sort((a, b) => a - b));
      expect(progress.at(-1)).toBe(1);
    }
    expect(calls[0].progress[0]).toBe(0.01);
    expect(calls[2].progress[0]).toBeGreaterThan(0.4);
  });

  test("is solved afresh after a failure", async () => {
    const rig = new Rig(1);
    rig.onItem = (_, thread) => thread.die();
    const first = rig.call("a", 10);
    await settle();
    rig.onItem = () => {};
    const second = rig.call("a", 10);
    await settle();
    expect(first.error).toBeDefined();
    expect(second.items).toEqual(itemsOf("a", 10));
  });

  test.each([
    ["entries", { entries: 2, bytes: 1e9 }],
    ["bytes", { entries: 99, bytes: 2000 }],
  ])("is forgotten, least recently used first, past the limit on %s", async (_, limits) => {
    const rig = new Rig(1, limits);
    for (const name of "abacab") {
      rig.call(name, 10);
      await settle();
    }
    expect(rig.solved.filter((item) => item.endsWith("0"))).toEqual(["a0", "b0", "c0", "b0"]);
  });

  test("survives another caller's faulty progress handler", async () => {
    const rig = new Rig(1);
    const faulty = rig.call("a", 10, () => {
      throw new Error("faulty");
    });
    const sound = rig.call("a", 10);
    await settle();
    expect(faulty.error?.message).toBe("faulty");
    expect(sound.items).toEqual(itemsOf("a", 10));
  });
});

describe("cancelling", () => {
  async function underWay(workers = 2) {
    const rig = new Rig(workers);
    const call = rig.call("a", 400);
    await pass(500);
    return { rig, call };
  }

  test("beforehand starts nothing", async () => {
    const rig = new Rig(1);
    const signal = AbortSignal.abort("too late");
    await expect(rig.engine.run(job("a", 10), { signal })).rejects.toBe("too late");
    expect(rig.threads).toHaveLength(0);
  });

  test("rejects at once, and stops the work within 200 ms on workers that are kept", async () => {
    const { rig, call } = await underWay();
    call.cancel();
    await pass(0);
    expect(call.error?.message).toBe("cancelled");
    await pass(199);
    const solved = rig.solved.length;
    expect(rig.openBatches).toBe(0);
    await settle();
    expect(rig.solved).toHaveLength(solved);
    expect(rig.threads.map(({ terminated, busy }) => terminated || busy)).toEqual([false, false]);
  });

  test("ends a worker that does not answer within 200 ms, and moves its other job", async () => {
    const { rig, call } = await underWay(1);
    const other = rig.call("b", 40);
    rig.onItem = (item, thread) => {
      if (item !== "a30") return;
      thread.freeze(30_000);
      setTimeout(call.cancel);
    };
    while (!call.error) await pass(1);
    await pass(199);
    expect(rig.threads[0].terminated).toBe(true);
    await pass(2000);
    expect(other.items).toEqual(itemsOf("b", 40));
  });

  test("spares a worker that is silent because of another job's hard unit", async () => {
    const { rig, call } = await underWay(1);
    const other = rig.call("b", 40);
    rig.onItem = (item, thread) => {
      if (item !== "b5") return;
      thread.freeze(5000);
      setTimeout(call.cancel);
    };
    await settle();
    expect(other.items).toEqual(itemsOf("b", 40));
    expect([rig.threads.length, rig.alive.length, rig.openBatches]).toEqual([1, 1, 0]);
  });

  test("just after the replacement's call loses no work", async () => {
    const { rig, call } = await underWay();
    const replacement = rig.call("a", 400);
    call.cancel();
    await settle();
    expect(replacement.items).toEqual(itemsOf("a", 400));
    expect(rig.solved).toHaveLength(400);
  });

  test.each([0, GRACE_MS - 1, GRACE_MS, GRACE_MS + 1, 150])(
    "%i ms before the replacement's call does not harm it",
    async (ms) => {
      const { rig, call } = await underWay();
      call.cancel();
      await pass(ms);
      const replacement = rig.call("a", 400);
      await settle();
      expect(replacement.items).toEqual(itemsOf("a", 400));
      expect(rig.solved.length === 400).toBe(ms < GRACE_MS);
    },
  );
});

test("in any mix of calls, cancellations, stalls and deaths, every call ends rightly", async () => {
  const event = fc.record({
    kind: fc.constantFrom("call", "call", "cancel", "freeze", "die"),
    which: fc.nat(11),
    wait: fc.constantFrom(0, 1, 20, GRACE_MS, 100, 140, 700),
  });
  const events = fc.array(event, { maxLength: 25, size: "max" });
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 3 }), events, async (size, list) => {
    const rig = new Rig(size);
    const calls = [];
    let deaths = 0;
    for (const { kind, which, wait } of list) {
      const [name, count] = ["abcd"[which % 4], [3, 30, 60, 110][which % 4]];
      const thread = rig.alive[which % rig.alive.length];
      const chosen = calls[which % calls.length];
      if (kind === "call") calls.push({ name, count, call: rig.call(name, count) });
      if (kind === "cancel" && chosen) Object.assign(chosen, { cancelled: true }).call.cancel();
      if (kind === "freeze") thread?.freeze(300);
      if (kind === "die" && thread && ++deaths) thread.die();
      await pass(wait);
    }
    await settle();
    for (const { name, count, call, cancelled } of calls) {
      if (!call.error) expect(call.items).toEqual(itemsOf(name, count));
      else if (call.error.message === "cancelled") expect(cancelled).toBe(true);
      else expect(deaths).toBeGreaterThanOrEqual(/twice/.test(call.error.message) ? 2 : 1);
    }
    expect(jest.getTimerCount()).toBe(0);
    expect(rig.alive.filter(({ busy }) => busy)).toEqual([]);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
