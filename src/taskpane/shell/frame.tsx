import { FluentProvider, makeStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useCallback, useRef } from "react";
import { MayFocusContext } from "./page";
import { type HostScheme, THEMES, useScheme } from "./theme";

const useStyles = makeStyles({
  // Users' names may be one long word.
  frame: {
    position: "relative",
    display: "flex",
    flexDirection: "column",
    height: "100%",
    overflowWrap: "anywhere",
  },
});

interface Props {
  readonly hostScheme: HostScheme;
  readonly children: ReactNode;
}

export function Frame({ hostScheme, children }: Props): ReactElement {
  const styles = useStyles();
  const scheme = useScheme(hostScheme);
  const frame = useRef<HTMLDivElement>(null);
  const used = useRef(false);

  // When the button that had the focus goes with its page, the focus falls to the body.
  const mayFocus = useCallback(() => {
    const focused = document.activeElement;
    if (!used.current || !document.hasFocus()) return false;
    return focused === document.body || Boolean(frame.current?.contains(focused));
  }, []);

  return (
    <FluentProvider
      ref={frame}
      theme={THEMES[scheme]}
      className={styles.frame}
      style={{ colorScheme: scheme }}
      role="region"
      aria-label="Robust DEA"
      onFocus={() => (used.current = true)}
      onPointerDown={() => (used.current = true)}
    >
      <MayFocusContext.Provider value={mayFocus}>{children}</MayFocusContext.Provider>
    </FluentProvider>
  );
}
