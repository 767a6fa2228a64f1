import type { IRange } from "@univerjs/core";
import type { Block } from "../../report/sheet";

export function rangeOf({ row, column, rows, columns }: Block): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rows - 1,
    endColumn: column + columns - 1,
  };
}

export function blockOf({ startRow, startColumn, endRow, endColumn }: IRange): Block {
  return {
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

export function holds(block: Block, row: number, column: number): boolean {
  const [down, across] = [row - block.row, column - block.column];
  return down >= 0 && down < block.rows && across >= 0 && across < block.columns;
}

/** A rectangle of whatever `at` gives for each of the block's cells. */
export function mapBlock<T>(block: Block, at: (row: number, column: number) => T): T[][] {
  return Array.from({ length: block.rows }, (_, down) =>
    Array.from({ length: block.columns }, (_, across) =>
      at(block.row + down, block.column + across),
    ),
  );
}
