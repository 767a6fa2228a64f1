// Where one unit would stand if its figures were different and everyone else's stayed the same.
import { fullBudget } from "../../analysis/model-data";
import { divide } from "../../analysis/progress";
import type { Analyse, Control, NoValue } from "../../analysis/types";
import { InputError } from "../../core/input-error";
import { MAX_SPAN } from "../../core/limits";
import type { Options } from "../../options/options";
import type { DataSet, Measure } from "../../table/data-set";
import { agree, names, nameText } from "../findings/words";
import { budgetOf } from "../settings";
import { parsedOptions } from "./options";
import { figureOf, runner } from "./requests";
import type { RobustStudy, RobustUnit, ScoredUnit, ScoreStudy } from "./results";

/**
 * A unit's new figures, one for each of `measuresOf`, as the user would type them: the middle of
 * an interval, before any shift. A figure that is null or missing stays as it is.
 */
export type NewFigures = readonly (number | null)[];

export interface Standing {
  readonly rank: number | NoValue;
  /** The figure that the study ranks by: a robust study's rating, or another study's score. */
  readonly value: number | NoValue;
  /** In a robust study, the unit's efficiency in its worst case and in its best. */
  readonly efficiency: readonly [number, number] | null;
}

/** The table's measures, followed by the links of a two-stage table. */
export function measuresOf({ measures, links = [] }: DataSet): Measure[] {
  return [...measures, ...links];
}

/** A unit's figure as the user knows it: the middle of its interval, before any shift. */
export function middleOf({ lower, upper, shift }: Measure, index: number): number {
  return lower[index] / 2 + upper[index] / 2 - shift;
}

export function standingOf(unit: RobustUnit | ScoredUnit): Standing {
  return "rce" in unit
    ? { rank: unit.rank, value: unit.rce, efficiency: [unit.lower, unit.upper] }
    : { rank: unit.rank, value: unit.score, efficiency: null };
}

/**
 * The unit's interval around a new middle. It keeps its width relative to the middle, unless it
 * runs from a loss to a gain: its middle may then be next to nothing, so it keeps the width itself.
 */
export function intervalAround(
  middle: number,
  measure: Measure,
  index: number,
  { uncertainty }: Pick<Options, "uncertainty">,
): [number, number] {
  const half = (measure.upper[index] - measure.lower[index]) / 2;
  const oldSize = Math.abs(middleOf(measure, index));
  // The margin on exact figures left no width around a 0, but it does around the new figure.
  const margin = measure.isFixed ? 0 : uncertainty;
  const part = half === 0 ? margin : half / oldSize;
  const reach = part > 1 + 1e-9 ? half : Math.min(1, part) * Math.abs(middle);
  return [middle - reach, middle + reach];
}

function refuse(message: string, { name }: Measure): never {
  throw new InputError(message, "what-if-figure", { measure: name });
}

/** The measure as it would have been read with the new figure, its shift worked out afresh. */
function withFigure(measure: Measure, index: number, middle: number, options: Options): Measure {
  const name = nameText(measure.name);
  if (!Number.isFinite(middle)) refuse(`${name} must be a number.`, measure);
  const [lower, upper] = [measure.lower, measure.upper].map((ends) =>
    ends.map((end) => end - measure.shift),
  );
  [lower[index], upper[index]] = intervalAround(middle, measure, index, options);
  const least = lower.reduce((low, value) => Math.min(low, value), 0);
  const shift = options.negative === "shift" ? 0 - least : 0;
  const raise = (value: number): number => value + shift;
  const changed = { ...measure, lower: lower.map(raise), upper: upper.map(raise), shift };

  const sizes = [...changed.lower, ...changed.upper].map(Math.abs).filter((size) => size > 0);
  const smallest = sizes.reduce((low, size) => Math.min(low, size), Infinity);
  if (sizes.some((size) => size > smallest * 10 ** MAX_SPAN)) {
    refuse(`That figure for ${name} is too far from the others to be compared with them.`, measure);
  }
  return changed;
}

/** The table with one unit's new figures. It refuses what reading such a table would refuse. */
function withFigures(data: DataSet, index: number, figures: NewFigures, options: Options): DataSet {
  const all = measuresOf(data).map((measure, at) => {
    const middle = figures[at] ?? null;
    if (middle === null) return measure;
    const canBeLoss = measure.role === "output" && at < data.measures.length;
    const mayBeNegative =
      options.negative === "shift" || (options.negative === "keep" && canBeLoss);
    if (middle < 0 && !mayBeNegative) {
      const why = canBeLoss ? ", as this analysis was not set up for losses" : "";
      refuse(`${nameText(measure.name)} cannot be below 0${why}. Enter 0 or more.`, measure);
    }
    return withFigure(measure, index, middle, options);
  });
  const measures = all.slice(0, data.measures.length);
  const inputs = measures.filter(({ role }) => role === "input");
  const idle = data.units.find((_, unit) => inputs.every(({ lower }) => lower[unit] === 0));
  if (idle !== undefined) {
    throw new InputError(
      `${nameText(idle)} would use no resources at all, so it could not be compared. Keep ` +
        `${agree(inputs.length, "", "one of ")}${names(inputs.map(({ name }) => name))} above 0.`,
      "what-if-without-input",
      { unit: idle },
    );
  }
  return { ...data, measures, ...(data.links && { links: all.slice(measures.length) }) };
}

/**
 * Puts every unit of another group into a group of its own, which is not solved. Those units stay
 * in the table because the translation, the split of gamma and the shares' means come from all rows.
 */
function withOnlyGroupOf(index: number, data: DataSet): DataSet {
  const { within, units } = data;
  if (!within) return data;
  const own = within.ofRow[index];
  const ofRow = within.ofRow.map((group, row) =>
    group === own ? own : within.labels.length + row,
  );
  return { ...data, within: { ...within, labels: [...within.labels, ...units], ofRow } };
}

/**
 * What the study would say of the unit at `index` in `study.data` if the table held these figures.
 * Rejects with an `InputError` for figures that the table could not hold.
 */
export async function whatIf(
  study: RobustStudy | ScoreStudy,
  index: number,
  figures: NewFigures,
  analyse: Analyse,
  control: Control = {},
): Promise<Standing> {
  const { settings } = study;
  const changed = withFigures(study.data, index, figures, parsedOptions(settings));
  const data = withOnlyGroupOf(index, changed);
  const isOwn = (row: { index: number }): boolean => row.index === index;

  if (study.kind !== "robust") {
    const { rows } = await runner({ ...study, data }, analyse, [])(study.kind, control);
    const { rank, score } = rows.find(isOwn)!;
    return { rank: figureOf(rank), value: figureOf(score), efficiency: null };
  }
  const gamma = budgetOf(settings, fullBudget(data));
  const run = runner({ ...study, data, gamma }, analyse, []);
  const [rating, bounding] = divide(control, [settings.sweep ? study.gammas.length : 1, 0.5]);
  const rated = settings.sweep
    ? (await run("sweep", rating)).rows.find(isOwn)!
    : (await run("robustce", rating)).rows.find(isOwn)!;
  const { lower, upper } = (await run("bounds", bounding)).rows.find(isOwn)!;
  return {
    rank: figureOf(rated.rank),
    value: figureOf("rce" in rated ? rated.rce : rated.meanRce),
    efficiency: [Number(lower), Number(upper)],
  };
}
