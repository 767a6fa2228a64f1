import type { RatingsInput } from "../solver/model/rating-tasks";
import { packRaters, type Raters, type RatingKind } from "../solver/model/ratings";
import type { RobustInput } from "../solver/robust/input";
import type { Context } from "./context";
import { solveEach } from "./each-unit";
import { type Control, divide } from "./progress";

/** Finding the weights takes about this many times as long as rating with them. */
export const WEIGHTS_THEN_RATINGS = [4, 1];

/** Solving one unit takes as long as some thousands of ratings. */
const RATINGS_PER_SOLVE = 10_000;

export function ratingKind({ options }: Context): RatingKind {
  return options.rating === "relative" ? "relative" : "best";
}

/** Every unit's score and aggressive weights. */
export async function ratersOf(
  context: Context,
  input: RobustInput,
  control: Control,
): Promise<Raters> {
  return packRaters(await solveEach(context, "weights", input, control), input.splits);
}

/** The mean of each unit's ratings; null for a unit whose ratings are all 0/0. */
export async function meanRatings(
  { engine, options }: Context,
  ratings: RatingsInput,
  control: Control,
): Promise<(number | null)[]> {
  const input = { ...ratings, self: options.self === "include" };
  const count = input.figures.units;
  const unitsPerItem = count / RATINGS_PER_SOLVE;
  const batches = await engine.run({ task: "ratingTotals", input, count, unitsPerItem }, control);
  const totals = new Float64Array(count);
  const raters = new Int32Array(count);
  for (const { sums, counts } of batches) {
    for (let unit = 0; unit < count; unit++) {
      totals[unit] += sums[unit];
      raters[unit] += counts[unit];
    }
  }
  return Array.from(totals, (total, unit) => (raters[unit] > 0 ? total / raters[unit] : null));
}

/** The robust cross-efficiency of each unit. */
export async function crossEfficiencies(
  context: Context,
  input: RobustInput,
  control: Control,
  kind: RatingKind = ratingKind(context),
): Promise<(number | null)[]> {
  const [solving, rating] = divide(control, WEIGHTS_THEN_RATINGS);
  const raters = await ratersOf(context, input, solving);
  return meanRatings(context, { figures: input.technology.figures, raters, kind }, rating);
}
