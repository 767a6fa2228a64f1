import { budgetOf, type Budgets } from "./budgets";
import { GROUPS, INPUTS, UNDESIRABLE, type Figures } from "./figures";
import { zeros, type Vector } from "./vectors";

/**
 * The virtual inputs and outputs of units under one set of weights. In its own view a unit starts
 * from its best case and the budget counts against it; as a peer it starts from its worst case and
 * the budget counts for it.
 */
export class Views {
  readonly ownInput: Float64Array;
  readonly ownOutput: Float64Array;
  readonly peerInput: Float64Array;
  readonly peerOutput: Float64Array;
  private readonly sorted: Float64Array;

  constructor(private readonly figures: Figures) {
    this.ownInput = new Float64Array(figures.units);
    this.ownOutput = new Float64Array(figures.units);
    this.peerInput = new Float64Array(figures.units);
    this.peerOutput = new Float64Array(figures.units);
    this.sorted = new Float64Array(figures.measures);
  }

  /** Fills in the views of the given units, or of all. */
  weigh(weights: Vector, budgets: Budgets, units?: readonly number[]): this {
    const { edges } = this.figures;
    for (const group of GROUPS) {
      const weighted: number[] = [];
      for (let i = edges[group]; i < edges[group + 1]; i++) if (weights[i] !== 0) weighted.push(i);
      if (group === UNDESIRABLE && weighted.length === 0) break;
      const factors = Float64Array.from(weighted, (i) => weights[i]);
      this.weighGroup(group, weighted, factors, budgets, units);
    }
    return this;
  }

  /** The protection of equations (15) to (17). It is the inner loop of every analysis. */
  private weighGroup(
    group: number,
    weighted: number[],
    factors: Float64Array,
    budgets: Budgets,
    units?: readonly number[],
  ): void {
    const { lower, width, measures } = this.figures;
    const { sorted } = this;
    const raised = group === INPUTS ? this.ownInput : this.peerOutput;
    const lowered = group === INPUTS ? this.peerInput : this.ownOutput;
    const size = weighted.length;
    const count = units ? units.length : this.figures.units;
    const perUnit = budgets.length > 3;
    const shared = budgets[group];
    for (let place = 0; place < count; place++) {
      const unit = units ? units[place] : place;
      const budget = perUnit ? budgets[unit * 3 + group] : shared;
      const sorts = budget > 0 && budget < size;
      let base = 0;
      let spread = 0;
      for (let k = 0; k < size; k++) {
        const at = unit * measures + weighted[k];
        const value = factors[k] * width[at];
        base += factors[k] * lower[at];
        spread += value;
        if (!sorts) continue;
        // An insertion sort without branches, which random data would mispredict.
        let carried = value;
        for (let s = 0; s < k; s++) {
          const held = sorted[s];
          sorted[s] = Math.max(held, carried);
          carried = Math.min(held, carried);
        }
        sorted[k] = carried;
      }
      // The rest is summed, not subtracted, so that an unlimited weight cannot swamp it.
      let protection = budget > 0 ? spread : 0;
      let rest = budget > 0 ? 0 : spread;
      if (sorts) {
        const whole = budget | 0;
        protection = (budget - whole) * sorted[whole];
        rest = (1 - (budget - whole)) * sorted[whole];
        for (let s = 0; s < whole; s++) protection += sorted[s];
        for (let s = whole + 1; s < size; s++) rest += sorted[s];
      }
      raised[unit] = (group === UNDESIRABLE ? raised[unit] : 0) + base + protection;
      lowered[unit] = (group === UNDESIRABLE ? lowered[unit] : 0) + base + rest;
    }
  }
}

/**
 * A unit's figures in one view once its budget is spent on the largest weighted widths. They are a
 * linear piece of the view: equal to it at these weights, and a bound on it at all others.
 */
export function pickFigures(
  figures: Figures,
  budgets: Budgets,
  unit: number,
  weights: Vector,
  view: "own" | "peer",
  picked: number[] = zeros(figures.measures),
): number[] {
  const { lower, width, edges } = figures;
  const start = unit * figures.measures;
  for (let group = 0; group < 3; group++) {
    const from = edges[group];
    const to = edges[group + 1];
    const budget = budgetOf(budgets, unit, group);
    const rises = (group === INPUTS) === (view === "own");
    for (let i = from; i < to; i++) {
      let before = 0;
      if (budget > 0 && budget < to - from) {
        const own = weights[i] * width[start + i];
        for (let k = from; k < to; k++) {
          const other = weights[k] * width[start + k];
          const wider = width[start + k] - width[start + i] || i - k;
          if (other > own || (other === own && wider > 0)) before++;
        }
      }
      const spent = Math.max(0, Math.min(1, budget - before));
      picked[i] = lower[start + i] + (rises ? spent : 1 - spent) * width[start + i];
    }
  }
  return picked;
}

/** Whether a unit's figures in a group are the same under all weights. */
export function isSettled(
  figures: Figures,
  budgets: Budgets,
  unit: number,
  group: number,
): boolean {
  const budget = budgetOf(budgets, unit, group);
  let intervals = 0;
  for (let i = figures.edges[group]; i < figures.edges[group + 1]; i++) {
    if (figures.width[unit * figures.measures + i] > 0) intervals++;
  }
  return budget === 0 || budget >= intervals;
}
