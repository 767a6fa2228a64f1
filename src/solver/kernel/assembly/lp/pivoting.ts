import { Doubles, pairAt, setPair } from "../arrays";
import { BasicSolution } from "./basic-solution";

/** Steps this close in length, relatively, are tied, and the one with the larger pivot is taken. */
const TIED: f64 = 1e-12;
/** A constraint that a step misses by more than this needs no closer look. */
const CLEAR: f64 = 1e-9;

/** The first of the highest values, or under Bland's rule the first above 0; `count` if none is. */
function chosenMiss(misses: Doubles, count: i32, isBland: bool): i32 {
  let highest = f64x2.splat(0);
  for (let item = 0; item < count; item += 2) highest = f64x2.pmax(highest, pairAt(misses, item));
  const most = max(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1));
  if (most == 0) return count;
  const least = isBland ? f64.MIN_VALUE : most;
  let item = 0;
  while (!(misses[item] >= least)) item++;
  return item;
}

/**
 * The item that the point violates most, as `item` if it is below its lower bound and `~item` if it
 * is above its upper bound. Under Bland's rule it is the first. Returns `count` if there is none.
 */
export function violatedItem(basis: BasicSolution, isBland: bool): i32 {
  const programme = basis.programme;
  const activities = basis.activities;
  const lower = programme.lower;
  const upper = programme.upper;
  const count = programme.count;
  programme.evaluate(basis.point, activities);
  // The ratio test has not begun, so its array lends its room.
  const misses = basis.rates;
  for (let item = 0; item < count; item += 2) {
    const activity = pairAt(activities, item);
    const below = f64x2.sub(pairAt(lower, item), activity);
    setPair(misses, item, f64x2.pmax(below, f64x2.sub(activity, pairAt(upper, item))));
  }
  const active = basis.active;
  for (let p = programme.size - 1; p >= 0; p--) misses[active[p]] = 0;
  misses[count] = 0;
  for (let item = chosenMiss(misses, count, isBland); item < count;) {
    const isLow = activities[item] < lower[item];
    const level = isLow ? lower[item] : upper[item];
    if (basis.excessOf(item, basis.point, level) != 0) return isLow ? item : ~item;
    misses[item] = 0;
    item = chosenMiss(misses, count, isBland);
  }
  return count;
}

/**
 * The ratio test of the dual simplex: the place whose item can give way at the least cost, so that
 * the item last expressed rises (`way` 1) or falls (-1). A dual value of the wrong sign counts as
 * 0. Under Bland's rule all do, and the first item is taken. Returns -1 if none can give way.
 */
export function cheapestPlace(basis: BasicSolution, way: f64, isBland: bool): i32 {
  const shares = basis.shares;
  const size = basis.programme.size;
  let found = -1;
  let least: f64 = Infinity;
  for (let p = 0; p < size; p++) {
    const rate = way * shares[p];
    if (!basis.mayMove(p, rate)) continue;
    const cost = isBland ? f64(basis.active[p]) : max<f64>(0, -basis.duals[p] / rate);
    if (cost > least * (1 + TIED)) continue;
    if (found >= 0 && cost >= least * (1 - TIED) && abs(rate) <= abs(shares[found])) continue;
    found = p;
    least = cost;
  }
  return found;
}

/**
 * The place whose item gains most by leaving its bound, or under Bland's rule the first item that
 * gains. Returns -1 if none does.
 */
export function gainingPlace(basis: BasicSolution, isBland: bool): i32 {
  const duals = basis.duals;
  const active = basis.active;
  const size = basis.programme.size;
  let found = -1;
  for (let p = 0; p < size; p++) {
    if (!basis.mayMove(p, duals[p])) continue;
    if (found < 0) found = p;
    else if (isBland ? active[p] < active[found] : abs(duals[p]) > abs(duals[found])) found = p;
  }
  return found;
}

/**
 * The ratio test of the primal simplex: the item that first stops a move along the edge of a place,
 * as `item` at its lower bound or `~item` at its upper bound. Returns `count` if none does. It
 * relies on the activities that `violatedItem` has just worked out.
 */
export function blockingItem(basis: BasicSolution, place: i32, isBland: bool): i32 {
  const programme = basis.programme;
  const activities = basis.activities;
  const rates = basis.rates;
  const count = programme.count;
  const way: f64 = basis.duals[place] > 0 ? 1 : -1;
  const tied: f64 = basis.inverse.isExact ? 0 : TIED;
  basis.inverse.readEdge(place, basis.edge);
  programme.evaluate(basis.edge, rates);
  let found = count;
  let shortest: f64 = Infinity;
  let pivot: f64 = 0;
  for (let item = 0; item < count; item++) {
    const rate = way * rates[item];
    const level = rate > 0 ? programme.upper[item] : programme.lower[item];
    if (rate == 0 || abs(level) == Infinity) continue;
    const room = rate > 0 ? level - activities[item] : activities[item] - level;
    if (room > shortest * abs(rate) + CLEAR) continue;
    if (item != basis.active[place] && basis.isActive(item)) continue;
    if (basis.excessOf(item, basis.edge, 0) == 0) continue;
    const step = max<f64>(0, -basis.excessOf(item, basis.point, level) / rate);
    if (step > shortest * (1 + tied)) continue;
    if (step >= shortest * (1 - tied) && (isBland || abs(rate) <= pivot)) continue;
    found = rate > 0 ? ~item : item;
    shortest = step;
    pivot = abs(rate);
  }
  return found;
}
