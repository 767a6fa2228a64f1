import { copy, Doubles, doubles, Integers, integers, pairAt, setPair, withRoom } from "../arrays";
import { figures } from "./figures";
import { VirtualFigures } from "./virtual-figures";

/** Rates every unit from its virtual figures, and keeps the totals of the ratings. NaN is 0/0. */
export class Ratings {
  sums: Doubles = doubles();
  counts: Doubles = doubles();
  readonly virtuals: VirtualFigures = new VirtualFigures();
  private benchmarks: Integers = integers();
  private benchmarkCount: i32 = 0;

  reset(benchmarks: Integers, count: i32): void {
    this.virtuals.list(figures.everyone, figures.units);
    this.benchmarks = withRoom(this.benchmarks, count);
    this.benchmarkCount = count;
    copy(benchmarks, 0, this.benchmarks, 0, count);
    this.sums = withRoom(this.sums, figures.units);
    this.counts = withRoom(this.counts, figures.units);
    this.sums.fill(0, 0, figures.units + 1);
    this.counts.fill(0, 0, figures.units + 1);
  }

  /** Each unit's own ratio over the best ratio of its rivals, kept between 0 and 1. */
  rateRelatively(rater: i32, ratings: Doubles): void {
    const benchmarks = this.benchmarks;
    const count = this.benchmarkCount;
    const peerInput = this.virtuals.peerInput;
    const peerOutput = this.virtuals.peerOutput;
    let leader = 0;
    let first: f64 = 0;
    let second: f64 = 0;
    for (let place = 0; place < count; place++) {
      const k = benchmarks[place];
      if (!(peerOutput[k] > second * peerInput[k])) continue;
      // The rater's weights keep every rival within 1; only rounding error could say otherwise.
      const ratio = min<f64>(peerOutput[k] / peerInput[k], k == rater ? Infinity : 1);
      second = max(second, min(first, ratio));
      if (ratio > first) leader = k;
      first = max(first, ratio);
    }
    const ownInput = this.virtuals.ownInput;
    const ownOutput = this.virtuals.ownOutput;
    const units = figures.units;
    const best = f64x2.splat(first);
    for (let j = 0; j < units; j += 2) {
      setPair(ratings, j, relative(f64x2.div(pairAt(ownOutput, j), pairAt(ownInput, j)), best));
    }
    const leading = relative(
      f64x2.splat(ownOutput[leader] / ownInput[leader]),
      f64x2.splat(second),
    );
    ratings[leader] = f64x2.extract_lane(leading, 0);
  }

  /** Each unit's own output over its own input. Returns a unit whose rating is infinite, or -1. */
  rateByRatio(ratings: Doubles): i32 {
    const ownInput = this.virtuals.ownInput;
    const ownOutput = this.virtuals.ownOutput;
    const units = figures.units;
    let infinite = f64x2.splat(0);
    for (let j = 0; j < units; j += 2) {
      const ratios = f64x2.div(pairAt(ownOutput, j), pairAt(ownInput, j));
      setPair(ratings, j, ratios);
      infinite = v128.or(infinite, f64x2.eq(f64x2.abs(ratios), f64x2.splat(Infinity)));
    }
    // The last pair may reach past the last unit, so this test alone proves nothing.
    if (!v128.any_true(infinite)) return -1;
    for (let j = 0; j < units; j++) if (abs(ratings[j]) == Infinity) return j;
    return -1;
  }

  /** Counts each unit's rating so many times, unless it has none. */
  add(ratings: Doubles, times: f64): void {
    const sums = this.sums;
    const counts = this.counts;
    const units = figures.units;
    const factor = f64x2.splat(times);
    for (let j = 0; j < units; j += 2) {
      const rating = pairAt(ratings, j);
      const isRated = f64x2.eq(rating, rating);
      setPair(sums, j, f64x2.add(pairAt(sums, j), v128.and(isRated, f64x2.mul(factor, rating))));
      setPair(counts, j, f64x2.add(pairAt(counts, j), v128.and(isRated, factor)));
    }
  }
}

/** A negative ratio gives 0, and a positive one that reaches the rival's gives 1. */
function relative(ratios: v128, rivals: v128): v128 {
  const zero = f64x2.splat(0);
  const isBest = v128.and(f64x2.ge(ratios, rivals), f64x2.gt(ratios, zero));
  const ratings = v128.bitselect(f64x2.splat(1), f64x2.div(ratios, rivals), isBest);
  return v128.andnot(ratings, f64x2.lt(ratios, zero));
}
