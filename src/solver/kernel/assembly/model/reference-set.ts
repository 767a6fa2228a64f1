import { Doubles, doubles, Integers, pairAt, setPair, withRoom } from "../arrays";
import { Facets } from "./facets";
import { figures } from "./figures";
import { figuresAt, View } from "./protection";
import { Screen } from "./screen";
import { Shortlist } from "./shortlist";
import { virtuals } from "./virtual-figures";

/** With fewer figures than this, a pass over all rivals costs less than an extra round. */
const MANY_FIGURES = 3000;
/** A violation of this relative size is one that any solver will notice and remove. */
const CLEAR: f64 = 1e-6;

/** The rivals that the latest search found furthest above 1. */
export const worst = new Shortlist();
// Working space.
let picked = doubles();

/** Whether the terms of a virtual input or output can differ in sign, and so cancel. */
function mayCancel(weights: Doubles): bool {
  for (let i = 0; i < figures.measures; i++) if (weights[i] < 0) return true;
  return figures.hasLosses;
}

/** The sum of the absolute values of the terms of a rival's constraint. */
function magnitudeOf(rival: i32, weights: Doubles): f64 {
  const measures = figures.measures;
  picked = withRoom(picked, measures);
  figuresAt(rival, weights, View.Peer, picked);
  let terms = abs(weights[measures]);
  for (let i = 0; i < measures; i++) terms += abs(weights[i] * picked[i]);
  return terms;
}

/** Finds the few of `units`, other than the rater, that these weights put furthest above 1. */
export function findWorst(
  units: Integers,
  count: i32,
  weights: Doubles,
  rater: i32,
  tolerance: f64,
): void {
  worst.reset(figures.measures + 2);
  if (count == 0) return;
  virtuals.list(units, count);
  virtuals.weigh(weights);
  const inputs = virtuals.peerInput;
  const outputs = virtuals.peerOutput;
  const intercept = weights[figures.measures];
  // Totals that have cancelled would make a rounding error look like the worst of violations.
  const needsTerms = mayCancel(weights);
  for (let place = 0; place < count; place++) {
    const excess = outputs[place] + intercept - inputs[place];
    if (excess <= 0 || units[place] == rater) continue;
    const size = needsTerms
      ? magnitudeOf(units[place], weights)
      : outputs[place] + abs(intercept) + inputs[place];
    if (excess > tolerance * size) worst.offer(units[place], excess / size);
  }
}

/** The units that raters are compared with, and what has been found of their frontier so far. */
export class ReferenceSet {
  readonly members: Screen = new Screen();
  /** The members from this place on have been dropped, because the others' constraints imply theirs. */
  kept: i32 = 0;
  /** The facets that plain raters have found. */
  readonly facets: Facets = new Facets();
  /** The rivals that have held some rater's weights. */
  private readonly frontier: Screen = new Screen();

  reset(members: Integers, count: i32): void {
    this.members.reset();
    this.frontier.reset();
    this.facets.reset();
    for (let place = 0; place < count; place++) this.members.add(members[place]);
    this.kept = count;
  }

  has(unit: i32): bool {
    return this.members.placeOf(unit) >= 0;
  }

  addToFrontier(unit: i32): void {
    if (this.has(unit) && this.frontier.placeOf(unit) < 0) this.frontier.add(unit);
  }

  /** Writes the sum of the rivals' figures, each as its budget picks them at these weights. */
  addUpRivals(rater: i32, weights: Doubles, totals: Doubles): void {
    const measures = figures.measures;
    const units = this.members.units;
    const count = this.members.count;
    const isExact = figures.isExact;
    picked = withRoom(picked, measures);
    const source = isExact ? figures.lower : picked;
    for (let i = 0; i < measures; i++) totals[i] = 0;
    for (let place = 0; place < count; place++) {
      const rival = units[place];
      if (rival == rater) continue;
      if (!isExact) figuresAt(rival, weights, View.Peer, source);
      const start = isExact ? rival * measures : 0;
      for (let i = 0; i < measures; i += 2) {
        setPair(totals, i, f64x2.add(pairAt(totals, i), pairAt(source, start + i)));
      }
    }
  }

  /** Moves a unit whose constraint can never bind behind the members that are kept. */
  drop(unit: i32): void {
    const members = this.members;
    const place = members.placeOf(unit);
    if (place < 0 || place >= this.kept) return;
    members.put(place, members.units[--this.kept]);
    members.put(this.kept, unit);
  }

  /**
   * Finds some of the first `count` members that these weights put above 1, or none if there is none.
   * Only a unit on the frontier can hold the optimum, so the known ones are tried before the rest.
   */
  findViolators(count: i32, weights: Doubles, rater: i32, tolerance: f64): void {
    const frontier = this.frontier;
    if (count * figures.measures > MANY_FIGURES && 8 * frontier.count < count) {
      findWorst(frontier.suspects, frontier.test(weights, frontier.count), weights, rater, CLEAR);
      if (worst.count > 0) return;
    }
    findWorst(this.members.suspects, this.members.test(weights, count), weights, rater, tolerance);
  }
}
