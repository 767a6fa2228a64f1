import type { Cell } from "../../core/cells";
import { type DecimalMark, type Figure, isPlainNumber, parseFigure } from "./parse-cell";

/** One column's cells as numbers, by position among the rows that were read. */
export interface ColumnFigures {
  /** NaN where a cell holds no figure. `upper` is the same array unless a cell holds an interval. */
  readonly lower: Float64Array;
  upper: Float64Array;
  /** Positions of the cells that hold an interval. */
  readonly intervals: Set<number>;
  /** `%` or the currency, at the positions that have one. */
  readonly signs: string[];
  /** Positions of the cells that only one decimal mark can explain. */
  readonly proofs: Record<DecimalMark, number[]>;
  /** Positions of the cells, such as 1,234, that depend on the mark. They are read with a point. */
  readonly open: number[];
}

/** Reads a column with each cell's decimal mark as the cell itself shows it. */
export function scanColumn(
  cells: Cell[][],
  rows: readonly number[],
  column: number,
): ColumnFigures {
  const lower = new Float64Array(rows.length).fill(NaN);
  const figures: ColumnFigures = {
    lower,
    upper: lower,
    intervals: new Set(),
    signs: [],
    proofs: { point: [], comma: [] },
    open: [],
  };
  for (let at = 0; at < rows.length; at++) {
    const cell = cells[rows[at]][column];
    if (typeof cell === "number") lower[at] = figures.upper[at] = cell + 0;
    else if (typeof cell !== "string") continue;
    else if (isPlainNumber(cell)) {
      lower[at] = figures.upper[at] = Number(cell);
      const point = cell.indexOf(".");
      if (point < 0) continue;
      const isOpen = point <= 3 && cell.length === point + 4 && cell[0] !== "0";
      (isOpen ? figures.open : figures.proofs.point).push(at);
    } else {
      const figure = parseFigure(cell);
      if (figure) record(figures, at, figure);
    }
  }
  return figures;
}

/** Reads the open cells again, with a decimal comma. */
export function useComma(figures: ColumnFigures, cellAt: (position: number) => Cell): void {
  for (const at of figures.open) {
    const ends = parseFigure(String(cellAt(at)))?.comma;
    if (ends) [figures.lower[at], figures.upper[at]] = ends;
  }
}

function record(figures: ColumnFigures, at: number, figure: Figure): void {
  const { point, comma, isInterval, sign } = figure;
  if (isInterval) {
    if (figures.upper === figures.lower) figures.upper = figures.lower.slice();
    figures.intervals.add(at);
  }
  if (sign) figures.signs[at] = sign;
  [figures.lower[at], figures.upper[at]] = point ?? comma ?? [NaN, NaN];
  if (!point || !comma) figures.proofs[point ? "point" : "comma"].push(at);
  else if (point[0] !== comma[0] || point[1] !== comma[1]) figures.open.push(at);
}
