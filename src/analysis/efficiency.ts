import type { Options } from "../table/options";
import { InputError } from "../table/input-error";
import { modelOf, oriented, requireExact, type Context, type Table } from "./context";
import { withRole } from "./model-data";
import { divide } from "./progress";
import { rankValues } from "./ranks";
import type { Technology } from "../solver/figures";
import type { Control, GridCell } from "./types";

interface Scores {
  /** Higher is better; null where the model has no answer. */
  readonly merits: (number | null)[];
  /** What a cell shows for a merit. */
  readonly show: (merit: number) => GridCell;
  /** What it says instead for null. */
  readonly missing?: string;
}

async function radialScores(
  context: Context,
  changes: Partial<Options>,
  control: Control,
): Promise<number[]> {
  const input = { technology: modelOf(context, changes).technology };
  return (
    await context.engine.run({ task: "radial", input, count: context.data.units.length }, control)
  ).flat();
}

/** The models that take undesirable outputs as they are find them at the end of the inputs. */
function untranslated(context: Context): { technology: Technology; undesirable: number } {
  const { technology } = modelOf(context, { undesirableAs: "input", orientation: "input" });
  const asInputs = context.options.undesirableAs === "input";
  return { technology, undesirable: asInputs ? 0 : withRole(context.data, "undesirable").length };
}

const MODELS: Record<Options["model"], (context: Context, count: number) => Promise<Scores>> = {
  async radial(context) {
    const merits = await radialScores(context, {}, context.control);
    return { merits, show: (score) => oriented(context.options, score) };
  },

  async scale(context) {
    const [first, second] = divide(context.control, [1, 1]);
    const constant = await radialScores(context, { returns: "constant" }, first);
    const variable = await radialScores(context, { returns: "variable" }, second);
    const merits = constant.map((score, j) =>
      variable[j] > 0 ? Math.min(1, score / variable[j]) : null,
    );
    return { merits, show: (merit) => merit, missing: "Not defined: no output" };
  },

  async super(context, count) {
    const input = { technology: modelOf(context).technology };
    const batches = await context.engine.run(
      { task: "superEfficiency", input, count },
      context.control,
    );
    return {
      merits: batches.flat(),
      show: (score) => oriented(context.options, score),
      missing: "Infeasible",
    };
  },

  async sbm(context, count) {
    if (context.options.orientation === "output") {
      throw new InputError(
        "model=sbm weighs inputs and outputs alike, so it has no orientation. Leave that option out.",
      );
    }
    const input = untranslated(context);
    const batches = await context.engine.run(
      { task: "slacksBased", input, count },
      context.control,
    );
    return {
      merits: batches.flat(),
      show: (merit) => merit,
      missing: "Not defined: an output is 0",
    };
  },

  async directional(context, count) {
    const input = {
      ...untranslated(context),
      outputsOnly: context.options.orientation === "output",
    };
    const batches = await context.engine.run(
      { task: "directional", input, count },
      context.control,
    );
    const merits = batches.flat().map((distance) => (distance === null ? null : -distance));
    return { merits, show: Math.abs, missing: "Not defined: no output" };
  },
};

export async function efficiency(context: Context): Promise<Table> {
  requireExact(
    context,
    "For intervals use DEA.BOUNDS (worst and best score) or DEA.ROBUST (the score at a gamma).",
  );
  const { units } = context.data;
  const { merits, show, missing = "" } = await MODELS[context.options.model](context, units.length);
  const ranks = rankValues(merits);
  const rows = merits.map((merit, j) => [
    units[j],
    merit === null ? { note: missing } : show(merit),
    ranks[j],
  ]);
  return { columns: ["Score", "Rank"], rows, ranks };
}
