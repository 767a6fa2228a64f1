import {
  Button,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons/svg/arrow-left";
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useRef,
  useState,
} from "react";

const useStyles = makeStyles({
  page: { flex: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  // Unlike display: none, this keeps the scroll position and the rows that a long list has drawn.
  hidden: { position: "absolute", inset: 0, visibility: "hidden", opacity: 0 },
  scroller: { flex: 1, minHeight: 0, overflowY: "auto", position: "relative" },
  body: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalL,
  },
  top: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalXS },
  up: { alignSelf: "start", margin: "-8px 0 0 -8px" },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none" },
  lead: { margin: 0, color: tokens.colorNeutralForeground2 },
  footer: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "flex-end",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalMNudge} ${tokens.spacingHorizontalL}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

const ScrollerContext = createContext<HTMLElement | null>(null);

/** The element that scrolls the current page. Long lists share it, so there is one scroll bar. */
export const useScroller = (): HTMLElement | null => useContext(ScrollerContext);

/** Whether a new page may take the focus: only while the user is working in the pane. */
export const MayFocusContext = createContext<() => boolean>(() => false);

interface Props {
  readonly title: string;
  /** Tells pages apart where the title changes as the user works on one. */
  readonly name?: string;
  readonly lead?: ReactNode;
  /** The way out of a page that lies under a step. */
  readonly up?: { readonly label: string; readonly onClick: () => void };
  /** Lies under another page, and keeps its place and its focus for the user's return. */
  readonly hidden?: boolean;
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** One screen of the pane. Its title takes the focus, so that it is read out and Tab starts there. */
export function Page(props: Props): ReactElement {
  const { title, name = title, lead, up, hidden, footer, children } = props;
  const styles = useStyles();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const lastFocused = useRef<HTMLElement>();
  const mayFocus = useContext(MayFocusContext);

  useEffect(() => {
    if (mayFocus()) heading.current?.focus({ preventScroll: true });
    scroller?.scrollTo(0, 0);
  }, [name, mayFocus, scroller]);

  useEffect(() => {
    if (!hidden && mayFocus()) lastFocused.current?.focus({ preventScroll: true });
  }, [hidden, mayFocus]);

  return (
    <div
      className={mergeClasses(styles.page, hidden && styles.hidden)}
      onFocus={(event) => (lastFocused.current = event.target)}
    >
      <div
        ref={setScroller}
        className={styles.scroller}
        onKeyDown={(event) => event.key === "Escape" && up?.onClick()}
      >
        <div className={styles.body}>
          <div className={styles.top}>
            {up && (
              <Button
                className={styles.up}
                appearance="transparent"
                size="small"
                icon={<ArrowLeft16Regular />}
                onClick={up.onClick}
              >
                {up.label}
              </Button>
            )}
            <h1 ref={heading} tabIndex={-1} className={styles.title}>
              {title}
            </h1>
            {lead && <p className={styles.lead}>{lead}</p>}
          </div>
          <ScrollerContext.Provider value={scroller}>{children}</ScrollerContext.Provider>
        </div>
      </div>
      {footer && <div className={styles.footer}>{footer}</div>}
    </div>
  );
}
