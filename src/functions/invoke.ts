import type { FormulaName } from "../analysis/types";
import { analyse } from "../runtime/browser";
import { reasonOf } from "../runtime/protocol";
import { evaluate } from "./boundary";
import type { SheetValue } from "./cells";
import { readBlanks } from "./excel-blanks";
import { requireWebSize } from "./web-limit";

/** Runs a formula for Excel, which keeps an error's message only if it is one of its own. */
export async function invoke(
  name: FormulaName,
  args: unknown[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<SheetValue[][]> {
  const cancellation = new AbortController();
  invocation.onCanceled = () => cancellation.abort(new Error("The calculation was cancelled."));
  const call = {
    signal: cancellation.signal,
    addresses: invocation.parameterAddresses,
    readBlanks,
  };
  try {
    const cells = await evaluate(analyse, name, args, call);
    if (String(globalThis.Office?.context?.platform) === "OfficeOnline") requireWebSize(cells);
    return cells;
  } catch (error) {
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, reasonOf(error));
  } finally {
    // Office.js keeps an invocation until it is cancelled, and with it all that the handler holds.
    invocation.onCanceled = undefined;
  }
}
