import { formatCount } from "../../../core/limits";
import { mean } from "../../../core/statistics";
import type { NoValue } from "../../descriptor";
import { quantile } from "./smoothing";

/** A unit's distance, 1/θ or φ, corrected for bias, and the ends of its confidence interval. */
export interface Estimate {
  readonly corrected: number;
  readonly nearest: number;
  readonly furthest: number;
}

/** One unit's distance in every draw, from batches that each hold draw after draw of all units. */
export function drawsOf(
  batches: readonly Float64Array[],
  unit: number,
  units: number,
): Float64Array {
  const drawn = new Float64Array(batches.reduce((sum, { length }) => sum + length, 0) / units);
  let draw = 0;
  for (const batch of batches) {
    for (let at = unit; at < batch.length; at += units) drawn[draw++] = batch[at];
  }
  return drawn;
}

/**
 * The basic bootstrap: the true distance is taken to exceed the measured one, δ, as δ exceeds the
 * `drawn` ones. Leaving out a draw that has no solution would bias that, so there is then no estimate.
 */
export function estimateOf(
  distance: number,
  drawn: Float64Array,
  confidence: number,
): Estimate | NoValue {
  const failed = drawn.filter((each) => !Number.isFinite(each)).length;
  if (failed > 0) {
    const [some, all] = [failed, drawn.length].map(formatCount);
    return { note: `Not estimated: no solution in ${some} of ${all} draws` };
  }
  const sorted = drawn.slice().sort();
  // No drawn distance exceeds the measured one, but for rounding.
  const reflect = (value: number): number => Math.max(distance, 2 * distance - value);
  return {
    corrected: reflect(mean(sorted)),
    nearest: reflect(quantile(sorted, (1 + confidence) / 2)),
    furthest: reflect(quantile(sorted, (1 - confidence) / 2)),
  };
}
