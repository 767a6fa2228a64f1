import { BasicSolution, itemOf, sideOf } from "./basic-solution";
import { DenseProgramme } from "./dense-programme";
import { Inverse } from "./inverse";
import { blockingItem, cheapestPlace, gainingPlace, violatedItem } from "./pivoting";
import { provesInfeasible, provesOptimal } from "./proof";

/** Only the first two are answers. The others mean that the simplex could not tell. */
export enum Status {
  Optimal,
  Infeasible,
  Unbounded,
  Stalled,
  Unproved,
}

/** After this many pivots for each variable, Bland's rule takes over, as it cannot cycle. */
const FREE_PIVOTS = 20;
const MOST_PIVOTS = 5000;

/**
 * The simplex method for a programme with few variables. While the point violates something it
 * takes steps of the dual simplex, and then steps of the primal simplex. It allocates nothing.
 *
 * Each solve starts from the basis of the last, or from one given to `basis.hold`. Of several
 * optima, which one is found depends on that start.
 */
export class Simplex {
  readonly programme: DenseProgramme;
  readonly basis: BasicSolution;

  constructor(inverse: Inverse) {
    const programme = new DenseProgramme();
    this.programme = programme;
    this.basis = new BasicSolution(programme, inverse);
  }

  /** Starts a new programme with this many variables. */
  reset(size: i32): void {
    this.programme.reset(size);
    this.basis.reset();
  }

  /** With a floating inverse, every answer has been checked against the programme's figures. */
  solve(): Status {
    const status = this.iterate();
    if (status != Status.Unbounded && status != Status.Unproved) return status;
    if (this.basis.inverse.isExact) return status;
    // The likeliest cause is error that the inverse has gathered.
    this.basis.isStale = true;
    return this.iterate();
  }

  private iterate(): Status {
    const basis = this.basis;
    const programme = this.programme;
    const count = programme.count;
    const isExact = basis.inverse.isExact;
    basis.refresh();
    for (let item = 0; item < count; item++) {
      if (programme.lower[item] > programme.upper[item]) return Status.Unproved;
    }
    for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
      const isBland = pivots >= FREE_PIVOTS * programme.size;
      basis.locate();
      let entering = violatedItem(basis, isBland);
      let place = -1;
      if (entering == count) {
        place = gainingPlace(basis, isBland);
        if (place < 0) return isExact || provesOptimal(basis) ? Status.Optimal : Status.Unproved;
        entering = blockingItem(basis, place, isBland);
        if (entering == count) return Status.Unbounded;
      }
      const item = itemOf(entering);
      const way = f64(sideOf(entering));
      basis.express(item);
      if (place < 0) place = cheapestPlace(basis, way, isBland);
      if (place < 0) {
        return isExact || provesInfeasible(basis, item, way) ? Status.Infeasible : Status.Unproved;
      }
      basis.exchange(place, entering);
    }
    return Status.Stalled;
  }
}
