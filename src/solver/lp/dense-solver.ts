import { perLease } from "../kernel/lease";
import type { Basis, Checkpoint, LpSolver, Optimum, Programme } from "./programme";
import { Simplex, type Status } from "./simplex";

/** A pivot takes time in the square of the number of variables, so larger programmes suit HiGHS. */
const MOST_VARIABLES = 150;

const simplex = perLease((kernel) => new Simplex(kernel, false));

/** Returns nothing if the programme does not suit the simplex. */
function attempt(programme: Programme): Status | undefined {
  const { variables } = programme;
  if (variables.length > MOST_VARIABLES) return undefined;
  for (let c = 0; c < variables.length; c++) if (variables[c].integer) return undefined;
  return simplex().solve(programme);
}

/**
 * The `LpSolver` that tries the dense simplex first. What that cannot prove goes to HiGHS, as do
 * programmes with integer variables or very many variables.
 */
export class DenseSolver implements LpSolver {
  readonly usesSimplex = true;

  /** `highs` is called once for each programme that HiGHS has to solve. */
  constructor(
    private readonly highs: () => LpSolver,
    readonly checkpoint?: Checkpoint,
  ) {}

  solve(programme: Programme): Optimum | null {
    this.checkpoint?.();
    const status = attempt(programme);
    if (status === "optimal") return simplex().optimum();
    return status === "infeasible" ? null : this.highs().solve(programme);
  }

  startingBasis(programme: Programme): Basis | undefined {
    this.checkpoint?.(true);
    // `refine` reaches the optimum from any basis, so one that is not proved will do.
    if (attempt(programme) === undefined) return this.highs().startingBasis(programme);
    return simplex().optimum().basis;
  }
}
