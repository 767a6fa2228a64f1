import type { ProblemData } from "../../core/problem";
import { brief, isBlank, quoted, textOf } from "../../core/text";
import type { ReadColumn, ReadMeasure } from "../numbers/read-columns";
import { type ProblemLog, SKIP_MISSING } from "../problem-log";
import { unitData, type UnitRow } from "../rows/unit-rows";
import { type CellFault, DATE_ADVICE, isMissing, whyNoFigure } from "./cell-faults";

/** Sums of squares of larger figures would overflow. */
const LARGEST = 1e100;

/** What is wrong with one cell. It is put into words only if the problem will be listed. */
interface CellFailure {
  readonly explain: () => CellFault;
  readonly data?: ProblemData;
}

/** Whether every row's ends are figures of a sound size, and in order. */
function areInOrder(lower: Float64Array, upper: Float64Array): boolean {
  for (let at = 0; at < lower.length; at++) {
    if (!(lower[at] >= -LARGEST && lower[at] <= upper[at] && upper[at] <= LARGEST)) return false;
  }
  return true;
}

/** Whether a measure holds nothing but sound plain numbers, as most do. This test is quick. */
function isPlainlySound({ read }: ReadMeasure): boolean {
  const isPlain = ({ figures: { signs, intervals, proofs }, mark }: ReadColumn): boolean =>
    signs.length + intervals.size + proofs[mark === "comma" ? "point" : "comma"].length === 0;
  return read.every(isPlain) && areInOrder(read[0].figures.lower, read.at(-1)!.figures.upper);
}

/** Refuses every cell that gives no sound figure, row by row. */
export function checkFigures(
  measures: readonly ReadMeasure[],
  units: readonly UnitRow[],
  unitColumn: number,
  log: ProblemLog,
): void {
  const columns = measures.flatMap(({ read }) => read);
  for (const column of columns) checkMark(column, units, log);
  const checks = measures
    .filter((measure) => !isPlainlySound(measure))
    .map((measure) => ({
      measure,
      faults: measure.read.map((column) => cellCheck(column, measure, units)),
    }));
  if (checks.length === 0 && measures.length > 0) return;
  for (const unit of units) {
    const { row, at, title } = unit;
    if (columns.every(({ cellAt }) => isBlank(cellAt(at)))) {
      log.error(
        [row, columns[0]?.column.index ?? unitColumn],
        "unit-without-figures",
        unitData(unit),
        () =>
          `${title()} has no figures: ${brief(measures[0].name)} and every other measure is blank. ` +
          "Enter them, or remove the row if it is not a unit.",
        SKIP_MISSING,
      );
      continue;
    }
    for (const { measure, faults } of checks) {
      const { read } = measure;
      let hasFault = false;
      for (let side = 0; side < read.length; side++) {
        const fault = faults[side](at);
        if (!fault) continue;
        const { column, cellAt } = read[side];
        log.recordLazily([row, column.index], () => {
          const [code, predicate] = fault.explain();
          return {
            code,
            data: {
              ...unitData(unit),
              measure: measure.name,
              text: textOf(cellAt(at)),
              ...fault.data,
            },
            message: `${brief(column.label || measure.name)} of ${title()} ${predicate}`,
            fix: isMissing(cellAt(at)) ? SKIP_MISSING : undefined,
          };
        });
        hasFault = true;
      }
      const low = read[0];
      const high = read[1] ?? low;
      const lower = low.figures.lower[at];
      const upper = high.figures.upper[at];
      if (hasFault || !(lower > upper) || !low.mark || !high.mark) continue;
      const where = low === high ? "" : ` in ${log.address(row, high.column.index)}`;
      log.error(
        [row, low.column.index],
        "reversed-interval",
        { ...unitData(unit), measure: measure.name, lower, upper },
        () =>
          `${brief(measure.name)} of ${title()} has its lower end, ${lower}, above its upper end, ` +
          `${upper}${where}. Correct them, or swap them.` +
          (measure.possibleRun ? ` For a run of columns, write ${measure.possibleRun}.` : ""),
      );
    }
  }
}

function checkMark(
  { column, figures, cellAt, mark, isInferred }: ReadColumn,
  units: readonly UnitRow[],
  log: ProblemLog,
): void {
  if (mark && !isInferred) return;
  const open = new Set(figures.open);
  const unit = units.find(({ at }) => open.has(at));
  if (!unit) return;
  const place = [unit.row, column.index] as const;
  const subject = `${brief(column.label)} of ${unit.title()} is ${quoted(textOf(cellAt(unit.at)))}`;
  const data = { ...unitData(unit), heading: column.label, text: textOf(cellAt(unit.at)) };
  if (mark) {
    const value = figures.lower[unit.at];
    log.notice(
      place,
      "decimal-mark-inferred",
      { ...data, value, mark },
      `${subject}, read as ${value} (decimal=${mark}) to fit the other figures.`,
    );
  } else {
    log.error(
      place,
      "ambiguous-decimal-mark",
      data,
      `${subject}, and the table does not show whether that mark separates thousands or decimals. ` +
        "Give the option decimal=point (1,234.5) or decimal=comma (1.234,5).",
      { option: "decimal", value: /,/.test(textOf(cellAt(unit.at))) ? "point" : "comma" },
    );
  }
}

function cellCheck(
  { figures, cellAt, mark }: ReadColumn,
  { read }: ReadMeasure,
  units: readonly UnitRow[],
): (at: number) => CellFailure | null {
  const { lower, upper, signs, intervals, proofs } = figures;
  const misfits = new Set(mark ? proofs[mark === "point" ? "comma" : "point"] : []);
  const usual = usualSign(read, units);
  const largestEnd = [...intervals].reduce((most, at) => Math.max(most, upper[at]), 0);
  const is = (at: number, code: string, rest: string, data?: ProblemData): CellFailure => ({
    explain: () => [code, `is ${quoted(textOf(cellAt(at)))}, ${rest}`],
    data,
  });
  const unreadable = (at: number): CellFailure => ({ explain: () => whyNoFigure(cellAt(at)) });
  return (at) => {
    const value = lower[at];
    if (Number.isNaN(value)) return unreadable(at);
    if (Math.abs(value) > LARGEST || Math.abs(upper[at]) > LARGEST) {
      return is(at, "figure-too-large", "which is too large to be a real figure. Correct it.");
    }
    if (misfits.size > 0 && misfits.has(at)) {
      return is(
        at,
        "mixed-decimal-marks",
        `but its column is read with a decimal ${mark}. Write all its figures one way.`,
        { mark },
      );
    }
    if (intervals.size > 0) {
      if (read.length > 1 && intervals.has(at)) {
        return is(
          at,
          "interval-in-end-column",
          "but this column holds only one end of an interval. Enter one number.",
        );
      }
      if (largestEnd < 1000 && !intervals.has(at) && isDateSerial(cellAt(at))) {
        return is(
          at,
          "date-as-figure",
          `which looks like a date among these intervals. ${DATE_ADVICE}`,
        );
      }
    }
    if (usual !== null && (value !== 0 || upper[at] !== 0)) {
      const sign = signs[at] ?? "";
      if ((sign === "%") !== (usual === "%")) {
        return is(
          at,
          "mixed-percentages",
          "but this measure mixes percentages and plain numbers. Write all one way.",
        );
      }
      if (sign !== "" && sign !== usual) {
        return is(
          at,
          "mixed-currencies",
          `but other figures of this measure are in ${usual}. Use one currency.`,
          { currency: sign, usualCurrency: usual },
        );
      }
    }
    return null;
  };
}

/** `%` if most of a measure's figures have it, or else its commonest currency; null if none has a sign. */
function usualSign(read: readonly ReadColumn[], units: readonly UnitRow[]): string | null {
  if (read.every(({ figures }) => figures.signs.length === 0)) return null;
  const counts = new Map<string, number>();
  let total = 0;
  for (const { figures } of read) {
    for (const { at } of units) {
      const sign = figures.signs[at];
      if (sign) counts.set(sign, (counts.get(sign) ?? 0) + 1);
      if (sign || figures.upper[at]) total++;
    }
  }
  if (2 * (counts.get("%") ?? 0) > total) return "%";
  counts.delete("%");
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** Excel's numbers for the days from 2000 to 2064. */
function isDateSerial(cell: unknown): boolean {
  return Number.isInteger(cell) && (cell as number) >= 36_526 && (cell as number) < 60_000;
}
