/** The groups of measures, in the order in which they are stored. */
export const INPUTS = 0;
export const DESIRABLE = 1;
export const UNDESIRABLE = 2;
export const GROUPS = [INPUTS, DESIRABLE, UNDESIRABLE] as const;

/**
 * Every unit's intervals, unit after unit, with each measure divided by its mean size.
 * Undesirable outputs are translated, so more of any output is better. Only a desirable output can
 * be negative.
 */
export interface Figures {
  readonly units: number;
  readonly measures: number;
  /** Group g has the measures from `edges[g]` up to `edges[g + 1]`. */
  readonly edges: readonly number[];
  readonly lower: Float64Array;
  readonly width: Float64Array;
  /** The units that may be rivals, peers and raters, in rising order. By default all may. */
  readonly benchmarks?: readonly number[];
}

export type Returns = "constant" | "variable" | "nonincreasing" | "nondecreasing";
export type Orientation = "input" | "output";

/** The figures, and how units are compared. */
export interface Technology {
  readonly figures: Figures;
  readonly returns: Returns;
  readonly orientation: Orientation;
  /** The measures that a unit cannot change. Cross-efficiency treats none as fixed. */
  readonly fixed?: readonly number[];
  /** Limits on the weights w. Each has a coefficient per measure, and means `limit · w ≤ 0`. */
  readonly limits?: readonly (readonly number[])[];
  /** The order in which measures get the weight when nothing else breaks a tie; by default, their own. */
  readonly precedence?: readonly number[];
}

/**
 * The weight given to an input that the rater does not use. Raising that weight costs the rater
 * nothing and lowers the ratio of every rival that uses the input, so it has no finite optimum.
 * This value is large enough that all ordinary terms vanish beside it.
 */
export const UNLIMITED = 1e100;

/** Ratios closer than this, relatively, are a tie. */
export const TIE = 1e-7;

/** Returns exactly 1 for a score that ties with 1, and any other score unchanged. */
export function roundNearOne(score: number): number {
  return Math.abs(score - 1) <= TIE ? 1 : score;
}

/**
 * A score as it is reported. It can be negative only if limits force weight onto a fixed input that
 * outweighs the unit's outputs, and it then counts as 0.
 */
export function settledScore(score: number): number {
  return Math.max(0, roundNearOne(score));
}

export function groupOf({ edges }: Figures, measure: number): number {
  return measure < edges[1] ? INPUTS : measure < edges[2] ? DESIRABLE : UNDESIRABLE;
}

/** Whether some figure is negative. */
export function hasLosses({ lower }: Figures): boolean {
  for (let at = 0; at < lower.length; at++) if (lower[at] < 0) return true;
  return false;
}

/** The indices of all units, in order. */
export function allUnits({ units }: Figures): number[] {
  const all: number[] = [];
  for (let unit = 0; unit < units; unit++) all.push(unit);
  return all;
}

/** A flag for each unit: 1 if it may be a rival, a peer and a rater, and otherwise 0. */
export function benchmarkFlags({ units, benchmarks }: Figures): Uint8Array {
  const flags = new Uint8Array(units).fill(benchmarks ? 0 : 1);
  for (const unit of benchmarks ?? []) flags[unit] = 1;
  return flags;
}

/** The fixed measures that the score would otherwise scale: inputs, or outputs, by the orientation. */
export function heldMeasures({ figures, fixed = [], orientation }: Technology): number[] {
  return fixed.filter((i) => i < figures.edges[1] === (orientation === "input"));
}

/** HiGHS loses accuracy if a measure's greatest figure is more than this many times its least. */
const WIDE = 1e5;
/** It also loses accuracy if all of a measure's figures are within this fraction of one another. */
const NARROW = 1e-2;

/** Whether the figures of some measure lie very far apart, or very close together. */
export function isIllConditioned({ measures, lower, width }: Figures): boolean {
  for (let i = 0; i < measures; i++) {
    let least = Infinity;
    let most = 0;
    for (let at = i; at < lower.length; at += measures) {
      least = Math.min(least, Math.abs(lower[at]) || width[at] || Infinity);
      most = Math.max(most, -lower[at], lower[at] + width[at]);
    }
    if (most > WIDE * least || (most > least && most < (1 + NARROW) * least)) return true;
  }
  return false;
}
