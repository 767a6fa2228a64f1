import { isPoint, optimalFace, type Cone } from "../lp/cone";
import { LazyLp } from "../lp/lazy-lp";
import { blend, dot, scaled, type Vector } from "../vectors";
import type { WeightLp } from "../weight-lp";
import { aggressiveWeights } from "./aggressive";
import { searchFace } from "./rank-search";
import type { Scored } from "./score";
import { Standings } from "./standings";

const MOST_CORNERS = 2000;
const SEARCH_EFFORT = 2e9;

export interface Ranked {
  /** The fewest rivals that are ahead under any optimal weights. */
  readonly ahead: number;
  /** Step 4's answer in each part of the optimal weights that leaves so few ahead. */
  finalists(): number[][];
}

/** Step 4 within a cell, as a programme over the shares of its corners. */
function aggressiveIn(model: WeightLp, cell: Cone, score: number): number[] {
  const points = cell.corners
    .filter(isPoint)
    .map(({ position }) => scaled(position, 1 / position[position.length - 1]));
  const start = model.weightsOf(points[0]);
  if (points.length === 1) return start;
  const lp = new LazyLp(model.field.solver);
  points.forEach(() => lp.addColumn({ lower: 0, upper: Infinity }));
  lp.addRow(
    points.map(() => 1),
    1,
    1,
  );
  const weightsOf = (shares: Vector): number[] => model.weightsOf(blend(points, shares));
  const rowOf = (coefficients: Vector): number[] => {
    const row = model.rowOf(coefficients);
    return points.map((point) => dot(row, point));
  };
  return aggressiveWeights(model, { lp, weightsOf, rowOf }, start, score);
}

/** Step 3, models (8) and (19). The model must be the last that its solver solved. */
export function bestRankOf({ model, score }: Scored): Ranked {
  const { lp } = model;
  const standings = new Standings(model, score);
  const weights = model.weightsOf(lp.point);
  const isUnique = lp.keepOptimal();
  // No rival passes 1, and with a score of 0 the rater can put all its rivals at 0 too.
  if (score === 1 || score === 0) {
    return {
      ahead: 0,
      finalists: () => [isUnique ? weights : aggressiveWeights(model, model, weights, score)],
    };
  }
  if (isUnique) return { ahead: standings.ahead(weights).length, finalists: () => [weights] };

  const face = optimalFace(lp, MOST_CORNERS);
  const result = face && searchFace(standings, face, SEARCH_EFFORT);
  if (!result) throw new Error("search failed " + face?.corners.length);
  return {
    ahead: result.ahead,
    finalists: () => result.cells.map((cell) => aggressiveIn(model, cell, score)),
  };
}
