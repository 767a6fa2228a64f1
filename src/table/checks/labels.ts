import type { Cell } from "../../core/cells";
import { groupBy } from "../../core/collections";
import type { Problem } from "../../core/problem";
import { brief, isBlank, keyOf, quoted, textOf, tidy } from "../../core/text";
import { quoteName } from "../../options/measure-list";
import type { SourceColumn } from "../layout/columns";
import type { ProblemLog } from "../problem-log";
import type { GroupTexts } from "../rows/groups";
import type { Labels } from "../rows/labels";
import type { UnitRow } from "../rows/unit-rows";

/** The units' rows, and the columns that label them or could. */
export interface LabelledRows {
  readonly cells: Cell[][];
  readonly units: readonly UnitRow[];
  readonly unit: SourceColumn;
  readonly labels: Labels;
  /** The columns that have no use yet. */
  readonly spare: readonly SourceColumn[];
  readonly within: GroupTexts | null;
}

/** Tells a row's group apart from the others. Names need be unique only within a group. */
export function groupKey({ within }: LabelledRows, { at }: UnitRow): string {
  return within ? keyOf(within.texts[at]) : "";
}

export function checkNames(table: LabelledRows, log: ProblemLog): void {
  const { cells, units, unit } = table;
  // Many blanks suggest that this column holds groups, such as regions, each named only once.
  const better =
    units.filter(({ name }) => name === "").length > 1 ? betterNames(table, () => "") : undefined;
  const other = better
    ? ` If the names are in another column, give the option unit=${quoteName(better.value)}.`
    : "";
  for (const { row, name } of units) {
    const cell = cells[row][unit.index];
    const isError =
      (typeof cell === "object" && cell !== null) || /^#(N\/A|[A-Z/0]+[!?])$/.test(name);
    if (name !== "" && !isError) continue;
    log.error(
      [row, unit.index],
      isError ? "error-in-unit-name" : "missing-unit-name",
      isError ? { text: name } : {},
      isError
        ? `The unit's name is the error ${brief(name)}. Mend its formula, or type the name.`
        : `This row has no unit's name. Enter one, or remove the row if it is not a unit.${other}`,
      better,
    );
  }
}

/** Refuses a name that comes twice where each unit must have one row. */
export function checkOneRowEach(table: LabelledRows, log: ProblemLog): void {
  const { units, unit, labels } = table;
  const key = ({ name }: UnitRow): string =>
    /^[!-~]+( [!-~]+)*$/.test(name) ? name : tidy(name.normalize());
  const groupOf = (row: UnitRow): string => groupKey(table, row);
  const repeated = repeatsOf(units, table.within ? (row) => `${key(row)}\n${groupOf(row)}` : key);
  if (repeated.length === 0) return;
  const isYearly = ([first, ...others]: UnitRow[]): boolean =>
    others.some(({ period }) => period !== first.period);
  const yearly = repeated.filter(isYearly);
  // One name that comes twice beside a year of opening does not make a table of periods.
  if (2 * yearly.flat().length > units.length) return refusePanel(table, yearly[0], log);
  const better = labels.isPanel ? undefined : betterNames(table, groupOf);
  for (const [first, second] of repeated) {
    log.error(
      [second.row, unit.index],
      "duplicate-unit",
      { unit: second.name, otherRow: log.rowNumber(first.row) },
      () =>
        `The unit ${quoted(second.name)} is also in row ${log.rowNumber(first.row)}. If its ` +
        "rows are periods, turn them into intervals with DEA.INTERVALS; otherwise give each unit " +
        `its own name${better ? `, or give the option unit=${quoteName(better.value)}` : ""}.`,
      better,
    );
  }
}

/** One error for a table with a row for each unit and period, with the ways to analyse it. */
function refusePanel(
  { unit, labels, within }: LabelledRows,
  [first, second]: UnitRow[],
  log: ProblemLog,
): void {
  const [{ reference }, finer] = labels.periodColumns;
  const column = quoteName(reference);
  const canGroup = !within && !finer;
  const alone = canGroup
    ? `score each period alone with within=${column}`
    : `choose one period with the option where`;
  log.error(
    [second.row, unit.index],
    "duplicate-unit",
    { unit: second.name, otherRow: log.rowNumber(first.row), periodColumn: reference },
    `${quoted(second.name)} is also in row ${log.rowNumber(first.row)}, as the table has a row ` +
      `for each unit and period. You can ${alone}, measure change with DEA.MALMQUIST, or make ` +
      "intervals for the robust formulas with DEA.INTERVALS.",
    canGroup ? { option: "within", value: column } : undefined,
  );
}

/** Each row's unit, under one spelling. Excel takes Harbour and HARBOUR for the same, too. */
export function unifyNames({ units, unit }: LabelledRows, log: ProblemLog): string[] {
  const spellings = new Map<string, string>();
  return units.map(({ row, name }) => {
    const first = spellings.get(keyOf(name));
    if (first === undefined) spellings.set(keyOf(name), name);
    else if (first !== name) {
      log.warning(
        [row, unit.index],
        "unit-spelling-unified",
        { unit: first, spelling: name },
        `${quoted(name)} was taken as the unit ${quoted(first)}.`,
      );
    }
    return first ?? name;
  });
}

/** The option that takes the names from a column of words in which none repeats, if there is one. */
export function betterNames(
  table: LabelledRows,
  periodOf: (unit: UnitRow) => string,
): Problem["fix"] {
  const column = tellingApart(
    table,
    table.spare.filter(({ numeric }) => !numeric),
    periodOf,
  );
  return column && { option: "unit", value: column.reference };
}

/** The first of the columns that, with `other`, is different in every row. */
export function tellingApart(
  { cells, units }: LabelledRows,
  columns: readonly SourceColumn[],
  other: (unit: UnitRow) => string,
): SourceColumn | undefined {
  return columns.slice(0, 10).find(({ index }) => {
    const keys = new Set(units.map((unit) => `${textOf(cells[unit.row][index])}\n${other(unit)}`));
    return keys.size === units.length && units.every(({ row }) => !isBlank(cells[row][index]));
  });
}

export function repeatsOf(units: readonly UnitRow[], key: (unit: UnitRow) => string): UnitRow[][] {
  const named = units.filter(({ name }) => name !== "");
  if (new Set(named.map(key)).size === named.length) return [];
  return groupBy(named, key).filter((group) => group.length > 1);
}
