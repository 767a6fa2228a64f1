import { parseGamma, parseStep, sweepGammas } from "../../analysis/gamma";
import { fullBudget } from "../../analysis/model-data";
import { divide } from "../../analysis/progress";
import type { Analyse, Control } from "../../analysis/types";
import { InputError } from "../../core/input-error";
import { robustFindings } from "../findings/robust-findings";
import { budgetOf } from "../settings";
import { simulationOf } from "./certainty";
import { compareGroups } from "./groups";
import { identitiesOf, rankedTogether } from "./identities";
import { addUpPlans, plansOf } from "./plans";
import { remarksOf } from "./remarks";
import { benchmarksOf, figureOf, runner } from "./requests";
import type { RobustStudy, RobustUnit, StudyBase } from "./results";
import { sizeBiasOf } from "./size-bias";

/** The most steps of a sweep that only shows sensitivity, by the number of units. */
const MOST_STEPS = [
  { units: 200, steps: 20 },
  { units: 1000, steps: 8 },
  { units: 3000, steps: 4 },
  { units: Infinity, steps: 2 },
];

function stepOf({ settings, data }: StudyBase): number {
  const usual = parseStep(settings.step);
  if (settings.step !== null || settings.sweep) return usual;
  const steps = MOST_STEPS.find(({ units }) => data.units.length <= units)?.steps ?? 1;
  return usual * Math.max(1, Math.ceil(fullBudget(data) / usual / steps));
}

/** All of a robust study but the chances and the influential units, which `withCertainty` adds. */
export async function robustStudy(
  base: StudyBase,
  analyse: Analyse,
  control: Control,
): Promise<RobustStudy> {
  const { settings, data } = base;
  const full = fullBudget(data);
  const gamma = budgetOf(settings, full);
  // Refuses a bad gamma or step now rather than after the slow part.
  parseGamma([[gamma].flat()], data);
  const step = stepOf(base);
  const gammas = sweepGammas(full, step);

  const input = { ...base, gamma, step };
  const run = runner(input, analyse, base.notices);
  const parts = divide(control, [1, gammas.length, 0.5, 0.3, 0.05, 0.05, 0.6, 0.05, 0.5, 1, 1, 1]);
  const next = (): Control => parts.shift() ?? control;
  const atGamma = await run("robustce", next());
  const sweep = await run("sweep", next());
  const bounds = await run("bounds", next());
  const scores = await run("robust", next());
  const weights = await run("weights", next());
  const shares = await run("shares", next());
  const benchmarks = benchmarksOf(
    data,
    (await run("peers", next())).rows,
    (await run("targets", next())).rows,
  );
  const breakEvens = await run("breakeven", next());
  const sizeBias = await sizeBiasOf(input, analyse, next());
  const identities = identitiesOf(data);
  const plans = await plansOf(run, identities, next());

  // Each of these results has a row for every unit that could be compared, in the table's order.
  const compared = sweep.rows.map(({ index }) => identities[index]);
  const sizes = new Map(rankedTogether(compared).map((rivals) => [rivals[0].group, rivals.length]));
  const ranked = compared.map((identity, j): RobustUnit => {
    const { label: name, index, group } = identity;
    const swept = sweep.rows[j];
    const rated = (value: number | null): number => value ?? refuseUnrated(name);
    const rank = rated(settings.sweep ? swept.rank : atGamma.rows[j].rank);
    const rankByGamma = swept.rankByGamma.map(rated);
    const held = settings.sweep ? rankByGamma : [...rankByGamma, rank];
    return {
      ...identity,
      // A robust study is input-oriented, so each of its scores is a number.
      lower: Number(bounds.rows[j].lower),
      upper: Number(bounds.rows[j].upper),
      score: Number(scores.rows[j].score),
      class: bounds.rows[j].class,
      rce: rated(settings.sweep ? swept.meanRce : atGamma.rows[j].rce),
      rank,
      outOf: sizes.get(group)!,
      highestRank: Math.min(...held),
      lowestRank: Math.max(...held),
      meanRce: rated(swept.meanRce),
      rceByGamma: swept.rceByGamma.map(rated),
      rankByGamma,
      breakEven: breakEvens.rows[j].gamma,
      weights: weights.rows[j].values.map(figureOf),
      shares: shares.rows[j].values.map(figureOf),
      ...benchmarks[index],
      remark: null,
      plan: plans.ofUnit.get(index) ?? null,
      chances: null,
    };
  });
  const remarks = remarksOf(ranked);
  const units = ranked.map((unit) => ({ ...unit, remark: remarks.get(unit) ?? null }));
  const study: RobustStudy = {
    ...input,
    kind: "robust",
    fullBudget: full,
    gammas,
    units,
    sizeBias,
    plans: addUpPlans(data, plans.isAimedAt, units),
    groupings: await compareGroups(input, analyse, plans.isAimedAt, units, next()),
    simulation: simulationOf({ settings, data, fullBudget: full }),
    influential: [],
    isComplete: false,
  };
  return { ...study, findings: robustFindings(study) };
}

function refuseUnrated(unit: string): never {
  throw new InputError(
    `${unit} cannot be ranked, because no other unit's weights give it a rating. ` +
      "Count its own rating too (self=include).",
    "unit-not-rated",
    { unit },
  );
}
