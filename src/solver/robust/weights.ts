import type { BatchRun, UnitsInput } from "../batches";
import type { LpSolver } from "../lp/programme";
import { finiteWeights } from "../model/finite-weights";
import { plainWeights, type SecondaryGoal } from "../model/plain-raters";
import type { ReferenceSet } from "../model/reference-set";
import { bestRankOf } from "./best-rank";
import { bestOf, type Candidate } from "./candidates";
import { hasFloors, type RobustInput } from "./input";
import { normalise } from "./normalise";
import { Patience } from "./patience";
import type { Ranked } from "./rival-comparison";
import { bestSplits, scoreOf, type Scored } from "./score";
import { eachLongRater, type Split } from "./splits";

export interface RaterSolution {
  readonly score: number;
  /** The index of the split that the rater chose. */
  readonly splitIndex: number;
  /** One per measure. Empty unless returns are constant. */
  readonly weights: number[];
}

/** What steps 2 and 3 give a rater under one split. */
interface Standing {
  readonly splitIndex: number;
  readonly scored: Scored;
  readonly ranked: Ranked;
}

/** Steps 2 and 3. Of the splits with the best score, it keeps those with the best rank. */
function* bestStandings(
  reference: ReferenceSet,
  splits: readonly Split[],
  rater: number,
  patience: Patience,
): Generator<number, Standing[]> {
  const standings: Standing[] = [];
  for (const splitIndex of bestSplits(reference, splits, rater)) {
    const scored = scoreOf(reference, splits[splitIndex].budgets, rater, splits[splitIndex].floors);
    standings.push({ splitIndex, scored, ranked: yield* bestRankOf(scored, patience) });
  }
  if (standings.length === 1) return standings;
  const ahead = standings.map(({ ranked }) => ranked.ahead());
  return standings.filter((_, k) => ahead[k] === Math.min(...ahead));
}

/** Step 4, which also chooses among the splits that are left. */
function solutionOf(reference: ReferenceSet, standings: Standing[]): RaterSolution {
  if (reference.technology.returns !== "constant") {
    return { score: standings[0].scored.score, splitIndex: standings[0].splitIndex, weights: [] };
  }
  const candidates: Candidate[] = [];
  for (const { splitIndex, scored, ranked } of standings) {
    for (const weights of ranked.candidates()) {
      normalise(scored.model, weights);
      candidates.push({ model: scored.model, score: scored.score, splitIndex, weights });
    }
  }
  const best = bestOf(candidates);
  const weights = finiteWeights(best.model, best.weights);
  return { score: best.score, splitIndex: best.splitIndex, weights };
}

/** Step 4 on exact figures. */
const MOST_SLACK: SecondaryGoal = { goal: "aggressive", method: "II" };

function* solveRater(
  reference: ReferenceSet,
  splits: readonly Split[],
  rater: number,
  patience: Patience,
): Generator<number, RaterSolution> {
  if (splits.length === 1 && !hasFloors(splits[0].floors)) {
    // A single optimum leaves steps 3 and 4 nothing to choose, and a score of 1 leaves step 3 none.
    const plain = plainWeights(reference, splits[0].budgets, rater, MOST_SLACK);
    if (plain) return { score: plain.score, splitIndex: 0, weights: plain.weights };
  }
  const solution = solutionOf(reference, yield* bestStandings(reference, splits, rater, patience));
  patience.endRater();
  return solution;
}

/** Steps 2 to 4 for each rater. */
export function weights(
  solver: LpSolver,
  input: RobustInput & UnitsInput,
  patience = new Patience(),
): BatchRun<RaterSolution[]> {
  return eachLongRater(solver, input, (reference, splits, rater) =>
    solveRater(reference, splits, rater, patience),
  );
}

/**
 * Each rater's score and best rank. Counting the rivals that are ahead takes a pass over all units,
 * which `weights` can do without for most raters.
 */
export function bestRanks(
  solver: LpSolver,
  input: RobustInput & UnitsInput,
): BatchRun<{ score: number; splitIndex: number; bestRank: number }[]> {
  const patience = new Patience();
  return eachLongRater(solver, input, function* (reference, splits, rater) {
    const standings = yield* bestStandings(reference, splits, rater, patience);
    const [{ scored, ranked, splitIndex }] = standings;
    const bestRank = ranked.ahead() + 1;
    const chosen =
      standings.length === 1
        ? { score: scored.score, splitIndex }
        : solutionOf(reference, standings);
    patience.endRater();
    return { score: chosen.score, splitIndex: chosen.splitIndex, bestRank };
  });
}
