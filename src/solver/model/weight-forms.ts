import type { Cut } from "../lp/cuts";
import { LazyLp } from "../lp/lazy-lp";
import { scaled, zeros, type Vector } from "../lp/vectors";
import type { Budgets } from "./budgets";
import type { Facet, RivalPiece } from "./facets";
import { GROUPS, INPUTS, UNLIMITED, type Figures } from "./figures";
import { isLinearIn, figuresAt } from "./protection";
import type { ReferenceSet } from "./reference-set";
import { figuresWithWholeBudget, scalesFor, type Scales } from "./scales";

/** The signs that the intercept may have. Each gets a non-negative variable. */
const INTERCEPT_SIGNS = {
  constant: [],
  variable: [1, -1],
  nonincreasing: [-1],
  nondecreasing: [1],
};

/** A cut made from one unit's figures, with its budget spent as at `trialWeights`. */
export interface UnitCut extends Cut, RivalPiece {
  /** For the rater's own cuts, the group that they bound. */
  readonly group?: number;
}

/**
 * The variables of one rater's `WeightProgramme`, which describes them, and the ways to write
 * weights, figures and cuts in terms of them.
 */
export class WeightForms {
  readonly lp: LazyLp;
  readonly figures: Figures;
  readonly scales: Scales;
  /** The inputs whose weight is `UNLIMITED`. */
  readonly unlimited: number[];
  /** The intercept is the sum of its non-negative variables, each times its factor here. */
  readonly intercepts: number[];
  /** The groups in which the rater's virtual total is not linear in the weights. */
  readonly curvedGroups: number[] = [];
  /** The known facets that are nearest to the rater, the nearest first. */
  readonly facets: Facet[];

  constructor(
    readonly reference: ReferenceSet,
    readonly budgets: Budgets,
    readonly rater: number,
    finite: boolean,
  ) {
    const { figures, returns, orientation, limits = [] } = reference.technology;
    const lp = (this.lp = new LazyLp(reference.solver, reference.isIllConditioned));
    this.figures = figures;
    const { measures } = figures;
    const own = figuresWithWholeBudget(figures, budgets, rater, "own");
    this.facets = reference.facets.nearest(own);
    this.scales = scalesFor(reference, budgets, rater, own, this.facets);
    this.unlimited = finite ? [] : this.scales.unlimited;
    const size = orientation === "input" ? this.scales.output : 1;
    this.intercepts = scaled(INTERCEPT_SIGNS[returns], size);

    const count = measures + 3 + this.intercepts.length;
    for (let c = 0; c < count; c++) lp.addVariable({ lower: 0, upper: Infinity });
    // An unlimited weight keeps a variable only so that the limits which name it can be met.
    for (const i of this.unlimited) {
      if (limits.every((limit) => limit[i] === 0)) lp.variables[i].upper = 0;
    }
    for (const group of GROUPS) {
      if (!this.hasGroup(group)) lp.variables[this.variableOf(group)].upper = 0;
      if (!isLinearIn(figures, budgets, rater, group)) this.curvedGroups.push(group);
    }
  }

  hasGroup(group: number): boolean {
    return this.figures.edges[group + 1] > this.figures.edges[group];
  }

  /** The index of the variable for the rater's X, G or B. */
  variableOf(group: number): number {
    return this.figures.measures + group;
  }

  weightsOf(point: Vector): number[] {
    const { intercepts } = this;
    const { measures } = this.figures;
    const scales = this.scales.weights;
    const weights = zeros(measures + 1);
    for (let i = 0; i < measures; i++) weights[i] = scales[i] * point[i];
    for (const i of this.unlimited) weights[i] = UNLIMITED;
    // Variable returns have a variable for each sign, and equal values in both must cancel exactly.
    let intercept = 0;
    let terms = 0;
    for (let k = 0; k < intercepts.length; k++) {
      intercept += intercepts[k] * point[measures + 3 + k];
      terms += Math.abs(intercepts[k] * point[measures + 3 + k]);
    }
    if (Math.abs(intercept) > 1e-12 * terms) weights[measures] = intercept;
    return weights;
  }

  linearForm(coefficients: Vector): number[] {
    const { measures } = this.figures;
    return this.formOf(
      coefficients,
      1,
      coefficients.length > measures ? coefficients[measures] : 0,
    );
  }

  /** The cuts of the rater and of these rivals that apply at `trialWeights`. */
  cutsAt(
    trialWeights: Vector,
    rivals: readonly number[],
    groups: readonly number[] = GROUPS,
  ): UnitCut[] {
    const cuts = this.ownCuts(trialWeights, groups);
    for (const rival of rivals) cuts.push(this.rivalCut(this.pieceOf(rival, trialWeights)));
    return cuts;
  }

  /** The cuts that bound X from below, and G and B from above, by the rater's own figures. */
  ownCuts(trialWeights: Vector, groups: readonly number[]): UnitCut[] {
    const cuts: UnitCut[] = [];
    if (groups.length === 0) return cuts;
    const { rater, scales } = this;
    const { edges } = this.figures;
    const figures = figuresAt(this.figures, this.budgets, rater, trialWeights, "own");
    for (const group of groups) {
      if (!this.hasGroup(group)) continue;
      const sign = group === INPUTS ? 1 : -1;
      const coefficients = zeros(this.figures.measures + 3 + this.intercepts.length);
      coefficients[this.variableOf(group)] = group === INPUTS ? -1 : scales.output;
      for (let i = edges[group]; i < edges[group + 1]; i++)
        coefficients[i] = sign * figures[i] * scales.weights[i];
      for (const i of this.reference.held) coefficients[i] = 0;
      const exact = !this.curvedGroups.includes(group);
      cuts.push({ coefficients, exact, rival: rater, trialWeights, figures, group });
    }
    return cuts;
  }

  pieceOf(rival: number, trialWeights: Vector): RivalPiece {
    const figures = figuresAt(this.figures, this.budgets, rival, trialWeights, "peer");
    return { rival, trialWeights, figures };
  }

  rivalCut({ rival, trialWeights, figures }: RivalPiece): UnitCut {
    const coefficients = this.formOf(figures, -1, 1);
    return { coefficients, exact: false, rival, trialWeights, figures, group: undefined };
  }

  /** As `linearForm`, with the inputs' coefficients multiplied by a factor, and the intercept's apart. */
  formOf(coefficients: Vector, inputFactor: number, intercept: number): number[] {
    const { intercepts } = this;
    const { measures, edges } = this.figures;
    const scales = this.scales.weights;
    const form = zeros(measures + 3 + intercepts.length);
    for (let i = 0; i < measures; i++)
      form[i] = scales[i] * coefficients[i] * (i < edges[1] ? inputFactor : 1);
    for (const i of this.unlimited) form[i] = 0;
    for (let k = 0; k < intercepts.length; k++) form[measures + 3 + k] = intercepts[k] * intercept;
    return form;
  }
}
