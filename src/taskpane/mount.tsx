import { createRoot } from "react-dom/client";
import { startTransition } from "react";
import { Frame } from "./shell/frame";
import type { HostScheme, Scheme } from "./shell/theme";
import { type Services, ServicesContext } from "./state/services";
import { Wizard } from "./wizard";

export interface PaneOptions extends Services {
  /** Left out, the pane follows the system. A function is asked again when the user returns. */
  readonly theme?: Scheme | HostScheme;
}

/** Fills `element`, which needs a definite height, with the wizard. Returns how to remove it. */
export function mountPane(element: HTMLElement, { theme, ...services }: PaneOptions): () => void {
  const root = createRoot(element, { identifierPrefix: "dea-" });
  // A transition is rendered in slices, so formulas on the same page keep answering.
  startTransition(() =>
    root.render(
      <ServicesContext.Provider value={services}>
        <Frame hostScheme={typeof theme === "function" ? theme : () => theme}>
          <Wizard />
        </Frame>
      </ServicesContext.Provider>,
    ),
  );
  return () => root.unmount();
}
