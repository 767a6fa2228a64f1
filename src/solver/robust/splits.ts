import {
  during,
  eachItem,
  eachLongItem,
  type Batch,
  type BatchRun,
  type UnitsInput,
} from "../batches";
import type { LpSolver } from "../lp/programme";
import type { Budgets } from "../model/budgets";
import type { Technology } from "../model/figures";
import { ReferenceSet } from "../model/reference-set";
import { epsilonOf } from "./epsilon";
import { hasFloors, type Floors, type KnownFloors, type RobustInput } from "./input";

/** One way to split gamma among the groups of measures, with the floors that apply under it. */
export interface Split {
  readonly budgets: Budgets;
  readonly floors: KnownFloors;
}

/**
 * Works out the floors of each split. A common epsilon takes one solve per unit, so it is cached.
 */
export class FloorResolver {
  private readonly common = new Map<string, number>();

  constructor(
    private readonly solver: LpSolver,
    private readonly technology: Technology,
    private readonly floors: Floors,
  ) {}

  /**
   * Pairs each split with its floors. Between solves it yields how far it has got, from 0 to 1.
   */
  *resolve(candidates: readonly Budgets[]): Generator<number, Split[]> {
    const { floors } = this;
    const splits: Split[] = [];
    for (const budgets of candidates) {
      let epsilon = floors.epsilon;
      if (epsilon === "common") {
        const doneAt = (part: number): number => (splits.length + part) / candidates.length;
        epsilon = hasFloors(floors) ? yield* during(this.commonEpsilon(budgets), doneAt) : 0;
      }
      splits.push({
        budgets,
        floors: { ...floors, epsilon, isCommon: floors.epsilon === "common" },
      });
    }
    return splits;
  }

  /** The least epsilon of any benchmark, as model (3) has it. */
  private *commonEpsilon(budgets: Budgets): Generator<number, number> {
    const key = String(budgets);
    let least = this.common.get(key);
    if (least !== undefined) return least;
    const reference = new ReferenceSet(this.solver, this.technology);
    least = Infinity;
    const { units } = this.technology.figures;
    for (let unit = 0; unit < units; unit++) {
      if (!reference.isBenchmark[unit]) continue;
      least = Math.min(least, epsilonOf(reference, budgets, unit));
      yield (unit + 1) / units;
    }
    this.common.set(key, least);
    return least;
  }
}

type Solve<T> = (reference: ReferenceSet, splits: Split[], unit: number) => T;

function raterTask<Step, T>(
  solver: LpSolver,
  input: RobustInput & UnitsInput,
  solve: Solve<Step>,
  each: (batch: Batch, units: Int32Array, solve: (unit: number) => Step) => Generator<number, T[]>,
): BatchRun<T[]> {
  const resolver = new FloorResolver(solver, input.technology, input.floors);
  return function* (batch) {
    // If a common epsilon has yet to be found, that counts as the first half of the batch.
    const half = (batch.to - batch.from) / 2;
    let start = 0;
    const splits = yield* during(resolver.resolve(input.splits), (part) => (start = part * half));
    const reference = new ReferenceSet(solver, input.technology);
    const work = each(batch, input.order, (unit) => solve(reference, splits, unit));
    return yield* start === 0 ? work : during(work, (done) => half + done / 2);
  };
}

/** Makes a task that solves each unit in turn, given the splits that it may choose from. */
export function eachRater<T>(
  solver: LpSolver,
  input: RobustInput & UnitsInput,
  solve: Solve<T>,
): BatchRun<T[]> {
  return raterTask<T, T>(solver, input, solve, eachItem);
}

/** As `eachRater`, for a solve that may pause and yield how far it has got, from 0 to 1. */
export function eachLongRater<T>(
  solver: LpSolver,
  input: RobustInput & UnitsInput,
  solve: Solve<Generator<number, T>>,
): BatchRun<T[]> {
  return raterTask<Generator<number, T>, T>(solver, input, solve, eachLongItem);
}
