import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { cellDataOf } from "../workbook/grid/cells";
import type { Grid } from "../workbook/grid/grid";
import { GridSheet } from "../workbook/grid/grid-sheet";

/** Univer copies only what was typed, so a formula's spilled results would be pasted as blanks. */
export function copySpilledValues({ injector, book }: Grid): void {
  let source: GridSheet | undefined;
  const isResult = (row: number, column: number): boolean =>
    source !== undefined && source.isSpilled(row, column) && !source.formula(row, column);

  injector.get(ISheetClipboardService).addClipboardHook({
    id: "spilled-values",
    onBeforeCopy(_unitId, sheetId, range, copyType) {
      const sheet = book.getSheetBySheetId(sheetId);
      if (!sheet || copyType === "CUT") return;
      source = new GridSheet(injector, sheet);
      // The HTML that other programs paste covers only the cells that exist.
      for (let row = range.startRow; row <= range.endRow; row++) {
        for (let column = range.startColumn; column <= range.endColumn; column++) {
          if (!isResult(row, column) || sheet.getCellRaw(row, column)) continue;
          sheet.getCellMatrix().setValue(row, column, {});
        }
      }
    },
    getCellValueBySpecialMatrix(row, column) {
      if (!source || !isResult(row, column)) return undefined;
      return { ...source.sheet.getCellRaw(row, column), ...cellDataOf(source.value(row, column)) };
    },
    onAfterCopy() {
      source = undefined;
    },
  });
}
