import { useEffect, useState } from "react";
import { useServices } from "./services";

/**
 * A number that rises whenever cells may have changed. Any sheet counts, since the table may hold
 * formulas; so does a return to the pane, since recalculations and some edits raise no event.
 */
export function useEdits(): number {
  const { workbook } = useServices();
  const [edits, setEdits] = useState(0);
  useEffect(() => {
    const note = (): void => setEdits((count) => count + 1);
    const stop = workbook.onChange(note);
    window.addEventListener("focus", note);
    return () => {
      stop();
      window.removeEventListener("focus", note);
    };
  }, [workbook]);
  return edits;
}
