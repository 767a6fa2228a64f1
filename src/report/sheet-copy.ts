import { readTable } from "../table/read-table";
import { isBlank } from "../table/text";
import type { Cell, DataSet, Source } from "../table/types";
import { parsedOptions } from "./options";
import { dataOf, layoutOf } from "./prepare";
import type { StudySettings } from "./settings";

/**
 * A file's table as a sheet should hold it, with numbers in place of the text that spells them,
 * and the settings under which that sheet reads as the file does.
 */
export function sheetCopy(
  source: Source,
  settings: StudySettings,
): { source: Source; settings: StudySettings } {
  const options = { ...parsedOptions(settings), uncertainty: 0, negative: "shift" as const };
  const reading = readTable(source, options, layoutOf(settings));
  const data = dataOf(reading);
  const cells = source.cells.map((row) => Array.from(row, (cell): Cell => cell ?? null));
  while (cells.at(-1)?.every(isBlank)) cells.pop();
  for (const { index, use, name, part } of reading.columns) {
    const measure = data.measures.find((each) => each.name === name);
    if (use !== "measure" || part === "interval" || !measure) continue;
    const figures = part === "upper" ? measure.upper : measure.lower;
    reading.rows.forEach((row, unit) => {
      if (typeof cells[row][index] === "string")
        cells[row][index] = unshifted(figures[unit], measure.shift);
    });
  }
  // A sheet has no separator to tell how the text that is left writes its decimals.
  const copy = { cells, origin: source.origin };
  for (const decimal of [options.decimal, "point", "comma"] as const) {
    const again = readTable(copy, { ...options, decimal }, layoutOf(settings)).data;
    if (!again || !areAlike(data, again)) continue;
    const changed: Record<string, string> = decimal === options.decimal ? {} : { decimal };
    return {
      source: copy,
      settings: { ...settings, options: { ...settings.options, ...changed } },
    };
  }
  return { source, settings };
}

/** Rounds away what adding and taking off the shift leaves in the last digits. */
function unshifted(figure: number, shift: number): number {
  if (shift === 0) return figure;
  const decimals = 14 - Math.ceil(Math.log10(Math.max(figure, shift)));
  return decimals < 0 || decimals > 100
    ? figure - shift
    : Number((figure - shift).toFixed(decimals));
}

function areAlike(a: DataSet, b: DataSet): boolean {
  if (a.units.length !== b.units.length || a.measures.length !== b.measures.length) return false;
  return a.measures.every((measure, at) =>
    (["lower", "upper"] as const).every((end) =>
      measure[end].every(
        (figure, unit) =>
          Math.abs(figure - b.measures[at][end][unit]) <= 1e-12 * (figure + measure.shift),
      ),
    ),
  );
}
