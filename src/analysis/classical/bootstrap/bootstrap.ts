import { InputError } from "../../../core/input-error";
import { formatCount } from "../../../core/limits";
import { formatPercentage } from "../../../options/record";
import { rankValues } from "../../../solver/model/ranks";
import { type Context, notify, unitRows } from "../../context";
import {
  MODEL_OPTIONS,
  type NoValue,
  OPTIONAL_RANK_COLUMN,
  type Result,
  UNIT_COLUMN,
  type UnitRow,
} from "../../descriptor";
import { explainingFailures } from "../../failures";
import { selectUnits } from "../../groups";
import { modelOf, oriented } from "../../model";
import { type Control, divide } from "../../progress";
import type { RankingAnalysis } from "../../ranking";
import { refuseFixed, refuseLosses, refusePriorities, requireExact } from "../../requirements";
import { streamFor } from "../../streams";
import { NO_OUTPUT, radialScores } from "../models/radial";
import { drawsOf, type Estimate, estimateOf } from "./estimates";
import { smoothingOf } from "./smoothing";

/** Every unit's score in every draw is kept for the quantiles, at 8 bytes each. */
const MOST_SCORES = 20_000_000;
/** An end of the interval is unreliable if fewer draws than this lie beyond it. */
const DRAWS_IN_A_TAIL = 5;

/** All four figures are θ, or φ in output orientation. */
interface BootstrappedScore extends UnitRow {
  /** The radial score. */
  readonly measured: number | NoValue;
  /** That score corrected for bias, or why it cannot be. Then the last three are null. */
  readonly score: number | NoValue;
  readonly lower: number | null;
  readonly upper: number | null;
  readonly rank: number | null;
}

function checkDraws(context: Context): void {
  const { draws, confidence } = context.options;
  const units = context.data.units.length;
  if (draws * units > MOST_SCORES) {
    const limit = Math.floor(MOST_SCORES / units);
    throw new InputError(
      `A bootstrap of ${formatCount(units)} units can have at most ${formatCount(limit)} draws, ` +
        `not ${formatCount(draws)}. Give draws=${limit} or fewer.`,
      "too-many-draws",
      { draws, limit },
    );
  }
  const needed = Math.round((2 * DRAWS_IN_A_TAIL) / (1 - confidence));
  if (draws >= needed) return;
  notify(context, {
    severity: "warning",
    code: "few-draws",
    message:
      `With draws=${draws}, Lower and Upper depend much on the seed. A confidence of ` +
      `${formatPercentage(confidence)} needs at least ${formatCount(needed)} draws.`,
    data: { draws, needed },
  });
}

async function estimatesOf(
  context: Context,
  distances: Float64Array,
  control: Control,
): Promise<(Estimate | NoValue)[]> {
  const { data, options, engine } = context;
  const { technology } = modelOf(context);
  const barred = new Set(data.notBenchmarks);
  const sample = distances.filter((distance, j) => distance < Infinity && !barred.has(j));
  const smoothing = smoothingOf(sample, options.orientation);
  if (smoothing === null) {
    notify(context, {
      severity: "warning",
      code: "all-efficient",
      message:
        "Where every unit is efficient, a bootstrap has no spread of scores to draw from, so it " +
        "gives no correction and no interval. Compare more units, or use fewer measures.",
    });
    return data.units.map(() => ({ note: "Not estimated: every unit is efficient" }));
  }
  const streams = Float64Array.from(data.units, (name) => streamFor(options.seed, name));
  const input = { technology, distances, smoothing, streams };
  const batches = await engine.run(
    { task: "bootstrap", input, count: options.draws, unitsPerItem: distances.length },
    control,
  );
  const estimates: (Estimate | NoValue)[] = [];
  for (const [j, distance] of distances.entries()) {
    if (j % 100 === 0) await engine.pause?.();
    const drawn = drawsOf(batches, j, distances.length);
    estimates.push(
      distance < Infinity ? estimateOf(distance, drawn, options.confidence) : NO_OUTPUT,
    );
  }
  return estimates;
}

async function bootstrapInOrder(context: Context): Promise<BootstrappedScore[]> {
  const { options } = context;
  const [scoring, drawing] = divide(context.control, [10, options.draws]);
  const scores = await radialScores(context, {}, scoring);
  const distances = Float64Array.from(scores, (score) => 1 / score);
  const estimates = await estimatesOf(context, distances, drawing);
  const ranks = rankValues(estimates.map((each) => ("note" in each ? null : 1 / each.corrected)));
  const shown = (distance: number): number =>
    options.orientation === "input" ? 1 / distance : distance;
  return unitRows(context, (j) => {
    const estimate = estimates[j];
    const common = { measured: oriented(options, scores[j]), rank: ranks[j] };
    if ("note" in estimate) return { ...common, score: estimate, lower: null, upper: null };
    const ends = [estimate.nearest, estimate.furthest].map(shown);
    const [lower, upper] = [Math.min(...ends), Math.max(...ends)];
    return { ...common, score: shown(estimate.corrected), lower, upper };
  });
}

async function run(context: Context): Promise<Result<BootstrappedScore>> {
  requireExact(context, "To see what intervals do to the ranks, use DEA.CHANCES.");
  for (const refuse of [refuseFixed, refusePriorities, refuseLosses])
    refuse(context, "DEA.BOOTSTRAP");
  checkDraws(context);
  // The units are taken in the order of their names, so that the order of rows changes no digit.
  const { units } = context.data;
  const order = [...units.keys()].sort((a, b) => (units[a] < units[b] ? -1 : 1));
  const data = selectUnits(context.data, order);
  const members = order.map((j) => context.members[j]);
  const rows = await explainingFailures(data.units, () =>
    bootstrapInOrder({ ...context, data, members }),
  );
  return {
    rows: rows.map((row, j) => ({ ...row, index: order[j] })).sort((a, b) => a.index - b.index),
  };
}

export const bootstrap: RankingAnalysis<"bootstrap", BootstrappedScore> = {
  name: "bootstrap",
  summary: "Radial scores corrected for bias, with confidence intervals",
  argument: null,
  options: [
    ...MODEL_OPTIONS,
    "returns",
    "orientation",
    "draws",
    "seed",
    "confidence",
    "sort",
    "rankColumn",
  ],
  columns: [
    UNIT_COLUMN,
    { key: "measured", heading: "Score", kind: "score" },
    { key: "score", heading: "Corrected", kind: "score" },
    { key: "lower", heading: "Lower", kind: "score" },
    { key: "upper", heading: "Upper", kind: "score" },
    OPTIONAL_RANK_COLUMN,
  ],
  ranking: {
    label: "Bootstrap",
    question: "How much do scores flatter, if units better than any here could exist?",
    reportTitle: "Bootstrap report",
    liveMeaning:
      "Corrected is the score less its bias, and Lower and Upper bound it at the confidence on the Settings sheet.",
    describeScore: ({ orientation, confidence }) => ({
      name: "Corrected score",
      meaning:
        "the classical score after allowing for better units than those in the table; " +
        `${orientation === "input" ? "higher" : "lower"} is better, and Lower to Upper is its ` +
        `${formatPercentage(confidence)} confidence interval`,
    }),
  },
  run,
};
