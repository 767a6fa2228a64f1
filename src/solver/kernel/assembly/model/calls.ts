// The passes over a table as JavaScript calls them. ../../calls.ts describes each function.
import { copy, doubles, withRoom } from "../arrays";
import { indices, numbers } from "../exchange";
import { Facet } from "./facets";
import { figures } from "./figures";
import { Pieces } from "./pieces";
import {
  hasClearWeights,
  hasModerateTerms,
  isAccurate,
  isClearlyInefficient,
  isOnlyOptimum,
} from "./plain-checks";
import { pursueGoal } from "./plain-goal";
import { PlainProgramme } from "./plain-programme";
import { figuresAt, View } from "./protection";
import { Ratings } from "./ratings";
import { findWorst, ReferenceSet, worst } from "./reference-set";
import { virtuals } from "./virtual-figures";

const references: ReferenceSet[] = [new ReferenceSet()];
let reference = references[0];
const plain = new PlainProgramme();
const ratings = new Ratings();
// Working space.
let picked = doubles();
const held = new Pieces();
const given = new Facet();

export function loadFigures(units: i32, inputsEnd: i32, desirableEnd: i32, measures: i32): void {
  figures.load(numbers, units, inputsEnd, desirableEnd, measures);
  picked = withRoom(picked, measures);
}

export function loadBudgets(count: i32): void {
  figures.setBudgets(numbers, count);
}

export function pickFigures(unit: i32, isPeer: bool): void {
  figuresAt(unit, numbers, isPeer ? View.Peer : View.Own, picked);
  copy(picked, 0, numbers, 0, figures.measures);
}

export function weighUnits(count: i32, isPeer: bool): void {
  virtuals.list(indices, count);
  virtuals.weigh(numbers);
  copy(isPeer ? virtuals.peerInput : virtuals.ownInput, 0, numbers, 0, count);
  copy(isPeer ? virtuals.peerOutput : virtuals.ownOutput, 0, numbers, count, count);
}

export function selectReference(slot: i32): void {
  while (references.length <= slot) references.push(new ReferenceSet());
  reference = references[slot];
}

export function loadReference(count: i32): void {
  reference.reset(indices, count);
}

export function addToFrontier(unit: i32): void {
  reference.addToFrontier(unit);
}

function listWorst(): i32 {
  copy(worst.items, 0, indices, 0, worst.count);
  return worst.count;
}

export function findViolators(rater: i32, tolerance: f64, takesShortCuts: bool): i32 {
  const members = reference.members;
  if (takesShortCuts) reference.findViolators(members.count, numbers, rater, tolerance);
  else findWorst(members.units, members.count, numbers, rater, tolerance);
  return listWorst();
}

export function isViolator(unit: i32, rater: i32, tolerance: f64): bool {
  indices[0] = unit;
  findWorst(indices, i32(reference.has(unit)), numbers, rater, tolerance);
  return worst.count > 0;
}

export function addUpRivals(rater: i32): void {
  reference.addUpRivals(rater, numbers, picked);
  copy(picked, 0, numbers, 0, figures.measures);
}

export function forgetFacets(): void {
  reference.facets.reset();
}

export function setReturns(leastIntercept: f64, mostIntercept: f64, isOutputOriented: bool): void {
  plain.leastIntercept = leastIntercept;
  plain.mostIntercept = mostIntercept;
  plain.isOutputOriented = isOutputOriented;
}

function plainScore(isSolved: bool): f64 {
  const basis = plain.simplex.basis;
  const score = basis.point[figures.measures];
  return isSolved && isAccurate(basis, score) && hasModerateTerms(basis, score) ? score : NaN;
}

export function scorePlainly(rater: i32): f64 {
  const score = plainScore(plain.solveFromNearest(reference, rater));
  // With intervals a unit's constraint has other figures than its score, and so may still bind.
  if (figures.isExact && isClearlyInefficient(score)) reference.drop(rater);
  return score;
}

export function scoreFromPeers(rater: i32, cap: f64, peerCount: i32): f64 {
  given.reset(rater, numbers);
  for (let k = 0; k < peerCount; k++) {
    given.pieces.add(indices[k], figures.lower, indices[k] * figures.measures);
  }
  return plainScore(plain.solveFrom(reference, given, cap));
}

export function hasOnlyPlainOptimum(score: f64): bool {
  return isOnlyOptimum(plain.simplex.basis, score) && hasClearWeights(plain.weights);
}

export function pursuePlainGoal(rater: i32, isBenevolent: bool, isRatio: bool): bool {
  return figures.isExact && pursueGoal(plain, reference, rater, isBenevolent, isRatio);
}

export function readPlainFacet(withPieces: bool): i32 {
  const measures = figures.measures;
  copy(plain.weights, 0, numbers, 0, measures + 1);
  held.count = 0;
  if (withPieces) plain.listActivePieces(held);
  copy(held.rivals, 0, indices, 0, held.count);
  copy(held.figures, 0, numbers, measures + 1, held.count * measures);
  return held.count;
}

export function startRatings(benchmarkCount: i32): void {
  ratings.reset(indices, benchmarkCount);
}

export function rateUnits(rater: i32, isRelative: bool): i32 {
  ratings.virtuals.weigh(numbers);
  if (!isRelative) return ratings.rateByRatio(numbers);
  ratings.rateRelatively(rater, numbers);
  return -1;
}

export function addRatings(times: f64): void {
  ratings.add(numbers, times);
}

export function readRatingTotals(): void {
  copy(ratings.sums, 0, numbers, 0, figures.units);
  copy(ratings.counts, 0, numbers, figures.units, figures.units);
}
