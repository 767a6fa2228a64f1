import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement } from "react";
import type { StoredReport } from "../../workbook/reports";
import { Notice } from "../shell/notice";
import type { Step } from "../shell/stepper";
import { Hint, List, Panel, Row } from "../shell/text";
import type { Actions } from "../state/action";
import type { DraftStore } from "../state/use-draft";
import type { Publication } from "./use-publishing";
import type { ReportEntry } from "./use-reports";

const useStyles = makeStyles({
  name: { fontWeight: tokens.fontWeightSemibold },
  status: { display: "grid", gridTemplateColumns: "16px 1fr", gap: "6px", fontSize: "13px" },
  icon: { marginTop: "2px" },
});

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

interface Props {
  readonly draft: DraftStore;
  readonly entries: readonly ReportEntry[];
  readonly actions: Actions;
  readonly go: (step: Step) => void;
  readonly publish: (publication: Publication) => void;
}

export function ReportList({ draft, entries, actions, go, publish }: Props): ReactElement {
  const styles = useStyles();
  const open = (report: StoredReport): void =>
    actions.run(async () => {
      await draft.restore(report);
      go("Results");
    });

  return (
    <List label="Reports">
      {entries.map(({ report, doubt }) => (
        <li key={report.sheet}>
          {report.settings ? (
            <Panel>
              <div>
                <div>
                  <span className={styles.name}>{report.name}</span>
                  {report.id === draft.report?.id && " (settings loaded)"}
                </div>
                <Hint>
                  {report.settings.mode === "live" ? "Live" : "Values"},{" "}
                  {when.format(report.written)}
                </Hint>
              </div>
              <div className={styles.status} role="status">
                {doubt ? (
                  <Warning16Filled
                    className={styles.icon}
                    color={tokens.colorStatusWarningForeground3}
                  />
                ) : (
                  <CheckmarkCircle16Filled
                    className={styles.icon}
                    color={tokens.colorStatusSuccessForeground1}
                  />
                )}
                {doubt ?? "Up to date with its data."}
              </div>
              <Row>
                <Button
                  size="small"
                  appearance={doubt ? "primary" : "secondary"}
                  aria-label={`Refresh ${report.name}`}
                  onClick={() => publish({ kind: "refresh", report })}
                >
                  Refresh
                </Button>
                <Button
                  size="small"
                  aria-label={`Open ${report.name}`}
                  onClick={() => open(report)}
                >
                  Open
                </Button>
              </Row>
            </Panel>
          ) : (
            <Notice intent="warning" title={`${report.name} cannot be opened`}>
              {report.refusal}
            </Notice>
          )}
        </li>
      ))}
    </List>
  );
}
