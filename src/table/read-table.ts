import { checkTitles, dropNotes } from "./body";
import { buildMeasures } from "./build-measures";
import { checkFigures, type ReadColumn } from "./check-figures";
import {
  betterNames,
  checkNames,
  checkOneRowEach,
  type Labelled,
  readPeriods,
  unifyNames,
} from "./check-labels";
import { checkRowLengths, checkUnheaded } from "./check-shape";
import type { Column } from "./columns";
import { describeColumns } from "./describe-columns";
import { Findings } from "./findings";
import { isIdentifier } from "./heading";
import { readLabels } from "./labels";
import { MAX_MEASURES, MAX_UNITS, TOO_MANY_UNITS, tooManyMeasures } from "./limits";
import type { Options } from "./options";
import { type Outline, outlineTable } from "./outline";
import { columnsOf } from "./pairs";
import { readFigures } from "./read-figures";
import { isBlank } from "./text";
import type { DataSet, Reading, Source } from "./types";
import { findUnitRows } from "./unit-rows";

export type { ColumnReading, Reading } from "./types";

/**
 * `units`: one row per unit. `periods`: one row per unit and period, put in order of time.
 * `repeats`: any number of rows per unit, with or without a column of periods, in no order.
 */
export type Layout = "units" | "periods" | "repeats";

interface Content extends Pick<Reading, "data" | "rows" | "hasPeriods"> {
  readonly read: readonly ReadColumn[];
  readonly periods: readonly Column[];
}

/** Reads a table as people keep it. Bad data gives problems, never an exception. */
export function readTable(source: Source, options: Options, layout: Layout = "units"): Reading {
  const findings = new Findings(source.origin);
  for (const notice of source.notices ?? []) findings.notice(null, notice);
  const outline = outlineTable(source, options, findings);
  if (!outline) {
    return { data: null, problems: findings.list(), columns: [], rows: [], hasPeriods: false };
  }
  const { read, periods, ...content } = readContent(source, outline, options, layout, findings);
  const columns = describeColumns(source.cells, outline, periods, read, findings);
  return { ...content, problems: findings.list(), columns };
}

/** Names the limit that the first rows of a long table already pass in every layout, if any. */
export function limitPassed(source: Source, options: Options): string | null {
  const outline = outlineTable(source, options, new Findings());
  if (!outline?.unit) return null;
  if (outline.measures.length > MAX_MEASURES) return tooManyMeasures(outline.measures.length);
  const { index } = outline.unit;
  const rows = outline.body.filter((row) => !isBlank(source.cells[row][index]));
  // Only periods can excuse so many rows. The margin is for subtotals.
  const count = outline.periods.length > 0 ? countNames(source, rows, outline.unit) : rows.length;
  return count > 1.05 * MAX_UNITS ? TOO_MANY_UNITS : null;
}

function readContent(
  source: Source,
  outline: Outline,
  options: Options,
  layout: Layout,
  findings: Findings,
): Content {
  const { cells } = source;
  const { header, measures, unit, spare } = outline;
  const nothing = { data: null, rows: [], hasPeriods: false, read: [], periods: outline.periods };
  if (!unit || measures.length > MAX_MEASURES) return nothing;
  // Until roles are given, any column of figures shows which rows are units.
  const numeric = spare.filter((column) => column.numeric && !isIdentifier(column.label));
  const columns =
    measures.length > 0 ? measures.flatMap(columnsOf) : numeric.slice(0, 2 * MAX_MEASURES);
  const shape = { unit: unit.index, figures: columns.map(({ index }) => index) };

  const isHuge = outline.body.length > 2 * MAX_UNITS;
  if (isHuge && (layout === "units" || countNames(source, outline.body, unit) > 2 * MAX_UNITS)) {
    findings.error(null, TOO_MANY_UNITS);
    const { isPanel } = readLabels(
      source,
      outline.body.slice(0, 2 * MAX_UNITS),
      unit,
      outline.periods,
    );
    return { ...nothing, hasPeriods: isPanel };
  }
  checkTitles(cells, outline.above, header, shape, findings);
  findings.skippedRows(emptyRows(outline), unit.index, "empty");
  const rows = dropNotes(source, header, outline.body, shape, findings);
  const labels = readLabels(source, rows, unit, outline.periods);
  const read = readFigures(source, rows, columns, numeric, options.decimal);
  const units = findUnitRows(cells, rows, labels, unit.index, read, findings);
  const table: Labelled = { cells, units, unit, labels, spare };

  const distinct = new Set(units.map(({ name }) => name)).size;
  const count = layout === "units" ? units.length : distinct;
  if (count > MAX_UNITS) findings.error(null, TOO_MANY_UNITS);
  else if (count < 2) {
    const found = `The table has ${count === 0 ? "no units" : "only one unit"} under its headings`;
    findings.error(null, `${found}. Units are compared with each other, so give at least two.`);
  }
  const isReadable = measures.length > 0 && count <= MAX_UNITS;
  return {
    data: isReadable ? readData(source, outline, table, read, options, layout, findings) : null,
    rows: units.map(({ row }) => row),
    hasPeriods:
      labels.isPanel ||
      (distinct > 1 && 2 * distinct <= units.length && !betterNames(table, () => "")),
    read,
    periods: labels.periodColumns,
  };
}

function readData(
  source: Source,
  outline: Outline,
  table: Labelled,
  read: readonly ReadColumn[],
  options: Options,
  layout: Layout,
  findings: Findings,
): DataSet | null {
  const { units, unit } = table;
  const measures = outline.measures.map((measure) => ({
    ...measure,
    read: columnsOf(measure).flatMap((column) => read.find((it) => it.column === column) ?? []),
  }));
  checkRowLengths(source, outline, units, findings);
  checkUnheaded(source, outline, units, findings);
  checkNames(table, findings);
  if (layout === "units") checkOneRowEach(table, findings);
  const periods =
    layout === "units" ? undefined : readPeriods(table, layout === "periods", findings);
  checkFigures(measures, units, unit.index, options.negative === "shift", findings);
  const data = {
    units: layout === "units" ? units.map(({ name }) => name) : unifyNames(table, findings),
    measures: buildMeasures(measures, units, options, findings),
    ...(periods && { periods }),
  };
  return findings.hasErrors ? null : data;
}

/** Stops counting once the limit is well past. */
function countNames({ cells }: Source, rows: readonly number[], { index }: Column): number {
  const names = new Set<unknown>();
  for (const row of rows) if (names.add(cells[row][index]).size > 2 * MAX_UNITS) break;
  return names.size;
}

/** The empty rows between the header and the last filled row. */
function emptyRows({ header, body }: Outline): number[] {
  const empty: number[] = [];
  let next = header[header.length - 1].row + 1;
  for (const row of body) {
    while (next < row) empty.push(next++);
    next++;
  }
  return empty;
}
