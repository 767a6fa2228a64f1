// Step 4 is solved in each region where the rater has its best rank. This chooses among the answers.
import { dot } from "../lp/vectors";
import { UNLIMITED } from "../model/figures";
import { tieBreakCoordinates } from "../model/tie-break";
import type { WeightProgramme } from "../model/weight-programme";
import { RivalComparison } from "./rival-comparison";

export interface Candidate {
  readonly model: WeightProgramme;
  readonly score: number;
  readonly splitIndex: number;
  readonly weights: number[];
}

/** Objectives that are closer than this, relatively, are equal. */
const EQUAL = 1e-9;

/**
 * The values that step 4 and the tie-break maximise, most important first: the slack due to
 * unlimited weights, the rest of the slack, and minus the squared norm of the weights. The earlier
 * of two splits wins a tie.
 */
function secondaryObjectives({ model, weights, score, splitIndex }: Candidate): number[] {
  const { edges } = model.figures;
  let unlimited = 0;
  let finite = 0;
  model.rivalTotals(weights).forEach((total, i) => {
    if (weights[i] === UNLIMITED) unlimited += total;
    else finite += (i < edges[1] ? total : -total) * weights[i];
  });
  const point = tieBreakCoordinates(model.figures, weights, score);
  return [unlimited, finite, -dot(point, point), -splitIndex];
}

/** Minus the rivals' leads, the greatest lead first. Adding 2 keeps rounding errors near 0 unseen. */
function harshness({ model, weights, score }: Candidate): Float64Array {
  const comparison = new RivalComparison(model, score);
  const leads = comparison.leads(weights, comparison.everyone());
  return leads.map((lead) => 2 - lead).sort();
}

/** The weights in their measures' order of precedence, kept away from 0 for the same reason. */
function earlyWeights({ model, weights, score }: Candidate): number[] {
  const point = tieBreakCoordinates(model.figures, weights, score);
  const { precedence = [...point.keys()] } = model.reference.technology;
  return precedence.map((measure) => 1 + point[measure]);
}

/** The candidates with the highest objectives, compared lexicographically. */
function highest(
  candidates: Candidate[],
  objectivesOf: (candidate: Candidate) => ArrayLike<number>,
): Candidate[] {
  if (candidates.length === 1) return candidates;
  let left = candidates.map((candidate) => ({ candidate, objectives: objectivesOf(candidate) }));
  for (let k = 0; left.length > 1 && k < left[0].objectives.length; k++) {
    const top = left.reduce((most, { objectives }) => Math.max(most, objectives[k]), -Infinity);
    left = left.filter(({ objectives }) => objectives[k] >= top - EQUAL * Math.abs(top));
  }
  return left.map(({ candidate }) => candidate);
}

/**
 * Separate regions can tie even in the norm, as when two measures have the same total, and the order
 * in which they are found depends on the order of the rows. So the weights are then taken that rate
 * the best rival lowest, or else the next best, and so on. If they differ only in which rival gets
 * which rating, the measure with precedence gets the weight.
 */
export function bestOf(candidates: Candidate[]): Candidate {
  const tied = highest(candidates, secondaryObjectives);
  return highest(highest(tied, harshness), earlyWeights)[0];
}
