import { meanOfKnown } from "../../core/statistics";
import { rankValues } from "../../solver/model/ranks";
import { unitRows } from "../context";
import {
  type Analysis,
  RANK_COLUMN,
  RANKING_OPTIONS,
  type Result,
  UNIT_COLUMN,
  type UnitRow,
} from "../descriptor";
import { parseStep, sweepGammas } from "../gamma";
import { crossModelOf } from "../model";
import { fullBudget } from "../model-data";
import { overlapping } from "../overlapping";
import { crossEfficiencies } from "../ratings";
import { requireConstantReturns } from "../requirements";
import { robustInput } from "../robust-input";

/** A figure is null where no rater's weights give the unit a rating. */
interface SweptUnit extends UnitRow {
  readonly meanRce: number | null;
  /** The rank by `meanRce`. */
  readonly rank: number | null;
  /** The best (smallest) and the worst of `rankByGamma`. */
  readonly highestRank: number | null;
  readonly lowestRank: number | null;
  readonly rceByGamma: (number | null)[];
  readonly rankByGamma: (number | null)[];
}

function known(values: (number | null)[]): number[] {
  return values.filter((value) => value !== null);
}

export const sweep: Analysis<"sweep", Result<SweptUnit> & { readonly gammas: number[] }> = {
  name: "sweep",
  summary: "Rank over every gamma from best case to worst",
  argument: "step",
  options: RANKING_OPTIONS,
  columns: [
    UNIT_COLUMN,
    { key: "meanRce", heading: "Mean RCE", kind: "score" },
    RANK_COLUMN,
    { key: "highestRank", heading: "Highest rank", kind: "whole" },
    { key: "lowestRank", heading: "Lowest rank", kind: "whole" },
  ],
  moreColumns: {
    headings: ({ gammas }) => gammas.map((gamma) => `Gamma ${gamma}`),
    cells: ({ rceByGamma }) => rceByGamma,
  },

  async run(context) {
    requireConstantReturns(context);
    const { data, whole, request } = context;
    const gammas = sweepGammas(fullBudget(whole), parseStep(request.step));
    const model = crossModelOf(context);
    const rces = await overlapping(gammas, context.control, (gamma, control) =>
      crossEfficiencies(context, robustInput(context, model, gamma), control),
    );
    const rankings = rces.map((rce) => rankValues(rce));
    const means = data.units.map((_, j) => meanOfKnown(rces.map((rce) => rce[j])));
    const ranks = rankValues(means);
    const rows = unitRows(context, (j) => {
      const rankByGamma = rankings.map((ranking) => ranking[j]);
      const held = known(rankByGamma);
      return {
        meanRce: means[j],
        rank: ranks[j],
        highestRank: held.length > 0 ? Math.min(...held) : null,
        lowestRank: held.length > 0 ? Math.max(...held) : null,
        rceByGamma: rces.map((rce) => rce[j]),
        rankByGamma,
      };
    });
    return { gammas, rows };
  },
};
