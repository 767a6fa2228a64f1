import { InputError } from "../core/input-error";
import type { Role } from "../core/roles";
import type { Options } from "../options/options";
import type { Figures } from "../solver/model/figures";
import type { DataSet, Measure } from "../table/data-set";

/** The default translation, as a multiple of the column's largest figure. */
const HEADROOM = 1.25;

/** A measure as the solver has it. */
export interface ModelMeasure {
  readonly measure: Measure;
  /** Its place among the solver's measures. */
  readonly place: number;
  /** What its figures were divided by. */
  readonly mean: number;
  /** The mean of its absolute midpoints, after any translation, over all rows that were read. */
  readonly wholeMean: number;
  /** The w of w − b, for a translated undesirable output. */
  readonly translation?: number;
}

export interface ModelData {
  readonly figures: Figures;
  /** In the order of the table's columns. */
  readonly measures: ModelMeasure[];
}

type Treatment = Pick<Options, "undesirableAs" | "translation">;

export function isUncertain({ lower, upper }: Measure): boolean {
  return lower.some((value, unit) => value < upper[unit]);
}

/** The gamma from which on every figure is at its worst: the number of uncertain measures. */
export function fullBudget(data: DataSet): number {
  return data.measures.filter(isUncertain).length;
}

export function withRole(data: DataSet, role: Role): Measure[] {
  return data.measures.filter((measure) => measure.role === role);
}

/** Whether a measure of this role stands with the inputs, so that less of it is better as it is. */
export function countsAsInput(role: Role, options: Pick<Options, "undesirableAs">): boolean {
  return role === "input" || (role === "undesirable" && options.undesirableAs === "input");
}

/** How many uncertain measures count as inputs, as desirable outputs and as translated outputs. */
export function uncertainCounts(data: DataSet, options: Pick<Options, "undesirableAs">): number[] {
  const counts = [0, 0, 0];
  for (const { role } of data.measures.filter(isUncertain)) {
    counts[countsAsInput(role, options) ? 0 : role === "output" ? 1 : 2]++;
  }
  return counts;
}

/** The w that each undesirable output is taken from; none if they count as inputs. */
export function translationsOf(
  data: DataSet,
  options: Treatment,
): { measure: string; value: number }[] {
  if (countsAsInput("undesirable", options)) return [];
  const undesirable = withRole(data, "undesirable");
  const given = options.translation;
  if (given && given.length !== undesirable.length) {
    const names = undesirable.map(({ name }) => name).join(", ") || "none";
    throw new InputError(
      `The option translation has ${given.length} numbers, but needs one for each undesirable ` +
        `output (${names}). Write them without thousands separators, or leave the option out.`,
      "translation-count",
      { given: given.length, needed: undesirable.length },
    );
  }
  return undesirable.map(({ name, upper, shift }, k) => {
    const top = upper.reduce((most, value) => Math.max(most, value), 0);
    if (given && !(given[k] > top)) {
      throw new InputError(
        `The translation of ${name} is ${given[k]}, but must exceed its largest figure, ${top}` +
          `${shift ? " after the shift" : ""} (${data.units[upper.indexOf(top)]}). ` +
          "Give a larger number, or leave the option out.",
        "translation-too-small",
        { measure: name, value: given[k], largest: top },
      );
    }
    return {
      measure: name,
      value: given ? given[k] : Math.min(HEADROOM * top, Number.MAX_VALUE) || 1,
    };
  });
}

/** A measure's intervals as the solver has them before scaling: translated, if they are to be. */
function intervalsOf(
  measure: Measure,
  translation: number | undefined,
): { lower: Float64Array; width: Float64Array } {
  const { lower, upper } = measure;
  const width = new Float64Array(upper.length);
  for (let unit = 0; unit < width.length; unit++) width[unit] = upper[unit] - lower[unit];
  return { lower: translation === undefined ? lower : upper.map((b) => translation - b), width };
}

/** The mean of the absolute midpoints of some units, or of all. Losses do not cancel profits in it. */
function meanSize(
  { lower, width }: ReturnType<typeof intervalsOf>,
  units?: readonly number[],
): number {
  const count = units ? units.length : lower.length;
  let mean = 0;
  for (let place = 0; place < count; place++) {
    const j = units ? units[place] : place;
    mean += Math.abs(lower[j] + width[j] / 2) / count;
  }
  return mean;
}

/** The units that may be rivals, unless all may. */
function benchmarksOf({ units, notBenchmarks = [] }: DataSet): number[] | undefined {
  if (notBenchmarks.length === 0) return undefined;
  const barred = new Set(notBenchmarks);
  const benchmarks = [...units.keys()].filter((unit) => !barred.has(unit));
  if (benchmarks.length > 0) return benchmarks;
  throw new InputError(
    "The option notBenchmark names every unit, so none is left to compare them with. Take at " +
      "least one name out of it.",
    "no-benchmark",
  );
}

/**
 * Groups the measures, translates the undesirable outputs and divides each column by its mean size
 * among the benchmarks, so that no other unit can sway a tie between weights.
 * Where `data` is one group of a table, the translation is that of the `whole` table.
 */
export function modelData(data: DataSet, options: Treatment, whole = data): ModelData {
  const [inputs, desirable, undesirable] = (["input", "output", "undesirable"] as const).map(
    (role) => withRole(data, role),
  );
  const asInputs = countsAsInput("undesirable", options);
  if (asInputs && desirable.length === 0) {
    throw new InputError(
      "Undesirable outputs count against a unit here, so the table also needs a desirable output. " +
        "Tag one with (O), or name it in the option outputs.",
      "needs-desirable-output",
    );
  }
  const groups = asInputs
    ? [[...inputs, ...undesirable], desirable, []]
    : [inputs, desirable, undesirable];
  const ordered = groups.flat();
  const translations = translationsOf(whole, options);
  const units = data.units.length;
  const benchmarks = benchmarksOf(data);
  const figures = {
    ...(benchmarks && { benchmarks }),
    units,
    measures: ordered.length,
    edges: [0, groups[0].length, groups[0].length + groups[1].length, ordered.length],
    lower: new Float64Array(units * ordered.length),
    width: new Float64Array(units * ordered.length),
  };
  const measures = data.measures.map((measure, column): ModelMeasure => {
    const place = ordered.indexOf(measure);
    const translation: number | undefined = translations[undesirable.indexOf(measure)]?.value;
    const { lower, width } = intervalsOf(measure, translation);
    const wholeMean = meanSize(intervalsOf(whole.measures[column], translation));
    const mean = meanSize({ lower, width }, benchmarks) || wholeMean || 1;
    for (let unit = 0; unit < units; unit++) {
      figures.lower[unit * ordered.length + place] = lower[unit] / mean;
      figures.width[unit * ordered.length + place] = width[unit] / mean;
    }
    return { measure, place, mean, wholeMean, translation };
  });
  // Frozen figures are hashed once for all the jobs that hold them.
  return { figures: Object.freeze(figures), measures };
}
