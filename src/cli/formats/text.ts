import type { GridCell } from "../../analysis/types";

/** A cell that is not a number, as a sheet would show it. */
export function textOfCell(cell: Exclude<GridCell, number>): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "string" ? cell : cell.note;
}
