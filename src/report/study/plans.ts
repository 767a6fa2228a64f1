import { fullBudget } from "../../analysis/model-data";
import { divide } from "../../analysis/progress";
import type { Control } from "../../analysis/types";
import type { DataSet, GroupLabel } from "../../table/data-set";
import { orderPeriods } from "../../table/rows/period-order";
import type { Plan, PlanSummary, PlanTotal, UnitIdentity } from "./advice";
import { groupsShareUnits, rowsByUnit } from "./identities";
import { isNumber, type Run } from "./requests";

export interface Plans {
  /** By the unit's index. A unit whose plan cannot be given as figures has none. */
  readonly ofUnit: Map<number, Plan>;
  /** For each of the table's measures, whether the plans try to improve it. */
  readonly isAimedAt: boolean[];
}

export async function plansOf(run: Run, units: UnitIdentity[], control: Control): Promise<Plans> {
  // The three formulas share one calculation.
  const [first, second, third] = divide(control, [1, 0.01, 0.01]);
  const potential = await run("potential", first);
  const plan = await run("plan", second);
  const lines = rowsByUnit(plan.rows);
  const mentors = rowsByUnit((await run("mentors", third)).rows);
  const keyOf = (name: string, group: GroupLabel | null): string => JSON.stringify([name, group]);
  const labels = new Map(units.map(({ name, group, label }) => [keyOf(name, group), label]));

  const ofUnit = new Map<number, Plan>();
  for (const { index, step, sureStep } of potential.rows) {
    if (!isNumber(step) || !isNumber(sureStep)) continue;
    ofUnit.set(index, {
      step,
      sureStep,
      lines: lines.get(index)!.map(({ actual, target, change }) => ({
        actual,
        target: Number(target),
        change: Number(change),
      })),
      mentors: mentors
        .get(index)!
        .map(({ peer, share }) => ({
          name: String(peer),
          label: labels.get(keyOf(String(peer), units[index].group))!,
          share: Number(share),
        }))
        .sort((a, b) => b.share - a.share),
    });
  }
  return { ofUnit, isAimedAt: plan.isAimedAt };
}

export function hasChanges(plan: Plan | null): boolean {
  return plan !== null && plan.lines.some(({ change }) => change !== 0);
}

/** Adds up the plans of these units. */
export function addUpPlans(
  data: DataSet,
  isAimedAt: readonly boolean[],
  units: readonly (UnitIdentity & { plan: Plan | null })[],
): PlanSummary {
  const groups = [...new Set(units.map(({ group }) => group))];
  const onlyGroup = groups.length > 1 && groupsShareUnits(data) ? lastOf(groups) : null;
  const plans = units.flatMap(({ group, plan }) =>
    plan && (onlyGroup === null || group === onlyGroup) ? [plan] : [],
  );
  const hasIntervals = fullBudget(data) > 0;
  const totals = data.measures.map((_, at): PlanTotal => {
    let [actual, change, sure] = [0, 0, 0];
    for (const { lines, sureStep } of plans) {
      const line = lines[at];
      actual += line.actual;
      change += line.change;
      sure +=
        Math.sign(line.change) * Math.min(Math.abs(line.change), sureStep * Math.abs(line.actual));
    }
    const sureChange = isAimedAt[at] && hasIntervals ? sure : null;
    return { actual, target: actual + change, change, isAimedAt: isAimedAt[at], sureChange };
  });
  return {
    totals,
    units: plans.length,
    unitsWithChanges: plans.filter(hasChanges).length,
    onlyGroup,
  };
}

/** The latest of groups that stand for periods; if their order is unknown, the last in the table. */
function lastOf(groups: (GroupLabel | null)[]): GroupLabel | null {
  const labels = groups.filter((group) => group !== null);
  const ordered = orderPeriods(labels);
  return (Array.isArray(ordered) ? ordered : labels).at(-1) ?? null;
}
