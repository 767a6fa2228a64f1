import { Doubles, doubles, Integers, integers, pairAt, withRoom } from "../arrays";
import { BLOCK, LinearForms } from "../linear-forms";
import { figures } from "./figures";

function isAbove(values: Doubles, at: i32, limit: v128): v128 {
  return f64x2.gt(pairAt(values, at), limit);
}

/**
 * A list of units that can set aside those that are not above 1 under some weights, however their
 * budgets are spent, because even their best case is not. That is nearly all of them, and the test
 * is linear, so it is several times quicker than weighing them.
 */
export class Screen {
  units: Integers = integers();
  count: i32 = 0;
  /** The units that passed the latest test. */
  suspects: Integers = integers();
  /** Each unit's best case, with inputs negated. */
  private readonly bestCases: LinearForms = new LinearForms();
  private places: Integers = integers();
  private values: Doubles = doubles();

  reset(): void {
    this.count = 0;
    this.bestCases.reset(figures.measures, 0);
    this.places = withRoom(this.places, figures.units);
    this.places.fill(-1, 0, figures.units);
  }

  /** The unit's place in the list, or -1. */
  placeOf(unit: i32): i32 {
    return this.places[unit];
  }

  add(unit: i32): void {
    const count = ++this.count;
    this.bestCases.setCount(count);
    this.units = withRoom(this.units, count);
    this.values = withRoom(this.values, max(count, figures.measures));
    this.suspects = withRoom(this.suspects, count);
    this.put(count - 1, unit);
  }

  put(place: i32, unit: i32): void {
    this.units[place] = unit;
    this.places[unit] = place;
    const measures = figures.measures;
    for (let i = 0, at = unit * measures; i < measures; i++, at++) {
      const lower = figures.lower[at];
      this.values[i] = i < figures.inputs ? -lower : lower + figures.width[at];
    }
    this.bestCases.write(place, this.values, 0);
  }

  /**
   * Lists those of the first `count` units that may be above 1, and returns their number. The weight
   * of a measure with intervals must not be negative.
   */
  test(weights: Doubles, count: i32): i32 {
    const units = this.units;
    const values = this.values;
    const suspects = this.suspects;
    const least = -weights[figures.measures];
    this.bestCases.evaluate(weights, 0, count, values);
    const limit = f64x2.splat(least);
    let found = 0;
    for (let from = 0; from < count; from += BLOCK) {
      const first = v128.or(isAbove(values, from, limit), isAbove(values, from + 2, limit));
      const second = v128.or(isAbove(values, from + 4, limit), isAbove(values, from + 6, limit));
      if (!v128.any_true(v128.or(first, second))) continue;
      for (let place = from; place < min(from + BLOCK, count); place++) {
        if (values[place] > least) suspects[found++] = units[place];
      }
    }
    return found;
  }
}
