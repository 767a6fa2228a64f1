import loadHighs, {
  type Highs,
  type HighsCallbackMap,
  type InitOptions,
  type Model,
  type ModelData,
} from "highs";
import { outOfTime } from "./deadline";
import type { Basis, Constraint, LpSolver, Optimum, Programme } from "./programme";
import { SolverError } from "./solver-error";
import { padded, type Vector } from "./vectors";

/** Programmes arrive small and scaled, so presolve and scaling would only cost time. */
const USUAL = {
  output_flag: false,
  presolve: "off",
  simplex_strategy: 1,
  simplex_scale_strategy: 0,
  simplex_iteration_limit: 100_000,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
  mip_feasibility_tolerance: 1e-9,
  mip_max_nodes: 50_000,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-9,
};

/**
 * The options that each retry changes after a status other than optimal. Strategy 4 is the primal
 * simplex.
 */
const RETRIES: Partial<typeof USUAL>[] = [
  {},
  { simplex_scale_strategy: 2 },
  { simplex_strategy: 4 },
  { simplex_strategy: 4, simplex_scale_strategy: 2, dual_feasibility_tolerance: 1e-9 },
  { presolve: "on", simplex_scale_strategy: 2, dual_feasibility_tolerance: 1e-9 },
];

const NO_LIMIT_MS = 1e30;

type SparseRows = Pick<ModelData, "rowLower" | "rowUpper" | "matrix">;

function sparseRows(constraints: readonly Constraint[], numCols: number): SparseRows {
  const starts = new Int32Array(constraints.length + 1);
  const indices: number[] = [];
  const values: number[] = [];
  constraints.forEach(({ coefficients }, r) => {
    for (let c = 0; c < coefficients.length; c++) {
      if (coefficients[c] === 0) continue;
      indices.push(c);
      values.push(coefficients[c]);
    }
    starts[r + 1] = indices.length;
  });
  return {
    rowLower: constraints.map((row) => row.lower),
    rowUpper: constraints.map((row) => row.upper),
    matrix: { format: "csr", numRows: constraints.length, numCols, starts, indices, values },
  };
}

function hasIntegers({ variables }: Programme): boolean {
  return variables.some((variable) => variable.integer);
}

function costs({ variables, objective }: Programme): number[] {
  return padded(objective, variables.length);
}

/**
 * The `LpSolver` that HiGHS provides. Every programme is loaded into the same HiGHS model, so
 * callers have no WebAssembly memory to free. If a programme is solved twice running, with only
 * added constraints or a new objective, the second solve starts from the basis of the first.
 */
export class HighsSolver implements LpSolver {
  readonly usesSimplex = false;
  private readonly model: Model;
  private loaded?: {
    programme: Programme;
    revision: number;
    constraints: number;
    objective: Vector;
  };

  /** A solve cannot pause, so `onProgress` is called from within one that has a `progress`. */
  constructor(
    private readonly highs: Highs,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.model = highs.createModel();
    this.model.options.set(USUAL);
  }

  heapBytes(): number {
    return this.highs.memoryBytes;
  }

  solve(programme: Programme): Optimum | null {
    const { optimal, infeasible, solutionLimit, timeLimit } = this.highs.constants.modelStatus;
    const statuses = [this.attempt(programme)];
    if (statuses[0] === solutionLimit) {
      throw new SolverError({ reason: "ties", detail: "HiGHS reached its limit of nodes" });
    }
    for (const options of RETRIES) {
      if (statuses.includes(timeLimit)) throw outOfTime();
      if (statuses.includes(optimal)) break;
      this.loaded = undefined;
      this.model.options.set(options);
      statuses.push(this.attempt(programme));
      this.model.options.set(USUAL);
    }
    if (statuses.includes(optimal)) {
      const { colValue, colDual, rowDual } = this.model.getSolution();
      const basis = hasIntegers(programme) ? [] : this.readBasis();
      return {
        values: padded(colValue, colValue.length),
        reducedCosts: colDual,
        duals: rowDual,
        basis,
      };
    }
    this.loaded = undefined;
    const other = statuses.find((status) => status !== infeasible);
    if (other === undefined) return null;
    const name = Object.entries(this.highs.constants.modelStatus).find(([, s]) => s === other);
    throw new SolverError({ reason: "status", detail: `HiGHS ended with "${name?.[0]}"` });
  }

  startingBasis(programme: Programme): Basis | undefined {
    if (this.attempt(programme) === this.highs.constants.modelStatus.optimal)
      return this.readBasis();
    this.loaded = undefined;
    return undefined;
  }

  private readBasis(): Basis {
    const { basic, upper } = this.highs.constants.basisStatus;
    const { colStatus, rowStatus } = this.model.getBasis();
    return [...colStatus, ...rowStatus].map((s) => (s === basic ? 0 : s === upper ? -1 : 1));
  }

  private attempt(programme: Programme): number {
    const { deadline } = programme;
    try {
      this.load(programme);
      if (deadline !== undefined) this.limitTime(deadline - performance.now());
      return this.model.run(this.callbacksFor(programme)).modelStatus;
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) throw error;
      return this.highs.constants.modelStatus.solveError;
    } finally {
      if (deadline !== undefined) this.limitTime(NO_LIMIT_MS);
    }
  }

  private callbacksFor(programme: Programme): HighsCallbackMap | undefined {
    const { progress } = programme;
    if (!progress || !hasIntegers(programme)) return undefined;
    const show = (): undefined => void this.onProgress?.(progress());
    return { [this.highs.constants.callbackType.mipInterrupt]: show };
  }

  private limitTime(ms: number): void {
    this.model.zeroAllClocks();
    this.model.options.set({ time_limit: Math.max(1, ms) / 1000 });
  }

  private load(programme: Programme): void {
    const { model, loaded, highs } = this;
    const { variables, constraints, objective, revision } = programme;
    const numCols = variables.length;
    if (loaded?.programme === programme && loaded.revision === revision) {
      if (constraints.length > loaded.constraints) {
        const { rowLower, rowUpper, matrix } = sparseRows(
          constraints.slice(loaded.constraints),
          numCols,
        );
        model.addRows({ lower: rowLower, upper: rowUpper, matrix } as Parameters<
          Model["addRows"]
        >[0]);
      }
      if (objective !== loaded.objective) {
        model.changeColsCost({ kind: "range", from: 0, to: numCols - 1 }, costs(programme));
      }
    } else {
      model.passModel({
        numCols,
        numRows: constraints.length,
        sense: highs.constants.objectiveSense.maximize,
        colCost: costs(programme),
        colLower: variables.map((variable) => variable.lower),
        colUpper: variables.map((variable) => variable.upper),
        integrality: hasIntegers(programme)
          ? Int32Array.from(variables, (variable) => Number(variable.integer === true))
          : undefined,
        ...sparseRows(constraints, numCols),
      });
    }
    this.loaded = { programme, revision, constraints: constraints.length, objective };
  }
}

/** Starts HiGHS from a compiled module, which any number of threads may share. */
export function loadSolver(
  module: WebAssembly.Module,
  onProgress?: (fraction: number) => void,
): Promise<HighsSolver> {
  return new Promise((resolve, reject) => {
    // The package declares a `wasmModule` option but does not read it; this is Emscripten's hook.
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): void => void WebAssembly.instantiate(module, imports).then(receive).catch(reject);
    loadHighs({ instantiateWasm } as InitOptions)
      .then((highs) => resolve(new HighsSolver(highs, onProgress)))
      .catch(reject);
  });
}
