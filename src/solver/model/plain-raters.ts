// Settles the raters that need nothing but the kernel's `PlainProgramme`, which in most tables is
// nearly all. Where there is any doubt it gives no answer, and the model builds a `WeightProgramme`.
import type { Instance } from "../kernel/instance";
import { NO_BUDGET, type Budgets } from "./budgets";
import type { RivalPiece } from "./facets";
import { settledScore } from "./figures";
import { readNumbers } from "./loaded-figures";
import type { ReferenceSet } from "./reference-set";

/** Weights are no longer tried for once so many more raters have had several optima than one. */
const MOST_MISSES = 8;

/** The least and the greatest intercept under each kind of returns to scale. */
const INTERCEPTS = {
  constant: [0, 0],
  variable: [-Infinity, Infinity],
  nonincreasing: [-Infinity, 0],
  nondecreasing: [0, Infinity],
};

/** Whether the table needs none of the options of a `WeightProgramme`. */
function isPlain({ solver, hasLosses, held, technology }: ReferenceSet): boolean {
  return solver.usesSimplex && !hasLosses && held.length === 0 && !technology.limits;
}

/** The kernel, made ready for a plain rater. */
function prepared(reference: ReferenceSet, budgets: Budgets): Instance {
  const { plain, technology } = reference;
  reference.solver.checkpoint?.();
  const kernel = reference.kernelWith(budgets);
  if (plain.budgets !== budgets) kernel.calls.forgetFacets();
  plain.budgets = budgets;
  const intercept = INTERCEPTS[technology.returns];
  kernel.calls.setReturns(intercept[0], intercept[1], technology.orientation === "output");
  return kernel;
}

export function plainScore(
  reference: ReferenceSet,
  budgets: Budgets,
  rater: number,
): number | undefined {
  if (!isPlain(reference) || reference.isIllConditioned) return undefined;
  const { lower, measures, edges } = reference.technology.figures;
  // An input that the rater may not use can take a weight without limit.
  for (let i = 0; i < edges[1]; i++) if (!(lower[rater * measures + i] > 0)) return undefined;
  const score = prepared(reference, budgets).calls.scorePlainly(rater);
  return Number.isNaN(score) ? undefined : settledScore(score);
}

/** Records the latest plain optimum, so that the rater's `WeightProgramme` starts there. */
function passOnFacet(reference: ReferenceSet, budgets: Budgets, rater: number): void {
  const { measures } = reference.technology.figures;
  const kernel = reference.kernelWith(budgets);
  const count = kernel.calls.readPlainFacet(true);
  const weights = readNumbers(kernel, 0, measures + 1);
  const pieces: RivalPiece[] = [];
  for (let k = 0; k < count; k++) {
    const figures = readNumbers(kernel, (k + 1) * measures + 1, measures);
    pieces.push({ rival: kernel.indices[k], trialWeights: weights, figures });
  }
  // The weights have not been tried on the units that were dropped.
  reference.recordFacet({ weights, pieces, rater, budgets, isConfirmed: false });
}

/** What a rater does to its rivals' total, by Doyle and Green (1994), if several weights suit it. */
export interface SecondaryGoal {
  readonly goal: "aggressive" | "benevolent";
  readonly method: "II" | "III";
}

/**
 * Under constant returns, the score and the weights of a rater whose optimum is the only one. On
 * exact figures, that may also be an efficient rater's optimum of the secondary goal.
 */
export function plainWeights(
  reference: ReferenceSet,
  budgets: Budgets,
  rater: number,
  { goal, method }: SecondaryGoal,
): { score: number; weights: number[] } | undefined {
  const { plain, technology } = reference;
  if (technology.returns !== "constant" || plain.misses > MOST_MISSES) return undefined;
  const score = plainScore(reference, budgets, rater);
  if (score !== undefined) {
    const kernel = reference.kernelWith(budgets);
    const isSettled =
      kernel.calls.hasOnlyPlainOptimum(score) ||
      (score === 1 && kernel.calls.pursuePlainGoal(rater, goal === "benevolent", method === "III"));
    if (isSettled) {
      plain.misses--;
      kernel.calls.readPlainFacet(false);
      return { score, weights: readNumbers(kernel, 0, technology.figures.measures) };
    }
    passOnFacet(reference, budgets, rater);
  }
  plain.misses++;
  return undefined;
}

/** An optimum's weights, with the intercept last, and the rivals that held them or earlier ones. */
export interface Peers {
  readonly weights: number[];
  readonly rivals: number[];
}

/**
 * On exact figures, a rater's score against the reference set and a `guest`, or `cap` if that is
 * less. It starts from the given peers, and replaces them with the optimum's. The score is right to about
 * seven digits, even on ill-conditioned figures.
 */
export function plainScoreFrom(
  reference: ReferenceSet,
  rater: number,
  guest: number,
  cap: number,
  { weights, rivals }: Peers,
): number | undefined {
  if (!isPlain(reference)) return undefined;
  const kernel = prepared(reference, NO_BUDGET);
  kernel.setNumbers(weights);
  for (let k = 0; k < rivals.length; k++) kernel.indices[k] = rivals[k];
  kernel.indices[rivals.length] = guest;
  const needsGuest = !reference.isBenchmark[guest];
  const score = kernel.calls.scoreFromPeers(rater, cap, rivals.length + Number(needsGuest));
  if (Number.isNaN(score)) return undefined;
  let count = kernel.calls.readPlainFacet(true);
  // The lists are changed in place, as a new pair for every unit and draw would swell the heap.
  const { numbers, indices } = kernel;
  for (let i = 0; i < weights.length; i++) weights[i] = numbers[i];
  // Earlier peers are likely to be needed again, so about as many of them are kept.
  for (let k = 0; k < rivals.length && count < 2 * weights.length; k++) {
    indices[count] = rivals[k];
    if (indices.indexOf(rivals[k]) === count) count++;
  }
  for (let k = 0; k < count; k++) rivals[k] = indices[k];
  if (count < rivals.length) rivals.length = count;
  return score;
}
