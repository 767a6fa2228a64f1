import { meanOfKnown } from "../../core/statistics";
import type { Analyse, Control } from "../../analysis/types";
import { groupBy } from "../../core/collections";
import type { GroupLabel } from "../../table/data-set";
import type { GroupComparison, GroupSummary } from "./advice";
import { addUpPlans } from "./plans";
import { isNumber, requestFor, type StudyInput, unlessRefused } from "./requests";
import type { RobustUnit } from "./results";

/** How the groups of `by` differ, and then how those of `within` do. */
export async function compareGroups(
  input: StudyInput,
  analyse: Analyse,
  isAimedAt: readonly boolean[],
  units: readonly RobustUnit[],
  control: Control,
): Promise<GroupComparison[]> {
  const { data } = input;
  // The roll-up's warnings are about scores within each group of `by`, which the ranking does not use.
  const answer = data.by
    ? await unlessRefused(analyse(requestFor(input, "rollup"), control))
    : null;
  const rolledUp = answer?.result.rows ?? [];
  const hasSmallGroups = answer?.notices.some(({ code }) => code === "small-group") ?? false;
  const summarise = (
    members: RobustUnit[],
    label: GroupLabel,
    isRolledUp: boolean,
  ): GroupSummary => {
    const row = isRolledUp ? rolledUp.find(({ group }) => group === label) : undefined;
    const known = (value: unknown): number | null => (isNumber(value) ? value : null);
    const isAhead = (a: RobustUnit, b: RobustUnit): boolean =>
      a.rank < b.rank || (a.rank === b.rank && a.rce > b.rce);
    return {
      label,
      units: members.length,
      leader: members.reduce((best, unit) => (isAhead(unit, best) ? unit : best)).label,
      meanRce: meanOfKnown(members.map(({ rce }) => rce)) ?? 0,
      meanStep: meanOfKnown(members.map(({ plan }) => plan?.step ?? null)) ?? 0,
      plans: addUpPlans(data, isAimedAt, members),
      meanScore: known(row?.meanScore),
      meanScoreWithin: known(row?.meanScoreWithin),
      gapRatio: known(row?.gapRatio),
    };
  };
  return (["by", "within"] as const).flatMap((kind) => {
    const grouping = data[kind];
    if (!grouping) return [];
    const groups = groupBy(units, ({ index }) => String(grouping.ofRow[index])).map((members) =>
      summarise(members, grouping.labels[grouping.ofRow[members[0].index]], kind === "by"),
    );
    return [{ column: grouping.column, kind, groups, isGapRough: kind === "by" && hasSmallGroups }];
  });
}
