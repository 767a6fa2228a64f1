import { withUnit } from "./lp/solver-error";
import type { Technology } from "./model/figures";

/** The items from index `from` up to, but not including, `to`. */
export interface Batch {
  readonly from: number;
  readonly to: number;
}

/** A batch has at least this many items, or more if they are lighter than solving a unit. */
const SMALLEST_BATCH = 25;
const MOST_BATCHES = 16;

/**
 * Cuts a job into batches. The cut depends on its size alone and no batch learns from another,
 * so results are the same to the last bit on any number of workers.
 */
export function batchesOf(count: number, unitsPerItem = 1): Batch[] {
  const least = SMALLEST_BATCH / Math.min(1, unitsPerItem);
  const batches = Math.max(1, Math.min(MOST_BATCHES, Math.floor(count / least)));
  const edge = (index: number): number => Math.floor((count * index) / batches);
  return Array.from({ length: batches }, (_, i) => ({ from: edge(i), to: edge(i + 1) }));
}

/** Runs one batch of a job, yielding how many of its items are done. */
export type BatchRun<Result> = (batch: Batch) => Generator<number, Result>;

/** The input of a task that solves each unit in turn: item k is the unit `order[k]`. */
export interface UnitsInput {
  readonly technology: Technology;
  readonly order: Int32Array;
}

/** Solves the unit that each item of a batch stands for, and names it in a failure. */
export function* eachItem<T>(
  { from, to }: Batch,
  units: ArrayLike<number>,
  solve: (unit: number, item: number) => T,
): Generator<number, T[]> {
  const results: T[] = [];
  for (let item = from; item < to; item++) {
    try {
      results.push(solve(units[item], item));
    } catch (error) {
      throw withUnit(error, units[item]);
    }
    yield results.length;
  }
  return results;
}

/** As `eachItem`, for a solve that may pause and yield how far it has got, from 0 to 1. */
export function* eachLongItem<T>(
  { from, to }: Batch,
  units: ArrayLike<number>,
  solve: (unit: number) => Generator<number, T>,
): Generator<number, T[]> {
  const results: T[] = [];
  for (let item = from; item < to; item++) {
    try {
      const steps = solve(units[item]);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield results.length + step.value;
      results.push(step.value);
    } catch (error) {
      throw withUnit(error, units[item]);
    }
    yield results.length;
  }
  return results;
}

/** Runs part of a batch's work. `doneAt` turns what that yields into the batch's own progress. */
export function* during<Step, T>(
  work: Generator<Step, T>,
  doneAt: (step: Step) => number,
): Generator<number, T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield doneAt(step.value);
  }
}
