// When the optimum of a `PlainProgramme` can be relied on.
import { Doubles } from "../arrays";
import { BasicSolution } from "../lp/basic-solution";
import { figures } from "./figures";

/** The most by which an optimum may magnify the tolerance of its constraints. */
const MOST_MAGNIFICATION: f64 = 1e3;
/** A dual value or a weight is clearly not 0 if it is more than this, relatively. */
const CLEAR: f64 = 1e-6;

/** The size of the terms of the item in a place, times its dual value. */
function pullOf(basis: BasicSolution, place: i32): f64 {
  return basis.programme.rows.magnitude(basis.active[place], basis.point) * abs(basis.duals[place]);
}

/** Whether the objective's value is neither 0 nor a small difference of large terms. */
export function isAccurate(basis: BasicSolution, value: f64): bool {
  let terms: f64 = 0;
  for (let place = 0; place < basis.programme.size; place++) terms += pullOf(basis, place);
  return terms < MOST_MAGNIFICATION * value;
}

/**
 * Whether the rater's own two lines, which are the first constraints, are no small differences of
 * large terms. If the rater ties with its peers in some measure, that weight and the intercept can
 * grow together without end. Rivals above 1 then hide in the rounding error, and the score reaches
 * its cap, where no line has a dual value and `isAccurate` sees nothing.
 */
export function hasModerateTerms(basis: BasicSolution, score: f64): bool {
  const rows = basis.programme.rows;
  const input = rows.magnitude(rows.size, basis.point);
  const output = rows.magnitude(rows.size + 1, basis.point);
  return score * input + output < MOST_MAGNIFICATION * score;
}

/** Whether the score is so far below 1 that the rater is certainly not on the frontier. */
export function isClearlyInefficient(score: f64): bool {
  return score < 1 - CLEAR;
}

/** Whether every active inequality has a dual value that is clearly not 0, so that no other point ties. */
export function isOnlyOptimum(basis: BasicSolution, value: f64): bool {
  const rows = basis.programme.rows;
  const size = rows.size;
  for (let place = 0; place < size; place++) {
    const item = basis.active[place];
    if (basis.programme.lower[item] == basis.programme.upper[item]) continue;
    if (item >= size) {
      if (!(pullOf(basis, place) > CLEAR * value)) return false;
      continue;
    }
    let terms: f64 = 0;
    for (let p = 0; p < size; p++) {
      terms += abs(basis.duals[p] * rows.coefficient(basis.active[p], item));
    }
    if (!(abs(basis.duals[place]) > CLEAR * terms)) return false;
  }
  return true;
}

/** A weight that may be the rounding error of 0 could turn a rating of 0/0 into a number. */
export function hasClearWeights(weights: Doubles): bool {
  let largest: f64 = 0;
  for (let i = 0; i < figures.measures; i++) largest = max(largest, abs(weights[i]));
  for (let i = 0; i < figures.measures; i++) {
    if (weights[i] != 0 && weights[i] < CLEAR * largest) return false;
  }
  return true;
}
