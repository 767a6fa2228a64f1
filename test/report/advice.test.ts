import { spokenChange } from "../../src/report/findings/amounts";
import { cardOf } from "../../src/report/findings/card";
import { chanceText } from "../../src/report/findings/chance-findings";
import { sectionOf } from "../../src/report/findings/finding";
import { simulationOf } from "../../src/report/study/certainty";
import { completeStudy, runStudy, startStudy } from "../../src/report/study/run-study";
import { checkSizeBias } from "../../src/report/study/size-bias";
import { analyse } from "../support/engine";
import { columnsOf } from "../support/grids";
import { BANK, EXACT, settingsFor } from "./tables";
import { readFileSync } from "node:fs";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each test knows its kind of study
const study = (cells, changes = {}): Promise<any> =>
  runStudy(settingsFor(cells, changes), { cells }, analyse);
const found = ({ findings }, code) => findings.filter((finding) => finding.code === code);

const NETWORK = readFileSync("test/cases/advice/network-36.csv", "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));
const FAIR = { negative: "keep", undesirableAs: "input", draws: "50" };

describe("a network with groups, a fixed measure and losses", () => {
  const options = { ...FAIR, within: "Type", by: "Region", notBenchmark: "Branch 3" };
  let result;
  beforeAll(async () => (result = await study(NETWORK, { step: 3, options })));

  test("has the plans and chances of the formulas", async () => {
    const rows = { within: "Type", notBenchmark: "Branch 3" };
    const plan = await columnsOf("plan", NETWORK, undefined, rows);
    const chances = await columnsOf("chances", NETWORK, undefined, { ...FAIR, ...rows });
    expect(result.units.flatMap(({ plan }) => plan.lines.map(({ target }) => target))).toEqual(
      plan.Target,
    );
    expect(result.units.map(({ chances }) => chances.rankTo)).toEqual(chances["Rank to"]);
    const staff = plan.Change.filter((_, row) => plan.Measure[row] === "Staff");
    const [total] = result.plans.totals;
    expect(total.change).toBeCloseTo(
      staff.reduce((sum, change) => sum + change),
      9,
    );
    expect(total.sureChange).toBeGreaterThan(total.change);
    expect(total.sureChange).toBeLessThanOrEqual(0);
  });

  test("adds each group's plans up to the whole", () => {
    expect(result.groupings.map(({ column }) => column)).toEqual(["Region", "Type"]);
    // Nine branches to a region are too few to score within it, but nobody was ranked that way.
    expect(result.groupings[0].isGapRough).toBe(true);
    expect(found(result, "group-gap")).toEqual([]);
    expect(found(result, "small-groups")[0].data.groups.join()).not.toMatch(/North|South/);
    for (const { groups } of result.groupings) {
      const change = groups.reduce((sum, { plans }) => sum + plans.totals[0].change, 0);
      expect(change).toBeCloseTo(result.plans.totals[0].change, 9);
    }
  });

  test("tells managers nothing in jargon, option syntax or cell addresses", () => {
    const cards = result.units.flatMap((_, index) => Object.values(cardOf(result, index)).flat());
    const findings = result.findings.filter((finding) => sectionOf(finding) !== "method");
    const text = [...findings.map(({ text }) => text), ...cards].join("\n");
    expect(text).not.toMatch(/RCE|gamma|correlation|DEA|\w=\w|\b[A-Z]{1,2}\d+\b|undefined|NaN/);
    expect(text).toContain("Each branch was compared only with others of the same Type.");
    expect(text).toContain("Population is allowed for");
    expect(text).not.toMatch(/(Cut|Raise) Population|Population (could|would)/);
    expect(cardOf(result, 0).standing).toMatch(/^Branch 1 ranks \d+ of \d+ in its group, City/);
  });
});

test("the ranking comes first, and the chances change none of it", async () => {
  const settings = settingsFor(BANK, { options: { draws: "50" } });
  const first = await startStudy(settings, { cells: BANK }, analyse);
  const complete = await completeStudy(first, analyse);
  expect(first).toMatchObject({ isComplete: false });
  expect(found(first, "likely-top")).toEqual([]);
  expect(complete).toMatchObject({ isComplete: true });
  expect(found(complete, "likely-top")).toHaveLength(1);
  expect(complete.units.map((unit) => ({ ...unit, chances: null }))).toEqual(first.units);
  expect(await completeStudy(complete, analyse)).toBe(complete);
});

test("no target lies beyond what some unit has reached, with a translation and a shift", async () => {
  const cells = BANK.map((row, at) =>
    at === 3 ? row.map((cell, c) => (c === 5 || c === 6 ? -500 : cell)) : row,
  );
  const { units, data } = await study(cells, {
    options: { negative: "shift", draws: "20", aim: "both" },
  });
  expect(data.measures.some(({ shift }) => shift > 0)).toBe(true);
  data.measures.forEach((_, at) => {
    const actuals = units.map(({ plan }) => plan.lines[at].actual);
    for (const { plan } of units) {
      expect(plan.lines[at].target).toBeGreaterThanOrEqual(Math.min(...actuals) - 1e-6);
      expect(plan.lines[at].target).toBeLessThanOrEqual(Math.max(...actuals) + 1e-6);
    }
  });
  expect(units[2].plan.lines.map(({ actual }) => actual)).toContain(-500);
});

test("a specialist and a unit that nearly makes it are explained", async () => {
  const result = await study([
    ["Shop", "(I)Staff", "(O)Sales", "(O)Repairs"],
    ["Leader", 1, 10, 5],
    ["Second", 1, 9.8, 4.9],
    ["Third", 1, 9, 3],
    ["Fourth", 1, 8, 2],
    ["Fifth", 1, 7, 1],
    ["Repairer", 1, 1, 6],
  ]);
  expect(result.units.map(({ remark }) => remark)).toEqual([
    null,
    "near-miss",
    null,
    null,
    null,
    "specialist",
  ]);
  expect(cardOf(result, 5).efficiency).toMatch(/^It is efficient: .* rests on a specialism/);
  expect(cardOf(result, 1).efficiency).toMatch(/0.98 out of 1.* nearly makes it/);
});

test("a unit with a blank figure is left out and named, and shifts nobody's card", async () => {
  const cells = EXACT.map((row) => (row[0] === "C" ? ["C", 3, null] : row));
  const result = await study(cells, { options: { missing: "skip" } });
  expect(result.units.map(({ name }) => name)).toEqual([..."ABDEF"]);
  expect(found(result, "left-out")[0]).toMatchObject({ data: { units: ["C"] }, isWarning: true });
  expect(cardOf(result, 4).standing).toBe("F ranks 5 of 5.");
});

/** Closed grew fastest, but only for one year. */
const PANEL = [
  ["Branch", "Year", "(I)Staff", "(O)Sales"],
  ...[
    ["Steady", [10, 10, 10]],
    ["Rising", [4, 8, 12]],
    ["Falling", [9, 7, 5]],
    ["Closed", [2, 6]],
  ].flatMap(([name, sales]) => [...sales].map((value, year) => [name, 2022 + year, 1, value])),
];

test("the Malmquist ranking has only units with every change, and each year has its own ranks", async () => {
  const result = await study(PANEL, { analysis: "malmquist" });
  expect(result.units.map(({ rank }) => rank)).toEqual([2, 1, 3, { note: expect.any(String) }]);
  expect(found(result, "best-and-worst-change")[0].data).toMatchObject({ best: "Rising" });
  expect(result.yearOnYear.units.map(({ ranks, placesGained }) => [ranks, placesGained])).toEqual([
    [[1, 1, 2], -1],
    [[3, 2, 1], 2],
    [[2, 3, 3], -1],
    [[4, 4, null], null],
  ]);
  expect(result.yearOnYear.units[1].meanIndex).toBeCloseTo(Math.sqrt(3), 9);
  const robust = await study(PANEL, { intervals: true, options: { draws: "20" } });
  expect(robust.yearOnYear).toEqual(result.yearOnYear);
});

test("a panel that is ranked within each year adds up the plans of its last year only", async () => {
  const result = await study(PANEL, { options: { within: "Year", aim: "grow" } });
  expect(result.units[0].label).toBe("Steady (2022)");
  expect(result.plans).toMatchObject({ onlyGroup: 2024, units: 3 });
  expect(result.plans.totals[1].change).toBeCloseTo(2 + 7, 9);
});

test.each([
  [["Q3 2024", "Q4 2024", "Q1 2025"]],
  [["Jan 2025", "Feb 2025", "Mar 2025"]],
  [["FY8", "FY9", "FY10"]],
])("the last of the periods %j is the latest, wherever it stands in the table", async (periods) => {
  const rows = PANEL.slice(1).map(([unit, year, ...figures]) => [
    unit,
    periods[year - 2022],
    ...figures,
  ]);
  const latestFirst = [2, 0, 1].flatMap((k) => rows.filter((row) => row[1] === periods[k]));
  const result = await study([PANEL[0], ...latestFirst], {
    options: { within: "Year", aim: "grow" },
  });
  expect(result.plans).toMatchObject({ onlyGroup: periods[2], units: 3 });
  expect(result.plans.totals[1].change).toBeCloseTo(2 + 7, 9);
});

test("a shift that makes ranks follow size is found, with its own fix", async () => {
  const units = Array.from({ length: 12 }, (_, k) => [
    `B${k}`,
    2 ** (k / 2),
    2 ** (k / 2) * (5 + ((k * 5) % 7)),
  ]);
  const cells = [["Branch", "(I)Staff", "(O)Profit"], ...units, ["Loss", 30, -400]];
  const check = (negative) =>
    checkSizeBias(settingsFor(cells, { options: { negative } }), { cells }, analyse);
  expect((await check("shift"))?.fixes).toEqual({ negative: "keep" });
  expect(await check("keep")).toBeNull();
});

test("a large table takes fewer draws, unless the user chose a number", () => {
  const of = (units, options = {}) =>
    simulationOf({
      settings: settingsFor([], { options }),
      data: { units: Array(units), measures: [] },
      fullBudget: 1,
    });
  expect(of(120)).toMatchObject({ draws: 1000, isReduced: false });
  expect(of(2000)).toMatchObject({ draws: 200, isReduced: true });
  expect(of(2000, { draws: "5000" })).toMatchObject({ draws: 5000, isReduced: false });
  expect([0, 0.5, 1].map((chance) => chanceText(chance, of(120)))).toEqual([
    "under 1%",
    "50%",
    "over 99%",
  ]);
  expect(chanceText(0, of(10000))).toBe("under 3%");
});

test.each([
  [23, 12.58, undefined, 1, "about 10, 23, 13"],
  [4, 3.62, undefined, 1, "about 0.4, 4, 3.6"],
  [53_752_397, 49_440_000, '"£"#,##0', 1, "about £4.4 million, £53.8 million, £49.4 million"],
  [205_836, 150_120, '#,##0" €"', 1, "about 56,000 €, 206,000 €, 150,000 €"],
  [-312, 480_000, '"£"#,##0', 1, "about £480,300, -£300, £480,000"],
  [0.052, 0.031, "0.0%", 0.5, "2.1 percentage points, 5.2%, 3.1%"],
])(
  "a change from %d to %d is rounded as a person would",
  (actual, target, format, figure, words) => {
    const figures = Float64Array.of(figure);
    const measure = {
      name: "M",
      role: "input" as const,
      lower: figures,
      upper: figures,
      shift: 0,
      format,
    };
    const { about, by, from, to } = spokenChange(
      { actual, target, change: target - actual },
      measure,
    );
    expect(`${about}${by}, ${from}, ${to}`).toBe(words);
  },
);
