import type { Projection } from "../solver/robust/projection";
import { modelOf, notify, someOf, type Context, type Model, type Table } from "./context";
import { solveEach } from "./each-unit";
import type { ModelMeasure } from "./model-data";
import { robustInput } from "./robust-input";

const OBSTACLES = {
  floors: "None: alpha or beta holds the score down, not a peer",
  "no output": "None: the unit has no output to compare",
};

/** Differences below this part of a figure are rounding error. */
const ROUNDING = 1e-9;

async function projectionsOf(
  context: Context,
): Promise<{ model: Model; projections: Projection[] }> {
  const model = modelOf(context);
  const projections = await solveEach(context, "projections", robustInput(context, model));
  return { model, projections };
}

export async function peers(context: Context): Promise<Table> {
  const { units } = context.data;
  const { projections } = await projectionsOf(context);
  const rows = projections.flatMap(({ peers, obstacle }, j): Table["rows"] =>
    obstacle
      ? [[units[j], { note: OBSTACLES[obstacle] }, null]]
      : peers.map(({ unit, lambda }) => [units[j], units[unit], lambda]),
  );
  return { columns: ["Peer", "Lambda"], rows };
}

/** Undoes the scaling and the translation; a figure that is one of `exact` but for rounding is that. */
function unscaled({ mean, translation }: ModelMeasure, figure: number, exact: number[]): number {
  const value = translation === undefined ? figure * mean : translation - figure * mean;
  return exact.find((known) => Math.abs(known - value) <= ROUNDING * figure * mean) ?? value;
}

export async function targets(context: Context): Promise<Table> {
  const { data, options } = context;
  const { model, projections } = await projectionsOf(context);
  const floored = new Set<string>();
  const rows = projections.flatMap((projection, j) =>
    model.measures.map((each) => {
      const { name, lower, upper, shift } = each.measure;
      const actual = unscaled(each, projection.actual[each.place], [lower[j], upper[j]]);
      const start = [data.units[j], name, actual - shift];
      if (projection.obstacle) return [...start, { note: OBSTACLES[projection.obstacle] }, null];
      let target = unscaled(each, projection.target[each.place], [actual, 0]);
      if (target < 0) {
        // Only a translated output can be asked to fall below zero. As slack, the rest can be let go.
        const radial = unscaled(each, projection.actual[each.place] / projection.score, [0]);
        if (options.orientation === "output" && radial < 0) {
          return [...start, { note: "Out of reach: it would have to fall below 0" }, null];
        }
        floored.add(data.units[j]);
        target = 0;
      }
      return [...start, target - shift, target - actual];
    }),
  );
  if (floored.size > 0) {
    notify(
      context,
      `For ${someOf([...floored])}, the translation gives an undesirable output a target below 0, ` +
        "which is shown as 0. With undesirableAs=input, no target falls below 0.",
    );
  }
  return { columns: ["Measure", "Actual", "Target", "Change"], rows };
}
