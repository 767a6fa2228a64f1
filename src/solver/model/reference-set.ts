import type { Instance } from "../kernel/instance";
import { perLease } from "../kernel/lease";
import type { LpSolver } from "../lp/programme";
import type { Vector } from "../lp/vectors";
import type { Budgets } from "./budgets";
import { Facets, type Facet } from "./facets";
import {
  allUnits,
  benchmarkFlags,
  hasLosses,
  heldMeasures,
  isIllConditioned,
  type Figures,
  type Technology,
} from "./figures";
import { kernelWith, readNumbers } from "./loaded-figures";

/** What depends on the figures alone, and so can serve every batch of a job. */
interface Traits {
  readonly isIllConditioned: boolean;
  readonly hasLosses: boolean;
  readonly isBenchmark: Uint8Array;
  readonly benchmarks: readonly number[];
}

const knownTraits = new WeakMap<Figures, Traits>();

function traitsOf(figures: Figures): Traits {
  const traits = knownTraits.get(figures) ?? {
    isIllConditioned: isIllConditioned(figures),
    hasLosses: hasLosses(figures),
    isBenchmark: benchmarkFlags(figures),
    benchmarks: figures.benchmarks ?? allUnits(figures),
  };
  knownTraits.set(figures, traits);
  return traits;
}

/** The kernel keeps this many sets, as some models go back and forth between several. */
const SLOTS = 8;

/** The sets in the kernel's slots, the one that is selected, and the number loaded so far. */
const slots = perLease(() => ({ sets: [] as ReferenceSet[], selected: -1, loaded: 0 }));

/** The units that a rater is compared with, and what has been found of their frontier so far. */
export class ReferenceSet {
  /** Whether the optima of its programmes need refining. */
  readonly isIllConditioned: boolean;
  readonly hasLosses: boolean;
  /** 1 for each unit that is a benchmark. */
  readonly isBenchmark: Uint8Array;
  /** The units that make up the set, unless all units do. */
  readonly rivals?: readonly number[];
  /** The fixed measures that leave the rater's virtual input, or its virtual output. */
  readonly held: readonly number[];
  /** The units that make up the set. */
  readonly members: readonly number[];
  /** Whether to save work in ways that rely on the simplex's accuracy on well-conditioned figures. */
  readonly takesShortCuts: boolean;
  /** The facets that a `WeightProgramme` can start from. */
  readonly facets: Facets;
  /** The budgets of its plain raters, and how many more of those have had several optima than one. */
  readonly plain: { budgets?: Budgets; misses: number } = { budgets: undefined, misses: 0 };

  /** The set is made up of the benchmarks among `candidates`, which by default are all units. */
  constructor(
    readonly solver: LpSolver,
    readonly technology: Technology,
    candidates?: readonly number[],
  ) {
    const { figures } = technology;
    const traits = traitsOf(figures);
    this.isIllConditioned = traits.isIllConditioned;
    this.hasLosses = traits.hasLosses;
    this.isBenchmark = traits.isBenchmark;
    this.rivals = candidates?.filter((unit) => this.isBenchmark[unit]) ?? figures.benchmarks;
    this.held = heldMeasures(technology);
    this.members = this.rivals ?? traits.benchmarks;
    this.takesShortCuts = solver.usesSimplex && !this.isIllConditioned;
    this.facets = new Facets(technology);
  }

  /** The running batch's kernel, with this set selected and these budgets in it. */
  kernelWith(budgets: Budgets): Instance {
    const kernel = kernelWith(this.technology.figures, budgets);
    const state = slots();
    if (state.selected >= 0 && state.sets[state.selected] === this) return kernel;
    const known = state.sets.indexOf(this);
    state.selected = known >= 0 ? known : state.loaded++ % SLOTS;
    kernel.calls.selectReference(state.selected);
    if (known >= 0) return kernel;
    state.sets[state.selected] = this;
    kernel.indices.set(this.members);
    kernel.calls.loadReference(this.members.length);
    return kernel;
  }

  /** The units of the set other than the rater. */
  rivalsOf(rater: number): number[] {
    const others = this.members.slice();
    const place = others.indexOf(rater);
    if (place >= 0) others.splice(place, 1);
    return others;
  }

  recordFacet(facet: Facet): void {
    if (facet.pieces.length === 0) return;
    this.facets.record(facet);
    const { calls } = this.kernelWith(facet.budgets);
    for (const { rival } of facet.pieces) calls.addToFrontier(rival);
  }

  /**
   * Some of the rivals that these weights put above 1, the worst first, or none if there is none.
   * A thorough search weighs every rival.
   */
  violators(
    weights: Vector,
    budgets: Budgets,
    rater: number,
    tolerance: number,
    isThorough = false,
  ): number[] {
    const kernel = this.kernelWith(budgets);
    kernel.setNumbers(weights);
    const count = kernel.calls.findViolators(rater, tolerance, this.takesShortCuts && !isThorough);
    const { indices } = kernel;
    const rivals: number[] = [];
    for (let k = 0; k < count; k++) rivals.push(indices[k]);
    return rivals;
  }

  /** Whether one unit is a rival that these weights put above 1. */
  isViolator(
    unit: number,
    weights: Vector,
    budgets: Budgets,
    rater: number,
    tolerance: number,
  ): boolean {
    const kernel = this.kernelWith(budgets);
    kernel.setNumbers(weights);
    return kernel.calls.isViolator(unit, rater, tolerance) === 1;
  }

  /** The sum of all rivals' figures, each as its budget picks them at these weights. */
  rivalTotals(weights: Vector, budgets: Budgets, rater: number): number[] {
    const kernel = this.kernelWith(budgets);
    kernel.setNumbers(weights);
    kernel.calls.addUpRivals(rater);
    return readNumbers(kernel, 0, this.technology.figures.measures);
  }
}
