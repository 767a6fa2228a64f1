import { clean, isCertified, isSensitive } from "./certificate";
import { newCut, type AddedCut, type Cut } from "./cuts";
import { checkDeadline } from "./deadline";
import type {
  Basis,
  Bounds,
  Constraint,
  LpSolver,
  Optimum,
  Programme,
  Variable,
} from "./programme";
import { refine } from "./refine";
import { SolverError } from "./solver-error";
import { dot, largest, magnitude, scaled, type Vector } from "./vectors";

/**
 * Given a point, returns the cuts of one family that the point is most likely to violate. Unless it
 * is asked to be thorough, it may stop at the first violated cuts that it finds.
 */
export type Separator = (point: Vector, isThorough?: boolean) => Cut[];

/** A cut is violated if it is exceeded by more than this, relative to the size of its terms. */
export const FEASIBLE = 1e-9;
/** The simplex is accurate enough for cuts to be held to this instead. */
const PROVED = 1e-10;
/** The tolerance that replaces `FEASIBLE` when optima are refined. */
const REFINED = 1e-13;
/** Smaller duals are rounding error. */
const LEAST_DUAL = 1e-9;
const MOST_ROUNDS = 5000;

/**
 * A linear programme with few variables and very many constraints, solved by cutting planes. It
 * solves with the constraints that it has, asks its separators for cuts that the solution violates,
 * adds those, and repeats until there are none. Variables should be scaled so that their values are
 * near 1.
 */
export class LazyLp implements Programme {
  readonly variables: Variable[] = [];
  readonly constraints: Constraint[] = [];
  readonly separators: Separator[] = [];
  objective: Vector = [];
  revision = 0;
  start: Programme["start"];
  deadline: number | undefined;
  progress: Programme["progress"];
  private readonly cuts: AddedCut[] = [];
  private optimum!: Optimum;
  private objectiveScale = 1;

  /**
   * If `refines` is true, the solver only supplies a starting basis, and `refine` finds the
   * optimum.
   */
  constructor(
    private readonly solver: LpSolver,
    private refines: boolean,
  ) {}

  /** The relative amount within which a constraint counts as met exactly. */
  get tolerance(): number {
    return this.refines ? REFINED : FEASIBLE;
  }

  /** The relative amount by which a cut must be exceeded to count as violated. */
  get cutTolerance(): number {
    return this.refines ? REFINED : this.solver.usesSimplex ? PROVED : FEASIBLE;
  }

  /** The basis of this programme's latest optimum. */
  get basis(): Basis {
    return this.optimum.basis;
  }

  /** The latest optimal point. */
  get point(): number[] {
    return this.optimum.values;
  }

  /**
   * Returns a programme with the same variables and constraints, which can be changed separately.
   */
  copy(): LazyLp {
    const copy = new LazyLp(this.solver, this.refines);
    copy.variables.push(...this.variables.map((variable) => ({ ...variable })));
    copy.constraints.push(...this.constraints.map((constraint) => ({ ...constraint })));
    copy.separators.push(...this.separators);
    copy.cuts.push(...this.cuts);
    copy.deadline = this.deadline;
    copy.progress = this.progress;
    return copy;
  }

  addVariable(variable: Variable): number {
    this.revision++;
    // `refine` cannot branch, so a programme with integer variables is left to the solver.
    this.refines &&= !variable.integer;
    return this.variables.push(variable) - 1;
  }

  addConstraint(coefficients: Vector, lower: number, upper: number): Constraint {
    const constraint = { coefficients, lower, upper };
    this.constraints.push(constraint);
    return constraint;
  }

  /** Changes the bounds of one of this programme's variables or constraints. */
  bound(item: Bounds, lower: number, upper: number): void {
    item.lower = lower;
    item.upper = upper;
    this.revision++;
  }

  /**
   * Adds a cut unless the programme already has it. `excess` is the amount by which the current
   * point violates it. Returns whether the programme changed.
   */
  addCut(cut: Cut, excess = Infinity): boolean {
    const added = newCut(this.cuts, cut, excess, this.constraints.length);
    if (!added) return false;
    this.cuts.push(added);
    this.addConstraint(scaled(cut.coefficients, added.scale), cut.exact ? 0 : -Infinity, 0);
    return true;
  }

  /**
   * Maximises the objective subject to every cut that the separators can generate. Returns null if
   * the programme is infeasible. The objective is divided by `objectiveScale`, which should be the
   * size of the coefficients that matter.
   */
  tryMaximise(objective: Vector, objectiveScale = largest(objective)): number | null {
    this.objectiveScale = objectiveScale > 0 && objectiveScale < Infinity ? objectiveScale : 1;
    this.objective = scaled(objective, 1 / this.objectiveScale);
    if (!this.solveWithCuts()) return null;
    const { value } = this.optimum;
    return value === undefined ? dot(objective, this.point) : value * this.objectiveScale;
  }

  /** As `tryMaximise`, for a programme that is known to be feasible. */
  maximise(objective: Vector, objectiveScale?: number): number {
    const value = this.tryMaximise(objective, objectiveScale);
    if (value !== null) return value;
    throw new SolverError({ reason: "status", detail: 'HiGHS ended with "infeasible"' });
  }

  /**
   * As `maximise`, for a value that users will see. If the solver fails, or its optimum is
   * sensitive or does not pass `isCertified`, this and all later optima of the programme are refined.
   */
  verifiedMaximum(objective: Vector, objectiveScale?: number): number {
    if (!this.refines) {
      try {
        const value = this.maximise(objective, objectiveScale);
        const { optimum } = this;
        const isOptimal = optimum.isProved || isCertified(this, optimum);
        if (isOptimal && !isSensitive(this, optimum)) return value;
      } catch (error) {
        if (!(error instanceof SolverError)) throw error;
      }
      this.refines = true;
    }
    return this.maximise(objective, objectiveScale);
  }

  /**
   * The cuts with a non-zero dual value at the latest optimum, with that value in the objective's
   * units.
   */
  bindingCuts(): { cut: Cut; dual: number }[] {
    const { duals } = this.optimum;
    return this.cuts
      .filter(({ constraint }) => this.hasDual(constraint))
      .map(({ cut, constraint, scale }) => ({
        cut,
        dual: Math.abs(duals[constraint]) * scale * this.objectiveScale,
      }));
  }

  /** The cuts that the latest optimal basis holds at their bounds. */
  activeCuts(): Cut[] {
    const { basis, variables } = this;
    const active: Cut[] = [];
    for (const { cut, constraint } of this.cuts) {
      if (basis[variables.length + constraint] !== 0) active.push(cut);
    }
    return active;
  }

  /**
   * Restricts the programme to its optimal points, and returns whether there is only one. Every
   * bound or constraint with a non-zero dual value becomes an equation (complementary slackness).
   * Bounding the objective instead would need a tolerance, and the variables could drift by many
   * times that tolerance.
   */
  restrictToOptimalFace(): boolean {
    const { values, reducedCosts, basis } = this.optimum;
    const { variables, constraints } = this;
    const size = variables.length;
    let fixed = 0;
    for (let i = 0; i < basis.length; i++) {
      if (basis[i] === 0) continue;
      const item = i < size ? variables[i] : constraints[i - size];
      if (i < size ? Math.abs(reducedCosts[i]) > this.leastDual : this.hasDual(i - size)) {
        const value = i < size ? values[i] : dot(constraints[i - size].coefficients, values);
        const isLow = Math.abs(value - item.lower) < Math.abs(value - item.upper);
        const level = isLow ? item.lower : item.upper;
        this.bound(item, level, level);
      }
      if (item.lower === item.upper) fixed++;
    }
    return fixed === size;
  }

  /** Removes the bounds of every variable and constraint that has slack at the latest optimum. */
  dropSlackBounds(): void {
    const { point, variables, basis } = this;
    [...variables, ...this.constraints].forEach((item, i) => {
      const constraint = this.constraints[i - variables.length];
      const value = constraint ? dot(constraint.coefficients, point) : point[i];
      const margin = constraint
        ? this.tolerance * magnitude(constraint.coefficients, point)
        : this.leastDual;
      const isSlack = value - item.lower > margin && item.upper - value > margin;
      if (isSlack && basis[i] === 0) this.bound(item, -Infinity, Infinity);
    });
  }

  private get leastDual(): number {
    return this.refines ? 0 : LEAST_DUAL;
  }

  private hasDual(constraint: number): boolean {
    const dual = Math.abs(this.optimum.duals[constraint]);
    return dual > 0 && dual * largest(this.constraints[constraint].coefficients) > this.leastDual;
  }

  private solveWithCuts(): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      checkDeadline(this.deadline);
      const optimum = this.solve();
      if (optimum === null) return false;
      this.optimum = optimum;
      if (!this.addViolatedCuts(optimum.values, false)) return true;
    }
    throw new SolverError({ reason: "status", detail: "its constraints did not settle" });
  }

  /** Returns whether the programme changed. */
  private addViolatedCuts(point: Vector, isThorough: boolean): boolean {
    let grown = false;
    let isRefused = false;
    for (const separate of this.separators)
      for (const cut of separate(point, isThorough)) {
        const excess = dot(cut.coefficients, point);
        if (excess <= this.cutTolerance * magnitude(cut.coefficients, point)) continue;
        // `refine` can enforce a cut whose violation is too small for the solver to notice.
        if (this.addCut(cut, this.refines ? Infinity : excess)) grown = true;
        else isRefused = true;
      }
    // Cuts that could not be added may have hidden others that can.
    return grown || (isRefused && !isThorough && this.addViolatedCuts(point, true));
  }

  private solve(): Optimum | null {
    if (this.refines) return refine(this, this.solver.startingBasis(this) ?? []);
    const optimum = this.solver.solve(this);
    if (optimum) clean(this, optimum.values);
    return optimum;
  }
}
