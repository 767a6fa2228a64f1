import type { BatchRun, UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { SolverError } from "../lp/solver-error";
import { NO_BUDGET } from "../model/budgets";
import { eachUnit } from "../model/each-unit";
import { settledScore } from "../model/figures";
import { virtualFigures } from "../model/protection";
import type { ReferenceSet } from "../model/reference-set";
import { WeightProgramme } from "../model/weight-programme";

/** Whether the latest weights make the unit's virtual input 0, not merely close to it. */
function usesNothing(model: WeightProgramme): boolean {
  const { reference, figures, rater, lp } = model;
  const weights = model.weightsOf(lp.point);
  const intercept = weights.at(-1)!;
  let fixed = 0;
  for (const i of reference.held) {
    fixed += weights[i] * figures.lower[rater * figures.measures + i];
    weights[i] = 0;
  }
  const input = virtualFigures(figures, NO_BUDGET, [rater], weights, "own")[0];
  if (reference.technology.orientation === "input") return input <= 0;
  return input - intercept - fixed <= 1e-14 * (input + Math.abs(fixed));
}

/**
 * Andersen and Petersen's super-efficiency: the radial score against the other units alone, which
 * may exceed 1. In input orientation:
 *
 *     maximise    u·y + c
 *     subject to  v·x = 1
 *                 u·yⱼ + c ≤ v·xⱼ for every unit j of the reference set but this one
 *                 u, v ≥ 0
 *
 * Returns null if this is unbounded, which means that no combination of the others matches the
 * unit.
 */
export function superScore(reference: ReferenceSet, unit: number): number | null {
  const model = new WeightProgramme(reference, NO_BUDGET, unit);
  const { lp } = model;
  lp.bound(model.ownConstraint, -Infinity, 1);
  let score = lp.verifiedMaximum(model.output);
  // The relaxed constraint caps the score at 2, though rounding may leave it just below.
  if (score > 1.99) {
    // The score is unbounded exactly if some weights give the unit output for no input. If none
    // do, the cuts that prove it also bound the score once the cap is gone.
    lp.bound(model.normalisation, 0, 0);
    const seemsUnbounded = lp.verifiedMaximum(model.output) > 0.5;
    if (seemsUnbounded && usesNothing(model)) return null;
    lp.bound(model.normalisation, 1, 1);
    lp.bound(model.ownConstraint, -Infinity, Infinity);
    try {
      score = lp.verifiedMaximum(model.output);
    } catch (error) {
      // The input that seemed to be left was rounding error after all.
      if (seemsUnbounded && error instanceof SolverError) return null;
      throw error;
    }
  }
  model.recordFacet();
  return settledScore(score);
}

export function superEfficiency(solver: LpSolver, input: UnitsInput): BatchRun<(number | null)[]> {
  return eachUnit(solver, input, superScore);
}
