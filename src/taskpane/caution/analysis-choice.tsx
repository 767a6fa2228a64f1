import type { ReactElement } from "react";
import type { StudyKind } from "../../report/settings";
import { type Choice, Radios } from "../shell/choices";
import type { StepProps } from "../shell/step";
import { withAnalysis } from "../state/draft";

export const ANALYSES: Record<StudyKind, { label: string; hint: string }> = {
  robust: { label: "Robust ranking", hint: "Who does well, and how sure can we be?" },
  efficiency: { label: "Classical efficiency", hint: "How far is each unit from the best?" },
  cross: { label: "Cross-efficiency", hint: "How do the units rate each other?" },
  malmquist: { label: "Malmquist index", hint: "Who became more productive over time?" },
};

export function AnalysisChoice({ draft, reading }: StepProps): ReactElement {
  const { settings } = draft;
  const hasRanges = reading.columns.some(({ role, part }) => role && part !== "exact");
  const hasPeriods = reading.hasPeriods || Boolean(reading.data?.periods);

  const lack = (kind: StudyKind): string | null => {
    if (kind === "robust") return null;
    if (kind === "malmquist" && !hasPeriods) return "Needs a row for each unit and period.";
    if (kind !== "malmquist" && hasPeriods) return "Needs one row for each unit.";
    return hasRanges ? "Needs exact figures, not ranges." : null;
  };
  const choices = (Object.keys(ANALYSES) as StudyKind[]).map((kind): Choice<StudyKind> => ({
    value: kind,
    label: ANALYSES[kind].label,
    hint: lack(kind) ?? ANALYSES[kind].hint,
    disabled: lack(kind) !== null,
  }));

  return (
    <Radios
      label="Analysis"
      value={settings.analysis}
      choices={choices}
      onChange={(kind) => draft.setSettings(withAnalysis(settings, kind, hasPeriods))}
    />
  );
}
