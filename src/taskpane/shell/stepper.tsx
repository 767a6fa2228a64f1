import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FORCED_COLOURS } from "./theme";

export const STEPS = ["Data", "Measures", "Caution", "Results"] as const;
export type Step = (typeof STEPS)[number];

const useStyles = makeStyles({
  list: {
    display: "flex",
    gap: tokens.spacingHorizontalXS,
    listStyleType: "none",
    margin: 0,
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL} 0`,
  },
  item: { flex: "1 1 auto" },
  step: {
    ...typographyStyles.caption1,
    width: "100%",
    padding: "0 0 6px",
    border: "none",
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    textAlign: "start",
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":hover": { color: tokens.colorNeutralForeground1 },
    ":disabled": { color: tokens.colorNeutralForeground4, cursor: "default" },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "1px" },
    "::before": {
      content: '""',
      display: "block",
      height: "4px",
      marginBottom: "6px",
      borderRadius: "2px",
      backgroundColor: tokens.colorNeutralStroke2,
      [FORCED_COLOURS]: { backgroundColor: "GrayText", height: "1px", marginBottom: "9px" },
    },
  },
  reached: {
    "::before": {
      backgroundColor: tokens.colorCompoundBrandBackground,
      [FORCED_COLOURS]: { backgroundColor: "Highlight", height: "4px", marginBottom: "6px" },
    },
  },
  current: { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
});

interface Props {
  readonly current: Step;
  /** Other names for steps. */
  readonly labels: Partial<Record<Step, string>>;
  readonly isOpen: (step: Step) => boolean;
  readonly onStep: (step: Step) => void;
}

export function Stepper({ current, labels, isOpen, onStep }: Props): ReactElement {
  const styles = useStyles();
  return (
    <nav aria-label="Steps">
      <ol className={styles.list}>
        {STEPS.map((step, index) => (
          <li key={step} className={styles.item}>
            <button
              type="button"
              className={mergeClasses(
                styles.step,
                index <= STEPS.indexOf(current) && styles.reached,
                step === current && styles.current,
              )}
              aria-current={step === current ? "step" : undefined}
              disabled={step !== current && !isOpen(step)}
              onClick={() => onStep(step)}
            >
              {index + 1} {labels[step] ?? step}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
