import { NO_FLOORS } from "../solver/robust/score";
import type { RobustInput } from "../solver/robust/tasks";
import { modelOf, notify, oriented, someOf, type Context, type Table } from "./context";
import { fullBudget } from "./model-data";
import { divide } from "./progress";
import { rankValues } from "./ranks";
import { floorsOf, robustInput } from "./robust-input";
import type { Control } from "./types";

export async function bounds(context: Context): Promise<Table> {
  const { data, options, engine } = context;
  const model = modelOf(context);
  const [first, second] = divide(context.control, [1, 1]);
  const scoresAt = async (gamma: number, control: Control): Promise<number[]> => {
    const input = robustInput(context, model, gamma);
    return (await engine.run({ task: "scores", input, count: data.units.length }, control)).flat();
  };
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
  const job = {
    task: "epsilons",
    input: { ...input, floors: NO_FLOORS },
    count: choices.length,
  } as const;
  const each = (await context.engine.run(job, control)).flat();
  if (epsilon === "unit") return choices.map((choice, unit) => each[unit][choice]);
  const least = input.splits.map((_, k) =>
    each.reduce((min, own) => Math.min(min, own[k]), Infinity),
  );
  return choices.map((choice) => least[choice]);
}

export async function robust(context: Context): Promise<Table> {
  const { data, options, engine } = context;
  // Under constant returns φ is 1/θ, and epsilon is defined with the virtual input at 1.
  const model = modelOf(context, options.returns === "constant" ? { orientation: "input" } : {});
  const input = robustInput(context, model);
  const [first, second] = divide(context.control, [2, 1]);
  const rated = (
    await engine.run({ task: "weights", input, count: data.units.length }, first)
  ).flat();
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
  const { data, options, engine, control } = context;
  const { technology } = modelOf(context);
  const input = {
    technology,
    floors: floorsOf(options),
    favourable: options.split === "favourable",
  };
  const gammas = (
    await engine.run({ task: "breakEvens", input, count: data.units.length }, control)
  ).flat();
  return {
    columns: ["Gamma"],
    rows: data.units.map((unit, j) => [unit, gammas[j]]),
    ranks: rankValues(gammas),
  };
}
