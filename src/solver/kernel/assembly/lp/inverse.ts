import { copy, Doubles, doubles, pairAt, setPair, withRoom } from "../arrays";
import { numbers } from "../exchange";

/** The inverse of the square matrix whose rows are the active items of a basis. */
export abstract class Inverse {
  size: i32 = 0;
  /** `size`, rounded up to a multiple of 4. The entries in between are 0. */
  stride: i32 = 0;
  /**
   * Entry `c × stride + p` is the rate at which variable c changes along edge p. Moving along that
   * edge raises the item in place p by 1, and leaves the other active items unchanged.
   */
  edges: Doubles = doubles();

  constructor(
    readonly isExact: bool,
    /** A sum counts as 0 if it is no more than this, relative to its terms. */
    readonly rounding: f64,
  ) {}

  /** Makes the matrix the identity. */
  reset(size: i32): void {
    const stride = (size + 3) & -4;
    const edges = withRoom(this.edges, size * stride);
    for (let at = 0; at < size * stride; at += 2) setPair(edges, at, f64x2.splat(0));
    for (let c = 0; c < size; c++) edges[c * stride + c] = 1;
    this.size = size;
    this.stride = stride;
    this.edges = edges;
  }

  readEdge(place: i32, into: Doubles): void {
    for (let c = 0; c < this.size; c++) into[c] = this.edges[c * this.stride + place];
  }

  /**
   * Puts a row in a place. `shares` holds the row's inner product with each edge, and must not be 0
   * in that place.
   */
  abstract replace(place: i32, row: Doubles, shares: Doubles): void;
}

/** A difference this small, relative to its terms, is what is left of an exact 0. */
const CANCELLED: f64 = 1e-12;

/** An inverse in floating point, which each pivot updates in place. */
export class FloatingInverse extends Inverse {
  constructor() {
    super(false, 1e-11);
  }

  replace(place: i32, _row: Doubles, shares: Doubles): void {
    const edges = this.edges;
    const stride = this.stride;
    const end = this.size * stride;
    const pivot = shares[place];
    const cancelled = f64x2.splat(CANCELLED);
    for (let from = 0; from < end; from += stride) {
      if (edges[from + place] == 0) continue;
      const lead = edges[from + place] / pivot;
      const leads = f64x2.splat(lead);
      for (let p = 0; p < stride; p += 2) {
        const change = f64x2.mul(pairAt(shares, p), leads);
        const value = f64x2.sub(pairAt(edges, from + p), change);
        const isKept = f64x2.gt(f64x2.abs(value), f64x2.mul(cancelled, f64x2.abs(change)));
        setPair(edges, from + p, v128.and(value, isKept));
      }
      edges[from + place] = lead;
    }
  }
}

declare function resetExactly(size: i32): void;
/** Takes the row from `numbers`, and leaves the edges there, one after another. */
declare function replaceExactly(place: i32): void;

/** An inverse without rounding error. JavaScript keeps it, as that has integers of any length. */
export class ExactInverse extends Inverse {
  constructor() {
    super(true, 4e-15);
  }

  reset(size: i32): void {
    super.reset(size);
    resetExactly(size);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- An override must take the same arguments.
  replace(place: i32, row: Doubles, _shares: Doubles): void {
    const size = this.size;
    copy(row, 0, numbers, 0, size);
    replaceExactly(place);
    for (let p = 0; p < size; p++) {
      for (let c = 0; c < size; c++) this.edges[c * this.stride + p] = numbers[p * size + c];
    }
  }
}
