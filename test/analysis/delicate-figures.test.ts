// Tables whose figures lie very far apart or very close, against envelopment models in exact arithmetic.
import fc from "fast-check";
import { columnsOf, expectClose } from "../support/grids";
import { runs } from "../support/random-tables";
import { minimise } from "../support/rational-lp";

const HEADINGS = ["Unit", "(I)Cost", "(I)Rent", "(O)Loans", "(O)Fees"];
const MEASURES = [0, 1, 2, 3];
const isInput = (i) => i < 2;
const cellsOf = (rows) => [HEADINGS, ...rows.map((row, j) => [`Unit ${j}`, ...row])];

const wideRows = fc.constantFrom(1e-3, 1e-6).chain((tiny) => {
  const figure = (size) =>
    fc.oneof(
      { arbitrary: fc.integer({ min: size, max: 9 * size }), weight: 5 },
      { arbitrary: fc.constant(tiny), weight: 1 },
    );
  const row = fc.tuple(fc.integer({ min: 100, max: 900 }), figure(1e3), figure(1e5), figure(10));
  return fc.array(row, { minLength: 3, maxLength: 9, size: "max" });
});

/** Columns: the lambdas, the slacks, and one more, whose entry in row i is `last(i)`. */
function envelope(rows, returns, last, side) {
  const slacks = (i) => MEASURES.map((k) => (k !== i ? 0 : isInput(i) ? 1 : -1));
  const measures = MEASURES.map((i) => [
    ...rows.map((row) => row[i]),
    ...slacks(i),
    last(i),
    side(i),
  ]);
  const convexity = [...rows.map(() => 1), ...slacks(4), last(4), side(4)];
  return returns === "variable" ? [...measures, convexity] : measures;
}
const costs = (rows, slack, last) => [...rows.map(() => 0), ...MEASURES.map(slack), last];

function radial(rows, own, returns) {
  const mean = (i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length;
  const x = minimise(
    envelope(
      rows,
      returns,
      (i) => (isInput(i) ? -own[i] : 0),
      (i) => (isInput(i) ? 0 : (own[i] ?? 1)),
    ),
    [costs(rows, () => 0, 1), costs(rows, (i) => -1 / mean(i), 0)],
  );
  const target = x && MEASURES.map((i) => rows.reduce((sum, row, j) => sum + x[j] * row[i], 0));
  return { score: x && x.at(-1), target };
}

const MODELS = {
  radial: (rows, own, returns) => radial(rows, own, returns).score,
  super: (rows, own, returns) =>
    radial(
      rows.filter((row) => row !== own),
      own,
      returns,
    ).score,
  sbm(rows, own, returns) {
    const share = (inputs) => (i) => (isInput(i) === inputs ? (inputs ? -0.5 : 0.5) / own[i] : 0);
    const objective = costs(rows, share(true), 1);
    const scaled = envelope(
      rows,
      returns,
      (i) => -(own[i] ?? 1),
      () => 0,
    );
    const x = minimise([...scaled, [...costs(rows, share(false), 1), 1]], [objective]);
    return objective.reduce((sum, cost, c) => sum + cost * x[c], 0);
  },
  directional(rows, own, returns) {
    const direction = (i) => (isInput(i) ? 1 : -1) * (own[i] ?? 0);
    const equations = envelope(rows, returns, direction, (i) => own[i] ?? 1);
    return minimise(equations, [costs(rows, () => 0, -1)]).at(-1);
  },
};

const cases = fc.tuple(wideRows, fc.constantFrom("constant", "variable"));

const narrowRow = fc
  .tuple(...[9, 900, 50, 100].map((max) => fc.integer({ min: 1, max })))
  .map((figures) => figures.with(3, 1e8 - figures[3]));

describe.each(Object.keys(MODELS))("%s scores", (model) => {
  const areExact = async ([rows, returns]) => {
    const { Score } = await columnsOf("efficiency", cellsOf(rows), undefined, { model, returns });
    expectClose(
      Score,
      rows.map((own) => MODELS[model](rows, own, returns)),
    );
  };

  test("are exact", () => fc.assert(fc.asyncProperty(cases, areExact), runs(25)));

  test("are exact where a measure barely varies", async () => {
    const tables = fc.array(narrowRow, { minLength: 4 });
    await fc.assert(
      fc.asyncProperty(tables, (rows) => areExact([rows, "variable"])),
      runs(15),
    );
  });
});

test("targets are exact", async () => {
  const property = fc.asyncProperty(cases, async ([rows, returns]) => {
    const { Target } = await columnsOf("targets", cellsOf(rows), 0, { returns });
    expectClose(
      Target,
      rows.flatMap((own) => radial(rows, own, returns).target),
      1e-5,
    );
  });
  await fc.assert(property, runs(25));
});

test("a target makes no less than the unit, where its peers use next to none of an input", async () => {
  const rows = [
    [424702, 1e-6, 581, 39],
    [626675, 3856, 643, 56],
    [178304, 1597, 178, 1e-8],
    [265337, 1e-6, 267, 33],
    [1e-4, 1e-6, 124, 1e-8],
    [406545, 1026, 366, 42],
    [109739, 2740, 126, 31],
  ];
  const { Target } = await columnsOf("targets", cellsOf(rows), 0);
  expectClose(
    Target,
    rows.flatMap((own) => radial(rows, own, "constant").target),
  );
});

test("the cheapest unit is efficient by SBM, however little it makes", async () => {
  const rows = [
    [100, 500, 4000, 1e-9],
    [101, 200, 9000, 70],
    [300, 900, 9500, 1e-9],
  ];
  const options = { model: "sbm", returns: "variable" };
  expect((await columnsOf("efficiency", cellsOf(rows), undefined, options)).Score).toEqual([
    1, 1, 1,
  ]);
});
