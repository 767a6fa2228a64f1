import { zeros, type Vector } from "./vectors";

export interface Bounds {
  lower: number;
  upper: number;
}

/** `lower ≤ coefficients · x ≤ upper`. Variables past the end of `coefficients` count as 0. */
export interface Constraint extends Bounds {
  readonly coefficients: Vector;
}

export interface Variable extends Bounds {
  readonly integer?: boolean;
}

/** Maximise `objective · x` within the bounds of the variables and of the constraints. */
export interface Programme {
  readonly variables: Variable[];
  readonly constraints: Constraint[];
  objective: Vector;
  /**
   * Rises with every change other than a new objective or added constraints. A solver that is
   * given the same programme at the same revision again may go on from its previous basis.
   */
  revision: number;
  /** When to give up, on the clock of `performance.now`. */
  readonly deadline?: number;
  /** How far the item in hand has got, from 0 to 1, for a solver to show during a long solve. */
  readonly progress?: () => number;
  /** A guess at the bounds and constraints that are active at the optimum, for a solver to start from. */
  readonly start?: { readonly variables: number[]; readonly constraints: number[] };
}

/**
 * The status of each variable and then of each constraint: 0 if it is basic, 1 if it is held at its
 * lower bound, and -1 if it is held at its upper bound.
 */
export type Basis = readonly number[];

export interface Optimum {
  /** The value of each variable. */
  readonly values: number[];
  readonly reducedCosts: Vector;
  /** The dual value of each constraint. */
  readonly duals: Vector;
  /** The optimal basis. It is empty for a programme with integer variables, which has none. */
  readonly basis: Basis;
  /** The objective's value, if the solver knows it more exactly than `objective · values`. */
  readonly value?: number;
  /** Whether the solver has itself checked the optimum in relative terms. */
  readonly isProved?: boolean;
}

/**
 * Called every few milliseconds at most, and with `true` before work that may take longer. On a
 * thread that must not be held up it may throw, and the batch is then run on a worker instead.
 */
export type Checkpoint = (isLongStep?: boolean) => void;

/** Solves linear programmes. An answer is complete in itself, and later solves do not change it. */
export interface LpSolver {
  /** False if every programme must go to HiGHS. `solveDense` respects it. */
  readonly usesSimplex: boolean;
  /**
   * Returns the optimum, or null if the programme is infeasible. Any other outcome throws a
   * `SolverError`.
   */
  solve(programme: Programme): Optimum | null;
  /** Makes one quick attempt at an optimal basis, for `refine` to start from. It may find none. */
  startingBasis(programme: Programme): Basis | undefined;
  /** The solver calls it for each programme. Any other long loop must call it too. */
  readonly checkpoint?: Checkpoint;
}

/** Each variable's bounds written as a constraint, then the constraints: the order of a `Basis`. */
export function boundsAndConstraints({ variables, constraints }: Programme): Constraint[] {
  const axis = (c: number): number[] => zeros(variables.length).fill(1, c, c + 1);
  return [...variables.map((bounds, c) => ({ ...bounds, coefficients: axis(c) })), ...constraints];
}
