import { type Group, isBeyondChance, isPlainMean, matchTotal } from "./plain-sum";
import { isSkipped, ROUNDING, type RowFigures, type RowKind, share } from "./row-kinds";
import { isNear, isRoundingOf, type Statistics, statisticsOf } from "./statistics";
import type { SummaryWord } from "./summary-words";
import { findSumsOfRuns, sumsUp } from "./sums-of-runs";

/** More rows than this under a total are units. */
const MOST_ROWS_BELOW_TOTAL = 8;

/**
 * Classifies `rows`, which are in order, and records the kind of each that is not plainly a unit.
 */
export function findSummaries(
  table: RowFigures,
  rows: readonly number[],
  rowKinds: Map<number, RowKind>,
): void {
  for (const row of rows) {
    const word = table.words[row];
    if (!word || word === "unnamed" || word.fit === "part") continue;
    const isEmpty = table.columns.every((column) => Number.isNaN(column[row]));
    if (word.fit === "certain" || isEmpty) rowKinds.set(row, "summary");
  }
  findSumsOfRuns(table, rows, rowKinds, 0);
  findSumsOfRuns(table, [...rows].reverse(), rowKinds, 1);
  if (rowKinds.size > 0) classifyRowsBelowTotal(table, rows, rowKinds);
  classifyAgainstAllUnits(table, rows, rowKinds);
}

/** Judges the few rows under the last total or average, whatever they are called. */
function classifyRowsBelowTotal(
  table: RowFigures,
  rows: readonly number[],
  rowKinds: Map<number, RowKind>,
): void {
  const last = rows.filter((row) => isSkipped(rowKinds.get(row))).at(-1) ?? -1;
  const word = table.words[last];
  // A name such as "North total" is not the last total: a region without one may follow it.
  if (!word || word === "unnamed" || word.fit === "part") return;
  const foot = rows.filter((row) => row > last);
  const units = rows.filter((row) => row < last && !isSkipped(rowKinds.get(row)));
  if (foot.length > MOST_ROWS_BELOW_TOTAL || units.length < 3) return;
  const statistics = table.columns.map((column) => statisticsOf(units.map((unit) => column[unit])));
  const kinds = Object.keys(statistics[0]) as SummaryWord["kind"][];
  for (const row of foot) {
    if (table.words[row]) continue;
    const figures = new Set(table.columns.map((column) => column[row]).filter(Boolean));
    const isOutsize = (value: number, at: number): boolean =>
      isNear(value, statistics[at].sum[0], 0.25) && value > 2 * statistics[at].max[0];
    if (share(table, row, isOutsize) > 0.75) rowKinds.set(row, "asLargeAsTotal");
    else if (
      isBeyondChance([...figures], table.columns.length) &&
      kinds.some((kind) => fitOf(table, row, statistics, kind, isRoundingOf) === 1)
    ) {
      rowKinds.set(row, "statistic");
    }
  }
}

function sumOf(column: Float64Array, rows: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < rows.length; k++) sum += column[rows[k]] || 0;
  return sum;
}

function rowsNear(column: Float64Array, target: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) {
    if (isNear(column[row], target, ROUNDING)) rows.push(row);
  }
  return rows;
}

/** Compares each remaining row with all the units, and not only with the rows next to it. */
function classifyAgainstAllUnits(
  table: RowFigures,
  rows: readonly number[],
  rowKinds: Map<number, RowKind>,
): void {
  const { columns, words } = table;
  const left = rowKinds.size > 0 ? rows.filter((row) => !isSkipped(rowKinds.get(row))) : rows;
  const isSuspect = (row: number): boolean => {
    const word = words[row];
    return word === "unnamed" || word?.fit === "whole";
  };
  const units = left.filter((row) => !isSuspect(row));
  if (units.length < 2) return;
  const sums = columns.map((column) => sumOf(column, units));
  // A row with an ordinary name can be the sum of the others only if it is half of some column.
  const halves = new Set(columns.flatMap((column, at) => rowsNear(column, sums[at] / 2)));
  const isAtEnd = (row: number): boolean => row === units[0] || row === units[units.length - 1];
  const candidates = left.filter((row) => words[row] || halves.has(row) || isAtEnd(row));
  let statistics: Statistics[] | undefined;
  for (const row of candidates) {
    const word = words[row];
    const own = isSuspect(row) ? 0 : 1;
    const others: Group = {
      count: units.length - own,
      sum: (column) => sums[column] - own * (columns[column][row] || 0),
      members: () => units.filter((unit) => unit !== row),
    };
    if (others.count >= (word ? 2 : 3) && sumsUp(table, row, others)) {
      rowKinds.set(row, word ? "summary" : "sum");
    } else if (!word && !rowKinds.has(row)) {
      const match = matchTotal(columns, row, others);
      if (match) rowKinds.set(row, match === "sure" ? "sum" : "possibleSum");
      else if (isAtEnd(row) && isPlainMean(columns, row, others)) rowKinds.set(row, "mean");
    } else if (word && word !== "unnamed") {
      statistics ??= columns.map((column) => statisticsOf(units.map((unit) => column[unit])));
      const isAtEdge = row < units[0] || row > units[units.length - 1];
      const rowKind = classifyNamedRow(table, row, word, others, statistics, isAtEdge);
      if (rowKind) rowKinds.set(row, rowKind);
    }
  }
}

function classifyNamedRow(
  table: RowFigures,
  row: number,
  { kind, fit }: SummaryWord,
  others: Group,
  statistics: readonly Statistics[],
  isAtEdge: boolean,
): RowKind | null {
  const mostly = (test: (value: number, column: number) => boolean): boolean =>
    share(table, row, test) > 0.5;
  const isNearSum =
    kind === "sum" &&
    others.count > 2 &&
    mostly((value, at) => isNear(value, others.sum(at), 0.25));
  if (fit === "part") return isNearSum ? "mismatchedTotal" : null;
  if (kind === "sum") {
    if (!mostly((value, at) => value > 1.5 * statistics[at].max[0])) return "namedLikeSummary";
    return isNearSum ? "inexactSummary" : "mismatchedTotal";
  }
  if (kind === "mean") {
    const isNearMean = mostly((value, at) => isRounded(value, others.sum(at) / others.count, 0.1));
    return isAtEdge && isNearMean ? "inexactSummary" : "namedLikeSummary";
  }
  const isClose = (value: number, target: number): boolean => isRounded(value, target, ROUNDING);
  if (isAtEdge && fitOf(table, row, statistics, kind, isClose) > 0.5) return "summary";
  // N may mean a count, but it is more often one of the units A, B, C, so it gets no warning.
  return kind === "count" ? null : "namedLikeSummary";
}

/** The share of a row's figures that equal one statistic, such as the median, of their columns. */
function fitOf(
  table: RowFigures,
  row: number,
  statistics: readonly Statistics[],
  kind: SummaryWord["kind"],
  matches: (value: number, target: number) => boolean,
): number {
  const shares = statistics[0][kind].map((_, which) =>
    share(table, row, (value, at) => matches(value, statistics[at][kind][which])),
  );
  return Math.max(...shares);
}

function isRounded(value: number, target: number, tolerance: number): boolean {
  return isNear(value, target, tolerance) || value === Math.round(target);
}
