import type { GridCell } from "../analysis/types";
import type { Cell } from "../table/types";

/** What a formula may put in a cell. */
export type SheetValue = string | number | boolean;

/** The parts that we read of `CustomFunctions.Error` and of Excel's data types. */
interface ObjectCell {
  readonly type?: string;
  readonly code?: string;
  readonly basicType?: string;
  readonly basicValue?: unknown;
  readonly text?: unknown;
}

function isPlain(value: unknown): value is Cell {
  const type = typeof value;
  return value === null || type === "string" || type === "boolean" || Number.isFinite(value);
}

function cellOf(value: unknown): Cell {
  if (isPlain(value)) return value;
  if (value === undefined) return null;
  if (typeof value === "number") return { error: "#NUM!" };
  const { type, code, basicType, basicValue, text } = value as ObjectCell;
  if (type === "Empty" || basicType === "Empty") return null;
  // An entity, such as a town, shows its text but calls itself #VALUE! to older code.
  if (type !== "Error" && typeof text === "string") return text;
  const isError = type === "Error" || basicType === "Error";
  if (!isError && isPlain(basicValue)) return basicValue;
  return { error: String(code ?? basicValue ?? "#VALUE!") };
}

/** An argument as a range. Plain rows are not copied: a whole column has a million of them. */
export function rangeOf(argument: unknown): Cell[][] {
  if (!Array.isArray(argument)) return [[cellOf(argument)]];
  return argument.map((row: unknown[]) => (row.every(isPlain) ? row : row.map(cellOf)));
}

/** Excel shows null, NaN and Infinity as a believable 0, so none of them may leave here. */
export function sheetValueOf(cell: GridCell): SheetValue {
  if (typeof cell === "string" || typeof cell === "boolean") return cell;
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  if (typeof cell === "object" && typeof cell?.note === "string") return cell.note;
  throw new Error(`The calculation gave ${String(cell)}, which is a fault in the add-in.`);
}
