import { cellAddress } from "./address";
import type { Options } from "./options";
import { isBlank, settingNumber, textOf } from "./text";
import type { ColumnReading, Measure, Problem, Reading, Role, Source } from "./types";

export type { ColumnReading, Reading } from "./types";

const ROLES: Record<string, Role> = { I: "input", O: "output", OBad: "undesirable" };

/** Reads a table in the plain tagged form. Bad data gives problems, never an exception. */
export function readTable(
  { cells, origin }: Source,
  options: Options,
  layout: "units" | "periods" = "units",
): Reading {
  const problems: Problem[] = [];
  const refuse = (cell: string, message: string): number =>
    problems.push({ severity: "error", cell, message });
  const headings = (cells[0] ?? []).map(textOf);
  const rows = [...cells.keys()].filter((row) => row > 0 && !cells[row].every(isBlank));
  const units = rows.map((row) => textOf(cells[row][0]));
  const columns = headings.map((heading, index): ColumnReading => {
    const [, tag, name = heading, end] = /^\((I|O|OBad)\)(.*?)(?: ([LU]))?$/.exec(heading) ?? [];
    const isPeriod = /^(period|year)$/i.test(heading);
    const use = index === 0 ? "unit" : tag ? "measure" : isPeriod ? "period" : "ignored";
    const partner = end ? headings.indexOf(`(${tag})${name} ${end === "L" ? "U" : "L"}`) : null;
    const cell = cellAddress(0, index, origin);
    if (partner === -1) refuse(cell, `${cell}: ${name} has only half of its pair of columns.`);
    const part = end ? (end === "L" ? "lower" : "upper") : "exact";
    const [role, numeric] = [ROLES[tag] ?? null, Boolean(tag)];
    const reference = heading;
    return {
      index,
      cell,
      heading,
      reference,
      use,
      name,
      role,
      part,
      partner,
      numeric,
      description: use,
    };
  });
  const measures = columns.flatMap(({ index, name, role, part, partner }): Measure[] => {
    if (!role || part === "upper") return [];
    const read = (column: number): Float64Array =>
      Float64Array.from(rows, (row, unit) => {
        const value = settingNumber(cells[row][column]) ?? NaN;
        if (value >= 0) return value;
        const cell = cellAddress(row, column, origin);
        refuse(cell, `${cell}: ${name} of ${units[unit]} must be a number that is 0 or more.`);
        return NaN;
      });
    const lower = read(index);
    const upper = partner === null ? lower.slice() : read(partner);
    rows.forEach((row, unit) => {
      if (lower[unit] > upper[unit]) {
        const cell = cellAddress(row, index, origin);
        refuse(cell, `${cell}: ${name} of ${units[unit]} has its lower end above its upper end.`);
      } else if (lower[unit] === upper[unit]) {
        lower[unit] *= 1 - options.uncertainty;
        upper[unit] *= 1 + options.uncertainty;
      }
    });
    return [{ name, role, lower, upper, shift: 0 }];
  });
  if (measures.length < 2) refuse("", "Tag the inputs with (I) and the outputs with (O).");
  if (units.length < 2) refuse("", "The table needs at least two units.");
  const period = columns.find((column) => column.use === "period");
  const typed = period ? rows.map((row) => textOf(cells[row][period.index])) : [];
  const labels = [...new Set(typed)].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const periods = { labels, ofRow: typed.map((label) => labels.indexOf(label)) };
  const data = layout === "periods" ? { units, measures, periods } : { units, measures };
  return {
    data: problems.length ? null : data,
    problems,
    columns,
    rows,
    hasPeriods: labels.length > 1,
  };
}
