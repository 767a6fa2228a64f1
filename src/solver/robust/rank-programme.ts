import type { Cut } from "../lp/cuts";
import type { LazyLp } from "../lp/lazy-lp";
import { SolverError } from "../lp/solver-error";
import { magnitude, scaled, zeros, type Vector } from "../lp/vectors";
import type { WeightSpace } from "../model/weight-programme";
import { aggressiveWeights, slackObjective } from "./aggressive";
import { AHEAD, type Ranked, type RivalComparison } from "./rival-comparison";

/**
 * Unless returns are constant the optimal face may be unbounded, so variables are capped at this.
 */
const FARTHEST = 1e4;
/** A programme that starts with more coefficients than this would fill the memory, and never finish. */
const MOST_COEFFICIENTS = 1e7;

/**
 * Models (8) and (19) as a mixed-integer programme, for a rater with score E:
 *
 *     minimise    Σ zⱼ
 *     subject to  Y′ⱼ − E × X′ⱼ ≤ M zⱼ, with zⱼ 0 or 1, for each rival j
 *                 the weights are optimal in step 2
 *
 * The rater's programme must have been restricted to its optimal face, and `start` is a point of
 * it. Each cut has its own M, which is the most that the cut can be violated by on the face. The
 * final weights come from a linear programme without any z or M.
 */
export function solveBinaryProgramme(comparison: RivalComparison, start: number[]): Ranked {
  const { model, score } = comparison;
  const face = model.lp.copy();
  if (model.reference.technology.returns !== "constant") {
    for (const variable of face.variables)
      face.bound(variable, variable.lower, Math.min(variable.upper, FARTHEST));
  }
  const spaceOf = (lp: LazyLp): WeightSpace => ({
    lp,
    weightsOf: (point) => model.weightsOf(point),
    linearForm: (coefficients) => model.linearForm(coefficients),
  });

  const everyone = comparison.everyone();
  const aheadAtStart = new Set(comparison.ahead(start, everyone));
  const open = everyone.filter((rival) => {
    if (!aheadAtStart.has(rival)) return true;
    const plane = comparison.plane(rival, start);
    return -face.maximise(scaled(plane, -1)) <= AHEAD * magnitude(plane, face.point);
  });
  const alwaysAhead = everyone.length - open.length;

  const contested = open.filter((rival) => face.maximise(comparison.plane(rival, start)) > 0);
  if (contested.length * open.length > MOST_COEFFICIENTS)
    throw new SolverError({ reason: "ties", detail: "too many rivals are undecided" });

  const mip = face.copy();
  const binaries = new Map(
    open.map((rival) => [rival, mip.addVariable({ lower: 0, upper: 1, integer: true })]),
  );
  const countOf = (rivals: readonly number[]): number[] => {
    const form = zeros(mip.variables.length);
    for (const rival of rivals) form[binaries.get(rival)!] = 1;
    return form;
  };
  const cutOf = (rival: number, weights: Vector): Cut => {
    const plane = comparison.plane(rival, weights);
    const bigM = Math.max(0, face.maximise(plane));
    return { coefficients: countOf([rival]).map((flag, c) => plane[c] ?? -bigM * flag) };
  };
  const keptBehind = (point: Vector): number[] =>
    open.filter((rival) => point[binaries.get(rival)!] < 0.5);
  for (const rival of contested) mip.addCut(cutOf(rival, start));
  mip.separators.push((point) => {
    const weights = model.weightsOf(point);
    return comparison.ahead(weights, keptBehind(point)).map((rival) => cutOf(rival, weights));
  });
  const fewest = Math.round(-mip.maximise(scaled(countOf(open), -1)));

  const aggressiveBehind = (rivals: number[]): number[] => {
    const lp = face.copy();
    lp.separators.push((point) => {
      const weights = model.weightsOf(point);
      return rivals.map((rival) => ({ coefficients: comparison.plane(rival, weights) }));
    });
    return aggressiveWeights(model, spaceOf(lp), start, score);
  };
  // Several sets of rivals may give the same slack; the tie-break must see them all.
  const candidates = (): number[][] => {
    mip.addConstraint(countOf(open), fewest, fewest);
    const objective = slackObjective(model, spaceOf(mip), start);
    const best = mip.maximise(...objective);
    const found: number[][] = [];
    for (
      let slack: number | null = best;
      slack !== null && slack >= best - 1e-7 * Math.abs(best);
    ) {
      const behind = keptBehind(mip.point);
      found.push(aggressiveBehind(behind));
      mip.addConstraint(countOf(behind), 1, Infinity);
      slack = mip.tryMaximise(...objective);
    }
    return found;
  };
  return { ahead: () => alwaysAhead + fewest, candidates };
}
