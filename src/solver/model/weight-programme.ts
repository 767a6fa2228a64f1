import type { LazyLp } from "../lp/lazy-lp";
import type { Constraint } from "../lp/programme";
import { mapped, scaled, zeros, type Vector } from "../lp/vectors";
import type { Budgets } from "./budgets";
import { GROUPS, INPUTS } from "./figures";
import type { ReferenceSet } from "./reference-set";
import { seed } from "./seed";
import { Separation } from "./separation";
import { WeightForms, type UnitCut } from "./weight-forms";

/** A programme whose points stand for weights: one per measure, then the intercept. */
export interface WeightSpace {
  readonly lp: LazyLp;
  weightsOf(point: Vector): number[];
  /** Writes `coefficients · weights` in terms of the variables, leaving out unlimited weights. */
  linearForm(coefficients: Vector): number[];
}

/**
 * The multiplier form that all models start from, for one rater. Each model adds its objective, and
 * may change the bounds. The variables are, in order, a weight w ≥ 0 for each measure, the rater's
 * virtual totals X, G and B, and the intercept c.
 *
 *     input = 1                                       (`normalisation`)
 *     output ≤ input                                  (`ownConstraint`)
 *     X ≥ the rater's weighted inputs
 *     G ≤ the rater's weighted desirable outputs
 *     B ≤ the rater's weighted undesirable outputs, translated
 *     Y′ + c ≤ X′ for every rival
 *     limit · w ≤ 0 for every limit on the weights
 *
 * In input orientation, input is X and output is G + B + c. In output orientation, input is X − c
 * and output is G + B. The intercept is 0 under constant returns, free under variable returns, at
 * most 0 under non-increasing returns and at least 0 under non-decreasing returns.
 *
 * A fixed measure of the side that the score scales is left out of X, G and B, and its weighted
 * figure is taken from the other side instead (Banker and Morey 1986).
 *
 * This is model (18) without its protection variables. With a budget, the lines for X, G, B and the
 * rivals are piecewise linear in w, and their pieces are added as cuts when a solution violates them.
 */
export class WeightProgramme extends WeightForms implements WeightSpace {
  /** The rater's virtual input, with the intercept if that is on the input side. */
  readonly input: number[];
  /** The rater's virtual output, with the intercept if that is on the output side. */
  readonly output: number[];
  /** Output less input. */
  readonly surplus: number[];
  /** The constraint input = 1. */
  readonly normalisation: Constraint;
  /** The constraint output − input ≤ 0, which keeps the score at or below 1. */
  readonly ownConstraint: Constraint;
  private readonly separation: Separation;

  /** With `finite`, weights on inputs that the rater does not use are ordinary variables. */
  constructor(reference: ReferenceSet, budgets: Budgets, rater: number, finite = false) {
    super(reference, budgets, rater, finite);
    const { lp } = this;
    const { figures, orientation, limits = [] } = reference.technology;
    const { measures } = figures;
    const count = lp.variables.length;

    const offset = zeros(measures + 1);
    offset[measures] = 1;
    const sign = orientation === "input" ? 1 : -1;
    for (const i of reference.held) offset[i] = -sign * figures.lower[rater * measures + i];
    const shift = this.linearForm(offset);
    this.input = orientation === "input" ? zeros(count) : scaled(shift, -1);
    this.output = orientation === "input" ? shift : zeros(count);
    for (const group of GROUPS) {
      const variable = this.variableOf(group);
      if (!this.hasGroup(group)) continue;
      if (group === INPUTS) this.input[variable] = 1;
      else this.output[variable] = this.scales.output;
    }
    this.surplus = zeros(count);
    for (let c = 0; c < count; c++) this.surplus[c] = this.output[c] - this.input[c];
    this.normalisation = lp.addConstraint(this.input, 1, 1);
    this.ownConstraint = lp.addConstraint(this.surplus, -Infinity, 0);

    if (limits.length > 0) {
      const cuts = limits.map((limit) => ({
        coefficients: mapped(limit, (value, i) => value * this.scales.weights[i]),
      }));
      for (const cut of cuts) lp.addCut(cut);
      // As a separator, a limit is held to the relative tolerance of the other cuts.
      lp.separators.push(() => cuts);
    }
    seed(this, this.normalisation);
    this.separation = new Separation(this);
    lp.separators.push((point, isThorough) => this.separation.cutsAt(point, isThorough));
  }

  /** The cuts of the rater and its rivals that have a dual value at the latest optimum. */
  binding(): { cut: UnitCut; dual: number }[] {
    return this.lp
      .bindingCuts()
      .filter((held): held is { cut: UnitCut; dual: number } => "rival" in held.cut);
  }

  /** The sum of all rivals' figures, each as its budget picks them at these weights. */
  rivalTotals(weights: Vector): number[] {
    return this.reference.rivalTotals(weights, this.budgets, this.rater);
  }

  /** Records the latest optimum in the reference set, so that later raters can start from it. */
  recordFacet(): void {
    this.separation.recordFacet();
  }
}
