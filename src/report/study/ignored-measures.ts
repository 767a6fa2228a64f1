import { fullBudget } from "../../analysis/model-data";
import type { Analyse, Control } from "../../analysis/types";
import type { Source } from "../../core/cells";
import { ignoredFinding } from "../findings/cautions";
import type { Finding } from "../findings/finding";
import { budgetOf, type StudySettings } from "../settings";
import { identitiesOf } from "./identities";
import { prepareTable } from "./prepare";
import { requestFor } from "./requests";

/** Whether most raters give some measure no weight at the settings' gamma. It needs no whole study. */
export async function checkIgnoredMeasures(
  settings: StudySettings,
  source: Source,
  analyse: Analyse,
  control: Control = {},
): Promise<Finding | null> {
  if (settings.analysis !== "robust") return null;
  const prepared = prepareTable(settings, source);
  const gamma = budgetOf(settings, fullBudget(prepared.data));
  const { result } = await analyse(requestFor({ ...prepared, settings, gamma }, "shares"), control);
  const identities = identitiesOf(prepared.data);
  const units = result.rows.map(({ index, values }) => ({ ...identities[index], shares: values }));
  return ignoredFinding(prepared, units)[0] ?? null;
}
