import { isPoint, optimalFace, type Cone } from "../lp/cone";
import { checkDeadline } from "../lp/deadline";
import { LazyLp } from "../lp/lazy-lp";
import { SolverError } from "../lp/solver-error";
import { blend, dot, scaled, type Vector } from "../lp/vectors";
import { capOutputWeights } from "../model/losses";
import type { WeightProgramme } from "../model/weight-programme";
import { aggressiveWeights } from "./aggressive";
import type { Patience } from "./patience";
import { solveBinaryProgramme } from "./rank-programme";
import { RankSearch } from "./rank-search";
import { RivalComparison, type Ranked } from "./rival-comparison";
import type { Scored } from "./score";

/**
 * `RankSearch` is quick on a face of few dimensions, however many rivals there are. The binary
 * programme is quick with few rivals, whatever the face. So the search runs first, and hands over
 * to the binary programme if the face or one of its cells is too large, or if it is slow and few
 * rivals are undecided.
 */
const MOST_VERTICES = 500;
const FEW_RIVALS = 40;
/** The search pauses after each turn of this much effort, and may hand over after so many turns. */
const TURN_EFFORT = 2e5;
const FIRST_TURNS = 100;
/** Cutting a cone with more vertices than this can hold a thread up. */
const MANY_VERTICES = 100;

/**
 * Solves step 4 within a cell. The variables are the shares of a convex combination of its
 * vertices.
 */
function aggressiveIn(model: WeightProgramme, cell: Cone, score: number): number[] {
  const points = cell.vertices
    .filter(isPoint)
    .map(({ position }) => scaled(position, 1 / position[position.length - 1]));
  const start = model.weightsOf(points[0]);
  if (points.length === 1) return start;
  const lp = new LazyLp(model.reference.solver, model.reference.isIllConditioned);
  lp.deadline = model.lp.deadline;
  points.forEach(() => lp.addVariable({ lower: 0, upper: Infinity }));
  lp.addConstraint(
    points.map(() => 1),
    1,
    1,
  );
  const weightsOf = (shares: Vector): number[] => model.weightsOf(blend(points, shares));
  const linearForm = (coefficients: Vector): number[] => {
    const form = model.linearForm(coefficients);
    return points.map((point) => dot(form, point));
  };
  return aggressiveWeights(model, { lp, weightsOf, linearForm }, start, score);
}

/**
 * Step 3, models (8) and (19). For a rater with score E:
 *
 *     minimise    the number of rivals with Y′ > E × X′
 *     subject to  the weights are optimal in step 2
 *
 * It restricts the rater's programme to its optimal face. A long search pauses now and then, and
 * yields the part of its time that it has used. Step 4 has the same deadline.
 */
export function* bestRankOf(
  { model, score }: Scored,
  patience: Patience,
): Generator<number, Ranked> {
  const { lp } = model;
  const comparison = new RivalComparison(model, score);
  const weights = model.weightsOf(lp.point);
  const isUnique = lp.restrictToOptimalFace();
  capOutputWeights(model);
  // No rival passes 1, and with a score of 0 the rater can put all its rivals at 0 too.
  if (score === 1 || score === 0) {
    // Step 4 would otherwise weigh the rivals' losses without end, and so might put others ahead.
    if (score === 0 && model.reference.hasLosses) {
      const { edges, measures } = model.figures;
      for (const variable of lp.variables.slice(edges[1], measures)) lp.bound(variable, 0, 0);
    }
    return {
      ahead: () => 0,
      candidates: () => [isUnique ? weights : aggressiveWeights(model, model, weights, score)],
    };
  }
  if (isUnique)
    return { ahead: () => comparison.ahead(weights).length, candidates: () => [weights] };

  const deadline = (lp.deadline = patience.deadline());
  lp.progress = () => patience.progress();
  const beforeStep = ({ vertices }: Cone): void => {
    model.reference.solver.checkpoint?.(vertices.length > MANY_VERTICES);
    checkDeadline(deadline);
  };
  const face = optimalFace(lp, MOST_VERTICES, beforeStep);
  if (!face) return solveBinaryProgramme(comparison, weights);
  const search = new RankSearch(comparison, face, beforeStep);
  for (let turn = 1; ; turn++) {
    const result = search.run(TURN_EFFORT);
    if (result) {
      return {
        ahead: () => result.ahead,
        candidates: () => result.cells.map((cell) => aggressiveIn(model, cell, score)),
      };
    }
    const isSlow = turn >= FIRST_TURNS || search.isFinished;
    if (search.isStuck || (isSlow && search.contested <= FEW_RIVALS))
      return solveBinaryProgramme(comparison, weights);
    if (search.isFinished) throw new SolverError({ reason: "ties", detail: "no cell was left" });
    yield patience.progress();
  }
}
