// Units' figures under weights and a budget. The kernel works them out.
import type { Vector } from "../lp/vectors";
import { budgetOf, type Budgets } from "./budgets";
import type { Figures } from "./figures";
import { kernelWith, readNumbers } from "./loaded-figures";

/** In the `own` view a budget counts against its unit, and in the `peer` view in its favour. */
export type View = "own" | "peer";

/**
 * A unit's figures once its budget has been spent on the intervals with the largest weighted
 * widths.
 *
 * Virtual input and output are piecewise linear in the weights. These figures are the coefficients
 * of the piece that applies at `weights`, and that piece is a bound at all other weights.
 */
export function figuresAt(
  figures: Figures,
  budgets: Budgets,
  unit: number,
  weights: Vector,
  view: View,
): number[] {
  const kernel = kernelWith(figures, budgets);
  kernel.setNumbers(weights);
  kernel.calls.pickFigures(unit, view === "peer");
  return readNumbers(kernel, 0, figures.measures);
}

/**
 * The virtual (weighted) inputs of some units, followed by their virtual outputs: X and Y in the
 * `own` view, and X′ and Y′ in the `peer` view. The next use of the kernel overwrites them.
 */
export function virtualFigures(
  figures: Figures,
  budgets: Budgets,
  units: readonly number[],
  weights: Vector,
  view: View,
): Float64Array {
  const kernel = kernelWith(figures, budgets);
  kernel.setNumbers(weights);
  kernel.indices.set(units);
  kernel.calls.weighUnits(units.length, view === "peer");
  return kernel.numbers;
}

/**
 * Whether a unit's virtual total of a group is linear in the weights. It is if the budget covers
 * either none or all of the group's intervals.
 */
export function isLinearIn(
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
