import { copy, Doubles, doubles, Integers, integers, withRoom } from "../arrays";
import { FloatingInverse } from "../lp/inverse";
import { Simplex, Status } from "../lp/simplex";
import { Facet, Facets } from "./facets";
import { figures } from "./figures";
import { Pieces } from "./pieces";
import { figuresAt, View } from "./protection";
import { findWorst, ReferenceSet, worst } from "./reference-set";

/** A cut is violated if it is exceeded by more than this, relative to the size of its terms. */
const VIOLATED: f64 = 1e-10;
const MOST_ROUNDS = 100;

/**
 * A rater's score, without the scales and options of a `WeightProgramme`. The variables are the
 * weights, the score t and, unless returns are constant, the intercept c:
 *
 *     maximise    t ≤ cap
 *     subject to  X ≤ 1 and t ≤ Y + c in input orientation, or X − c ≤ 1 and t ≤ Y in output
 *                 Y′ + c ≤ X′ for every rival
 *
 * With a budget these lines are piecewise linear, and pieces are added when they are violated.
 */
export class PlainProgramme {
  readonly simplex: Simplex = new Simplex(new FloatingInverse());
  /** The bounds of the intercept, which are both 0 under constant returns. */
  leastIntercept: f64 = 0;
  mostIntercept: f64 = 0;
  isOutputOriented: bool = false;
  /** One for each measure, and then the intercept. */
  weights: Doubles = doubles();
  /** The rivals' cuts in the programme, and the item that each is. */
  private readonly pieces: Pieces = new Pieces();
  private items: Integers = integers();
  // Working space.
  private picked: Doubles = doubles();
  private row: Doubles = doubles();
  private readonly untried: Integers = integers();

  /**
   * Starts with the cuts of the nearest facets, at the basis of the first, and with a cap of 1.
   * Returns whether it has proved an optimum that keeps every rival within 1.
   */
  solveFromNearest(reference: ReferenceSet, rater: i32): bool {
    const facets = reference.facets;
    this.reset(1);
    figuresAt(rater, this.weights, View.Own, this.picked);
    facets.findNearest(this.picked, this.isOutputOriented);
    if (facets.nearCount == 0) this.addOwnCuts(rater, this.weights, true);
    else this.startAt(facets.near(0), rater);
    for (let f = 1; f < facets.nearCount; f++) this.addPiecesOf(facets.near(f), rater);
    if (!this.solve(reference, rater, true)) return false;
    if (!this.knownFacet(facets)) this.recordFacet(reference, rater);
    return true;
  }

  /** Solves for a facet's rater, from that facet alone. Its rivals need not be in the reference set. */
  solveFrom(reference: ReferenceSet, facet: Facet, cap: f64): bool {
    this.reset(cap);
    this.startAt(facet, facet.rater);
    return this.solve(reference, facet.rater, false);
  }

  /** Adds to a list the rivals' cuts that the latest basis holds at their bounds. */
  listActivePieces(list: Pieces): void {
    const pieces = this.pieces;
    for (let k = 0; k < pieces.count; k++) {
      if (!this.simplex.basis.isActive(this.items[k])) continue;
      list.add(pieces.rivals[k], pieces.figures, k * figures.measures);
    }
  }

  /** Goes on from the latest basis, adding cuts until none is violated. */
  solve(reference: ReferenceSet, rater: i32, knowsFacets: bool): bool {
    const measures = figures.measures;
    const weights = this.weights;
    const point = this.simplex.basis.point;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (this.simplex.solve() != Status.Optimal) return false;
      copy(point, 0, weights, 0, measures);
      weights[measures] = this.simplex.programme.size > measures + 1 ? point[measures + 1] : 0;
      if (!figures.isExact && this.addOwnCuts(rater, weights, false)) continue;
      const known = knowsFacets ? this.knownFacet(reference.facets) : null;
      if (known) {
        this.untried[0] = known.rater;
        findWorst(this.untried, i32(reference.has(known.rater)), weights, rater, VIOLATED);
      } else {
        reference.findViolators(reference.kept, weights, rater, VIOLATED);
      }
      if (worst.count == 0) return true;
      for (let k = 0; k < worst.count; k++) this.addRival(worst.items[k]);
    }
    return false;
  }

  /** Starts a programme with no constraints, and with weights of 1. */
  private reset(cap: f64): void {
    const measures = figures.measures;
    const programme = this.simplex.programme;
    const hasIntercept = this.leastIntercept < this.mostIntercept;
    this.simplex.reset(measures + 1 + i32(hasIntercept));
    programme.objective[measures] = 1;
    programme.setBounds(measures, 0, cap);
    if (hasIntercept) programme.setBounds(measures + 1, this.leastIntercept, this.mostIntercept);
    this.pieces.count = 0;
    this.weights = withRoom(this.weights, measures + 1);
    this.picked = withRoom(this.picked, measures);
    this.row = withRoom(this.row, measures + 2);
    for (let i = 0; i <= measures; i++) this.weights[i] = 1;
  }

  private addPiecesOf(facet: Facet, rater: i32): void {
    const pieces = facet.pieces;
    for (let k = 0; k < pieces.count; k++) {
      if (pieces.rivals[k] == rater) continue;
      this.addPiece(pieces.rivals[k], pieces.figures, k * figures.measures);
    }
  }

  /** Adds the rater's cuts and a facet's, and makes a basis of them and of its weights that are 0. */
  private startAt(facet: Facet, rater: i32): void {
    const trialWeights = facet.weights;
    this.addOwnCuts(rater, trialWeights, true);
    this.addPiecesOf(facet, rater);
    const basis = this.simplex.basis;
    const size = this.simplex.programme.size;
    const count = this.simplex.programme.count;
    let place = 0;
    for (let i = 0; i < size - 1 && place < size; i++) {
      if (trialWeights[i] == 0) basis.hold(place++, i < figures.measures ? i : i + 1);
    }
    for (let item = size; item < count && place < size; item++) basis.hold(place++, ~item);
    // An item past the end of the programme leaves its place open.
    while (place < size) basis.hold(place++, i32.MAX_VALUE);
  }

  /**
   * Adds the pieces of the rater's own two lines that apply at `trialWeights`: both, or those that
   * the latest optimum violates. Returns whether it added any.
   */
  private addOwnCuts(rater: i32, trialWeights: Doubles, addsBoth: bool): bool {
    const measures = figures.measures;
    const programme = this.simplex.programme;
    const row = this.row;
    const own = this.picked;
    const before = programme.count;
    figuresAt(rater, trialWeights, View.Own, own);
    for (let line = 0; line < 2; line++) {
      const isInput = line == 0;
      const limit: f64 = isInput ? 1 : 0;
      for (let i = 0; i < measures; i++) {
        row[i] = i < figures.inputs != isInput ? 0 : isInput ? own[i] : -own[i];
      }
      row[measures] = isInput ? 0 : 1;
      row[measures + 1] = isInput == this.isOutputOriented ? -1 : 0;
      if (addsBoth || this.isViolated(row, limit))
        programme.addConstraint(row, 0, -Infinity, limit);
    }
    return programme.count > before;
  }

  private isViolated(row: Doubles, limit: f64): bool {
    const point = this.simplex.basis.point;
    let excess = -limit;
    let terms: f64 = 0;
    for (let c = 0; c < this.simplex.programme.size; c++) {
      excess += row[c] * point[c];
      terms += abs(row[c] * point[c]);
    }
    return excess > VIOLATED * terms;
  }

  /** Adds the piece of a rival's constraint that applies at the latest weights. */
  private addRival(rival: i32): void {
    figuresAt(rival, this.weights, View.Peer, this.picked);
    this.addPiece(rival, this.picked, 0);
  }

  private addPiece(rival: i32, source: Doubles, from: i32): void {
    const pieces = this.pieces;
    if (pieces.has(rival, source, from)) return;
    const measures = figures.measures;
    const inputs = figures.inputs;
    const row = this.row;
    for (let i = 0; i < inputs; i++) row[i] = -source[from + i];
    for (let i = inputs; i < measures; i++) row[i] = source[from + i];
    row[measures] = 0;
    row[measures + 1] = 1;
    pieces.add(rival, source, from);
    this.items = withRoom(this.items, pieces.count);
    this.items[pieces.count - 1] = this.simplex.programme.addConstraint(row, 0, -Infinity, 0);
  }

  /** The one of the nearest facets whose weights are in proportion to the latest, if any. */
  private knownFacet(facets: Facets): Facet | null {
    for (let f = 0; f < facets.nearCount; f++) {
      if (facets.near(f).isInProportionTo(this.weights)) return facets.near(f);
    }
    return null;
  }

  private recordFacet(reference: ReferenceSet, rater: i32): void {
    const pieces = reference.facets.record(rater, this.weights).pieces;
    this.listActivePieces(pieces);
    for (let k = 0; k < pieces.count; k++) reference.addToFrontier(pieces.rivals[k]);
  }
}
