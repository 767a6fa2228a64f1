// The dense simplex against HiGHS alone, through every model.
import fc from "fast-check";
import { loadTable } from "../../bench/tables";
import { analyse } from "../../src/analysis/analyse";
import { HighsSolver } from "../../src/solver/lp/highs";
import { Simplex } from "../../src/solver/lp/simplex";
import { streamOf, uniformAt } from "../../src/solver/model/draws";
import { engine } from "../support/engine";
import { columnsOf, expectClose } from "../support/grids";
import { rearranged, runs, tables, withGamma } from "../support/random-tables";

const RETURNS = ["constant", "variable", "nonincreasing", "nondecreasing"];
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const shapes = fc.record({ returns: oneOf(...RETURNS), orientation: oneOf("input", "output") });
const robust = oneOf(
  {},
  { alpha: 0.3 },
  { alpha: 0.2, epsilon: "common" },
  { split: "favourable" },
  { undesirableAs: "input" },
  { shares: "*: 5%.." },
  { notBenchmark: "u1" },
);

/** Tables with ties, twins and zeros. Half have columns scaled by 1e-6 and 1e12. */
const hardTables = (exact: boolean) =>
  fc
    .tuple(tables({ units: [2, 14], exact }), fc.boolean())
    .map(([cells, isScaled]) => (isScaled ? rearranged(cells) : cells));

/** Returns false if both solvers refuse the table. */
async function expectAgreement(analysis, cells, gamma, options) {
  const [auto, highs] = await Promise.all(
    ["auto", "highs"].map((solver) =>
      columnsOf(analysis, cells, gamma, { ...options, solver }).catch((error) => {
        if (error.name !== "InputError") throw error;
        return { refusal: [error.problems.map(({ code }) => code).join()] };
      }),
    ),
  );
  expect(Object.keys(auto)).toEqual(Object.keys(highs));
  for (const heading of Object.keys(highs)) expectClose(auto[heading], highs[heading]);
  return !highs.refusal;
}

test.each([
  ["robustce", robust],
  ["matrix", robust],
  ["robust", shapes],
  ["bounds", shapes],
  ["crossbounds", robust],
  ["breakeven", shapes],
  ["influence", shapes],
  ["potential", oneOf({ aim: "save" }, { aim: "grow" }, { aim: "both" })],
  ["chances", oneOf({ draws: 3, uncertainty: "5%" })],
])("%s is the same with both solvers", async (analysis, options) => {
  const property = fc.asyncProperty(
    withGamma(hardTables(false)),
    options,
    async ([cells, gamma], given) => void (await expectAgreement(analysis, cells, gamma, given)),
  );
  await fc.assert(property, runs(analysis === "breakeven" ? 4 : 15));
});

test.each([
  ...["radial", "super", "fdh"].map((model) => [
    model,
    shapes.map((shape) => ({ ...shape, model })),
  ]),
  ...["sbm", "sbm-input", "sbm-output", "super-sbm", "directional"].map((model) => [
    model,
    oneOf(...RETURNS).map((returns) => ({ returns, model })),
  ]),
  ...["scale", "ram"].map((model) => [model, oneOf({ model })]),
])("the %s model is the same with both solvers", async (_, options) => {
  const property = fc.asyncProperty(
    hardTables(true),
    options,
    async (cells, given) => void (await expectAgreement("efficiency", cells, undefined, given)),
  );
  await fc.assert(property, runs(15));
});

/** The table with a link between two stages, or with its rows dealt into two periods. */
const withLink = (cells) => cells.map((row, r) => [...row, r === 0 ? "(Z)Link" : 1 + (r % 3)]);
const asPanel = (cells) =>
  cells.map(([unit, ...figures], r) =>
    r === 0 ? [unit, "Year", ...figures] : [`Unit ${(r + 1) >> 1}`, 2024 + (r % 2), ...figures],
  );
const pricesFor = ([headings]) =>
  headings.flatMap((heading, c) => /^\(I\)(\S+)( L)?$/.exec(heading)?.[1].concat(`: ${c}`) ?? []);

test.each([
  ...["sbm-input", "sbm-output", "super-sbm"].map((model) => [
    "efficiency",
    { model },
    ["returns"],
  ]),
  ["efficiency", { model: "ram" }, []],
  ["scale", {}, ["orientation"]],
  ["cost", {}, ["returns"]],
  ["stages", {}, []],
  ["bootstrap", { draws: 2 }, ["returns", "orientation"]],
  ...["radial", "sbm", "directional"].map((model) => [
    "malmquist",
    { frontier: "global", model },
    ["orientation"],
  ]),
])("%s with %j is the same with both solvers", async (analysis, options, varied) => {
  const property = fc.asyncProperty(hardTables(true), shapes, (table, shape) => {
    const cells = { stages: withLink, malmquist: asPanel }[analysis]?.(table) ?? table;
    return expectAgreement(analysis, cells, undefined, {
      ...options,
      ...Object.fromEntries(varied.map((name) => [name, shape[name]])),
      ...(analysis === "cost" && { prices: pricesFor(cells).join(", ") }),
    });
  });
  await fc.assert(property, runs(6));
});

test("classical cross-efficiency is the same with both solvers", async () => {
  const options = fc.record({
    goal: oneOf("aggressive", "benevolent"),
    method: oneOf("II", "III"),
  });
  const property = fc.asyncProperty(
    hardTables(true),
    options,
    async (cells, given) => void (await expectAgreement("cross", cells, undefined, given)),
  );
  await fc.assert(property, runs(20));
});

/** The table with one column for each measure, named by its place. */
const plain = (cells) =>
  cells.map((row, r) =>
    row
      .filter((_, c) => c === 0 || c % 2 === 1)
      .map((cell, c) => (r === 0 && c > 0 ? cell.replace(/\).*/, `)m${c}`) : cell)),
  );
const withColumn = (cells, heading, cellOf) =>
  cells.map((row, r) => [...row, r === 0 ? heading : cellOf(r)]);

/** Each makes a formula's table and options from a plain table. */
const FURTHER = {
  bootstrap: (cells) => [cells, { draws: 10, returns: "variable", undesirableAs: "input" }],
  cost(cells) {
    const inputs = cells[0].filter((heading) => heading.startsWith("(I)"));
    return [cells, { prices: inputs.map((name, i) => `${name.slice(3)}: ${i + 1}`).join(", ") }];
  },
  stages: (cells) => [withColumn(cells, "(Z)link", (r) => 1 + (r % 3)), {}],
  malmquist(cells) {
    const later = cells.slice(1).map(([name], j) => [name, ...cells.at(-1 - j).slice(1)]);
    const year = (r) => (r < cells.length ? 2020 : 2021);
    return [withColumn([...cells, ...later], "Year", year), {}];
  },
};

test.each(Object.keys(FURTHER))("%s is the same with both solvers", async (analysis) => {
  const source = tables({ units: [4, 10], exact: true, undesirable: 0 });
  let answered = 0;
  const property = fc.asyncProperty(source, fc.boolean(), async (table, isScaled) => {
    const [cells, options] = FURTHER[analysis](plain(isScaled ? rearranged(table) : table));
    if (await expectAgreement(analysis, cells, undefined, options)) answered++;
  });
  await fc.assert(property, runs(8));
  expect(answered).toBeGreaterThan(0);
});

test.each([
  ["robustce", "branches-520", 2.5, {}],
  ["efficiency", "exact-520", undefined, { model: "super", returns: "variable" }],
  ["robustce", "exact-520", 0, { notBenchmark: "Unit 1, Unit 2, Unit 3" }],
  ["cross", "exact-520", undefined, { goal: "aggressive", method: "III" }],
  ["cross", "exact-520", undefined, { goal: "benevolent", method: "II" }],
  ["cross", "exact-520", undefined, { goal: "benevolent", method: "III" }],
])(
  "%s on %s, where the known frontier is tried first, is the same",
  async (analysis, name, gamma, options) => {
    expect(await expectAgreement(analysis, loadTable(name), gamma, options)).toBe(true);
  },
);

/**
 * Units of very different sizes, a third of which have no bad loans. Those units tie in the
 * translated measure, so under variable returns its weight and the intercept can cancel at any size.
 */
function withTiedZeros(seed: number) {
  const figure = (unit, column) => uniformAt(streamOf(seed, [String(column)]), unit);
  const rows = Array.from({ length: 300 }, (_, unit) => [
    `Branch ${unit + 1}`,
    ...[1, 2, 3, 4, 5].map((column) => 10 ** (4 * figure(unit, column))),
    ...[6, 7].map((column) => Math.max(0, 100 * figure(unit, column) - 35)),
  ]);
  return [["Unit", "(I)a", "(I)b", "(O)c", "(O)d", "(O)e", "(OBad)f", "(OBad)g"], ...rows];
}

test.each([
  ["efficiency", { orientation: "input" }],
  ["efficiency", { orientation: "output" }],
  ["bootstrap", { draws: 2 }],
])("%s with %j calls no unit efficient for tying in one measure", async (analysis, options) => {
  for (let seed = 1; seed <= 6; seed++) {
    const given = { ...options, returns: "variable" };
    expect(await expectAgreement(analysis, withTiedZeros(seed), undefined, given)).toBe(true);
  }
});

// Under weights of both signs a rival's virtual input can cancel to a rounding error. That must not
// make it seem a violator, which would end the search before the real ones are found.
test("the directional model is the same on large tables with outputs of 0", async () => {
  for (let seed = 1; seed <= 3; seed++) {
    const figure = (unit, column) => uniformAt(streamOf(seed, [String(column)]), unit);
    const rows = Array.from({ length: 650 }, (_, unit) => [
      `Branch ${unit + 1}`,
      ...[1, 2, 3, 4, 5, 6].map((column) => {
        const isZero = column > 1 && figure(unit, -column) < 0.3;
        return isZero ? 0 : 10 ** (3 * figure(unit, 0)) * (1 + 9 * figure(unit, column));
      }),
    ]);
    const cells = [["Unit", "(I)a", "(O)b", "(O)c", "(O)d", "(OBad)e", "(OBad)f"], ...rows];
    expect(await expectAgreement("efficiency", cells, undefined, { model: "directional" })).toBe(
      true,
    );
  }
});

test("solver=highs reaches every job, and keeps the floating simplex out of it", async () => {
  const run = jest.fn(engine.run);
  const solve = jest.spyOn(Simplex.prototype, "solve");
  const highs = jest.spyOn(HighsSolver.prototype, "solve");
  const request = { analysis: "robustce", source: { cells: loadTable("branches-30") }, gamma: 1 };
  await analyse({ ...request, options: "solver=highs" }, { run });
  expect(run.mock.calls.map(([job]) => job.solver)).toEqual(["highs", "highs"]);
  expect(solve).not.toHaveBeenCalled();
  // No rater is left to the kernel's plain programme either.
  expect(new Set(highs.mock.calls.map(([programme]) => programme)).size).toBeGreaterThanOrEqual(30);
  highs.mockClear();
  await analyse(request, { run });
  expect(solve).toHaveBeenCalled();
  expect(highs).not.toHaveBeenCalled();
  jest.restoreAllMocks();
});
