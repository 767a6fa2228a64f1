import fc from "fast-check";
import { loadTable } from "../../../bench/tables";
import { modelData } from "../../../src/analysis/model-data";
import { DEFAULT_OPTIONS } from "../../../src/options/options";
import { optimalFace } from "../../../src/solver/lp/cone";
import { DenseSolver } from "../../../src/solver/lp/dense-solver";
import { HighsSolver } from "../../../src/solver/lp/highs";
import { ReferenceSet } from "../../../src/solver/model/reference-set";
import { bestRankOf } from "../../../src/solver/robust/best-rank";
import { bestOf } from "../../../src/solver/robust/candidates";
import { NO_FLOORS } from "../../../src/solver/robust/input";
import { Patience, SHARED_MS } from "../../../src/solver/robust/patience";
import { solveBinaryProgramme } from "../../../src/solver/robust/rank-programme";
import { RankSearch } from "../../../src/solver/robust/rank-search";
import { RivalComparison } from "../../../src/solver/robust/rival-comparison";
import { scoreOf } from "../../../src/solver/robust/score";
import { readTable } from "../../../src/table/read-table";
import { analyse, testSolver } from "../../support/engine";
import { withFlatUnit, withHugeCells } from "../../support/flat-unit";
import { columnsOf, expectClose, readCells } from "../../support/grids";
import { runs, tables } from "../../support/random-tables";

function finished(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

afterEach(() => jest.restoreAllMocks());

describe("a search that would take minutes", () => {
  const ties = loadTable("ties-300x10").map((row) => row.slice(0, -2));
  const source = { cells: withFlatUnit(ties) };

  test("shows progress within the one unit, and can be cancelled there", async () => {
    const cancellation = new AbortController();
    const onProgress = (done) => {
      const units = done * (ties.length + 1) * 1.5;
      const isWithinUnit = Math.abs(units - Math.round(units)) > 1e-7;
      if (isWithinUnit) cancellation.abort(new Error("cancelled"));
    };
    const control = { signal: cancellation.signal, onProgress };
    await expect(analyse({ analysis: "robust", source, gamma: 0 }, control)).rejects.toThrow(
      "cancelled",
    );
  });

  test("gives up when its time is over, and says what to do", async () => {
    let clock = 0;
    jest.spyOn(performance, "now").mockImplementation(() => (clock += SHARED_MS / 200));
    await expect(analyse({ analysis: "robust", source, gamma: 0 })).rejects.toThrow(
      /best rank cannot be settled.*Use fewer measures/,
    );
  });
});

test("the search over the face and HiGHS's binary programme agree", async () => {
  const solver = await testSolver();
  const source = tables({ units: [4, 12], styles: ["scores"], undesirable: 0 }).map(withFlatUnit);
  const budget = fc.constantFrom(0, 0.5, 1, 3);
  const returns = fc.constantFrom("constant", "constant", "variable");
  const property = fc.property(source, budget, returns, (cells, budget, returns) => {
    const { figures } = modelData(readTable({ cells }, DEFAULT_OPTIONS).data, DEFAULT_OPTIONS);
    const reference = new ReferenceSet(solver, { figures, returns, orientation: "input" });
    const solve = () => scoreOf(reference, [budget, budget, 0], figures.units - 1, NO_FLOORS);
    const searched = finished(bestRankOf(solve(), new Patience()));
    const { model, score } = solve();
    const start = model.weightsOf(model.lp.point);
    model.lp.restrictToOptimalFace();
    const branched = solveBinaryProgramme(new RivalComparison(model, score), start);
    expect(branched.ahead()).toBe(searched.ahead());
    if (returns !== "constant") return;
    const final = (ranked) =>
      bestOf(ranked.candidates().map((weights) => ({ model, score, splitIndex: 0, weights })))
        .weights;
    expectClose(final(branched), final(searched));
  });
  fc.assert(property, runs(25));
});

test("a face with too many corners to search still gets its best rank", async () => {
  // Each rival beats the flat unit on all outputs but one, and weight on that one alone holds it back.
  const outputs = [...Array(20).keys()];
  const headings = ["Unit", ...outputs.map((i) => `(I)x${i}`), ...outputs.map((i) => `(O)y${i}`)];
  const rival = (weak, j) => [
    `r${j}`,
    ...outputs.map(() => 3),
    ...outputs.map((i) => (i === weak ? 3 : 4)),
  ];
  const { "Best rank": ranks } = await columnsOf(
    "robust",
    withFlatUnit([headings, ...[0, 1, 1, 2].map(rival)]),
    0,
  );
  expect(ranks.at(-1)).toBe(4);
});

test("a rival that is ahead by a hair is counted, and a tie is not", async () => {
  const cells = [
    ["Unit", "(I)Cost", "(O)Loans"],
    ["A", 1, 2],
    ["B", 1, 1],
    ["C", 1, 1 + 1e-6],
    ["D", 1, 1 + 1e-8],
  ];
  expect((await columnsOf("robust", cells, 0))["Best rank"]).toEqual([1, 3, 2, 3]);
});

test("scores of 0.0002 keep their digits", async () => {
  const { Score } = await columnsOf("robust", readCells("samples/power-plants.csv"), 6);
  // Plant 1 makes 4,663,820 from 1,534,381 at worst; plant 12 makes 2,128,410 from 204 at best.
  expectClose([Score[0] / (4663820 / 1534381 / (2128410 / 204))], [1], 1e-10);
});

test("under variable returns the search settles at once the rivals that are always ahead", async () => {
  const cells = readCells("test/cases/robust/branches-30.csv");
  const { figures } = modelData(readTable({ cells }, DEFAULT_OPTIONS).data, DEFAULT_OPTIONS);
  const reference = new ReferenceSet(await testSolver(), {
    figures,
    returns: "variable",
    orientation: "input",
  });
  const contested = [...Array(30).keys()].flatMap((unit) => {
    const { model, score } = scoreOf(reference, [1.5, 1, 0.5], unit, NO_FLOORS);
    if (score === 1) return [];
    model.lp.restrictToOptimalFace();
    const search = new RankSearch(new RivalComparison(model, score), optimalFace(model.lp, 500));
    search.run(Infinity);
    return [search.contested];
  });
  expect(new Set(contested)).toEqual(new Set([0]));
});

describe("a search that meets a huge cell", () => {
  // The clock stands still, so that a slow machine gets the same answers.
  beforeEach(() => jest.spyOn(performance, "now").mockReturnValue(0));

  test("hands over to the binary programme, which finds the best rank", async () => {
    const cells = withHugeCells(10);
    const run = jest.spyOn(RankSearch.prototype, "run");
    const { "Best rank": ranks } = await columnsOf("robust", cells, 0);
    expect(run.mock.contexts.some(({ isStuck }) => isStuck)).toBe(true);
    // The star is ahead under any weights, and the flat unit's own weights put no other ahead.
    const columns = Object.values(await columnsOf("weights", cells, 0)).slice(1);
    const total = (row, from) =>
      columns.slice(from, from + 10).reduce((sum, w, i) => sum + w.at(-1) * row[1 + from + i], 0);
    const ratios = cells.slice(1).map((row) => total(row, 10) / total(row, 0));
    expect(ratios.filter((ratio) => ratio > ratios.at(-1) * (1 + 1e-6))).toHaveLength(1);
    expect(ranks.at(-1)).toBe(2);
  });

  test("tells the binary programme how much of its time is used", async () => {
    const solve = jest.spyOn(HighsSolver.prototype, "solve");
    jest.spyOn(Patience.prototype, "progress").mockReturnValue(0.4);
    await columnsOf("robust", withHugeCells(10), 0);
    const shown = solve.mock.calls
      .filter(([{ variables }]) => variables.some(({ integer }) => integer))
      .map(([{ progress }]) => progress());
    expect(new Set(shown)).toEqual(new Set([0.4]));
  });
});

test("a binary programme with thousands of undecided rivals is refused before it is built", async () => {
  const { data } = readTable({ cells: withHugeCells(4000) }, DEFAULT_OPTIONS);
  const { figures } = modelData(data, DEFAULT_OPTIONS);
  const highs = await testSolver();
  const technology = { figures, returns: "constant", orientation: "input" };
  const reference = new ReferenceSet(new DenseSolver(() => highs), technology);
  const { model, score } = scoreOf(reference, [0, 0, 0], figures.units - 1, NO_FLOORS);
  const start = model.weightsOf(model.lp.point);
  model.lp.restrictToOptimalFace();
  expect(() => solveBinaryProgramme(new RivalComparison(model, score), start)).toThrow(
    /too many rivals/,
  );
});
