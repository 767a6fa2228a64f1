import { useEffect, useState } from "react";
import { useServices } from "./services";

/**
 * A number that rises whenever cells may have changed. Any sheet counts, since the table may hold
 * formulas; so does a return to the pane, since recalculations and some edits raise no event.
 */
export function useEdits(): number {
  const { workbook, onShown } = useServices();
  const [edits, setEdits] = useState(0);
  useEffect(() => {
    // A closed pane must not read and recalculate behind the user's back; it catches up on opening.
    let shown = true;
    const note = (): void => setEdits((count) => count + Number(shown));
    const stops = [
      workbook.onChange(note),
      onShown?.((now) => {
        shown = now;
        note();
      }),
    ];
    window.addEventListener("focus", note);
    return () => {
      for (const stop of stops) stop?.();
      window.removeEventListener("focus", note);
    };
  }, [workbook, onShown]);
  return edits;
}
