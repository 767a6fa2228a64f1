import { budgetOf, type Budgets } from "../budgets";
import type { Field } from "../field";
import { groupOf, GROUPS, INPUTS, TIE } from "../figures";
import { SolverError } from "../solver-error";
import { blend, largest, zeros } from "../vectors";
import { WeightLp } from "../weight-lp";
import { bestChoices, type Choice } from "./rate";
import { hasFloors, scoreOf, snap } from "./score";

export interface Projection {
  /** The unit's figures, with the budget spent against it. */
  readonly actual: number[];
  readonly target: number[];
  readonly peers: { readonly unit: number; readonly lambda: number }[];
  /** The score that the target rests on. */
  readonly score: number;
  /** Why the target means nothing, if so: the floors bind, or the unit has no output to scale. */
  readonly obstacle?: "floors" | "no output";
}

/** How far the score may be eased where rounding has put it just out of the peers' reach. */
const EASINGS = [0, 1e-11, 1e-9];

/** An efficient unit is its own target. No figures within the budget beat it, so it is spread evenly. */
function itself({ figures, budgets, rater }: WeightLp, score: number): Projection {
  const { lower, width, measures, edges } = figures;
  const widths = width.subarray(rater * measures, (rater + 1) * measures);
  const actual = zeros(measures).map((_, i) => {
    const group = groupOf(figures, i);
    const intervals = widths.subarray(edges[group], edges[group + 1]).filter((w) => w > 0).length;
    const spent = Math.min(1, budgetOf(budgets, rater, group) / (intervals || 1));
    return lower[rater * measures + i] + (group === INPUTS ? spent : 1 - spent) * widths[i];
  });
  return { actual, target: actual, peers: [{ unit: rater, lambda: 1 }], score };
}

/** Maximises the slacks at a fixed score, in dual form: no weight may fall below a common floor. */
function maximiseSlacks(model: WeightLp, score: number): void {
  const { lp, scales, unlimited } = model;
  const floor = Math.min(...scales.weights.filter((_, i) => !unlimited.includes(i)));
  scales.weights.forEach((scale, i) => {
    if (!unlimited.includes(i)) lp.bound(lp.columns[i], floor / scale, Infinity);
  });
  for (const group of GROUPS) {
    if (model.hasGroup(group)) lp.bound(lp.columns[model.columnOf(group)], -Infinity, Infinity);
  }
  lp.bound(model.normalisation, -Infinity, Infinity);
  lp.bound(model.ceiling, -Infinity, Infinity);
  for (const easing of EASINGS) {
    try {
      lp.certainMaximum(
        model.combination(1, -score * (1 + easing)),
        Math.min(score, scales.output),
      );
      return;
    } catch (error) {
      if (!(error instanceof SolverError) || easing === EASINGS.at(-1)) throw error;
    }
  }
}

/** Reads the unit's figures and its peers off the duals of the cuts that bind. */
function readDuals(model: WeightLp, score: number): Projection {
  const { figures, field } = model;
  const binding = model.binding();
  const { actual } = itself(model, score);
  for (const group of GROUPS) {
    const own = binding.filter(({ cut }) => cut.group === group);
    const total = own.reduce((sum, { dual }) => sum + dual, 0);
    if (total === 0) continue;
    const picked = blend(
      own.map(({ cut }) => cut.figures),
      own.map(({ dual }) => dual / total),
    );
    for (let i = figures.edges[group]; i < figures.edges[group + 1]; i++) actual[i] = picked[i];
  }
  const factor = field.technology.orientation === "input" ? 1 : 1 / score;
  const rivals = binding.filter(({ cut }) => cut.group === undefined);
  const lambdas = new Map<number, number>();
  for (const { cut, dual } of rivals)
    lambdas.set(cut.rival, (lambdas.get(cut.rival) ?? 0) + dual * factor);
  const target = blend(
    rivals.map(({ cut }) => cut.figures),
    rivals.map(({ dual }) => dual * factor),
  );
  const peers = [...lambdas].map(([unit, lambda]) => ({ unit, lambda }));
  return { actual, target, peers: peers.sort((a, b) => b.lambda - a.lambda), score };
}

function project(field: Field, budgets: Budgets, unit: number): Projection {
  const model = new WeightLp(field, budgets, unit);
  // Letting the score pass 1 tells a unit that no mix of rivals matches from one with slack.
  model.lp.bound(model.ceiling, -Infinity, 1);
  const score = model.lp.certainMaximum(model.output);
  model.remember();
  if (score > 1 + TIE) return itself(model, 1);
  if (score === 0) return { ...itself(model, 0), obstacle: "no output" };
  maximiseSlacks(model, score);
  const projection = readDuals(model, score);
  const { actual, target } = projection;
  const gaps = target.map((value, i) => (value - actual[i]) / (value + actual[i] || 1));
  return snap(score) === 1 && largest(gaps) <= TIE ? itself(model, 1) : projection;
}

/** A unit's peers and its projection on the frontier, with the greatest mean-scaled slacks. */
export function projectionOf(field: Field, choices: readonly Choice[], unit: number): Projection {
  const { budgets, floors } = choices[bestChoices(field, choices, unit)[0]];
  const projection = project(field, budgets, unit);
  if (!hasFloors(floors)) return projection;
  const { score } = scoreOf(field, budgets, unit, floors);
  return score < projection.score * (1 - TIE) ? { ...projection, obstacle: "floors" } : projection;
}
