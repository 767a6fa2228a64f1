import { NO_FLOORS } from "../solver/robust/score";
import type { RobustInput } from "../solver/robust/tasks";
import { modelOf, notify, oriented, someOf, type Context, type Table } from "./context";
import { solveEach } from "./each-unit";
import { fullBudget } from "./model-data";
import { divide } from "./progress";
import { rankValues } from "./ranks";
import { floorsOf, robustInput } from "./robust-input";
import type { Control } from "./types";

export async function bounds(context: Context): Promise<Table> {
  const { data, options } = context;
  const model = modelOf(context);
  const [first, second] = divide(context.control, [1, 1]);
  const scoresAt = (gamma: number, control: Control): Promise<number[]> =>
    solveEach(context, "scores", robustInput(context, model, gamma), control);
  const worst = await scoresAt(fullBudget(data), first);
  const best = await scoresAt(0, second);
  const rows = data.units.map((unit, j) => {
    const ends = options.orientation === "input" ? [worst[j], best[j]] : [best[j], worst[j]];
    const grade = worst[j] === 1 ? "E++" : best[j] === 1 ? "E+" : "E-";
    return [unit, ...ends.map((score) => oriented(options, score)), grade];
  });
  // Both bounds count, so that a class is never below a worse one.
  const ranks = rankValues(worst.map((score, j) => score + Math.floor(best[j])));
  return { columns: ["Lower", "Upper", "Class"], rows, ranks };
}

/** The epsilon that goes with each unit's chosen split. It exists only under constant returns. */
async function epsilonsOf(
  context: Context,
  input: RobustInput,
  choices: number[],
  control: Control,
): Promise<(number | null)[]> {
  const { epsilon, returns } = context.options;
  if (returns !== "constant") return choices.map(() => null);
  if (typeof epsilon === "number") return choices.map(() => epsilon);
  const each = await solveEach(context, "epsilons", { ...input, floors: NO_FLOORS }, control);
  if (epsilon === "unit") return choices.map((choice, unit) => each[unit][choice]);
  const least = input.splits.map((_, k) =>
    each.reduce((min, own) => Math.min(min, own[k]), Infinity),
  );
  return choices.map((choice) => least[choice]);
}

export async function robust(context: Context): Promise<Table> {
  const { data, options } = context;
  // Under constant returns φ is 1/θ, and epsilon is defined with the virtual input at 1.
  const model = modelOf(context, options.returns === "constant" ? { orientation: "input" } : {});
  const input = robustInput(context, model);
  const [first, second] = divide(context.control, [2, 1]);
  const rated = await solveEach(context, "weights", input, first);
  const epsilons = await epsilonsOf(
    context,
    input,
    rated.map(({ choice }) => choice),
    second,
  );
  const idle = data.units.filter((_, j) => rated[j].score === 0);
  if (idle.length > 0) {
    const why = "A best rank of 1 then only means that weights of 0 make all units tie.";
    notify(context, `No output is left to ${someOf(idle)} at this gamma. ${why}`, "warning");
  }
  return {
    columns: ["Score", "Efficient", "Best rank", "Epsilon"],
    rows: rated.map(({ score, bestRank }, j) => [
      data.units[j],
      oriented(options, score),
      score === 1,
      bestRank,
      epsilons[j],
    ]),
    ranks: rankValues(rated.map(({ score }) => score)),
  };
}

export async function breakEven(context: Context): Promise<Table> {
  const { data, options } = context;
  const { technology } = modelOf(context);
  const input = {
    technology,
    floors: floorsOf(options),
    favourable: options.split === "favourable",
  };
  const gammas = await solveEach(context, "breakEvens", input);
  return {
    columns: ["Gamma"],
    rows: data.units.map((unit, j) => [unit, gammas[j]]),
    ranks: rankValues(gammas),
  };
}
