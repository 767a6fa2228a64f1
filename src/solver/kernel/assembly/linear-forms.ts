import { addProduct, Doubles, doubles, integers, pairAt, setPair, twice, withRoom } from "./arrays";

/** The number of forms that are stored, and evaluated, side by side. */
export const BLOCK = 8;
/** In less work than this, skipping zeros costs more in mispredicted loops than it saves. */
export const FEW_TERMS = 400;

/**
 * A list of linear forms in the same variables. Working out all their values at one point is what
 * the simplex and the search for violated rivals spend most of their time on.
 */
export class LinearForms {
  /** The number of variables. */
  size: i32 = 0;
  count: i32 = 0;
  /** A form's coefficients begin at its `startOf`, and are `BLOCK` entries apart. */
  coefficients: Doubles = doubles();
  // Working space: the entries of the point that are not 0, and where their coefficients are.
  private factors: Doubles = doubles();
  private offsets: StaticArray<i32> = integers();

  /** Starts a list of `count` forms, whose coefficients are yet to be set. */
  reset(size: i32, count: i32): void {
    this.size = size;
    this.factors = withRoom(this.factors, size);
    this.offsets = withRoom(this.offsets, size);
    this.setCount(count);
  }

  setCount(count: i32): void {
    this.count = count;
    this.coefficients = withRoom(this.coefficients, (count + BLOCK) * this.size);
  }

  startOf(form: i32): i32 {
    return (form & -BLOCK) * this.size + (form & (BLOCK - 1));
  }

  coefficient(form: i32, variable: i32): f64 {
    return this.coefficients[this.startOf(form) + variable * BLOCK];
  }

  read(form: i32, into: Doubles): void {
    const coefficients = this.coefficients;
    const size = this.size;
    for (let c = 0, at = this.startOf(form); c < size; c++, at += BLOCK) into[c] = coefficients[at];
  }

  write(form: i32, source: Doubles, from: i32): void {
    const coefficients = this.coefficients;
    const size = this.size;
    for (let c = 0, at = this.startOf(form); c < size; c++, at += BLOCK) {
      coefficients[at] = source[from + c];
    }
  }

  /** The sum of the absolute values of a form's terms. Its rounding error is proportional to this. */
  magnitude(form: i32, point: Doubles): f64 {
    const coefficients = this.coefficients;
    const size = this.size;
    let terms: f64 = 0;
    for (let c = 0, at = this.startOf(form); c < size; c++, at += BLOCK) {
      terms += abs(coefficients[at] * point[c]);
    }
    return terms;
  }

  /** Writes the values of the forms from `from` up to `to`, and of any others in their blocks. */
  evaluate(point: Doubles, from: i32, to: i32, values: Doubles): void {
    const coefficients = this.coefficients;
    const factors = this.factors;
    const offsets = this.offsets;
    const size = this.size;
    const skipsZeros = (to - from) * size > FEW_TERMS;
    let terms = 0;
    for (let c = 0; c < size; c++) {
      if (skipsZeros && point[c] == 0) continue;
      factors[terms] = point[c];
      offsets[terms++] = c * BLOCK;
    }
    for (let form = from & -BLOCK; form < to; form += BLOCK) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let k = 0; k < terms; k++) {
        const at = form * size + offsets[k];
        const factor = twice(factors, k);
        a = addProduct(a, pairAt(coefficients, at), factor);
        b = addProduct(b, pairAt(coefficients, at + 2), factor);
        c = addProduct(c, pairAt(coefficients, at + 4), factor);
        d = addProduct(d, pairAt(coefficients, at + 6), factor);
      }
      setPair(values, form, a);
      setPair(values, form + 2, b);
      setPair(values, form + 4, c);
      setPair(values, form + 6, d);
    }
  }
}
