import { Doubles } from "../arrays";
import { BLOCK } from "../linear-forms";
import { BasicSolution } from "./basic-solution";

/**
 * How far a condition may be missed, relative to the size of its terms. An answer that passes is
 * the exact answer to a programme whose coefficients differ from the true ones by no more than this.
 */
const MARGIN: f64 = 1e-10;
/** A programme is only called infeasible if it is so by more than HiGHS would overlook. */
const CLEARLY: f64 = 1e-7;

/** Whether the active items' rows, each times its multiplier, add up to a form. */
function addsUp(basis: BasicSolution, multipliers: Doubles, form: Doubles): bool {
  const rows = basis.programme.rows;
  const coefficients = rows.coefficients;
  const size = rows.size;
  // The ratio test is over, so its arrays lend their room.
  const sums = basis.edge;
  const terms = basis.rates;
  for (let c = 0; c < size; c++) sums[c] = terms[c] = 0;
  for (let p = 0; p < size; p++) {
    const multiplier = multipliers[p];
    if (multiplier == 0) continue;
    const start = rows.startOf(basis.active[p]);
    for (let c = 0; c < size; c++) {
      const term = multiplier * coefficients[start + c * BLOCK];
      sums[c] += term;
      terms[c] += abs(term);
    }
  }
  for (let c = 0; c < size; c++) if (!(abs(sums[c] - form[c]) <= MARGIN * terms[c])) return false;
  return true;
}

/** Whether an item misses something by no more than the margin. */
function isNear(basis: BasicSolution, item: i32, miss: f64): bool {
  return miss <= MARGIN * basis.programme.rows.magnitude(item, basis.point);
}

/**
 * Checks an optimum against the programme's own figures, without using the inverse: the point is
 * feasible, the dual values have the right signs and add up to the objective, every active item is
 * at its bound, and the primal and dual objectives agree.
 */
export function provesOptimal(basis: BasicSolution): bool {
  const programme = basis.programme;
  const activities = basis.activities;
  const point = basis.point;
  const duals = basis.duals;
  programme.evaluate(point, activities);
  const lower = programme.lower;
  const upper = programme.upper;
  for (let item = programme.count - 1; item >= 0; item--) {
    const activity = activities[item];
    if (activity >= lower[item] && activity <= upper[item]) continue;
    if (!isNear(basis, item, max(lower[item] - activity, activity - upper[item]))) return false;
  }
  let gap: f64 = 0;
  let gapTerms: f64 = 0;
  for (let p = 0; p < programme.size; p++) {
    const item = basis.active[p];
    const level = basis.levels[p];
    if (basis.mayMove(p, duals[p])) return false;
    if (!isNear(basis, item, abs(activities[item] - level))) return false;
    gap += programme.objective[p] * point[p] - duals[p] * level;
    gapTerms += abs(programme.objective[p] * point[p]) + abs(duals[p] * level);
  }
  return abs(gap) <= MARGIN * gapTerms && addsUp(basis, duals, programme.objective);
}

/**
 * Checks that the item last expressed cannot rise to its lower bound (`way` 1) or fall to its upper
 * bound (-1), because it is a combination of active items that cannot give way (Farkas's lemma).
 */
export function provesInfeasible(basis: BasicSolution, item: i32, way: f64): bool {
  const programme = basis.programme;
  const shares = basis.shares;
  let miss = way > 0 ? programme.lower[item] : -programme.upper[item];
  let terms = 1 + abs(miss);
  for (let p = 0; p < programme.size; p++) {
    if (basis.mayMove(p, way * shares[p])) return false;
    miss -= way * shares[p] * basis.levels[p];
    terms += abs(shares[p]) * (1 + abs(basis.levels[p]));
  }
  return miss > CLEARLY * terms && addsUp(basis, shares, basis.row);
}
