import { SolverError } from "../lp/solver-error";
import { zeros, type Vector } from "../lp/vectors";
import { NO_BUDGET, type Budgets } from "./budgets";
import { allUnits, type Figures } from "./figures";
import { kernelWith } from "./loaded-figures";

/**
 * How a rater's weights rate a unit.
 *
 * - `relative` is the score that the unit would get if it had to use those weights. A loss cannot
 *   take it below 0.
 * - `best` is its best-case output over its best-case input, equations (7) and (21).
 * - `own` is its output over its input with the budget spent against it. That is the classical
 *   rating on exact data, and the worst case of equation (13) at the full budget.
 */
export type RatingKind = "relative" | "best" | "own";

export interface Rater {
  readonly unit: number;
  readonly score: number;
  readonly weights: Vector;
  readonly budgets: Budgets;
}

/** All units as raters, packed so as to be quick to hash and to send. */
export interface Raters {
  readonly scores: Float64Array;
  /** The first rater's weights, then the second's, and so on. */
  readonly weights: Float64Array;
  readonly splits: readonly Budgets[];
  /** Each rater's index into `splits`. */
  readonly splitIndices: Int32Array;
}

export function packRaters(
  ratings: readonly { score: number; weights: number[]; splitIndex?: number }[],
  splits: readonly Budgets[],
): Raters {
  const measures = ratings[0]?.weights.length ?? 0;
  const scores = new Float64Array(ratings.length);
  const weights = new Float64Array(ratings.length * measures);
  const splitIndices = new Int32Array(ratings.length);
  ratings.forEach((rating, unit) => {
    scores[unit] = rating.score;
    for (let i = 0; i < measures; i++) weights[unit * measures + i] = rating.weights[i];
    splitIndices[unit] = rating.splitIndex ?? 0;
  });
  return { scores, weights, splits, splitIndices };
}

export function raterAt({ scores, weights, splits, splitIndices }: Raters, unit: number): Rater {
  const measures = weights.length / scores.length;
  const own = zeros(measures);
  for (let i = 0; i < measures; i++) own[i] = weights[unit * measures + i];
  return { unit, score: scores[unit], weights: own, budgets: splits[splitIndices[unit]] };
}

/** Rates all units by one rater after another. The kernel holds its totals, so use one at a time. */
export class Ratings {
  constructor(
    private readonly figures: Figures,
    private readonly kind: RatingKind,
  ) {
    const benchmarks = figures.benchmarks ?? allUnits(figures);
    const kernel = kernelWith(figures, NO_BUDGET);
    kernel.indices.set(benchmarks);
    kernel.calls.startRatings(benchmarks.length);
  }

  /**
   * How a rater's weights rate each unit, with NaN for 0/0. The rater's rating of itself is
   * `ownRating`. The next use of the kernel overwrites them.
   */
  by({ unit, weights, budgets }: Rater): Float64Array {
    const { figures, kind } = this;
    const kernel = kernelWith(figures, kind === "best" ? NO_BUDGET : budgets);
    kernel.setNumbers(weights);
    const rated = kernel.calls.rateUnits(unit, kind === "relative");
    if (rated < 0) return kernel.numbers;
    throw new SolverError({ reason: "infinite", detail: "a rating is infinite", unit, rated });
  }

  /** Counts so many times each of the latest ratings, as the caller has left them, but for NaN. */
  add(times: number): void {
    kernelWith(this.figures).calls.addRatings(times);
  }

  /** The sum and the number of each unit's ratings so far. */
  totals(): { sums: Float64Array; counts: Int32Array } {
    const { units } = this.figures;
    const kernel = kernelWith(this.figures);
    kernel.calls.readRatingTotals();
    const { numbers } = kernel;
    return {
      sums: numbers.slice(0, units),
      counts: new Int32Array(numbers.subarray(units, 2 * units)),
    };
  }
}

/** A rater's rating of itself, given the `ratings` by its weights. */
export function ownRating(
  scores: Float64Array,
  unit: number,
  kind: RatingKind,
  ratings: Float64Array,
): number {
  return kind === "best" ? ratings[unit] : scores[unit];
}
