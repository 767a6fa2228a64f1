import { during, eachLongItem, type BatchRun, type UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { splitsOf } from "../model/budgets";
import { ReferenceSet } from "../model/reference-set";
import { hasFloors, type RobustInput } from "./input";
import { scoreOf } from "./score";
import { FloorResolver } from "./splits";

/** Gamma is found to one part in this many. */
const STEPS = 1000;
/**
 * With floors a score may rise with gamma, so the search steps down by this much before it bisects.
 */
const STRIDE = 250;

interface BreakEvenSettings {
  /** How many measures of each group are uncertain. */
  readonly counts: readonly number[];
  readonly favourable: boolean;
  readonly hasFloors: boolean;
}

/**
 * The largest gamma, to the nearest thousandth below, at which the score of step 2 is 1. It is
 * found by bisection. Returns null if the unit is efficient at no gamma.
 */
function* breakEvenOf(
  reference: ReferenceSet,
  resolver: FloorResolver,
  { counts, favourable, hasFloors }: BreakEvenSettings,
  unit: number,
): Generator<unknown, number | null> {
  function* isEfficient(step: number): Generator<unknown, boolean> {
    for (const { budgets, floors } of yield* resolver.resolve(
      splitsOf(step / STEPS, counts, favourable),
    )) {
      if (scoreOf(reference, budgets, unit, floors).score === 1) return true;
      yield;
    }
    return false;
  }
  if (!hasFloors && !(yield* isEfficient(0))) return null;
  const full = (counts[0] + counts[1] + counts[2]) * STEPS;
  let high = full + 1;
  let low = full;
  while (!(yield* isEfficient(low))) {
    if (low === 0) return null;
    high = low;
    low = hasFloors ? low - STRIDE : 0;
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (yield* isEfficient(middle)) low = middle;
    else high = middle;
  }
  return low / STEPS;
}

export function breakEvens(
  solver: LpSolver,
  {
    technology,
    floors,
    counts,
    favourable,
    order,
  }: Omit<RobustInput, "splits"> & UnitsInput & Omit<BreakEvenSettings, "hasFloors">,
): BatchRun<(number | null)[]> {
  const resolver = new FloorResolver(solver, technology, floors);
  const settings = { counts, favourable, hasFloors: hasFloors(floors) };
  return (batch) => {
    const reference = new ReferenceSet(solver, technology);
    return eachLongItem(batch, order, (unit) => {
      // A search's number of solves is not known beforehand, so each brings it nearer to its end.
      let solves = 0;
      const doneAt = (): number => ++solves / (solves + order.length);
      return during(breakEvenOf(reference, resolver, settings, unit), doneAt);
    });
  };
}
