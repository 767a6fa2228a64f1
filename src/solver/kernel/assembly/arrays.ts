// The kernel has no garbage collector and does not check indices. Its objects live as long as it
// does, and each makes room in its arrays with `withRoom` before it takes on a larger size.

export type Doubles = StaticArray<f64>;
export type Integers = StaticArray<i32>;

/** Spare entries, so that a loop that takes several at a time may pass the end. */
const SPARE = 8;

export function doubles(): Doubles {
  return new StaticArray<f64>(SPARE);
}

export function integers(): Integers {
  return new StaticArray<i32>(SPARE);
}

/** The array itself if it has room for `length` entries, and otherwise a larger copy of it. */
export function withRoom<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  if (length + SPARE <= array.length) return array;
  const bytes = (array.length as usize) * sizeof<T>();
  const wanted = ((length + SPARE) as usize) * sizeof<T>();
  return changetype<StaticArray<T>>(grown(changetype<usize>(array), bytes, wanted));
}

/** It is apart from `withRoom`, and serves all types, so that the compiler can inline the rest. */
function grown(address: usize, bytes: usize, wanted: usize): usize {
  const larger = changetype<usize>(new StaticArray<u8>(max(wanted, 2 * bytes) as i32));
  memory.copy(larger, address, bytes);
  return larger;
}

export function copy<T>(
  source: StaticArray<T>,
  from: i32,
  target: StaticArray<T>,
  to: i32,
  count: i32,
): void {
  for (let k = 0; k < count; k++) target[to + k] = source[from + k];
}

function addressOf(array: Doubles, index: i32): usize {
  return changetype<usize>(array) + ((index as usize) << 3);
}

/** Two neighbouring entries, which one SIMD instruction can work on together. */
export function pairAt(array: Doubles, index: i32): v128 {
  return v128.load(addressOf(array, index));
}

export function setPair(array: Doubles, index: i32, pair: v128): void {
  v128.store(addressOf(array, index), pair);
}

/** One entry in both halves of a pair. */
export function twice(array: Doubles, index: i32): v128 {
  return v128.load64_splat(addressOf(array, index));
}

/** `sum + a × b`, for each half. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
