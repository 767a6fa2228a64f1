import type { SimplexHandle } from "../kernel/calls";
import type { Instance } from "../kernel/instance";
import type { Basis, Optimum, Programme } from "./programme";
import { zeros } from "./vectors";

/** In the order of the kernel's numbers for them. */
const STATUSES = ["optimal", "infeasible", "unbounded", "stalled", "unproved"] as const;

/** Only `optimal` and `infeasible` are answers. The others mean that the simplex could not tell. */
export type Status = (typeof STATUSES)[number];

/** The bounds and constraints that a basis holds active, as the kernel writes them. */
function entriesOf(basis: Basis): number[] {
  const entries: number[] = [];
  for (let item = 0; item < basis.length; item++) {
    if (basis[item] !== 0) entries.push(basis[item] < 0 ? ~item : item);
  }
  return entries;
}

/** The same for a programme's own guess. */
function guessOf({ start, variables }: Programme): number[] | undefined {
  if (!start) return undefined;
  const entries = start.variables.slice();
  for (const constraint of start.constraints) entries.push(variables.length + constraint);
  return entries;
}

/**
 * Passes programmes to the kernel's simplex, and reads its answers. With a floating inverse, every
 * answer has been checked against the programme's figures.
 */
export class Simplex {
  private readonly handle: SimplexHandle;
  /** The programme that the kernel holds, with its revision and its numbers of constraints and variables then. */
  private programme?: Programme;
  private revision = 0;
  private loaded = 0;
  private size = 0;

  /** An exact simplex needs the kernel's `arithmetic` to be set. */
  constructor(
    private readonly kernel: Instance,
    isExact: boolean,
  ) {
    this.handle = kernel.calls.simplexHandle(isExact);
  }

  /**
   * Solves from as much of `start` as forms a basis. Without one, a programme that was also the last
   * goes on from its basis, and any other starts from its own guess or its variables' bounds.
   */
  solve(programme: Programme, start?: Basis): Status {
    const { kernel, handle } = this;
    const { variables, constraints, revision } = programme;
    const size = variables.length;
    const isSame = this.programme === programme && this.size === size && !start;
    const kept = isSame && this.revision === revision ? this.loaded : 0;
    // The exact inverse passes through the same array.
    kernel.reserve(Math.max(constraints.length - kept + 3, size) * (size + 2), size);
    if (!isSame) kernel.calls.startProgramme(handle, size);
    this.send(programme, kept);
    const entries = start ? entriesOf(start) : isSame ? undefined : guessOf(programme);
    if (entries) {
      const { indices } = kernel;
      // An item past the end of the programme leaves its place open.
      for (let p = 0; p < size; p++)
        indices[p] = p < entries.length ? entries[p] : size + constraints.length;
      kernel.calls.loadBasis(handle);
    }
    this.programme = programme;
    this.revision = revision;
    this.loaded = constraints.length;
    this.size = size;
    return STATUSES[kernel.calls.solveProgramme(handle)];
  }

  /** Where the latest solve ended. It must be read before any other use of the kernel. */
  optimum(): Optimum {
    const { size, loaded } = this;
    const { numbers, indices } = this.kernel;
    const values = zeros(size);
    const reducedCosts = zeros(size);
    const duals = zeros(loaded);
    const basis = zeros(size + loaded);
    for (let p = 0; p < size; p++) {
      const item = indices[p] < 0 ? ~indices[p] : indices[p];
      values[p] = numbers[p];
      if (item < size) reducedCosts[item] = numbers[size + p];
      else duals[item - size] = numbers[size + p];
      basis[item] = indices[p] < 0 ? -1 : 1;
    }
    return { values, reducedCosts, duals, basis, value: undefined, isProved: true };
  }

  /** The level at which that basis holds the item in each of its places. */
  levels(): Float64Array {
    return this.kernel.numbers.slice(2 * this.size, 3 * this.size);
  }

  /** Sends the objective, the variables' bounds, and all but the first `kept` constraints. */
  private send({ variables, constraints, objective }: Programme, kept: number): void {
    const { numbers, calls } = this.kernel;
    const size = variables.length;
    let at = 0;
    for (let c = 0; c < size; c++) {
      numbers[at++] = c < objective.length ? objective[c] : 0;
      numbers[at++] = variables[c].lower;
      numbers[at++] = variables[c].upper;
    }
    for (let r = kept; r < constraints.length; r++) {
      const { coefficients, lower, upper } = constraints[r];
      for (let c = 0; c < size; c++) numbers[at++] = c < coefficients.length ? coefficients[c] : 0;
      numbers[at++] = lower;
      numbers[at++] = upper;
    }
    calls.updateProgramme(this.handle, kept, constraints.length - kept);
  }
}
