import type { Area } from "../report/sheet";
import type { SheetInfo } from "./workbook";

/** Excel's names ignore case. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function findSheet(sheets: readonly SheetInfo[], name: string): SheetInfo | undefined {
  return sheets.find((sheet) => sameName(sheet.name, name));
}

/** A sheet's used cells from A1, up to a size. */
export function usedArea(
  { name, rows, columns }: SheetInfo,
  mostRows = rows,
  mostColumns = columns,
): Area {
  return {
    sheet: name,
    row: 0,
    column: 0,
    rows: Math.min(rows, mostRows),
    columns: Math.min(columns, mostColumns),
  };
}
