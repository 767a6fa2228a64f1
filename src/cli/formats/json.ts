import type { GridCell } from "../../analysis/types";
import { UNPRINTABLE } from "../terminal";

/** An array of rows, one on a line, at full precision and with null for a cell without a value. */
export function toJson(grid: GridCell[][]): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const rows = grid.map((row) => {
    const values = row.map((cell) => (typeof cell === "object" ? null : cell));
    return JSON.stringify(values).replace(UNPRINTABLE, escape);
  });
  return `[\n${rows.join(",\n")}\n]\n`;
}
