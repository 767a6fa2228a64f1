import { largest, zeros, type Vector } from "../lp/vectors";
import { DESIRABLE, GROUPS, INPUTS } from "../model/figures";
import { isLinearIn } from "../model/protection";
import { breakTie } from "../model/tie-break";
import type { WeightProgramme, WeightSpace } from "../model/weight-programme";

/** The widest ratio between the objective's coefficients that HiGHS is asked to respect. */
const COST_RANGE = 1e5;

/**
 * Prepares `space` for maximising the rivals' total slack, and returns the objective and its scale.
 * The total is concave in the weights. Each group in which it is not linear gets a variable of its
 * own, which tangent cuts bound.
 */
export function slackObjective(
  model: WeightProgramme,
  space: WeightSpace,
  start: Vector,
): [number[], number] {
  const { figures, budgets } = model;
  const { lp } = space;
  const tangents = (weights: Vector): number[][] => {
    const totals = model.rivalTotals(weights);
    return GROUPS.map((group) => {
      const isIn = (i: number): boolean =>
        i >= figures.edges[group] && i < figures.edges[group + 1];
      return space.linearForm(
        totals.map((total, i) => (!isIn(i) ? 0 : group === INPUTS ? total : -total)),
      );
    });
  };
  const first = tangents(start);
  const objective = zeros(lp.variables.length);
  const curved: { group: number; variable: number; size: number }[] = [];
  for (const group of GROUPS) {
    let j = 0;
    while (j < figures.units && isLinearIn(figures, budgets, j, group)) j++;
    if (j === figures.units) {
      first[group].forEach((value, c) => (objective[c] += value));
      continue;
    }
    const size = (group === INPUTS ? 1 : -1) * (largest(first[group]) || 1);
    const lower = group === DESIRABLE && model.reference.hasLosses ? -Infinity : 0;
    curved.push({ group, size, variable: lp.addVariable({ lower, upper: Infinity }) });
    objective.push(size);
  }
  const cutsOf = (forms: number[][]): { coefficients: number[] }[] =>
    curved.map(({ group, variable, size }) => ({
      coefficients: objective.map((_, c) => (c === variable ? size : -(forms[group][c] ?? 0))),
    }));
  for (const cut of cutsOf(first)) lp.addCut(cut);
  if (curved.length > 0) lp.separators.push((point) => cutsOf(tangents(space.weightsOf(point))));

  const sizes = first.map(largest).filter((size) => size > 0);
  return [objective, Math.max(Math.min(...sizes), largest(objective) / COST_RANGE)];
}

/**
 * Step 4, models (12) and (20). Finds the weights that leave the rivals the most slack:
 *
 *     maximise    the sum over the rivals of X′ − Y′
 *     subject to  the weights lie in `space`, which keeps the rater's score and best rank
 */
export function aggressiveWeights(
  model: WeightProgramme,
  space: WeightSpace,
  start: Vector,
  score: number,
): number[] {
  space.lp.maximise(...slackObjective(model, space, start));
  return breakTie(space, model.figures, score);
}
