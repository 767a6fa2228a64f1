import { ICommandService, type Injector } from "@univerjs/core";
import { SetFormulaCalculationStopMutation } from "@univerjs/engine-formula";
import type { Control } from "../analysis/types";
import { onOutdated, recalculate } from "../workbook/grid/calculation";

/**
 * How long superseded work goes on. An edit that left a formula's arguments alone brings the same
 * call back within this time, and the runtime then lets it join the work instead of starting anew.
 */
const GRACE_MS = 100;

/** Univer calculates one formula at a time and waits for it. This lets an edit cut the wait short. */
export class Calls {
  private supersede?: () => void;

  /** `onProgress` is given `null` when a call ends. */
  constructor(
    injector: Injector,
    private readonly onProgress: (done: number | null) => void,
  ) {
    onOutdated(injector, () => {
      if (!this.supersede) return;
      const stop = SetFormulaCalculationStopMutation.id;
      injector.get(ICommandService).syncExecuteCommand(stop, {}, { onlyLocal: true });
      this.cancel();
      // Univer drops a stopped calculation's results, and would not repeat it after, say, a colour.
      recalculate(injector);
    });
  }

  cancel(): void {
    const { supersede } = this;
    this.supersede = undefined;
    supersede?.();
  }

  /** Resolves to `null` if an edit comes first. */
  async run<T>(work: (control: Control) => Promise<T>): Promise<T | null> {
    const cancellation = new AbortController();
    let current = true;
    const superseded = new Promise<null>((resolve) => {
      this.supersede = () => {
        setTimeout(() => cancellation.abort(), GRACE_MS);
        resolve(null);
      };
    });
    const onProgress = (done: number): void => {
      if (current) this.onProgress(done);
    };
    onProgress(0);
    try {
      return await Promise.race([work({ signal: cancellation.signal, onProgress }), superseded]);
    } finally {
      current = false;
      this.supersede = undefined;
      this.onProgress(null);
    }
  }
}
