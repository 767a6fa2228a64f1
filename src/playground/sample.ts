import bank from "../../samples/bank.csv";
import type { SheetContent } from "../report/sheet";
import { loadFile, type LoadedFile } from "./open/load";

export const WELCOME =
  "These 50 bank branches are synthetic. Type =DEA.ROBUSTCE(A1:I51, 1.5) in cell K1 to rank " +
  "them, or follow the steps on the right.";

/** Narrow, so that the formula's result in K to M is in view on a laptop. */
const WIDTHS = [14, 9.5, 9.5, 8.5, 8.5, 8, 8, 10, 10, 2, 14, 8, 6];

export async function loadSample(): Promise<LoadedFile> {
  const file = await loadFile(new TextEncoder().encode(bank), "Bank.csv");
  const [sheet] = file.sheets;
  const headings = { row: 0, column: 0, rows: 1, columns: sheet.content.cells[0].length };
  const content: SheetContent = {
    ...sheet.content,
    widths: WIDTHS,
    heights: [{ row: 0, points: 39 }],
    styles: [
      ...(sheet.content.styles ?? []),
      { block: headings, style: { size: 9, vertical: "center" } },
      { block: { row: 0, column: 10, rows: 1, columns: 3 }, style: { bold: true } },
      { block: { row: 0, column: 11, rows: 1, columns: 2 }, style: { align: "right" } },
    ],
  };
  return { ...file, sheets: [{ ...sheet, content }] };
}
