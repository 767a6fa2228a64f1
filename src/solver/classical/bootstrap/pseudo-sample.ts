import type { LpSolver } from "../../lp/programme";
import { SolverError } from "../../lp/solver-error";
import { allUnits, type Figures, type Technology } from "../../model/figures";
import { plainScoreFrom, type Peers } from "../../model/plain-raters";
import { ReferenceSet } from "../../model/reference-set";
import { superScore } from "../super-efficiency";

/** Each unit's copy, at the unit's distance from the frontier times its factor; then the real units. */
function withCopies({ figures, orientation }: Technology, factors: Float64Array): Figures {
  const { units, measures, edges } = figures;
  const lower = new Float64Array(2 * figures.lower.length);
  lower.set(figures.lower);
  lower.set(figures.lower, figures.lower.length);
  for (let j = 0, start = 0; j < units; j++, start += measures) {
    if (orientation === "input") for (let i = 0; i < edges[1]; i++) lower[start + i] *= factors[j];
    else for (let i = edges[1]; i < measures; i++) lower[start + i] /= factors[j];
  }
  const benchmarks = figures.benchmarks ?? allUnits(figures);
  const width = new Float64Array(lower.length);
  return { units: 2 * units, measures, edges, lower, width, benchmarks };
}

/** One draw of a bootstrap: a copy of each unit, moved along its ray. */
export class PseudoSample {
  /** The copies of the benchmarks. */
  private readonly reference: ReferenceSet;

  constructor(
    solver: LpSolver,
    technology: Technology,
    private readonly factors: Float64Array,
  ) {
    const figures = withCopies(technology, factors);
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
