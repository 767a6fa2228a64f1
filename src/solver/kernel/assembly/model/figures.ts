import { copy, Doubles, doubles, Integers, integers, withRoom } from "../arrays";

export const INPUTS = 0;

/** The table in hand, laid out as `Figures` is in JavaScript, and the budgets that apply to it. */
class Figures {
  units: i32 = 0;
  measures: i32 = 0;
  /** Group g has the measures from `edges[g]` up to `edges[g + 1]`. */
  readonly edges: Integers = integers();
  lower: Doubles = doubles();
  width: Doubles = doubles();
  /** Whether no figure has a width. */
  isExact: bool = true;
  /** Whether some figure is negative. */
  hasLosses: bool = false;
  /** All units in order. */
  everyone: Integers = integers();
  /** Each unit's measures as `figuresAt` last sorted them. It saves time, and affects no result. */
  orders: Integers = integers();
  /** Whether each unit has three budgets of its own. */
  hasOwnBudgets: bool = false;
  private budgets: Doubles = doubles();

  get inputs(): i32 {
    return this.edges[1];
  }

  /** `source` holds all lower ends, and then all widths. */
  load(source: Doubles, units: i32, inputsEnd: i32, desirableEnd: i32, measures: i32): void {
    const count = units * measures;
    this.units = units;
    this.measures = measures;
    this.edges[1] = inputsEnd;
    this.edges[2] = desirableEnd;
    this.edges[3] = measures;
    this.lower = withRoom(this.lower, count);
    this.width = withRoom(this.width, count);
    this.everyone = withRoom(this.everyone, units);
    copy(source, 0, this.lower, 0, count);
    copy(source, count, this.width, 0, count);
    for (let unit = 0; unit < units; unit++) this.everyone[unit] = unit;
    this.hasLosses = false;
    for (let at = 0; at < count; at++) if (source[at] < 0) this.hasLosses = true;
    this.isExact = true;
    for (let at = 0; at < count && this.isExact; at++) this.isExact = this.width[at] == 0;
    if (this.isExact) return;
    this.orders = withRoom(this.orders, count);
    for (let at = 0; at < count; at += measures) {
      for (let i = 0; i < measures; i++) this.orders[at + i] = i;
    }
  }

  setBudgets(source: Doubles, count: i32): void {
    this.hasOwnBudgets = count > 3;
    this.budgets = withRoom(this.budgets, count);
    copy(source, 0, this.budgets, 0, count);
  }

  budgetOf(unit: i32, group: i32): f64 {
    return this.budgets[this.hasOwnBudgets ? 3 * unit + group : group];
  }
}

export const figures = new Figures();
