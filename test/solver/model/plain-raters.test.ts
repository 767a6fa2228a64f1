// The short cut for plain raters against the full programme on HiGHS, rater by rater.
import { loadTable } from "../../../bench/tables";
import { modelData } from "../../../src/analysis/model-data";
import { DEFAULT_OPTIONS } from "../../../src/options/options";
import { DenseSolver } from "../../../src/solver/lp/dense-solver";
import { similarOrder } from "../../../src/solver/model/order";
import { plainScore, plainWeights } from "../../../src/solver/model/plain-raters";
import { ReferenceSet } from "../../../src/solver/model/reference-set";
import { slackObjective } from "../../../src/solver/robust/aggressive";
import { NO_FLOORS } from "../../../src/solver/robust/input";
import { scoreOf } from "../../../src/solver/robust/score";
import { readTable } from "../../../src/table/read-table";
import { testSolver } from "../../support/engine";
import { expectClose } from "../../support/grids";

async function bothWays(table, budgets, returns = "constant", orientation = "input") {
  const { data } = readTable({ cells: loadTable(table) }, DEFAULT_OPTIONS);
  const { figures } = modelData(data, DEFAULT_OPTIONS);
  const technology = { figures, returns, orientation };
  const highs = await testSolver();
  const full = new ReferenceSet(highs, technology);
  const plain = new ReferenceSet(new DenseSolver(() => highs), technology);
  return {
    units: [...similarOrder(figures)],
    plain: {
      scoreOf: (unit) => plainScore(plain, budgets, unit),
      weightsOf: (unit) => plainWeights(plain, budgets, unit, { goal: "aggressive", method: "II" }),
    },
    solve: (unit) => scoreOf(full, budgets, unit, NO_FLOORS),
  };
}

const TABLES = [
  ["exact-60", [0, 0, 0]],
  ["branches-60", [1.5, 1, 0.5]],
  ["branches-40x10", [2.25, 1.5, 1]],
  ["ties-60", [1, 0.5, 0]],
];

describe.each(TABLES)("%s with budgets %j", (table, budgets) => {
  test.each(["constant", "variable", "nonincreasing", "nondecreasing"])(
    "scores agree under %s returns",
    async (returns) => {
      for (const orientation of ["input", "output"]) {
        const { units, plain, solve } = await bothWays(table, budgets, returns, orientation);
        expectClose(
          units.map((unit) => plain.scoreOf(unit)),
          units.map((unit) => solve(unit).score),
        );
      }
    },
  );

  test("weights are given only where they are the one optimum", async () => {
    const { units, plain, solve } = await bothWays(table, budgets);
    let settled = 0;
    for (const unit of units) {
      const found = plain.weightsOf(unit);
      if (!found) continue;
      settled++;
      const { model } = solve(unit);
      if (!model.lp.restrictToOptimalFace() && found.score === 1) {
        model.lp.maximise(...slackObjective(model, model, model.weightsOf(model.lp.point)));
        model.lp.restrictToOptimalFace();
      }
      // On the optimal face, no weight can rise or fall from what was found.
      for (const way of [1, -1]) {
        const farthest = (_, i) =>
          way * model.lp.maximise(model.linearForm(found.weights.map((_, k) => way * +(k === i))));
        expectClose(found.weights, found.weights.map(farthest));
      }
    }
    expect(settled).toBeGreaterThan(0);
  });
});

test("on exact figures, efficient raters are settled too", async () => {
  const { units, plain } = await bothWays("exact-60", [0, 0, 0]);
  const scores = units.map((unit) => plain.weightsOf(unit)?.score);
  expect(scores).not.toContain(undefined);
  expect(scores.filter((score) => score === 1).length).toBeGreaterThan(10);
});

test("the order holds every unit once, also where many figures tie", async () => {
  const { units } = await bothWays("ties-200", [0, 0, 0]);
  expect(units.sort((a, b) => a - b)).toEqual([...Array(200).keys()]);
});
