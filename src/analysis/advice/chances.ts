import { InputError } from "../../core/input-error";
import { similarOrder } from "../../solver/model/order";
import type { DrawnRanks, DrawsInput } from "../../solver/robust/chances";
import { type Context, unitRows } from "../context";
import {
  type Analysis,
  RANKING_OPTIONS,
  type Result,
  UNIT_COLUMN,
  type UnitRow,
} from "../descriptor";
import { crossModelOf } from "../model";
import { fullBudget } from "../model-data";
import { type Control, divide } from "../progress";
import { ratingKind } from "../ratings";
import { requireConstantReturns } from "../requirements";
import { robustInput } from "../robust-input";
import { streamFor } from "../streams";
import { RankQuantiles, wholePartOf } from "./rank-quantiles";

/** The most ranks that one job returns: 16 MB of them. More draws are made by several jobs. */
const RANKS_PER_JOB = 8_000_000;
/** The most ranks that are kept for a second pass: 48 MB of them. More are drawn again. */
const MOST_KEPT_RANKS = 24_000_000;

/** The ranks are null for a unit that no rater's weights give a rating in any draw. */
interface Chances extends UnitRow {
  readonly medianRank: number | null;
  /** The best and the worst rank of the range that holds `confidence` of the draws. */
  readonly rankFrom: number | null;
  readonly rankTo: number | null;
  /** The part of the draws in which the unit is among the best, or the worst, `tail` of places. */
  readonly chanceTop: number;
  readonly chanceBottom: number;
  readonly chanceEfficient: number;
  /** The median rank again, for `sort=rank`. */
  readonly rank: number | null;
}

type Draws = Omit<DrawsInput, "first">;

function requireIntervals({ whole }: Context): void {
  if (fullBudget(whole) > 0) return;
  throw new InputError(
    "DEA.CHANCES draws each figure from its interval, but every figure in this table is exact. " +
      "Say how far they may be out with the option uncertainty, such as uncertainty=5%.",
    "needs-intervals",
  );
}

function drawsOf(context: Context): Draws {
  const { data, options } = context;
  const model = crossModelOf(context);
  const { figures } = model;
  const streams = new Float64Array(figures.lower.length);
  for (const { measure, place } of model.measures) {
    data.units.forEach((name, unit) => {
      streams[unit * figures.measures + place] = streamFor(options.seed, name, measure.name);
    });
  }
  return {
    // A drawn table is exact, so gamma has nothing to act on.
    ...robustInput(context, model, 0),
    order: similarOrder(figures),
    kind: ratingKind(context),
    self: options.self === "include",
    streams,
  };
}

/** Makes all the draws, a job at a time, and hands over the ranks of each batch. */
async function eachBatch(
  { engine, options, data }: Context,
  draws: Draws,
  control: Control,
  take: (batch: DrawnRanks) => void,
): Promise<void> {
  const size = Math.floor(RANKS_PER_JOB / data.units.length);
  const counts = Array.from({ length: Math.ceil(options.draws / size) }, (_, k) =>
    Math.min(size, options.draws - k * size),
  );
  const controls = divide(control, counts);
  for (const [k, count] of counts.entries()) {
    const input = { ...draws, first: k * size };
    const job = { task: "drawnRanks", input, count, unitsPerItem: data.units.length } as const;
    for (const batch of await engine.run(job, controls[k])) {
      take(batch);
      await engine.pause?.();
    }
  }
}

async function chancesOf(context: Context): Promise<Chances[]> {
  const { draws, confidence, tail } = context.options;
  const units = context.data.units.length;
  const input = drawsOf(context);
  const quantiles = new RankQuantiles(units, [0.5, (1 - confidence) / 2, (1 + confidence) / 2]);
  const drawsTwice = quantiles.needsSecondPass && draws * units > MOST_KEPT_RANKS;
  const [first, second] = divide(context.control, [1, Number(drawsTwice)]);

  const places = wholePartOf(tail, units);
  const [top, bottom, efficient] = [0, 1, 2].map(() => new Int32Array(units));
  const kept: Uint16Array[] = [];
  await eachBatch(context, input, first, (batch) => {
    const { ranks } = batch;
    quantiles.add(ranks);
    if (quantiles.needsSecondPass && !drawsTwice) kept.push(ranks);
    for (let at = 0; at < ranks.length; at++) {
      if (ranks[at] > 0 && ranks[at] <= places) top[at % units]++;
      if (ranks[at] > units - places) bottom[at % units]++;
    }
    batch.efficient.forEach((count, unit) => (efficient[unit] += count));
  });
  const ranks = await quantiles.finish(async (add) => {
    if (drawsTwice) await eachBatch(context, input, second, (batch) => add(batch.ranks));
    for (const batch of kept) {
      add(batch);
      await context.engine.pause?.();
    }
  });
  return unitRows(context, (unit) => ({
    medianRank: ranks[unit][0],
    rankFrom: ranks[unit][1],
    rankTo: ranks[unit][2],
    chanceTop: top[unit] / draws,
    chanceBottom: bottom[unit] / draws,
    chanceEfficient: efficient[unit] / draws,
    rank: ranks[unit][0],
  }));
}

export const chances: Analysis<"chances", Result<Chances>> = {
  name: "chances",
  summary: "How sure each rank is, from random draws of the figures",
  argument: null,
  options: [...RANKING_OPTIONS, "draws", "seed", "confidence", "tail"],
  columns: [
    UNIT_COLUMN,
    { key: "medianRank", heading: "Median rank", kind: "whole" },
    { key: "rankFrom", heading: "Rank from", kind: "whole" },
    { key: "rankTo", heading: "Rank to", kind: "whole" },
    { key: "chanceTop", heading: "Chance top", kind: "score" },
    { key: "chanceBottom", heading: "Chance bottom", kind: "score" },
    { key: "chanceEfficient", heading: "Chance efficient", kind: "score" },
  ],

  async run(context) {
    requireConstantReturns(context);
    requireIntervals(context);
    return { rows: await chancesOf(context) };
  },
};
