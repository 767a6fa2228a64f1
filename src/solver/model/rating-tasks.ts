import { eachItem, type BatchRun } from "../batches";
import type { LpSolver } from "../lp/programme";
import type { Vector } from "../lp/vectors";
import { isSameDirection } from "./facets";
import { allUnits, benchmarkFlags, type Figures } from "./figures";
import { ownRating, raterAt, Ratings, type Rater, type Raters, type RatingKind } from "./ratings";

export interface RatingsInput {
  readonly figures: Figures;
  readonly raters: Raters;
  readonly kind: RatingKind;
}

/** A whole number that is nearly always the same for weights that are in proportion. */
function keyOfDirection(weights: Vector): number {
  let total = 0;
  let mixed = 0;
  for (let i = 0; i < weights.length; i++) {
    total += weights[i];
    mixed += weights[i] / (i + Math.SQRT2);
  }
  return ((mixed / total) * 2 ** 30) >> 0;
}

/**
 * Groups the raters that rate alike, because their budgets are the same and their weights are in
 * proportion. Each group is listed at its first rater. A unit that is no benchmark is in none.
 */
function groupsOf(figures: Figures, raters: Raters): (number[] | undefined)[] {
  const isBenchmark = benchmarkFlags(figures);
  const groups: (number[] | undefined)[] = [];
  const firsts = new Map<number, Rater>();
  for (let unit = 0; unit < figures.units; unit++) {
    groups.push(undefined);
    if (!isBenchmark[unit]) continue;
    const rater = raterAt(raters, unit);
    const key = keyOfDirection(rater.weights);
    const first = firsts.get(key);
    if (first?.budgets === rater.budgets && isSameDirection(first.weights, rater.weights)) {
      groups[first.unit]!.push(unit);
    } else {
      groups[unit] = [unit];
      firsts.set(key, rater);
    }
  }
  return groups;
}

/** The sum and the number of the ratings that a batch of raters gives each unit. */
export function ratingTotals(
  _solver: LpSolver,
  { figures, raters, kind, self }: RatingsInput & { self: boolean },
): BatchRun<{ sums: Float64Array; counts: Int32Array }> {
  const groups = groupsOf(figures, raters);
  const everyone = allUnits(figures);
  return function* (batch) {
    const ratings = new Ratings(figures, kind);
    // What the raters of a group give one another and themselves is added at the end.
    const inner: { unit: number; rating: number; times: number }[] = [];
    yield* eachItem(batch, everyone, (first) => {
      const group = groups[first];
      if (!group) return;
      const given = ratings.by(raterAt(raters, first));
      for (const unit of group) {
        if (group.length > 1) inner.push({ unit, rating: given[unit], times: group.length - 1 });
        if (self)
          inner.push({ unit, rating: ownRating(raters.scores, unit, kind, given), times: 1 });
        given[unit] = NaN;
      }
      ratings.add(group.length);
    });
    const { sums, counts } = ratings.totals();
    for (const { unit, rating, times } of inner) {
      if (Number.isNaN(rating)) continue;
      sums[unit] += times * rating;
      counts[unit] += times;
    }
    return { sums, counts };
  };
}

/** How the units in `shown` rate one another. A unit that is no benchmark rates nobody. */
export function ratingRows(
  _solver: LpSolver,
  { figures, raters, kind, shown }: RatingsInput & { shown: readonly number[] },
): BatchRun<Float64Array[]> {
  const isBenchmark = benchmarkFlags(figures);
  return (batch) => {
    const ratings = new Ratings(figures, kind);
    return eachItem(batch, shown, (rater) => {
      const row = new Float64Array(shown.length).fill(NaN);
      if (!isBenchmark[rater]) return row;
      const given = ratings.by(raterAt(raters, rater));
      given[rater] = ownRating(raters.scores, rater, kind, given);
      for (let k = 0; k < shown.length; k++) row[k] = given[shown[k]];
      return row;
    });
  };
}
