import Papa from "papaparse";
import type { GridCell } from "../../analysis/types";
import { printable } from "../terminal";
import { textOfCell } from "./text";

/**
 * Where a spreadsheet could begin a formula. That is not only at the start of a name: where the
 * list separator is a semicolon, Excel ignores our commas and quotes and splits inside names.
 */
const FORMULA_START = /^["\s]*[=+\-@＝＋－＠]/;

function inert(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/^(?=[\t\n])|[^;\t\n]+/g, (piece) => {
    const shown = printable(piece);
    return piece === "" || FORMULA_START.test(shown) ? `'${shown}` : shown;
  });
}

/** Comma-separated values at full precision. An apostrophe keeps text from becoming a formula. */
export function toCsv(grid: GridCell[][]): string {
  const rows = grid.map((row) =>
    row.map((cell) => (typeof cell === "number" ? cell : inert(textOfCell(cell)))),
  );
  return `${Papa.unparse(rows, { newline: "\n" })}\n`;
}
