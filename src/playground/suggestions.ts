import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  type ICommandService,
} from "@univerjs/core";
import { KeyCode } from "@univerjs/preset-sheets-core";

/** Each takes the keys of one editor's list of functions, and exists only while that list is open. */
const LIST_COMMANDS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);

/**
 * Univer renews its list of functions only when typing pauses, so an Enter straight after the rest
 * of a formula would go to a list that is out of date. Returns how to stop.
 */
export function closeStaleSuggestions(commands: ICommandService): () => void {
  const close = (event: Event): void => {
    if (!/[^a-z.]/i.test((event as InputEvent).data ?? "")) return;
    for (const id of LIST_COMMANDS) {
      if (commands.hasCommand(id)) commands.syncExecuteCommand(id, { keyCode: KeyCode.ESC });
    }
  };
  addEventListener("input", close, true);
  return () => removeEventListener("input", close, true);
}
