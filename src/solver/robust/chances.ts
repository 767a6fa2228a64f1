import { during, type BatchRun, type UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { uniformAt } from "../model/draws";
import { type Figures, groupOf, UNDESIRABLE } from "../model/figures";
import { rankValues } from "../model/ranks";
import { ratingTotals } from "../model/rating-tasks";
import { packRaters, type RatingKind } from "../model/ratings";
import type { RobustInput } from "./input";
import { Patience } from "./patience";
import { weights } from "./weights";

export interface DrawsInput extends RobustInput, UnitsInput {
  readonly kind: RatingKind;
  /** Whether a unit's own rating counts in its mean. */
  readonly self: boolean;
  /** The stream of draws of each figure, laid out as the figures are. */
  readonly streams: Float64Array;
  /** Item k of the job is draw number `first + k`. */
  readonly first: number;
}

export interface DrawnRanks {
  /** Every unit's rank in the first draw, then in the second, and so on; 0 where it has none. */
  readonly ranks: Uint16Array;
  /** The number of draws in which each unit has a score of 1. */
  readonly efficient: Int32Array;
}

/** The exact table of one draw. `width` is all zeros, and is shared by the draws. */
function drawnFigures(
  figures: Figures,
  streams: Float64Array,
  draw: number,
  width: Float64Array,
): Figures {
  const lower = figures.lower.map((least, at) => {
    if (figures.width[at] === 0) return least;
    const part = uniformAt(streams[at], draw);
    // A translation turns an interval round, and the same draw must give the same real figure.
    const isTranslated = groupOf(figures, at % figures.measures) === UNDESIRABLE;
    return least + (isTranslated ? 1 - part : part) * figures.width[at];
  });
  return { ...figures, lower, width };
}

/** About how much of the time of a draw goes to finding weights. The rest goes to rating. */
const SOLVING = 0.8;

/**
 * Ranks the units in each draw. A draw picks every figure uniformly from its interval, and that
 * exact table goes through steps 2 to 4 and the ratings, as any table does.
 */
export function drawnRanks(solver: LpSolver, input: DrawsInput): BatchRun<DrawnRanks> {
  const { technology, order, splits, floors, streams, first, kind, self } = input;
  const { units } = technology.figures;
  const everyone = { from: 0, to: units };
  const noWidth = new Float64Array(streams.length);
  const patience = new Patience();
  return function* ({ from, to }) {
    const ranks = new Uint16Array((to - from) * units);
    const efficient = new Int32Array(units);
    for (let done = 0; done < to - from; done++) {
      const figures = drawnFigures(technology.figures, streams, first + from + done, noWidth);
      const drawn = { technology: { ...technology, figures }, splits, floors, order };
      const solved = yield* during(
        weights(solver, drawn, patience)(everyone),
        (count) => done + (SOLVING * count) / units,
      );
      const byUnit = solved.slice();
      solved.forEach((solution, item) => (byUnit[order[item]] = solution));
      const raters = packRaters(byUnit, splits);
      const rating = ratingTotals(solver, { figures, raters, kind, self });
      const { sums, counts } = yield* during(
        rating(everyone),
        (count) => done + SOLVING + ((1 - SOLVING) * count) / (units + 1),
      );
      const rces = Array.from(sums, (sum, unit) => (counts[unit] > 0 ? sum / counts[unit] : null));
      rankValues(rces).forEach((rank, unit) => {
        ranks[done * units + unit] = rank ?? 0;
        if (raters.scores[unit] === 1) efficient[unit]++;
      });
      yield done + 1;
    }
    return { ranks, efficient };
  };
}
