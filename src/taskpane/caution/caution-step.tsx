import { type ReactElement, useEffect, useMemo } from "react";
import { MODEL_OPTIONS } from "../../analysis/descriptor";
import { fullBudget } from "../../analysis/model-data";
import type { Source } from "../../core/cells";
import type { OptionName } from "../../options/options";
import { budgetOf, type StudySettings } from "../../report/settings";
import { describeKind } from "../../report/study/kinds";
import { optionsOf } from "../../report/study/options";
import { prepareTable } from "../../report/study/prepare";
import type { DataSet } from "../../table/data-set";
import { hasExactFigures, MarginOffer } from "../data/offers";
import { Radios } from "../shell/choices";
import { Disclosure } from "../shell/disclosure";
import { Notice } from "../shell/notice";
import { Page } from "../shell/page";
import { StepButtons, type StepProps } from "../shell/step";
import { Stack } from "../shell/text";
import { optionFault } from "../state/option";
import { readingOnly } from "../state/reading";
import { messageOf } from "../state/task";
import { AimChoice } from "./aim-choice";
import { AnalysisChoice } from "./analysis-choice";
import { useBudgetFields } from "./budget-fields";
import { FairnessChecks } from "./fairness-checks";
import { GammaSlider } from "./gamma-slider";
import { OptionField, optionsToShow } from "./option-fields";
import { usePriceFields } from "./price-fields";
import { usePriorityFields } from "./priorities/priority-fields";

const MANY_UNITS = 2000;

function prepare(
  settings: StudySettings,
  source: Source,
): { data: DataSet | null; fault?: string } {
  try {
    return { data: prepareTable(settings, source).data };
  } catch (error) {
    return { data: null, fault: messageOf(error) };
  }
}

export default function CautionStep(props: StepProps): ReactElement {
  const { draft, table, reading, go } = props;
  const { settings, setSettings, update } = draft;
  const isRobust = settings.analysis === "robust";
  // Only the reading's own settings shape the data; the others are checked at their fields.
  const { data, fault } = useMemo(() => prepare(readingOnly(settings), table.source), [reading]);
  const budget = useBudgetFields(settings, data, setSettings);
  const priorities = usePriorityFields(settings, data, setSettings);
  const prices = usePriceFields(settings, data, setSettings);
  const full = data ? fullBudget(data) : 0;

  const names = optionsToShow(settings);
  // Another analysis's own options are the subject of its step. Those that all share go under Advanced.
  const main = isRobust ? [] : names.filter((name) => !MODEL_OPTIONS.includes(name));
  const hasAdvancedFault =
    (isRobust && budget.faulty) || names.some((name) => optionFault(name, settings.options[name]));
  const faulty = hasAdvancedFault || priorities.faulty || prices.faulty;
  useEffect(() => {
    if (!faulty) return undefined;
    update({ isMistyped: true });
    return () => update({ isMistyped: false });
  }, [faulty, update]);
  const fields = (some: OptionName[]): ReactElement[] =>
    some.map((name) => <OptionField key={name} {...{ name, settings }} onChange={setSettings} />);
  const show = (): void => {
    // Leaving a measure out can strand gamma past the slider's end, which is where it is shown.
    const isPastEnd = typeof settings.gamma === "number" && settings.gamma > full;
    if (isRobust && isPastEnd) setSettings({ ...settings, gamma: full });
    if (prices.priced.options.prices !== settings.options.prices) setSettings(prices.priced);
    go("Results");
  };
  const { label, question } = describeKind(settings.analysis);
  const lead =
    full > 0
      ? "Some figures are ranges. Caution, or gamma, is how many of them count against each unit. It applies to all units alike, so it does not say how sure a rank is."
      : "Your figures are exact, so the best case and the worst are the same.";

  return (
    <Page
      name="Caution"
      title={isRobust ? "How cautious should it be?" : "Set up the model"}
      lead={isRobust ? data && lead : `${label}. ${question}`}
      footer={
        <StepButtons
          onBack={() => go("Measures")}
          next="Show results"
          onNext={data && !faulty ? show : undefined}
        />
      }
    >
      {fault && <Notice intent="error">{fault}</Notice>}
      {isRobust && hasExactFigures(reading) && !settings.intervals && (
        <MarginOffer settings={settings} onChange={setSettings} />
      )}
      {isRobust && full > 0 && (
        <Stack>
          <Radios
            label="Caution"
            value={settings.sweep ? "sweep" : "one"}
            choices={[
              {
                value: "sweep",
                label: "Every level (recommended)",
                hint: "Ranks by the average from best case to worst. Scores and weights use the level below.",
              },
              { value: "one", label: "One level" },
            ]}
            onChange={(value) => setSettings({ ...settings, sweep: value === "sweep" })}
          />
          <GammaSlider
            gamma={budgetOf(settings, full)}
            full={full}
            onChange={(gamma) => {
              budget.forget();
              setSettings({ ...settings, gamma, sweep: false });
            }}
          />
        </Stack>
      )}
      {isRobust && full > 0 && settings.sweep && (data?.units.length ?? 0) > MANY_UNITS && (
        <Notice intent="info">
          With so many units, one level is much quicker than every level.
        </Notice>
      )}
      {prices.fields}
      {fields(main)}
      {optionsOf(settings.analysis).includes("aim") && <AimChoice {...{ draft, reading }} />}
      {isRobust && data && <FairnessChecks source={table.source} {...{ data, draft, faulty }} />}
      <Stack>
        {priorities.fields}
        <Disclosure title="Other analyses" startsOpen={!isRobust}>
          <AnalysisChoice {...props} />
        </Disclosure>
        <Disclosure title="Advanced" startsOpen={hasAdvancedFault}>
          {isRobust && budget.fields}
          {fields(names.filter((name) => !main.includes(name)))}
        </Disclosure>
      </Stack>
    </Page>
  );
}
