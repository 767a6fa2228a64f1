import { meanOfKnown } from "../../core/statistics";
import { InputError } from "../../core/input-error";
import type { DataSet, Grouping, GroupLabel } from "../../table/data-set";
import type { Context } from "../context";
import { type Analysis, type NoValue, RANKING_OPTIONS, type Result } from "../descriptor";
import { solveEach } from "../each-unit";
import { eachGroup, groupsOf, requireComparableGroup } from "../groups";
import { crossModelOf, modelOf } from "../model";
import { type Control, divide } from "../progress";
import { crossEfficiencies } from "../ratings";
import { requireConstantReturns } from "../requirements";
import { robustInput } from "../robust-input";

/** The units that share one value of the column `by`. Scores run from 0 to 1 in either orientation. */
interface GroupSummary {
  readonly group: GroupLabel;
  /** How many of its units have a score. */
  readonly units: number;
  readonly meanRce: number | NoValue | null;
  readonly meanScore: number | null;
  /** The mean score against the group's own units alone, or why there is none. */
  readonly meanScoreWithin: number | NoValue | null;
  /** The mean of score over score within (O'Donnell, Rao and Battese 2008). */
  readonly gapRatio: number | null;
}

interface Rollup extends Result<GroupSummary> {
  /** The heading of the column that `by` names. */
  readonly column: string;
}

type PerUnit = (number | null)[];

function rcesOf(context: Context): Promise<PerUnit> {
  const input = robustInput(context, crossModelOf(context, { orientation: "input" }));
  return crossEfficiencies(context, input, context.control);
}

function scoresOf(context: Context): Promise<PerUnit> {
  return solveEach(context, "scores", robustInput(context, modelOf(context)));
}

/** A figure for each unit, found within its group if there are groups. Null where it has no rival. */
async function perUnit(
  context: Context,
  grouping: Grouping | undefined,
  find: (context: Context) => Promise<PerUnit>,
  control: Control,
): Promise<PerUnit> {
  if (!grouping) return find({ ...context, control });
  const values: PerUnit = context.data.units.map(() => null);
  for (const { members, found } of await eachGroup({ ...context, control }, grouping, find)) {
    members.forEach((unit, place) => (values[unit] = found[place]));
  }
  return values;
}

/** The groups of units that share both their value of `by` and, if it is given, of `within`. */
function innerGroups({ within }: DataSet, by: Grouping): Grouping {
  if (!within || within.column === by.column) return by;
  const places = new Map<string, number>();
  const labels: string[] = [];
  const ofRow = by.ofRow.map((group, unit) => {
    const key = `${within.ofRow[unit]} ${group}`;
    if (!places.has(key)) {
      places.set(key, labels.length);
      labels.push(`${within.labels[within.ofRow[unit]]} / ${by.labels[group]}`);
    }
    return places.get(key)!;
  });
  return { column: `${within.column} / ${by.column}`, labels, ofRow };
}

export const rollup: Analysis<"rollup", Rollup> = {
  name: "rollup",
  summary: "Mean results for each region or other group",
  argument: "gamma",
  options: [...RANKING_OPTIONS.filter((name) => name !== "sort"), "orientation", "by"],
  columns: [
    { key: "group", heading: "Group", kind: "text" },
    { key: "units", heading: "Units", kind: "whole" },
    { key: "meanRce", heading: "Mean RCE", kind: "score" },
    { key: "meanScore", heading: "Mean score", kind: "score" },
    { key: "meanScoreWithin", heading: "Mean score within", kind: "score" },
    { key: "gapRatio", heading: "Gap ratio", kind: "score" },
  ],
  firstHeading: ({ column }) => column,
  handlesGroups: true,

  async run(context) {
    const { data } = context;
    const { by, within } = data;
    if (!by) {
      throw new InputError(
        'DEA.ROLLUP needs a column to summarise by. Name it in the options, such as "by=Region".',
        "needs-by",
      );
    }
    requireConstantReturns(context);
    if (within) requireComparableGroup(data, within);
    const inner = innerGroups(data, by);
    const controls = divide(context.control, [3, 1, 1]);
    const rces = await perUnit(context, within, rcesOf, controls[0]);
    const scores = await perUnit(context, within, scoresOf, controls[1]);
    const scoresWithin = await perUnit(context, inner, scoresOf, controls[2]);

    const rows = groupsOf(data, by).map(({ label, members, obstacle }): GroupSummary => {
      const mean = (values: PerUnit): number | null =>
        meanOfKnown(members.map((unit) => values[unit]));
      const units = members.filter((unit) => scores[unit] !== null).length;
      const gaps = members.map((unit) => {
        const own = scoresWithin[unit];
        return own ? scores[unit]! / own : null;
      });
      const alone = `Not compared: no unit has a benchmark with its own ${within?.column}`;
      return {
        group: label,
        units,
        meanRce: units > 0 ? mean(rces) : { note: alone },
        meanScore: mean(scores),
        meanScoreWithin:
          units > 0
            ? (mean(scoresWithin) ?? { note: obstacle ?? `${alone} and ${by.column}` })
            : null,
        gapRatio: meanOfKnown(gaps),
      };
    });
    return { column: by.column, rows };
  },
};
