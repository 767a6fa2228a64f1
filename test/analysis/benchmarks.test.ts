import fc from "fast-check";
import { analyse } from "../support/engine";
import { columnsOf, expectClose, readCells } from "../support/grids";
import { measureCount, rearranged, runs, tables, withGamma } from "../support/random-tables";

const technology = fc.record({
  returns: fc.constantFrom("constant", "variable", "nonincreasing", "nondecreasing"),
  orientation: fc.constantFrom("input", "output"),
});
const ofUnit = (result, unit, column) =>
  result[column].filter((_, row) => result.Unit[row] === unit);

describe("worked by hand", () => {
  const cells = [
    ["Unit", "(I)Staff", "(I)Rent", "(O)Loans"],
    ["A", 2, 4, 1],
    ["B", 4, 2, 1],
    ["C", 6, 6, 1],
    ["D", 8, 2, 1],
  ];

  test("peers are the usual lambdas, and an efficient unit is its own", async () => {
    const peers = await columnsOf("peers", cells, 0);
    expect(ofUnit(peers, "A", "Peer")).toEqual(["A"]);
    expect(ofUnit(peers, "C", "Peer").sort()).toEqual(["A", "B"]);
    expectClose(ofUnit(peers, "C", "Lambda"), [0.5, 0.5]);
  });

  test("targets take up slack, even for a unit that scores 1", async () => {
    const targets = await columnsOf("targets", cells, 0);
    expectClose(ofUnit(targets, "C", "Target"), [3, 3, 1]);
    expectClose(ofUnit(targets, "D", "Change"), [-4, 0, 0]);
    expect(ofUnit(targets, "B", "Change")).toEqual([0, 0, 0]);
  });

  test("on intervals, the unit and its peer are at the figures that the budget picked", async () => {
    const intervals = [
      ["Unit", "(I)Cost L", "(I)Cost U", "(O)Loans"],
      ["A", 2, 4, 1],
      ["B", 10, 20, 1],
    ];
    const targets = await columnsOf("targets", intervals, 0.25);
    expectClose(ofUnit(targets, "B", "Actual"), [12.5, 1]);
    expectClose(ofUnit(targets, "B", "Target"), [3.5, 1]);
  });

  test("undesirable and shifted measures come back in the user's units", async () => {
    const bank = [
      ["Unit", "(I)Cost", "(O)Profit", "(OBad)Arrears"],
      ["A", 10, 5, 2],
      ["B", 10, -3, 6],
    ];
    const targets = await columnsOf("targets", bank, 0, { returns: "variable", negative: "shift" });
    expect(ofUnit(targets, "B", "Actual")).toEqual([10, -3, 6]);
    expectClose(ofUnit(targets, "B", "Target"), [10, 5, 2]);
  });

  test("no target for an undesirable output is below zero", async () => {
    const bank = [
      ["Unit", "(I)Cost", "(O)Loans", "(OBad)Arrears"],
      ["A", 1, 2, 1],
      ["B", 10, 10, 8],
    ];
    const { grid, notices } = await analyse({
      analysis: "targets",
      source: { cells: bank },
      gamma: 0,
    });
    expect(grid.at(-1)).toEqual(["B", "Arrears", 8, 0, -8]);
    expect(notices.at(-1).message).toMatch(/^For B, .* a target below 0/);
  });
});

test("a target that the floors make meaningless is said in words", async () => {
  const cells = readCells("test/cases/robust/branches-30.csv");
  const [free, floored] = [
    await columnsOf("robust", cells, 2),
    await columnsOf("robust", cells, 2, { beta: 0.5 }),
  ];
  const { grid } = await analyse({
    analysis: "targets",
    source: { cells },
    gamma: 2,
    options: "beta=0.5",
  });
  const withheld = new Set(
    grid.filter((row) => /alpha or beta/.test(row[3].note)).map(([unit]) => unit),
  );
  expect([...withheld]).toEqual(
    free.Unit.filter((_, j) => floored.Score[j] < free.Score[j] - 1e-7),
  );
  expect(withheld.size).toBeGreaterThan(0);
  expect(withheld.size).toBeLessThan(30);
});

test("on exact data a unit moved to its targets scores 1, and its peers add up to them", async () => {
  const source = tables({ units: [2, 9], exact: true, styles: ["ties", "scores", "general"] });
  const property = fc.asyncProperty(
    source,
    technology,
    fc.boolean(),
    async (cells, technology, asInput) => {
      const bad = cells[0].filter((heading) => /OBad.* L/.test(heading)).length;
      const treatment =
        asInput || bad === 0 ? { undesirableAs: "input" } : { translation: Array(bad).fill(300) };
      const options = { ...technology, ...treatment };
      const targets = await columnsOf("targets", cells, 0, options);
      const peers = await columnsOf("peers", cells, 0, options);
      for (const [j, [unit]] of cells.slice(1).entries()) {
        const target = ofUnit(targets, unit, "Target");
        if (target.includes(null)) continue;
        const moved = cells.with(j + 1, [unit, ...target.flatMap((value) => [value, value])]);
        expect((await columnsOf("efficiency", moved, undefined, options)).Score[j]).toBe(1);
        const lambdas = ofUnit(peers, unit, "Lambda");
        const rows = ofUnit(peers, unit, "Peer").map((peer) =>
          cells.find(([name]) => name === peer),
        );
        const mix = target.map((_, i) =>
          rows.reduce((sum, row, k) => sum + lambdas[k] * row[2 * i + 1], 0),
        );
        const plain = "translation" in options ? measureCount(cells) - bad : measureCount(cells);
        expectClose(mix.slice(0, plain), target.slice(0, plain));
      }
    },
  );
  await fc.assert(property, runs(30));
});

test("on intervals, targets rest on the robust score and ignore order and units", async () => {
  const source = withGamma(tables({ units: [2, 9], styles: ["general"], undesirable: 0 }));
  const property = fc.asyncProperty(source, technology, async ([cells, gamma], options) => {
    const { Score } = await columnsOf("robust", cells, gamma, options);
    const targets = await columnsOf("targets", cells, gamma, options);
    const other = await columnsOf("targets", rearranged(cells), gamma, options);
    cells.slice(1).forEach((row, j) => {
      const ratios = (result) =>
        ofUnit(result, row[0], "Target").map(
          (target, i) => target / ofUnit(result, row[0], "Actual")[i],
        );
      const side = ratios(targets).filter(
        (_, i) => cells[0][2 * i + 1].startsWith("(I)") === (options.orientation === "input"),
      );
      expectClose(
        [options.orientation === "input" ? Math.max(...side) : Math.min(...side)],
        [Score[j]],
      );
      expectClose(ratios(other).reverse(), ratios(targets));
      const outside = ofUnit(targets, row[0], "Actual").filter(
        (actual, i) => actual < row[2 * i + 1] || actual > row[2 * i + 2],
      );
      expect(outside).toEqual([]);
    });
  });
  await fc.assert(property, runs(30));
});

test("a unit is efficient at its break-even gamma and not a thousandth above it", async () => {
  const options = fc.constantFrom(
    {},
    {},
    { split: "favourable" },
    { returns: "variable" },
    { alpha: 0.3, beta: 0.3, epsilon: "common" },
  );
  const property = fc.asyncProperty(tables({ units: [2, 6] }), options, async (cells, options) => {
    const { Gamma } = await columnsOf("breakeven", cells, undefined, options);
    const isEfficient = async (j, gamma) =>
      (await columnsOf("robust", cells, gamma, options)).Efficient[j];
    for (const [j, gamma] of Gamma.entries()) {
      expect(await isEfficient(j, gamma ?? 0)).toBe(gamma !== null);
      if (gamma === null || (await isEfficient(j, measureCount(cells)))) continue;
      expect(await isEfficient(j, gamma + 0.001)).toBe(false);
    }
  });
  await fc.assert(property, runs(20));
});

test("break-even gamma by hand", async () => {
  // A's cost, 1 + 3γ, reaches B's 2 at γ = 1/3; B's reaches A's as a rival, 4 − 3γ, at γ = 2/3.
  const cells = [
    ["Unit", "(I)Cost L", "(I)Cost U", "(O)Loans"],
    ["A", 1, 4, 1],
    ["B", 2, 2, 1],
    ["C", 9, 9, 1],
  ];
  expect((await columnsOf("breakeven", cells)).Gamma).toEqual([0.333, 0.666, null]);
});
