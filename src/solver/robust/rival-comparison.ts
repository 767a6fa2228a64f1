import type { Vector } from "../lp/vectors";
import { TIE } from "../model/figures";
import { figuresAt, virtualFigures } from "../model/protection";
import type { WeightProgramme } from "../model/weight-programme";

/** A rival with a lead above this is ahead. Leads are relative to the sum of both sides. */
export const AHEAD = TIE / 2;

export interface Ranked {
  /** The fewest rivals that are ahead under any optimal weights. */
  ahead(): number;
  /** Solves step 4 in each region of the optimal face where only that many rivals are ahead. */
  candidates(): number[][];
}

/** Tells which rivals have a higher ratio than the rater's score under given weights. */
export class RivalComparison {
  private readonly interceptShare: number;

  constructor(
    readonly model: WeightProgramme,
    readonly score: number,
  ) {
    this.interceptShare = model.reference.technology.orientation === "input" ? 1 : score;
  }

  /** Every benchmark but the rater. */
  everyone(): number[] {
    return this.model.reference.rivalsOf(this.model.rater);
  }

  /** By how much each rival's Y′ exceeds score × X′ under these weights, from -1 to 1. */
  leads(weights: Vector, rivals: readonly number[]): Float64Array {
    const { budgets, figures } = this.model;
    const virtuals = virtualFigures(figures, budgets, rivals, weights, "peer");
    const intercept = this.interceptShare * weights[figures.measures];
    const leads = new Float64Array(rivals.length);
    for (let k = 0; k < rivals.length; k++) {
      const output = virtuals[rivals.length + k];
      const input = this.score * virtuals[k];
      leads[k] =
        (output + intercept - input) / (Math.abs(output) + Math.abs(intercept) + input || 1);
    }
    return leads;
  }

  /** The rivals that are ahead under these weights. */
  ahead(weights: Vector, rivals: readonly number[] = this.everyone()): number[] {
    const leads = this.leads(weights, rivals);
    return rivals.filter((_, k) => leads[k] > AHEAD);
  }

  /**
   * A linear form that equals a rival's Y′ − score × X′ at these weights, and is at most that at
   * all others.
   */
  plane(rival: number, weights: Vector): number[] {
    const { figures, budgets } = this.model;
    const picked = figuresAt(figures, budgets, rival, weights, "peer");
    return this.model.formOf(picked, -this.score, this.interceptShare);
  }
}
