import type { Figures } from "./figures";

/** A part with fewer units than this is not halved again. */
const SMALLEST_PART = 8;

/** Each unit's midpoints, as shares of its total input or of its total output. */
function mixesOf({ measures, edges, lower, width }: Figures): Float64Array {
  const mixes = new Float64Array(lower.length);
  const share = (from: number, to: number): void => {
    let total = 0;
    for (let at = from; at < to; at++) total += Math.abs(lower[at] + width[at] / 2);
    for (let at = from; at < to; at++) mixes[at] = (lower[at] + width[at] / 2) / (total || 1);
  };
  for (let start = 0; start < mixes.length; start += measures) {
    share(start, start + edges[1]);
    share(start + edges[1], start + measures);
  }
  return mixes;
}

/** The measure in which the mixes of the units from `order[from]` up to `order[to]` vary most. */
function widestMeasure(
  mixes: Float64Array,
  measures: number,
  order: Int32Array,
  from: number,
  to: number,
): number {
  let widest = 0;
  let most = -Infinity;
  for (let i = 0; i < measures; i++) {
    let sum = 0;
    let squares = 0;
    for (let place = from; place < to; place++) {
      const mix = mixes[order[place] * measures + i];
      sum += mix;
      squares += mix * mix;
    }
    const spread = squares - (sum * sum) / (to - from);
    if (!(spread > most)) continue;
    most = spread;
    widest = i;
  }
  return widest;
}

/**
 * Rearranges a part of `order` so that no unit before its middle has a larger key than any after
 * it (Hoare's selection). That is several times quicker than sorting the part.
 */
function splitAtMedian(keys: Float64Array, order: Int32Array, from: number, to: number): void {
  const middle = (from + to) >> 1;
  for (let first = from, last = to - 1; first < last;) {
    const pivot = keys[order[middle]];
    let left = first;
    let right = last;
    while (left <= right) {
      while (keys[order[left]] < pivot) left++;
      while (keys[order[right]] > pivot) right--;
      if (left > right) break;
      const unit = order[left];
      order[left++] = order[right];
      order[right--] = unit;
    }
    if (right < middle) first = left;
    if (middle < left) last = right;
  }
}

/** Halves a part of `order`, and then each half in turn. `keys` is working space. */
function halve(
  mixes: Float64Array,
  measures: number,
  keys: Float64Array,
  order: Int32Array,
  from: number,
  to: number,
): void {
  if (to - from < SMALLEST_PART) return;
  const widest = widestMeasure(mixes, measures, order, from, to);
  for (let place = from; place < to; place++)
    keys[order[place]] = mixes[order[place] * measures + widest];
  splitAtMedian(keys, order, from, to);
  halve(mixes, measures, keys, order, from, (from + to) >> 1);
  halve(mixes, measures, keys, order, (from + to) >> 1, to);
}

/**
 * Orders the units so that neighbours have a similar mix of inputs and of outputs. A rater then
 * finds most of the cuts that it needs among those of the raters just before it. The units are
 * halved recursively along the measure in which their mixes vary most.
 */
export function similarOrder(figures: Figures): Int32Array {
  const { units, measures } = figures;
  const mixes = mixesOf(figures);
  const keys = new Float64Array(units);
  const order = new Int32Array(units);
  for (let unit = 0; unit < units; unit++) order[unit] = unit;
  halve(mixes, measures, keys, order, 0, units);
  return order;
}
