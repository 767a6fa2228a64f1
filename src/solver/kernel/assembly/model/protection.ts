import { copy, Doubles, Integers } from "../arrays";
import { figures, INPUTS } from "./figures";

/** In the `Own` view a budget counts against its unit, and in the `Peer` view in its favour. */
export enum View {
  Own,
  Peer,
}

/**
 * Brings to the front of `order[from]` to `order[to - 1]` its first `wanted` measures by falling
 * weighted width, then by falling width, then by their place. It is an insertion sort, so it is
 * quick if they are nearly in order. The unit's figures begin at `start`.
 */
function sortByWeightedWidth(
  order: Integers,
  from: i32,
  to: i32,
  wanted: i32,
  weights: Doubles,
  start: i32,
): void {
  const width = figures.width;
  for (let next = from + 1; next < to; next++) {
    const i = order[next];
    const own = weights[i] * width[start + i];
    let gap = next;
    for (let place = min(next, from + wanted) - 1; place >= from; place--) {
      const k = order[place];
      const other = weights[k] * width[start + k];
      if (other > own) break;
      if (other == own) {
        const wider = width[start + k] - width[start + i];
        if (wider > 0 || (wider == 0 && k < i)) break;
      }
      order[gap] = k;
      gap = place;
    }
    order[gap] = i;
  }
}

/**
 * Writes a unit's figures once its budget has been spent on the intervals with the largest weighted
 * widths, one whole interval at a time.
 *
 * Virtual input and output are piecewise linear in the weights. These figures are the coefficients
 * of the piece that applies at `weights`, and that piece is a bound at all other weights.
 */
export function figuresAt(unit: i32, weights: Doubles, view: View, picked: Doubles): void {
  const lower = figures.lower;
  const width = figures.width;
  const order = figures.orders;
  const start = unit * figures.measures;
  if (figures.isExact) return copy(lower, start, picked, 0, figures.measures);
  for (let group = 0; group < 3; group++) {
    const first = start + figures.edges[group];
    const size = figures.edges[group + 1] - figures.edges[group];
    const budget = figures.budgetOf(unit, group);
    const rises = (group == INPUTS) == (view == View.Own);
    if (budget > 0 && budget < f64(size)) {
      sortByWeightedWidth(order, first, first + size, i32(ceil(budget)), weights, start);
    }
    for (let rank = 0; rank < size; rank++) {
      const i = order[first + rank];
      const left = budget - f64(rank);
      const share: f64 = left <= 0 ? 0 : left >= 1 ? 1 : left;
      picked[i] = lower[start + i] + (rises ? share : 1 - share) * width[start + i];
    }
  }
}
