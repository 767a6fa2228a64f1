import { byName } from "../core/text";
import type { Options } from "../options/options";
import type { Technology } from "../solver/model/figures";
import { type Context, notify } from "./context";
import type { NoValue } from "./descriptor";
import { type ModelData, modelData } from "./model-data";
import { prioritiesOf } from "./priorities";
import { requireBoundedRatings, requireScorable } from "./scorable";

export interface Model extends ModelData {
  readonly technology: Technology;
}

/** Scores depend on the translation, so it is always shown. */
function buildModel(context: Context, options: Options, holdsFixed: boolean): Model {
  const model = modelData(context.data, options, context.whole);
  for (const { measure, translation } of model.measures) {
    if (translation === undefined) continue;
    const value = Number(translation.toPrecision(12));
    notify(context, {
      code: "translated",
      message: `${measure.name} is undesirable, so it counts as the output ${value} minus its figure.`,
      data: { measure: measure.name, value },
    });
  }
  const priorities = prioritiesOf(model, options);
  const limits = priorities.flatMap((priority) => priority.limits);
  const fixed = model.measures.filter(({ measure }) => measure.isFixed).map(({ place }) => place);
  const names = model.measures.map(({ measure }) => measure.name);
  const technology = {
    figures: model.figures,
    returns: options.returns,
    orientation: options.orientation,
    precedence: byName(names).map((column) => model.measures[column].place),
    ...(holdsFixed && fixed.length > 0 && { fixed }),
    ...(limits.length > 0 && { limits }),
  };
  requireScorable(context.data, technology, priorities);
  return { ...model, technology };
}

/** The data as the solver takes them for scores, peers and targets, which hold fixed measures fixed. */
export function modelOf(context: Context, changes: Partial<Options> = {}): Model {
  return buildModel(context, { ...context.options, ...changes }, true);
}

/**
 * The data as the solver takes them for ratings, weights and best ranks. A ratio of outputs to
 * inputs has no direction, so here a fixed measure counts like any other.
 */
export function crossModelOf(context: Context, changes: Partial<Options> = {}): Model {
  const model = buildModel(context, { ...context.options, ...changes }, false);
  if (context.options.rating === "published") requireBoundedRatings(model);
  return model;
}

/**
 * A score as it is reported. The solver gives θ, from 0 to 1. Output orientation reports φ, its
 * inverse, which has no bound for a unit without output.
 */
export function oriented({ orientation }: Options, score: number): number | NoValue {
  if (orientation === "input") return score;
  return score > 0 ? 1 / score : { note: "Unbounded: no output" };
}
