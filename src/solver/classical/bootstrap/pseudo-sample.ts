import type { LpSolver } from "../../lp/programme";
import { SolverError } from "../../lp/solver-error";
import { allUnits, type Figures, type Technology } from "../../model/figures";
import { plainScoreFrom, type Peers } from "../../model/plain-raters";
import { ReferenceSet } from "../../model/reference-set";
import { superScore } from "../super-efficiency";

/** A copy of each unit, and then the real units. Only copies are benchmarks. */
export function withCopies(technology: Technology): Technology {
  const { figures } = technology;
  const lower = new Float64Array(2 * figures.lower.length);
  lower.set(figures.lower);
  lower.set(figures.lower, figures.lower.length);
  const benchmarks = figures.benchmarks ?? allUnits(figures);
  const width = new Float64Array(lower.length);
  return {
    ...technology,
    figures: { ...figures, units: 2 * figures.units, lower, width, benchmarks },
  };
}

/** Puts each copy at its unit's distance from the frontier times its factor. */
function moved({ figures, orientation }: Technology, factors: Float64Array): Figures {
  const { measures, edges } = figures;
  const lower = figures.lower.slice();
  for (let j = 0, start = 0; j < factors.length; j++, start += measures) {
    if (orientation === "input") for (let i = 0; i < edges[1]; i++) lower[start + i] *= factors[j];
    else for (let i = edges[1]; i < measures; i++) lower[start + i] /= factors[j];
  }
  return { ...figures, lower };
}

/** One draw of a bootstrap: a copy of each unit, moved along its ray. */
export class PseudoSample {
  /** The copies of the benchmarks. */
  private readonly reference: ReferenceSet;

  /** `technology` must come from `withCopies`. */
  constructor(
    solver: LpSolver,
    technology: Technology,
    private readonly factors: Float64Array,
  ) {
    const figures = moved(technology, factors);
    this.reference = new ReferenceSet(solver, { ...technology, figures });
  }

  /**
   * A real unit's distance, 1/θ or φ, against its own copy and those of the benchmarks. It is NaN if
   * there is no solution. `peers` are those that it had in the draw before, and are brought up to date.
   */
  distance(unit: number, peers: Peers): number {
    const { reference, factors } = this;
    const real = factors.length + unit;
    // The unit's own copy holds its score to the factor, so this cap never binds.
    const plain = plainScoreFrom(reference, real, unit, 2 * factors[unit], peers);
    if (plain !== undefined) return 1 / plain;
    try {
      const rivals = reference.isBenchmark[unit] ? reference : this.referenceWith(unit);
      return 1 / (superScore(rivals, real) || NaN);
    } catch (error) {
      if (error instanceof SolverError) return NaN;
      throw error;
    }
  }

  private referenceWith(copy: number): ReferenceSet {
    const { solver, technology, members } = this.reference;
    const benchmarks = [...members, copy].sort((a, b) => a - b);
    return new ReferenceSet(solver, {
      ...technology,
      figures: { ...technology.figures, benchmarks },
    });
  }
}
