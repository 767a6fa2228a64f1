import { formatCount } from "../../core/limits";
import { brief, textOf } from "../../core/text";
import type { Options } from "../../options/options";
import type { ReadColumn, ReadMeasure } from "../numbers/read-columns";
import type { ProblemLog } from "../problem-log";
import { unitData, type UnitRow } from "../rows/unit-rows";

/** Refuses the negative figures that `negative` does not allow. One measure's losses are one problem. */
export function checkSigns(
  measure: ReadMeasure,
  units: readonly UnitRow[],
  negative: Options["negative"],
  log: ProblemLog,
): void {
  const { name, role, read } = measure;
  if (negative === "shift" || (negative === "keep" && role === "output")) return;
  if (!read.some(({ figures }) => hasNegative(figures.lower))) return;
  const belowZero = ({ at }: UnitRow): ReadColumn | undefined =>
    read.find(({ figures }) => figures.lower[at] < 0);
  const found = units.filter(belowZero);
  const advice =
    role === "output"
      ? lossAdvice(found.length)
      : negative === "keep"
        ? ". Only a desirable output can be kept below 0. Correct it, or leave the unit out."
        : ", which DEA cannot use. Correct it; or, if it is real, give the option negative=shift.";
  for (const unit of role === "output" ? found.slice(0, 1) : found) {
    const { column, figures, cellAt } = belowZero(unit)!;
    const value = figures.lower[unit.at];
    const data = { ...unitData(unit), measure: name, text: textOf(cellAt(unit.at)), value };
    log.error(
      [unit.row, column.index],
      "negative-figure",
      role === "output" ? { ...data, losses: found.length } : data,
      () => `${brief(column.label || name)} of ${unit.title()} is negative (${value})${advice}`,
      negative === "keep"
        ? undefined
        : { option: "negative", value: role === "output" ? "keep" : "shift" },
    );
  }
}

function hasNegative(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (values[at] < 0) return true;
  return false;
}

function lossAdvice(count: number): string {
  if (count === 1) return ". Correct it; or, if it is a real loss, give the option negative=keep.";
  const others = count === 2 ? "is 1 more figure" : `are ${formatCount(count - 1)} more figures`;
  return `, as ${others} of this measure. If they are real losses, give the option negative=keep.`;
}

/** Refuses a fixed measure that is given as intervals, at the first of them. */
export function checkExact(
  { name, isFixed, read }: ReadMeasure,
  units: readonly UnitRow[],
  log: ProblemLog,
): void {
  if (!isFixed) return;
  const [low, high = low] = read;
  const unit = units.find(({ at }) => low.figures.lower[at] < high.figures.upper[at]);
  if (!unit) return;
  const [lower, upper] = [low.figures.lower[unit.at], high.figures.upper[unit.at]];
  log.error(
    [unit.row, low.column.index],
    "fixed-measure-not-exact",
    { ...unitData(unit), measure: name, lower, upper },
    `${brief(name)} of ${unit.title()} runs from ${lower} to ${upper}, but a fixed measure must ` +
      "be exact. Give each unit one figure, or do not mark the measure as fixed.",
  );
}
