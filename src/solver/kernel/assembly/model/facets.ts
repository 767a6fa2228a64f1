import { copy, Doubles, doubles, withRoom } from "../arrays";
import { LinearForms } from "../linear-forms";
import { figures } from "./figures";
import { Pieces } from "./pieces";
import { Shortlist } from "./shortlist";

const MOST_FACETS = 200;
const NEAREST_FACETS = 4;
/** Weights that are in proportion to within this, relatively, differ only by rounding error. */
const SAME_DIRECTION: f64 = 1e-12;

/** Weights that were optimal for a rater, and the cuts that held them. */
export class Facet {
  rater: i32 = 0;
  /** One for each measure, and then the intercept. */
  weights: Doubles = doubles();
  readonly pieces: Pieces = new Pieces();

  /** Takes a rater's weights. Its pieces are yet to be added. */
  reset(rater: i32, weights: Doubles): void {
    this.rater = rater;
    this.pieces.count = 0;
    this.weights = withRoom(this.weights, figures.measures + 1);
    copy(weights, 0, this.weights, 0, figures.measures + 1);
  }

  /** Whether other weights are a positive multiple of these. */
  isInProportionTo(others: Doubles): bool {
    let factor: f64 = 0;
    for (let i = 0; i <= figures.measures; i++) {
      if (this.weights[i] == 0 && others[i] == 0) continue;
      const ratio = this.weights[i] / others[i];
      if (factor == 0) factor = ratio;
      if (!(ratio > 0 && abs(ratio - factor) <= SAME_DIRECTION * factor)) return false;
    }
    return true;
  }
}

/**
 * The facets that were found last. A rival's cut is valid for every rater, and one that held a
 * rater is likely to hold a similar one. The weights of each are known to keep within 1 every unit
 * of the reference set, except perhaps their own rater.
 */
export class Facets {
  /** The number of facets that `findNearest` has found. */
  nearCount: i32 = 0;
  private readonly facets: Facet[] = [];
  private recorded: i32 = 0;
  private readonly weights: LinearForms = new LinearForms();
  private readonly best: Shortlist = new Shortlist();
  // Working space.
  private side: Doubles = doubles();
  private readonly inputs: Doubles = withRoom(doubles(), MOST_FACETS);
  private readonly outputs: Doubles = withRoom(doubles(), MOST_FACETS);

  reset(): void {
    this.recorded = 0;
    this.weights.reset(figures.measures + 1, 0);
    this.side = withRoom(this.side, figures.measures + 1);
  }

  /** Records weights in the place of the oldest, and returns their facet for its pieces to be added. */
  record(rater: i32, weights: Doubles): Facet {
    const place = this.recorded++ % MOST_FACETS;
    if (place == this.facets.length) this.facets.push(new Facet());
    this.weights.setCount(min(this.recorded, MOST_FACETS));
    this.weights.write(place, weights, 0);
    const facet = this.facets[place];
    facet.reset(rater, weights);
    return facet;
  }

  /** Finds the facets under whose weights a unit with these figures does best. */
  findNearest(own: Doubles, isInterceptOnInput: bool): void {
    const inputs = this.inputs;
    const outputs = this.outputs;
    const best = this.best;
    this.evaluate(own, 0, figures.inputs, isInterceptOnInput ? -1 : 0, inputs);
    this.evaluate(own, figures.inputs, figures.measures, isInterceptOnInput ? 0 : 1, outputs);
    best.reset(NEAREST_FACETS);
    // The latest come first, as they are the likeliest to stay on the list.
    for (let f = this.weights.count - 1; f >= 0; f--) {
      if (outputs[f] > best.threshold * inputs[f] && inputs[f] > 0) {
        best.offer(f, outputs[f] / inputs[f]);
      }
    }
    this.nearCount = best.count;
  }

  /** One of those facets. The nearest is number 0. */
  near(number: i32): Facet {
    return this.facets[this.best.items[number]];
  }

  /** Weighs the figures from `from` up to `to`, and the intercept, by every facet's weights. */
  private evaluate(own: Doubles, from: i32, to: i32, intercept: f64, totals: Doubles): void {
    const measures = figures.measures;
    for (let i = 0; i < measures; i++) this.side[i] = i >= from && i < to ? own[i] : 0;
    this.side[measures] = intercept;
    this.weights.evaluate(this.side, 0, this.weights.count, totals);
  }
}
