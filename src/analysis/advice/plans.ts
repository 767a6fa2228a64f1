import { byName } from "../../core/text";
import type { OptionName } from "../../options/options";
import type { Plan, PlansInput } from "../../solver/advice/plan";
import { SolverError } from "../../solver/lp/solver-error";
import type { Measure } from "../../table/data-set";
import type { Context } from "../context";
import { COMMON_OPTIONS, type UnitRow } from "../descriptor";
import { aimedMeasures } from "./aim";

/** Plans take priorities, so that one text of options can serve a ranking too, but do not use them. */
export const PLAN_OPTIONS: readonly OptionName[] = [
  ...COMMON_OPTIONS,
  "aim",
  "weights",
  "shares",
  "solver",
];

/** A unit's plan, with mentors as indices into the table's units and gains in its columns' order. */
interface UnitPlan extends UnitRow, Plan {}

/** A unit's real figure: the midpoint of its interval, without any shift. */
export function midpointOf({ lower, upper, shift }: Measure, unit: number): number {
  return (lower[unit] === upper[unit] ? lower[unit] : lower[unit] / 2 + upper[unit] / 2) - shift;
}

/** 1 if more of a measure is better, and -1 if less is. */
export function signOf({ role }: Measure): number {
  return role === "output" ? 1 : -1;
}

function inputOf(context: Context, units: number[], measures: Measure[]): PlansInput {
  const { data, options, request, members } = context;
  const signed = (figureOf: (measure: Measure, unit: number) => number): Float64Array => {
    const figures = new Float64Array(units.length * measures.length);
    let at = 0;
    for (const unit of units)
      for (const measure of measures) figures[at++] = signOf(measure) * figureOf(measure, unit);
    return figures;
  };
  const end = (side: number): Float64Array =>
    signed((each, unit) => (signOf(each) === side ? each.upper : each.lower)[unit] - each.shift);
  const meanOf = (measure: Measure): number =>
    units.reduce((sum, unit) => sum + Math.abs(midpointOf(measure, unit)) / units.length, 0) || 1;
  const places = (isKept: (unit: number) => boolean): Int32Array =>
    Int32Array.from(units.keys()).filter((place) => isKept(units[place]));

  const aimed = aimedMeasures(data.measures, options.aim);
  const barred = new Set(data.notBenchmarks);
  const wanted = request.only && new Set(request.only);
  return {
    midpoints: signed(midpointOf),
    best: end(1),
    worst: end(-1),
    isAimed: measures.map((measure) => aimed.includes(measure)),
    isFixed: measures.map(({ isFixed }) => isFixed === true),
    means: measures.map(meanOf),
    benchmarks: places((unit) => !barred.has(unit)),
    planned: places((unit) => wanted?.has(members[unit]) ?? true),
  };
}

/**
 * The plan of each unit, or of those in `request.only`, in the table's order. DEA.POTENTIAL,
 * DEA.PLAN and DEA.MENTORS all send this one job, so it is solved once. The solver gets units and
 * measures in the order of their names, so that rearranging the table changes nothing.
 */
export async function plansOf(context: Context): Promise<UnitPlan[]> {
  const { data, engine, control } = context;
  const units = byName(data.units);
  const columns = byName(data.measures.map(({ name }) => name));
  const measures = columns.map((column) => data.measures[column]);
  const input = inputOf(context, units, measures);
  const count = input.planned.length;
  if (count === 0) return [];
  await engine.pause?.();
  const batches = await engine.run({ task: "plans", input, count }, control).catch((error) => {
    if (!(error instanceof SolverError) || error.failure.unit === undefined) throw error;
    throw new SolverError({ ...error.failure, unit: units[error.failure.unit] });
  });
  const places = data.measures.map((measure) => measures.indexOf(measure));
  const found = batches.flat().map((plan, item): UnitPlan => {
    const index = units[input.planned[item]];
    return {
      ...plan,
      unit: data.units[index],
      index,
      mentors: plan.mentors.map(({ unit, share }) => ({ unit: units[unit], share })),
      gains: places.map((place) => plan.gains[place]),
    };
  });
  return found.sort((a, b) => a.index - b.index);
}
