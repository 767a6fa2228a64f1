import type { BatchRun, UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { NO_BUDGET } from "../model/budgets";
import { eachUnit } from "../model/each-unit";
import { settledScore } from "../model/figures";
import { plainScore } from "../model/plain-raters";
import type { ReferenceSet } from "../model/reference-set";
import { WeightProgramme } from "../model/weight-programme";

/**
 * The radial score of Charnes, Cooper and Rhodes, or of Banker, Charnes and Cooper: θ in input
 * orientation and 1/φ in output orientation. For a unit with inputs x and outputs y, in input
 * orientation:
 *
 *     maximise    u·y + c
 *     subject to  v·x = 1
 *                 u·yⱼ + c ≤ v·xⱼ for every unit j
 *                 u, v ≥ 0
 *
 * `WeightProgramme` describes the intercept c, the output orientation, fixed measures and limits.
 */
export function radialScore(reference: ReferenceSet, unit: number): number {
  const plain = plainScore(reference, NO_BUDGET, unit);
  if (plain !== undefined) return plain;
  const model = new WeightProgramme(reference, NO_BUDGET, unit);
  const score = model.lp.verifiedMaximum(model.output);
  model.recordFacet();
  return settledScore(score);
}

export function radial(solver: LpSolver, input: UnitsInput): BatchRun<number[]> {
  return eachUnit(solver, input, radialScore);
}
