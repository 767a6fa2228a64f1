import { useEffect, useRef, useState } from "react";
import { messageOf } from "./task";

export interface Actions {
  readonly busy: boolean;
  /** Why the last action failed. */
  readonly failure: string | null;
  run(action: () => Promise<unknown>): void;
}

/**
 * Runs what a button asks of the workbook, and keeps its failure to show. A second click while one
 * is at work is dropped; but a click during `opening`, which nobody asked for, waits its turn.
 */
export function useActions(opening?: () => Promise<unknown>): Actions {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const opened = useRef<Promise<unknown>>();
  const fail = (error: unknown): void => setFailure(messageOf(error));
  useEffect(() => {
    opened.current = opening?.().catch(fail);
  }, []);

  const carryOut = async (action: () => Promise<unknown>): Promise<void> => {
    setBusy(true);
    await opened.current;
    setFailure(null);
    await action().catch(fail);
    setBusy(false);
  };
  return { busy, failure, run: (action) => void (busy || carryOut(action)) };
}
