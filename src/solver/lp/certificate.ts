import type { Constraint, Optimum, Programme } from "./programme";
import { dot, largest, magnitude, mapped, padded } from "./vectors";

/** How far an optimality condition may be missed, relative to the size of its terms. */
const MARGIN = 1e-6;
/** The rounding error of duals and residuals. */
const NOISE = 1e-13;

/**
 * Checks an optimum against the programme itself: every constraint holds (primal feasibility), and
 * moving no variable would improve the objective (dual feasibility). HiGHS uses absolute
 * tolerances and drops tiny coefficients, so on figures that span nine or more powers of ten it can
 * call a wrong answer optimal. This check uses relative tolerances.
 */
export function isCertified(
  { variables, constraints, objective }: Programme,
  { values, duals }: Optimum,
): boolean {
  const gains = padded(objective, variables.length);
  const margins = mapped(gains, (gain) => MARGIN * Math.abs(gain));
  const noise = NOISE * Math.max(1, largest(duals));
  for (let r = 0; r < constraints.length; r++) {
    const { coefficients, lower, upper } = constraints[r];
    const activity = dot(coefficients, values);
    const miss = Math.max(lower - activity, activity - upper);
    if (miss > NOISE + MARGIN * magnitude(coefficients, values)) return false;
    for (let c = 0; c < coefficients.length; c++) {
      gains[c] -= duals[r] * coefficients[c];
      margins[c] += (MARGIN * Math.abs(duals[r]) + noise) * Math.abs(coefficients[c]);
    }
  }
  return variables.every(({ lower, upper }, c) => {
    const isAtBound = gains[c] > 0 ? values[c] >= upper : values[c] <= lower;
    return isAtBound || Math.abs(gains[c]) <= margins[c];
  });
}

/** The most by which an optimum may magnify the tolerance of its constraints. */
const MOST_MAGNIFICATION = 1e3;
/** Objectives are scaled to be near 1, so the error in a smaller value is measured against this. */
const SMALL_VALUE = 0.02;

/**
 * Whether the optimum is a small difference of large terms, as when a large intercept nearly
 * cancels the weighted outputs. A cut that is missed within its tolerance could then change it
 * visibly.
 */
export function isSensitive(
  { constraints, objective }: Programme,
  { values, duals }: Optimum,
): boolean {
  let terms = magnitude(objective, values);
  for (let r = 0; r < constraints.length; r++) {
    if (duals[r] !== 0)
      terms += Math.abs(duals[r]) * magnitude(constraints[r].coefficients, values);
  }
  return terms > MOST_MAGNIFICATION * Math.max(SMALL_VALUE, Math.abs(dot(objective, values)));
}

/** A value that changes no constraint by more than this is rounding error. */
const NEGLIGIBLE = 1e-12;

/**
 * Sets values that are only rounding error to 0. Otherwise a rating that should be 0/0 would be a
 * ratio of two rounding errors, and look like a real number.
 */
export function clean({ variables, constraints }: Programme, values: number[]): void {
  for (let c = 0; c < values.length; c++) {
    const value = values[c];
    if (value < variables[c].lower) values[c] = variables[c].lower;
    if (value === 0 || Math.abs(value) > NEGLIGIBLE || variables[c].lower > 0) continue;
    const matters = (constraint: Constraint): boolean =>
      Math.abs(constraint.coefficients[c] * value) > NEGLIGIBLE;
    if (!constraints.some(matters)) values[c] = 0;
  }
}
