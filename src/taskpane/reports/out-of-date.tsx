import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { InputError } from "../../core/input-error";
import { formatOptionValue } from "../../options/options";
import { budgetOf, type StudySettings } from "../../report/settings";
import { fingerprint } from "../../report/stored/fingerprint";
import type { ReadableReport } from "../../report/stored/restore";
import { simulationOf } from "../../report/study/certainty";
import { optionsOf, parsedOptions } from "../../report/study/options";
import type { Study } from "../../report/study/results";
import { Notice } from "../shell/notice";

/** Equal for settings that give this study's table the same figures, however they are spelled. */
function meaningOf(settings: StudySettings, study: Study): string {
  const values = parsedOptions(settings);
  const options = optionsOf(settings.analysis).map((name) =>
    name === "draws" && study.kind === "robust"
      ? simulationOf({ ...study, settings })?.draws
      : formatOptionValue(name, values[name]),
  );
  if (study.kind !== "robust") return JSON.stringify([settings.analysis, options]);
  // A report stores the gamma and the step that it used, where the pane may leave them open.
  const { analysis, intervals, sweep, gamma, step } = settings;
  const budget = [budgetOf({ gamma }, study.fullBudget), step ?? study.step];
  return JSON.stringify([analysis, options, intervals, study.fullBudget > 0 && [sweep, budget]]);
}

/** What differs between the study on show and the one that the report was written from. */
function differenceOf(report: ReadableReport, study: Study): "data" | "settings" | null {
  // A report that could not be read back just after it was written has no fingerprint.
  const { dataFingerprint } = report;
  if (dataFingerprint && dataFingerprint !== fingerprint(study.source.cells)) return "data";
  if (report.settingsEdited) return "settings";
  try {
    const isSame = meaningOf(report.settings, study) === meaningOf(study.settings, study);
    return isSame ? null : "settings";
  } catch (error) {
    if (error instanceof InputError) return "settings";
    throw error;
  }
}

interface Props {
  readonly report: ReadableReport;
  readonly study: Study;
  readonly onUpdate: () => void;
}

/** Says so if the written report no longer shows these results. Otherwise it is empty. */
export function OutOfDate({ report, study, onUpdate }: Props): ReactElement | null {
  const difference = useMemo(
    () => differenceOf(report, study),
    [report, study.source, study.settings],
  );
  if (!difference) return null;
  const isLive = report.settings.mode === "live";
  return (
    <Notice
      intent="warning"
      title={`The report ${report.name} is out of date`}
      actions={
        <Button size="small" onClick={onUpdate}>
          Bring it up to date
        </Button>
      }
    >
      {difference === "settings"
        ? "It was written with other settings than these results."
        : `The data have changed since it was written.${isLive ? " Its formulas follow them, but its findings cannot." : ""}`}
    </Notice>
  );
}
