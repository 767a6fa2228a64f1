import { Doubles, doubles, Integers, integers, pairAt, setPair, twice, withRoom } from "../arrays";
import { FEW_TERMS } from "../linear-forms";
import { DenseProgramme } from "./dense-programme";
import { Inverse } from "./inverse";

/** A floating inverse gathers error, so it is worked out afresh after this many pivots. */
const MOST_UPDATES = 200;

const UP = 1;
const DOWN = 2;

/** The item of an entry in a saved basis, which is the item itself, or `~item` at its upper bound. */
export function itemOf(entry: i32): i32 {
  return entry < 0 ? ~entry : entry;
}

export function sideOf(entry: i32): i32 {
  return entry < 0 ? -1 : 1;
}

/**
 * A basis of a dense programme, with its point and its dual values. A basis has one place for each
 * variable, and in each place an active item, which is held at one of its bounds.
 */
export class BasicSolution {
  /** The item in each place. */
  active: Integers = integers();
  /** 1 for an item at its lower bound, -1 at its upper bound, and 0 for a free item held at 0. */
  sides: Integers = integers();
  /** The value at which the item in each place is held. */
  levels: Doubles = doubles();
  /** The ways in which the item in each place may leave its bound: `UP`, `DOWN`, both or neither. */
  private moves: Integers = integers();
  /** The value of each variable. */
  point: Doubles = doubles();
  /** The rate at which the objective rises with the item in each place. */
  duals: Doubles = doubles();
  /** The row of the item last given to `express`, and how it rises with the item in each place. */
  row: Doubles = doubles();
  shares: Doubles = doubles();
  /** Room for the items' values at the point, for one edge, and for their rates of change along it. */
  activities: Doubles = doubles();
  edge: Doubles = doubles();
  rates: Doubles = doubles();
  /** Set this when an active item may have been changed or removed. */
  isStale: bool = true;
  /** The pivots since the inverse was worked out afresh. */
  private updates: i32 = 0;
  private room: i32 = 0;
  // Working space.
  private factors: Doubles = doubles();
  private offsets: Integers = integers();
  private wanted: Integers = integers();
  private isOpen: Integers = integers();
  private otherEdge: Doubles = doubles();

  constructor(
    readonly programme: DenseProgramme,
    readonly inverse: Inverse,
  ) {}

  /** Follows a `reset` of the programme, with the basis that holds every variable at a bound. */
  reset(): void {
    const size = this.programme.size;
    if (size > this.room) this.makeRoom(size);
    for (let p = 0; p < size; p++) this.hold(p, p);
  }

  private makeRoom(size: i32): void {
    this.room = size;
    this.active = withRoom(this.active, size);
    this.sides = withRoom(this.sides, size);
    this.point = withRoom(this.point, size);
    this.duals = withRoom(this.duals, size);
    this.row = withRoom(this.row, size);
    this.shares = withRoom(this.shares, size);
    this.edge = withRoom(this.edge, size);
    this.factors = withRoom(this.factors, size);
    this.offsets = withRoom(this.offsets, size);
    this.wanted = withRoom(this.wanted, size);
    this.isOpen = withRoom(this.isOpen, size);
    this.otherEdge = withRoom(this.otherEdge, size);
    this.levels = withRoom(this.levels, size);
    this.moves = withRoom(this.moves, size);
  }

  /** Puts an entry in a place. Any number will do: `refresh` replaces unsuitable ones. */
  hold(place: i32, entry: i32): void {
    this.active[place] = itemOf(entry);
    this.sides[place] = sideOf(entry);
    this.isStale = true;
  }

  entryAt(place: i32): i32 {
    return this.sides[place] < 0 ? ~this.active[place] : this.active[place];
  }

  /** Brings the inverse and the sides up to date with any changes to the programme. */
  refresh(): void {
    const programme = this.programme;
    this.activities = withRoom(this.activities, programme.count);
    this.rates = withRoom(this.rates, programme.count);
    if (this.isStale || this.updates > MOST_UPDATES) this.invert();
    for (let p = 0; p < programme.size; p++) this.settle(p, this.active[p], this.sides[p]);
  }

  /** Holds an item in a place, at the bound on this side if it has one there. */
  private settle(place: i32, item: i32, preferred: i32): void {
    const lower = this.programme.lower[item];
    const upper = this.programme.upper[item];
    const isLow = lower > -Infinity && (preferred >= 0 || upper == Infinity);
    const side = isLow ? 1 : upper < Infinity ? -1 : 0;
    this.active[place] = item;
    this.sides[place] = side;
    this.levels[place] = side > 0 ? lower : side < 0 ? upper : 0;
    this.moves[place] = lower < upper ? (side > 0 ? UP : side < 0 ? DOWN : UP | DOWN) : 0;
  }

  isActive(item: i32): bool {
    const active = this.active;
    for (let p = this.programme.size - 1; p >= 0; p--) if (active[p] == item) return true;
    return false;
  }

  /** Whether the item in a place may leave its bound upwards (`way` above 0) or downwards. */
  mayMove(place: i32, way: f64): bool {
    return (this.moves[place] & (i32(way > 0) * UP + i32(way < 0) * DOWN)) != 0;
  }

  /** Works out `point` and `duals`. The dual values are the objective's shares. */
  locate(): void {
    const size = this.programme.size;
    const levels = this.levels;
    const point = this.point;
    const edges = this.inverse.edges;
    const stride = this.inverse.stride;
    const rounding = f64x2.splat(this.inverse.rounding);
    const terms = this.factors;
    for (let c = 0; c < size; c++) point[c] = terms[c] = 0;
    for (let p = 0; p < size; p++) {
      const level = levels[p];
      if (level == 0) continue;
      for (let c = 0; c < size; c++) {
        const term = level * edges[c * stride + p];
        point[c] += term;
        terms[c] += abs(term);
      }
    }
    for (let c = 0; c < size; c += 2) {
      setPair(point, c, zeroWithin(pairAt(point, c), f64x2.mul(rounding, pairAt(terms, c))));
    }
    this.sharesOf(this.programme.objective, this.duals);
  }

  /** Works out the `shares` of an item. */
  express(item: i32): void {
    this.programme.rows.read(item, this.row);
    this.sharesOf(this.row, this.shares);
  }

  /** Makes active, in this place, the entry whose item was last given to `express`. */
  exchange(place: i32, entry: i32): void {
    this.inverse.replace(place, this.row, this.shares);
    this.settle(place, itemOf(entry), sideOf(entry));
    this.updates++;
  }

  /**
   * The inner product of an item's row and a vector, less `level`. It is exactly 0 if a relative
   * change of `rounding` in the coefficients could make it so.
   */
  excessOf(item: i32, vector: Doubles, level: f64): f64 {
    this.programme.rows.read(item, this.factors);
    return this.productOf(this.factors, vector, level);
  }

  private productOf(form: Doubles, vector: Doubles, level: f64): f64 {
    const size = this.programme.size;
    let value: f64 = 0;
    let terms: f64 = 0;
    for (let c = 0; c < size; c++) {
      const term = form[c] * vector[c];
      value += term;
      terms += abs(term);
    }
    value -= level;
    if (this.inverse.isExact && value != 0) terms += this.sensitivity(form, vector);
    return abs(value) <= this.inverse.rounding * terms ? 0 : value;
  }

  /**
   * How far an inner product moves with relative changes to the active items' coefficients. A
   * floating inverse does without it, as its `rounding` is wide and its answers are checked.
   */
  private sensitivity(form: Doubles, vector: Doubles): f64 {
    const size = this.programme.size;
    const inverse = this.inverse;
    let total: f64 = 0;
    for (let p = 0; p < size; p++) {
      let share: f64 = 0;
      for (let c = 0; c < size; c++) share += form[c] * inverse.edges[c * inverse.stride + p];
      total += abs(share) * this.programme.rows.magnitude(this.active[p], vector);
    }
    return total;
  }

  /** `productOf` along every edge. Much of a pivot's time goes here, so four are taken at once. */
  private sharesOf(form: Doubles, shares: Doubles): void {
    const size = this.programme.size;
    const inverse = this.inverse;
    if (inverse.isExact) {
      for (let p = 0; p < size; p++) {
        inverse.readEdge(p, this.otherEdge);
        shares[p] = this.productOf(form, this.otherEdge, 0);
      }
      return;
    }
    const edges = inverse.edges;
    const stride = inverse.stride;
    const factors = this.factors;
    const offsets = this.offsets;
    const rounding = f64x2.splat(inverse.rounding);
    const skipsZeros = size * size > FEW_TERMS;
    let count = 0;
    for (let c = 0; c < size; c++) {
      if (skipsZeros && form[c] == 0) continue;
      factors[count] = form[c];
      offsets[count++] = c * stride;
    }
    for (let p = 0; p < stride; p += 4) {
      let first = f64x2.splat(0);
      let second = first;
      let firstTerms = first;
      let secondTerms = first;
      for (let k = 0; k < count; k++) {
        const factor = twice(factors, k);
        const a = f64x2.mul(factor, pairAt(edges, offsets[k] + p));
        const b = f64x2.mul(factor, pairAt(edges, offsets[k] + p + 2));
        first = f64x2.add(first, a);
        second = f64x2.add(second, b);
        firstTerms = f64x2.add(firstTerms, f64x2.abs(a));
        secondTerms = f64x2.add(secondTerms, f64x2.abs(b));
      }
      setPair(shares, p, zeroWithin(first, f64x2.mul(rounding, firstTerms)));
      setPair(shares, p + 2, zeroWithin(second, f64x2.mul(rounding, secondTerms)));
    }
  }

  /**
   * Works out the inverse afresh. It keeps as many of the active items as exist and are linearly
   * independent, and gives the other places to the bounds of variables.
   */
  private invert(): void {
    const size = this.programme.size;
    const wanted = this.wanted;
    const isOpen = this.isOpen;
    const shares = this.shares;
    for (let p = 0; p < size; p++) {
      wanted[p] = this.entryAt(p);
      isOpen[p] = 1;
      this.hold(p, p);
    }
    this.inverse.reset(size);
    for (let k = 0; k < size; k++) {
      const item = itemOf(wanted[k]);
      if (item >= size) continue;
      isOpen[item] = 0;
      this.hold(item, wanted[k]);
    }
    for (let k = 0; k < size; k++) {
      const item = itemOf(wanted[k]);
      if (item < size || item >= this.programme.count || this.isActive(item)) continue;
      this.express(item);
      let place = -1;
      let most: f64 = 0;
      for (let p = 0; p < size; p++) {
        if (isOpen[p] == 0 || !(abs(shares[p]) > most)) continue;
        most = abs(shares[p]);
        place = p;
      }
      if (place < 0) continue;
      this.exchange(place, wanted[k]);
      isOpen[place] = 0;
    }
    this.updates = 0;
    this.isStale = false;
  }
}

/** Each half of a pair, or 0 where it is no larger than the margin. */
function zeroWithin(values: v128, margins: v128): v128 {
  return v128.andnot(values, f64x2.le(f64x2.abs(values), margins));
}
