import type { Block } from "../../report/sheet";
import { WorkbookError } from "../workbook";

export const PROTECTED =
  "The workbook or one of its sheets is protected. Unprotect it on the Review tab and try again.";
const EDITING = "A cell is being edited. Press Enter or Esc in the sheet and try again.";
const MISSING =
  "A sheet has just been deleted or renamed, perhaps by someone else who has the workbook open. " +
  "Try again.";

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? "");
}

/** `Excel.run`, with Excel's errors put into plain words. It can wait for a cell edit to end. */
export async function inExcel<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  delayForCellEdit = false,
): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit }, work);
  } catch (error) {
    throw explained(error);
  }
}

function explained(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const message = (error as Error | null)?.message ?? String(error);
  const code = codeOf(error);
  // Microsoft's pages give two codes for an open cell editor.
  if (code === "InvalidOperationInCellEditMode" || /cell.edit/i.test(message)) {
    return new WorkbookError("editing", EDITING);
  }
  if (code === "AccessDenied") return new WorkbookError("protected", PROTECTED);
  if (code === "ItemNotFound") return new WorkbookError("missing", MISSING);
  if (code === "InvalidSelection") {
    return new WorkbookError("other", "Select one rectangle of cells and try again.");
  }
  return new WorkbookError("other", `Excel could not do this: ${message}`);
}

export function rangeOf(sheet: Excel.Worksheet, block: Block): Excel.Range {
  return sheet.getRangeByIndexes(block.row, block.column, block.rows, block.columns);
}
