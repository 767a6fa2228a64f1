import {
  addProduct,
  Doubles,
  doubles,
  Integers,
  integers,
  pairAt,
  setPair,
  twice,
  withRoom,
} from "../arrays";
import { BLOCK, LinearForms } from "../linear-forms";
import { figures, INPUTS } from "./figures";

/** The share of an interval that a budget covers, given how many intervals come before it. */
function shareOf(budgets: v128, ranks: v128): v128 {
  return f64x2.pmin(f64x2.splat(1), f64x2.pmax(f64x2.splat(0), f64x2.sub(budgets, ranks)));
}

function restOf(shares: v128): v128 {
  return f64x2.sub(f64x2.splat(1), shares);
}

/**
 * The virtual (weighted) inputs and outputs of a list of units, by equations (15) to (17). The `own`
 * figures, X and Y, start from a unit's best case and spend the budget against it. The `peer`
 * figures, X′ and Y′, start from its worst case and spend the budget in its favour.
 *
 * These are the inner loops of every analysis, so they take two units at a time and have no branch.
 * They never subtract one total from another, because an unlimited weight would swamp the difference.
 */
export class VirtualFigures {
  /** Each has one value for each place in the list. */
  ownInput: Doubles = doubles();
  ownOutput: Doubles = doubles();
  peerInput: Doubles = doubles();
  peerOutput: Doubles = doubles();
  private units: Integers = integers();
  private readonly lower: LinearForms = new LinearForms();
  private readonly width: LinearForms = new LinearForms();
  // Working space: the weights in hand, where the widths of their measures are, and a pair of
  // weighted widths for each.
  private factors: Doubles = doubles();
  private offsets: Integers = integers();
  private weightedWidths: Doubles = doubles();

  /** Takes the figures of these units. The list must stay as it is for as long as they are weighed. */
  list(units: Integers, count: i32): void {
    const measures = figures.measures;
    this.units = units;
    this.ownInput = withRoom(this.ownInput, count);
    this.ownOutput = withRoom(this.ownOutput, count);
    this.peerInput = withRoom(this.peerInput, count);
    this.peerOutput = withRoom(this.peerOutput, count);
    this.factors = withRoom(this.factors, measures);
    this.offsets = withRoom(this.offsets, measures);
    this.weightedWidths = withRoom(this.weightedWidths, 2 * measures);
    this.lower.reset(measures, count);
    for (let at = 0; at < count; at++) this.lower.write(at, figures.lower, units[at] * measures);
    if (figures.isExact) return;
    this.width.reset(measures, count);
    for (let at = 0; at < count; at++) this.width.write(at, figures.width, units[at] * measures);
  }

  weigh(weights: Doubles): void {
    this.weighLowerEnds(weights, 0, figures.inputs, this.ownInput, this.peerInput);
    this.weighLowerEnds(weights, figures.inputs, figures.measures, this.ownOutput, this.peerOutput);
    if (figures.isExact) return;
    for (let group = 0; group < 3; group++) {
      const size = this.select(weights, figures.edges[group], figures.edges[group + 1]);
      // What the budget covers of the widths raises one total, and the rest raises the other.
      const covered = group == INPUTS ? this.ownInput : this.peerOutput;
      const rest = group == INPUTS ? this.peerInput : this.ownOutput;
      if (size > 3 || figures.hasOwnBudgets) this.addWidths(group, size, covered, rest);
      else if (size > 0) this.addThreeWidths(figures.budgetOf(0, group), covered, rest);
    }
  }

  private weighLowerEnds(weights: Doubles, from: i32, to: i32, own: Doubles, peer: Doubles): void {
    const count = this.lower.count;
    for (let i = 0; i < figures.measures; i++)
      this.factors[i] = i >= from && i < to ? weights[i] : 0;
    this.lower.evaluate(this.factors, 0, count, own);
    memory.copy(changetype<usize>(peer), changetype<usize>(own), (count as usize) << 3);
  }

  /** Takes in hand the weighted measures of a run, and counts them. Two with no weight follow. */
  private select(weights: Doubles, from: i32, to: i32): i32 {
    let size = 0;
    for (let i = from; i < to; i++) {
      if (weights[i] == 0) continue;
      this.offsets[size] = i * BLOCK;
      this.factors[size++] = weights[i];
    }
    this.factors[size] = this.factors[size + 1] = 0;
    this.offsets[size] = this.offsets[size + 1] = 0;
    return size;
  }

  /** It ranks the weighted widths by counting. */
  private addWidths(group: i32, size: i32, covered: Doubles, rest: Doubles): void {
    const width = this.width;
    const widths = this.weightedWidths;
    const one = f64x2.splat(1);
    for (let place = 0; place < width.count; place += 2) {
      const start = width.startOf(place);
      const budgets = f64x2(
        figures.budgetOf(this.units[place], group),
        figures.budgetOf(this.units[min(place + 1, width.count - 1)], group),
      );
      for (let k = 0; k < size; k++) {
        const pair = pairAt(width.coefficients, start + this.offsets[k]);
        setPair(widths, 2 * k, f64x2.mul(twice(this.factors, k), pair));
      }
      let up = pairAt(covered, place);
      let down = pairAt(rest, place);
      for (let k = 0; k < size; k++) {
        const own = pairAt(widths, 2 * k);
        let ranks = f64x2.splat(0);
        for (let other = 0; other < k; other++) {
          ranks = f64x2.add(ranks, v128.and(one, f64x2.ge(pairAt(widths, 2 * other), own)));
        }
        for (let other = k + 1; other < size; other++) {
          ranks = f64x2.add(ranks, v128.and(one, f64x2.gt(pairAt(widths, 2 * other), own)));
        }
        const shares = shareOf(budgets, ranks);
        up = addProduct(up, shares, own);
        down = addProduct(down, restOf(shares), own);
      }
      setPair(covered, place, up);
      setPair(rest, place, down);
    }
  }

  /** `addWidths` for up to three measures and one budget for all units. It is several times as fast. */
  private addThreeWidths(budget: f64, covered: Doubles, rest: Doubles): void {
    const widths = this.width.coefficients;
    const count = this.width.count;
    const measures = figures.measures;
    const a = this.offsets[0];
    const b = this.offsets[1];
    const c = this.offsets[2];
    const factors = this.factors;
    const onMost = shareOf(f64x2.splat(budget), f64x2.splat(0));
    const onMiddle = shareOf(f64x2.splat(budget), f64x2.splat(1));
    const onLeast = shareOf(f64x2.splat(budget), f64x2.splat(2));
    for (let place = 0; place < count; place += 2) {
      const start = (place & -BLOCK) * measures + (place & (BLOCK - 1));
      const p = f64x2.mul(twice(factors, 0), pairAt(widths, start + a));
      const q = f64x2.mul(twice(factors, 1), pairAt(widths, start + b));
      const r = f64x2.mul(twice(factors, 2), pairAt(widths, start + c));
      const high = f64x2.pmax(p, q);
      const low = f64x2.pmin(p, q);
      const most = f64x2.pmax(high, r);
      const middle = f64x2.pmax(low, f64x2.pmin(high, r));
      const least = f64x2.pmin(low, r);
      let up = addProduct(pairAt(covered, place), onMost, most);
      up = addProduct(addProduct(up, onMiddle, middle), onLeast, least);
      let down = addProduct(pairAt(rest, place), restOf(onMost), most);
      down = addProduct(addProduct(down, restOf(onMiddle), middle), restOf(onLeast), least);
      setPair(covered, place, up);
      setPair(rest, place, down);
    }
  }
}

/** For lists that change from one use to the next. */
export const virtuals = new VirtualFigures();
