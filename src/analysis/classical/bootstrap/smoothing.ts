import { mean } from "../../../core/statistics";
import type { Smoothing } from "../../../solver/classical/bootstrap/bootstrap";
import type { Orientation } from "../../../solver/model/figures";

/** The interquartile range of a normal distribution, in standard deviations. */
const NORMAL_IQR = 1.349;

/** The sample variance. */
function variance(values: Float64Array): number {
  const middle = mean(values);
  return values.reduce((sum, value) => sum + (value - middle) ** 2, 0) / (values.length - 1);
}

/** A quantile of values in rising order, interpolated as R and Excel's PERCENTILE do. */
export function quantile(sorted: Float64Array, part: number): number {
  const place = (sorted.length - 1) * part;
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}

/** The values and their reflections about 1, in rising order. */
function withReflections(values: Float64Array): Float64Array {
  return Float64Array.from([...values, ...values.map((value) => 2 - value)]).sort();
}

/**
 * The distribution to draw from, given the benchmarks' distances, or null if all are 1. The bandwidth
 * is Silverman's rule as the R package Benchmarking adapts it. The shape comes from the scores other
 * than 1 (θ or φ) and their reflections, and the spread from all the distances.
 */
export function smoothingOf(distances: Float64Array, orientation: Orientation): Smoothing | null {
  const inefficient = distances.filter((distance) => distance > 1);
  if (inefficient.length === 0) return null;
  const scores = withReflections(
    orientation === "input" ? inefficient.map((distance) => 1 / distance) : inefficient,
  );
  const range = quantile(scores, 0.75) - quantile(scores, 0.25);
  const shape = Math.min(1, range / (NORMAL_IQR * Math.sqrt(variance(scores))) || 1);
  const bandwidth = 0.9 * shape * Math.sqrt(variance(distances)) * distances.length ** -0.2;
  const reflected = withReflections(distances);
  return { reflected, bandwidth, shrinkage: Math.sqrt(1 + bandwidth ** 2 / variance(reflected)) };
}
