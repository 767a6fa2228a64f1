import { copy, Doubles, doubles, withRoom } from "../arrays";
import { BLOCK, LinearForms } from "../linear-forms";

/**
 * A linear programme with few variables:
 *
 *     maximise    objective · x
 *     subject to  lower[i] ≤ row i · x ≤ upper[i] for each item i
 *
 * The first `size` items are the bounds of the variables, and the others are the constraints. The
 * simplex needs fewest pivots if coefficients and values are near 1.
 */
export class DenseProgramme {
  size: i32 = 0;
  readonly rows: LinearForms = new LinearForms();
  objective: Doubles = doubles();
  lower: Doubles = doubles();
  upper: Doubles = doubles();
  private room: i32 = 0;

  /** The number of items. */
  get count(): i32 {
    return this.rows.count;
  }

  /** Starts a programme with no constraints, an objective of 0, and variables from 0 to infinity. */
  reset(size: i32): void {
    const rows = this.rows;
    if (size != this.size) {
      rows.reset(size, size);
      for (let item = 0; item < size; item++) {
        for (let c = 0; c < size; c++) {
          rows.coefficients[rows.startOf(item) + c * BLOCK] = c == item ? 1 : 0;
        }
      }
    }
    this.size = size;
    this.objective = withRoom(this.objective, size);
    this.setCount(size);
    for (let c = 0; c < size; c++) {
      this.objective[c] = 0;
      this.setBounds(c, 0, Infinity);
    }
  }

  /** Removes the last items, or makes room for more. */
  setCount(count: i32): void {
    this.rows.setCount(count);
    if (count <= this.room) return;
    this.room = count;
    this.lower = withRoom(this.lower, count);
    this.upper = withRoom(this.upper, count);
  }

  /** Adds the constraint whose coefficients start at `source[from]`, and returns its item. */
  addConstraint(source: Doubles, from: i32, lower: f64, upper: f64): i32 {
    const item = this.count;
    this.setCount(item + 1);
    this.rows.write(item, source, from);
    this.setBounds(item, lower, upper);
    return item;
  }

  setBounds(item: i32, lower: f64, upper: f64): void {
    this.lower[item] = lower;
    this.upper[item] = upper;
  }

  /** Writes every item's value at a point. */
  evaluate(point: Doubles, values: Doubles): void {
    this.rows.evaluate(point, this.size, this.count, values);
    copy(point, 0, values, 0, this.size);
  }
}
