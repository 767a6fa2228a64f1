import { bytesOf, keyOf } from "../../src/runtime/content";

test("equal contents have one key, whatever the order of fields or the buffer behind them", () => {
  const view = Float64Array.of(9, 1, 2, 9).subarray(1, 3);
  expect(keyOf({ a: view, b: [1] })).toBe(keyOf({ b: [1], a: Float64Array.of(1, 2) }));
});

test("a frozen object has the key of its content, and is read only once", () => {
  const read = jest.fn(() => [1, 2]);
  const figures = Object.freeze(Object.defineProperty({}, "a", { get: read, enumerable: true }));
  for (const gamma of [0, 1]) {
    expect(keyOf({ figures, gamma })).toBe(keyOf({ figures: { a: [1, 2] }, gamma }));
  }
  expect(read).toHaveBeenCalledTimes(1);
});

test("an object that is not frozen gets a new key when it changes", () => {
  const figures = { a: Float64Array.of(1) };
  const before = keyOf({ figures });
  figures.a[0] = 2;
  expect(keyOf({ figures })).not.toBe(before);
});

test("contents that differ in any way have different keys", () => {
  const contents = [
    ...[0, -0, "0", "-0", NaN, Infinity, null, undefined, "null", false, "", [], {}, [[]]],
    ...[[1, 2], [12], [[1], 2], [[1, 2]], ["a", "b"], ["ab"], ['a"string:"b'], "\ud800", "\ud801"],
    ...[{ a: 1 }, { b: 1 }, [["a", 1]], new Float64Array(1), new Uint8Array(8), new Int8Array(8)],
    ...[Float64Array.of(1), Float64Array.of(1 + Number.EPSILON), [1]],
    [Uint8Array.of(1), Uint8Array.of(2, 3)],
    [Uint8Array.of(1, 2), Uint8Array.of(3)],
  ];
  expect(new Set(contents.map(keyOf)).size).toBe(contents.length);
});

test("content that a key would not capture is refused", () => {
  expect(() => keyOf({ map: new Map([[1, 2]]) })).toThrow("[object Map]");
});

test("a size counts the whole buffer that views keep alive, once", () => {
  const whole = new Float64Array(100_000);
  const bytes = bytesOf([{ a: whole.subarray(0, 1) }, { a: whole.subarray(1, 2) }]);
  expect(bytes).toBeGreaterThan(800_000);
  expect(bytes).toBeLessThan(801_000);
});
