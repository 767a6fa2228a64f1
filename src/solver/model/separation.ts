import { FEASIBLE } from "../lp/lazy-lp";
import { same, type Vector } from "../lp/vectors";
import type { Budgets } from "./budgets";
import { isSameDirection, type Facet, type RivalPiece } from "./facets";
import { GROUPS } from "./figures";
import type { ReferenceSet } from "./reference-set";
import type { UnitCut, WeightForms } from "./weight-forms";

/** The one of these facets whose weights are in proportion to the given ones, if any. */
function knownFacet(
  facets: readonly Facet[],
  weights: Vector,
  budgets: Budgets,
): Facet | undefined {
  for (let f = 0; f < facets.length; f++) {
    const facet = facets[f];
    if (facet.budgets === budgets && isSameDirection(facet.weights, weights)) return facet;
  }
  return undefined;
}

/** Some of the rivals that weights put above 1, or none if there is none. `known` is their facet. */
function rivalsAbove(
  reference: ReferenceSet,
  known: Facet | undefined,
  weights: Vector,
  budgets: Budgets,
  rater: number,
  tolerance: number,
): number[] {
  if (!known?.isConfirmed) return reference.violators(weights, budgets, rater, tolerance);
  // Weights that an earlier rater confirmed have been tried on every unit but that rater.
  return reference.isViolator(known.rater, weights, budgets, rater, tolerance) ? [known.rater] : [];
}

/** Finds the cuts that a rater's weights violate, with the help of earlier raters' facets. */
export class Separation {
  /** The latest weights that were found to keep every rival within 1. */
  private confirmed?: number[];

  constructor(private readonly model: WeightForms) {}

  /** The rater's own cuts at a point, and those of the rivals that are furthest above 1. */
  cutsAt(point: Vector, isThorough = false): UnitCut[] {
    const { model } = this;
    const { reference, budgets, rater, lp } = model;
    const weights = model.weightsOf(point);
    const isQuick = reference.takesShortCuts && lp.tolerance === FEASIBLE;
    const known = isQuick ? knownFacet(model.facets, weights, budgets) : undefined;
    const rivals = isThorough
      ? reference.violators(weights, budgets, rater, lp.cutTolerance, true)
      : rivalsAbove(reference, known, weights, budgets, rater, lp.cutTolerance);
    if (rivals.length === 0) this.confirmed = weights;
    // In a linear group the rater's one cut is an equation of the programme from the start.
    return model.cutsAt(weights, rivals, isQuick ? model.curvedGroups : GROUPS);
  }

  /** Records the latest optimum in the reference set, unless it is a known facet. */
  recordFacet(): void {
    const { model, confirmed } = this;
    const { reference, rater, budgets, lp } = model;
    const weights = model.weightsOf(lp.point);
    if (knownFacet(model.facets, weights, budgets)) return;
    const pieces: RivalPiece[] = [];
    for (const cut of lp.activeCuts() as UnitCut[]) {
      if (cut.rival !== undefined && cut.group === undefined) pieces.push(cut);
    }
    const isConfirmed = confirmed !== undefined && same(confirmed, weights);
    reference.recordFacet({ weights, pieces, rater, budgets, isConfirmed });
  }
}
