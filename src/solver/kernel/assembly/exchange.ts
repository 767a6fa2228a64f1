// The two arrays in which JavaScript and the kernel pass lists to each other.
import { doubles, integers, withRoom } from "./arrays";

export let numbers = doubles();
export let indices = integers();

export function reserve(numberCount: i32, indexCount: i32): void {
  numbers = withRoom(numbers, numberCount);
  indices = withRoom(indices, indexCount);
}

export function numbersAddress(): usize {
  return changetype<usize>(numbers);
}

export function indicesAddress(): usize {
  return changetype<usize>(indices);
}
