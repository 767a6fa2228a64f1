// Workers and HiGHS are started only when they are needed.
import { inPlaceSolver } from "../../src/runtime/in-place";
import { IN_PLACE_MS } from "../../src/runtime/pool";
import { HandBack } from "../../src/runtime/worker";
import { ITEM_MS, itemsOf, job, Rig, settle, useFakeClock } from "./fake-platform";

useFakeClock();
afterEach(() => jest.restoreAllMocks());

const rigWithInPlace = () => new Rig(2, undefined, true);
const batchesOn = (threads) =>
  threads.flatMap(({ orders }) => orders).filter(({ kind }) => kind === "run").length;
const needHighsAt = (wanted: string) => (item, thread) => {
  if (item === wanted && !thread.hasHighs) throw new HandBack(true);
};

describe("the calling thread", () => {
  test("runs a small job without workers or HiGHS, and leaves no timer behind", async () => {
    const rig = rigWithInPlace();
    const call = rig.call("a", 10);
    await settle();
    expect(call.items).toEqual(itemsOf("a", 10));
    expect([rig.threads.length, rig.compile.mock.calls.length]).toEqual([0, 0]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test.each([
    ["many items", { count: 2600 }],
    ["items that each solve many units", { count: 60, unitsPerItem: 50 }],
    ["many figures for each unit", { input: { name: "a", figures: new Float64Array(10_000) } }],
  ])("is left out of a job with %s", async (_, changes) => {
    const rig = rigWithInPlace();
    const large = { ...job("a", 100), ...changes };
    const outputs = rig.engine.run(large, {});
    await settle();
    expect((await outputs).flat()).toEqual(itemsOf("a", large.count));
    expect([rig.inPlace.length, rig.threads.length]).toEqual([0, 2]);
  });

  test("runs a job of medium size only while there are no workers", async () => {
    const rig = rigWithInPlace();
    const run = async (name, changes) => {
      const outputs = rig.engine.run({ ...job(name, 10), ...changes }, {});
      await settle();
      expect((await outputs).flat()).toEqual(itemsOf(name, 10));
      return [batchesOn(rig.inPlace), batchesOn(rig.threads)];
    };
    expect(await run("medium", { unitsPerItem: 100 })).toEqual([1, 0]);
    expect(await run("large", { unitsPerItem: 1000 })).toEqual([1, 1]);
    expect(await run("medium again", { unitsPerItem: 100 })).toEqual([1, 2]);
    expect(await run("small", {})).toEqual([2, 2]);
  });

  test("leaves the rest to workers if a small job proves slow", async () => {
    const rig = rigWithInPlace();
    const call = rig.call("a", 250);
    await settle();
    expect(25 * ITEM_MS).toBeGreaterThan(IN_PLACE_MS.withoutWorkers);
    expect([call.items, rig.solved.length]).toEqual([itemsOf("a", 250), 250]);
    expect([batchesOn(rig.inPlace), batchesOn(rig.threads)]).toEqual([2, 8]);
  });

  test.each([new HandBack(false), new TypeError("a fault")])(
    "passes a batch to a worker after %s",
    async (error) => {
      const rig = rigWithInPlace();
      rig.onItem = (item, thread) => {
        if (item === "a3" && rig.inPlace.includes(thread)) throw error;
      };
      const call = rig.call("a", 10);
      await settle();
      expect(call.items).toEqual(itemsOf("a", 10));
      expect([batchesOn(rig.threads), rig.compile.mock.calls.length]).toEqual([1, 0]);
    },
  );

  test("gives up a step that runs on, and never starts on HiGHS", () => {
    const [lower, width] = [Float64Array.of(1, 1, 2, 1), new Float64Array(4)];
    const figures = { units: 2, measures: 2, edges: [0, 1, 2, 2], lower, width };
    const technology = { figures, returns: "constant", orientation: "input" };
    const job = { task: "radial", input: { technology, order: Int32Array.of(0, 1) }, count: 2 };
    const run = (each) => [...inPlaceSolver().startJob(each)({ from: 0, to: 2 })];
    expect(run(job)).toEqual([1, 2]);
    expect(() => run({ ...job, solver: "highs" })).toThrow(HandBack);
    let clock = 0;
    jest.spyOn(performance, "now").mockImplementation(() => (clock += 50));
    expect(() => run(job)).toThrow(HandBack);
  });
});

describe("HiGHS", () => {
  test("is compiled once, when a batch needs it, and that batch starts again", async () => {
    const rig = rigWithInPlace();
    for (const [name, count] of [
      ["a", 10],
      ["b", 400],
    ] as const) {
      rig.onItem = needHighsAt(`${name}3`);
      const call = rig.call(name, count);
      await settle();
      expect(call.items).toEqual(itemsOf(name, count));
    }
    expect(rig.compile).toHaveBeenCalledTimes(1);
  });

  test("that cannot be fetched fails only the job that needs it, and is tried again", async () => {
    const rig = new Rig(2);
    rig.onItem = needHighsAt("a3");
    rig.compile.mockRejectedValueOnce(new Error("no way"));
    const [first, other] = [rig.call("a", 100), rig.call("b", 100)];
    await settle();
    expect(first.error?.message).toBe("The solver could not be loaded (no way). Try again.");
    expect(other.items).toEqual(itemsOf("b", 100));
    const second = rig.call("a", 100);
    await settle();
    expect(second.items).toEqual(itemsOf("a", 100));
  });
});
