import { MAX_SPAN } from "../../core/limits";
import { median } from "../../core/statistics";
import { brief, listOf } from "../../core/text";
import type { Options } from "../../options/options";
import type { Measure } from "../data-set";
import { type ProblemLog, SKIP_MISSING } from "../problem-log";
import { unitData, type UnitRow } from "../rows/unit-rows";
import { measureFormat } from "./column-format";
import type { ReadMeasure } from "./read-columns";

function valuesOf(column: Float64Array, units: readonly UnitRow[]): Float64Array {
  // Units are in order, so they are all the rows if there are as many.
  if (units.length === column.length) return column.slice();
  const values = new Float64Array(units.length);
  for (let unit = 0; unit < units.length; unit++) values[unit] = column[units[unit].at];
  return values;
}

function widenExact(lower: Float64Array, upper: Float64Array, uncertainty: number): void {
  for (let unit = 0; unit < lower.length; unit++) {
    const margin = lower[unit] === upper[unit] ? Math.abs(lower[unit]) * uncertainty : 0;
    lower[unit] -= margin;
    upper[unit] += margin;
  }
}

/** Gathers the units' figures, widens the exact ones, and lifts columns that go below 0. */
export function buildMeasures(
  measures: readonly ReadMeasure[],
  units: readonly UnitRow[],
  { uncertainty, negative }: Options,
  log: ProblemLog,
): Measure[] {
  const built = measures.map(({ name, role, isFixed, read }): Measure => {
    const kind = {
      name,
      role: role === "link" ? "output" : role,
      ...(isFixed && { isFixed }),
    } as const;
    const [low, high = low] = read;
    const lower = valuesOf(low.figures.lower, units);
    const upper = valuesOf(high.figures.upper, units);
    if (uncertainty > 0 && !isFixed) widenExact(lower, upper, uncertainty);
    const least = negative === "shift" ? lower.reduce((a, b) => (b < a ? b : a), 0) : 0;
    if (least === 0) return { ...kind, lower, upper, shift: 0 };
    log.warning(
      [low.column.row, low.column.index],
      "measure-shifted",
      { measure: name, shift: -least },
      `${brief(name)} was raised by ${Number((-least).toPrecision(12))} for every unit, so that ` +
        "its lowest value is 0. Scores depend on this shift.",
    );
    const raise = (value: number): number => value - least;
    return { ...kind, lower: lower.map(raise), upper: upper.map(raise), shift: -least };
  });
  checkInputs(built, measures, units, log);
  built.forEach((measure, i) => checkSpan(measure, measures[i], units, log));
  return built.map((measure, i) => {
    const format = measureFormat(measures[i].read);
    return format ? { ...measure, format } : measure;
  });
}

/** Refuses a unit whose inputs are all 0, as its ratio of outputs to inputs would be infinite. */
function checkInputs(
  built: readonly Measure[],
  measures: readonly ReadMeasure[],
  units: readonly UnitRow[],
  log: ProblemLog,
): void {
  const inputs = built.filter(({ role }) => role === "input");
  const column = measures.find(({ role }) => role === "input")?.lower.index;
  if (column === undefined) return;
  if (inputs.some(({ lower }) => !lower.includes(0))) return;
  const inputNames = inputs.map(({ name }) => name);
  const names = listOf(inputNames.map(brief));
  const isShifted = inputs.some(({ shift }) => shift > 0);
  units.forEach(({ row, title }, unit) => {
    if (inputs.some(({ lower }) => lower[unit] !== 0)) return;
    log.error(
      [row, column],
      "unit-without-input",
      { ...unitData(units[unit]), measures: inputNames },
      () => {
        const isRange = inputs.some(({ upper }) => upper[unit] > 0);
        return (
          `${title()} uses no input: ${names} ${inputs.length > 1 ? "are" : "is"} 0` +
          `${isRange ? " at the lower end" : ""}${isShifted ? " after negative=shift" : ""}. ` +
          `Enter what it uses, or ${isShifted ? "remove the unit" : "leave such units out with missing=skip"}.`
        );
      },
      isShifted ? undefined : SKIP_MISSING,
    );
  });
}

/** The least size of a figure other than 0, and the greatest. */
function spanOf(lower: Float64Array, upper: Float64Array): [number, number] {
  let least = Infinity;
  let most = 0;
  for (let unit = 0; unit < lower.length; unit++) {
    const low = Math.abs(lower[unit] || upper[unit]);
    const high = Math.max(Math.abs(upper[unit]), low);
    if (low > 0 && low < least) least = low;
    if (high > most) most = high;
  }
  return [least, most];
}

/** Refuses a measure that spans too many powers of ten, at the figure further from its median. */
function checkSpan(
  { name, lower, upper }: Measure,
  columns: ReadMeasure,
  units: readonly UnitRow[],
  log: ProblemLog,
): void {
  const [least, most] = spanOf(lower, upper);
  if (!(most > least * 10 ** MAX_SPAN)) return;
  const lows = lower.map((value, unit) => Math.abs(value || upper[unit]));
  const highs = upper.map((value, unit) => Math.max(Math.abs(value), lows[unit]));
  const usual = median(lows.filter((value) => value > 0));
  const ends = [
    { unit: units[lows.indexOf(least)], value: least, column: columns.read[0].column },
    { unit: units[highs.indexOf(most)], value: most, column: columns.read.at(-1)!.column },
  ];
  const [odd, other] = usual / least > most / usual ? ends : ends.reverse();
  log.error(
    [odd.unit.row, odd.column.index],
    "figures-too-far-apart",
    {
      ...unitData(odd.unit),
      measure: name,
      value: odd.value,
      otherUnit: other.unit.name,
      otherValue: other.value,
      limit: MAX_SPAN,
    },
    `${brief(name)} of ${odd.unit.title()} is ${odd.value}, over ${MAX_SPAN} powers of ten from ` +
      `the ${other.value} of ${other.unit.title()}, which is too far to compare. ` +
      "Correct it, and enter a zero as 0.",
  );
}
