import type { Instance } from "../kernel/instance";
import { perLease } from "../kernel/lease";
import { zeros } from "../lp/vectors";
import type { Budgets } from "./budgets";
import type { Figures } from "./figures";

interface Loaded {
  readonly kernel: Instance;
  figures?: Figures;
  budgets?: Budgets;
}

const loaded = perLease((kernel): Loaded => ({ kernel, figures: undefined, budgets: undefined }));

/** Tables that differ only in their benchmarks share their arrays, and need no loading again. */
function isSameTable(a: Figures | undefined, b: Figures): boolean {
  return a?.lower === b.lower && a.width === b.width && a.edges === b.edges;
}

function load(kernel: Instance, { units, measures, edges, lower, width }: Figures): void {
  // The longest lists are the figures, three budgets for each unit, and the pieces of a facet.
  const most = Math.max(2 * lower.length, 3 * units, (measures + 3) ** 2);
  kernel.reserve(most, Math.max(units + 1, 2 * measures + 3));
  kernel.numbers.set(lower);
  kernel.numbers.set(width, lower.length);
  kernel.calls.loadFigures(units, edges[1], edges[2], measures);
}

/** The running batch's kernel, with these figures and any budgets in it. Neither may be changed later. */
export function kernelWith(figures: Figures, budgets?: Budgets): Instance {
  const state = loaded();
  const { kernel } = state;
  if (state.figures !== figures && !isSameTable(state.figures, figures)) load(kernel, figures);
  state.figures = figures;
  if (budgets && state.budgets !== budgets) {
    kernel.setNumbers(budgets);
    kernel.calls.loadBudgets(budgets.length);
    state.budgets = budgets;
  }
  return kernel;
}

/** Copies some of the numbers that the kernel has given. */
export function readNumbers({ numbers }: Instance, from: number, count: number): number[] {
  const values = zeros(count);
  for (let k = 0; k < count; k++) values[k] = numbers[from + k];
  return values;
}
