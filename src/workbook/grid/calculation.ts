import { ICommandService, type IDisposable, type Injector } from "@univerjs/core";
import {
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  type IFormulaDirtyData,
} from "@univerjs/engine-formula";
import type { Grid } from "./grid";

/** Longer than the 10 ms for which Univer gathers edits before it starts to calculate. */
const QUIET_MS = 25;

/** A calculation that has been asked for counts too: none starts before the grid is first drawn. */
const STARTS = [
  SetTriggerFormulaCalculationStartMutation.id,
  SetFormulaCalculationStartMutation.id,
];

/** Calculates whatever is out of date, and also what `dirty` names. */
export function recalculate(injector: Injector, dirty: Partial<IFormulaDirtyData> = {}): void {
  const { id } = SetTriggerFormulaCalculationStartMutation;
  injector.get(ICommandService).syncExecuteCommand(id, dirty, { onlyLocal: true });
}

/** Also forgets what Univer has noted of each formula, such as the size of its sheet. */
export function recalculateAll({ injector, book }: Grid): void {
  const sheets = Object.fromEntries(book.getSheetOrders().map((id) => [id, "1"]));
  const clearDependencyTreeCache = { [book.getUnitId()]: sheets };
  recalculate(injector, { forceCalculation: true, clearDependencyTreeCache });
}

/** Calls `listener` after each change that makes the grid recalculate. */
export function onOutdated(injector: Injector, listener: () => void): IDisposable {
  return injector.get(ICommandService).onCommandExecuted((command, options) => {
    const rule = injector.get(IActiveDirtyManagerService).get(command.id);
    if (rule && rule.shouldTrigger?.(command, options) !== false) listener();
  });
}

/** Follows the grid's calculations. The function returned resolves once all results are current. */
export function watchCalculation(injector: Injector): () => Promise<void> {
  let running = false;
  let events = 0;
  onOutdated(injector, () => events++);
  injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    if (STARTS.includes(id)) running = true;
    else if (id !== SetFormulaCalculationNotificationMutation.id) return;
    else if (params && "functionsExecutedState" in params) running = false;
    events++;
  });

  return async () => {
    let seen;
    do {
      seen = events;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    } while (running || events !== seen);
  };
}
