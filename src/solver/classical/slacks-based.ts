import { NO_BUDGET } from "../budgets";
import type { Field } from "../field";
import { snap } from "../robust/score";
import { SolverError } from "../solver-error";
import { zeros } from "../vectors";
import { WeightLp } from "../weight-lp";

/** Unless returns are constant, a smaller output, beside its rivals', needs weights too large to find. */
const LEAST_OUTPUT = 1e-8;

/**
 * Tone's non-oriented slacks-based measure (2001), with undesirable outputs as in Tone (2003), in
 * its dual form. The last `undesirable` of the field's inputs are those outputs, untranslated.
 * Null for a unit that makes none of an output, as the measure divides by each.
 */
export function slacksBasedScore(field: Field, unit: number, undesirable: number): number | null {
  const { lower, measures, edges, units } = field.technology.figures;
  const own = lower.subarray(unit * measures, (unit + 1) * measures);
  const inputs = edges[1] - undesirable;
  const isMade = (i: number): boolean => zeros(units).some((_, j) => lower[j * measures + i] > 0);
  if (own.some((value, i) => i >= edges[1] && value === 0 && isMade(i))) return null;

  const model = new WeightLp(field, NO_BUDGET, unit);
  const { lp } = model;
  lp.bound(model.normalisation, -Infinity, Infinity);
  // The score is 1 plus this surplus of virtual output over virtual input.
  const surplus = model.combination(1, -1);
  own.forEach((value, i) => {
    if (value === 0) return;
    const virtual = value * model.scales.weights[i];
    if (i < inputs) return lp.bound(lp.columns[i], 1 / (inputs * virtual), Infinity);
    if (i >= edges[1] && virtual < LEAST_OUTPUT && field.technology.returns !== "constant") {
      throw new SolverError({ reason: "status", detail: "an output is too near 0 to divide by" });
    }
    const row = surplus.map((term, c) => (c === i ? (measures - inputs) * virtual : -term));
    lp.addRow(row, 1, Infinity);
  });
  const score = 1 + lp.certainMaximum(surplus, model.scales.output);
  model.remember();
  return snap(Math.max(0, score));
}
