import { budgetOf, type Budgets } from "./budgets";
import type { Field } from "./field";
import { groupOf, INPUTS } from "./figures";
import { largest, zeros } from "./vectors";

/** The sizes to expect in one rater's programme. Dividing by them puts its columns near 1. */
export interface Scales {
  readonly weights: number[];
  /** About the rater's score. */
  readonly output: number;
  /** The inputs of which the rater uses none, whatever the budget does. */
  readonly unused: number[];
}

/** Rivals to sample: a rough size is enough, and a full pass would cost as much as the solve. */
const SAMPLE = 64;

/** Under variable returns a unit can score far above what this estimate suggests. */
const LEAST_VARIABLE_SCORE = 1e-3;

/**
 * Sizes each weight by how far it can go on its own. Units may differ in size by many powers of
 * ten and scores may be tiny, and HiGHS's tolerances are absolute.
 */
export function scalesFor(field: Field, budgets: Budgets, rater: number): Scales {
  const { figures, returns } = field.technology;
  const { lower, width, measures, edges } = figures;
  const alone = (unit: number, i: number, rises: boolean): number => {
    const spent = Math.min(1, budgetOf(budgets, unit, groupOf(figures, i)));
    return lower[unit * measures + i] + (rises ? spent : 1 - spent) * width[unit * measures + i];
  };
  const own = zeros(measures).map((_, i) => alone(rater, i, groupOf(figures, i) === INPUTS));
  const inputs = own.slice(0, edges[1]);
  const unused = inputs.flatMap((value, i) => (value === 0 ? [i] : []));
  const weights = own.map((value, i) => 1 / (i < edges[1] ? value || largest(inputs) : value));

  const count = field.rivals?.length ?? figures.units;
  const sample = field.recall(own).flatMap((facet) => facet.pieces.map((piece) => piece.rival));
  const stride = sample.length === 0 ? 1 : Math.ceil(count / SAMPLE);
  for (let place = 0; place < count; place += stride) sample.push(field.rivals?.[place] ?? place);
  for (const rival of sample) {
    let input = 0;
    for (let i = 0; i < edges[1]; i++) input = Math.max(input, weights[i] * alone(rival, i, false));
    if (rival === rater || input === 0 || unused.some((i) => alone(rival, i, false) > 0)) continue;
    for (let i = edges[1]; i < measures; i++) {
      weights[i] = Math.min(weights[i], input / alone(rival, i, true));
    }
  }

  let output = 0;
  for (let i = edges[1]; i < measures; i++) {
    const upper = lower[rater * measures + i] + width[rater * measures + i];
    if (weights[i] === Infinity) weights[i] = 1 / (upper || largest(inputs));
    output = Math.max(output, weights[i] * own[i]);
  }
  const least = returns === "constant" ? 0 : LEAST_VARIABLE_SCORE;
  return { weights, output: Math.max(least, output || 1), unused };
}
