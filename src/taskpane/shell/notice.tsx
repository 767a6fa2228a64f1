import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircle20Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { ErrorCircle20Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info20Regular } from "@fluentui/react-icons/svg/info";
import { Warning20Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement, ReactNode } from "react";
import { Row } from "./text";

const useStyles = makeStyles({
  notice: {
    display: "grid",
    gridTemplateColumns: "20px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  body: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalSNudge },
  title: typographyStyles.body1Strong,
  text: { fontSize: "13px", lineHeight: "18px", paddingTop: "1px" },
  info: {
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  success: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    border: `1px solid ${tokens.colorStatusSuccessBorder1}`,
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
  },
});

const ICONS = {
  info: <Info20Regular color={tokens.colorNeutralForeground3} />,
  success: <CheckmarkCircle20Filled color={tokens.colorStatusSuccessForeground1} />,
  warning: <Warning20Filled color={tokens.colorStatusWarningForeground3} />,
  error: <ErrorCircle20Filled color={tokens.colorStatusDangerForeground1} />,
};

interface Props {
  readonly intent: keyof typeof ICONS;
  readonly title?: string;
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
  /** For one of many in a list, which a screen reader should not read out unasked. */
  readonly quiet?: boolean;
}

/** Fluent's message bar in look, but it always wraps, and keeps its buttons under its text. */
export function Notice({ intent, title, children, actions, quiet }: Props): ReactElement {
  const styles = useStyles();
  const role = intent === "error" ? "alert" : "status";
  return (
    <div className={mergeClasses(styles.notice, styles[intent])} role={quiet ? undefined : role}>
      {ICONS[intent]}
      <div className={styles.body}>
        {title && <div className={styles.title}>{title}</div>}
        {children && <div className={styles.text}>{children}</div>}
        {actions && <Row>{actions}</Row>}
      </div>
    </div>
  );
}
