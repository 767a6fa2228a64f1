import type { BatchRun, UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { largest, scaled } from "../lp/vectors";
import { NO_BUDGET } from "../model/budgets";
import { eachUnit } from "../model/each-unit";
import { roundNearOne } from "../model/figures";
import { finiteWeights } from "../model/finite-weights";
import { capOutputWeights } from "../model/losses";
import { plainWeights, type SecondaryGoal } from "../model/plain-raters";
import type { ReferenceSet } from "../model/reference-set";
import { breakTie } from "../model/tie-break";
import { WeightProgramme } from "../model/weight-programme";

export interface CrossWeights {
  readonly score: number;
  /** One weight per measure. */
  readonly weights: number[];
}

/**
 * A rater's weights for cross-efficiency, by Doyle and Green (1994). It first finds the rater's
 * radial score E. Then, with Σx and Σy the totals of the other units:
 *
 *     minimise (aggressive) or maximise (benevolent)
 *                 u·Σy − v·Σx in method II, or u·Σy / v·Σx in method III
 *     subject to  v·x = 1 and u·y = E
 *                 u·yⱼ ≤ v·xⱼ for every unit j
 *                 u, v ≥ 0
 *
 * Method III is made linear by replacing v·x = 1 with a fixed value of v·Σx.
 */
function crossWeights(
  reference: ReferenceSet,
  rater: number,
  { goal, method }: SecondaryGoal,
): CrossWeights {
  const model = new WeightProgramme(
    reference,
    NO_BUDGET,
    rater,
    goal === "benevolent" || method === "III",
  );
  const { lp, figures } = model;
  const score = roundNearOne(lp.verifiedMaximum(model.output));
  const first = model.weightsOf(lp.point);
  model.recordFacet();
  if (lp.restrictToOptimalFace()) return { score, weights: finiteWeights(model, first) };
  capOutputWeights(model);

  const totals = model.rivalTotals(first);
  const input = model.linearForm(totals.slice().fill(0, figures.edges[1]));
  const output = model.linearForm(totals.slice().fill(0, 0, figures.edges[1]));
  const sign = goal === "benevolent" ? 1 : -1;
  const surplus = output.map((value, c) => value - input[c]);
  // The rivals' constraints imply this one. It keeps the objective bounded until their cuts are
  // added.
  if (goal === "benevolent") lp.addCut({ coefficients: surplus });
  // A lone benchmark has no rivals, and so no ratio of their totals.
  if (method === "II" || reference.members.every((unit) => unit === rater)) {
    lp.maximise(scaled(surplus, sign));
  } else {
    // Every other constraint is homogeneous, so the weights can be normalised afresh.
    lp.bound(model.normalisation, -Infinity, Infinity);
    lp.addConstraint(scaled(input, 1 / (largest(input) || 1)), 1, 1);
    const isRated = lp.tryMaximise(scaled(output, sign)) !== null;
    if (!isRated) return { score, weights: finiteWeights(model, first) };
  }
  return { score, weights: finiteWeights(model, breakTie(model, figures, score)) };
}

export function cross(
  solver: LpSolver,
  input: UnitsInput & SecondaryGoal,
): BatchRun<CrossWeights[]> {
  return eachUnit(
    solver,
    input,
    (reference, unit) =>
      plainWeights(reference, NO_BUDGET, unit, input) ?? crossWeights(reference, unit, input),
  );
}
