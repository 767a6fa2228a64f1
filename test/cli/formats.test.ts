import fc from "fast-check";
import Papa from "papaparse";
import { toCsv } from "../../src/cli/formats/csv";
import { toJson } from "../../src/cli/formats/json";
import { toTable } from "../../src/cli/formats/table";

const grid = [
  ["Unit", "Score", "Rank", "Efficient"],
  ["東京", 1, 1, true],
  ["Leeds, north", 0.123456789, 12, false],
  ["007", 0.000213, 13, false],
  ["B", { note: "infeasible" }, { note: "" }, false],
];

test("a table is aligned and rounded, and keeps the digits of small figures", () => {
  expect(toTable(grid, { header: true }).split("\n")).toEqual([
    "Unit               Score  Rank  Efficient",
    "────────────  ──────────  ────  ─────────",
    "東京              1.0000     1  TRUE",
    "Leeds, north      0.1235    12  FALSE",
    "007              0.00021    13  FALSE",
    "B             infeasible        FALSE",
    "",
  ]);
});

test("a column of small figures gets the decimals that it needs", () => {
  const weights = [[0.000016123], [0.0000076], [0], [3e-14]];
  expect(toTable(weights, { header: false })).toBe(
    "0.00001612\n0.00000760\n0.00000000\n   3.0e-14\n",
  );
});

test("a table without headings has no rule, and wraps sentences to the terminal", () => {
  const row = ["error", "This sentence is too long for one line of a narrow terminal."];
  expect(toTable([row], { header: false, width: 40 })).toBe(
    "error  This sentence is too long for one\n       line of a narrow terminal.\n",
  );
});

test("JSON has full precision, and null for no value", () => {
  expect(JSON.parse(toJson(grid))).toEqual([...grid.slice(0, 4), ["B", null, null, false]]);
});

test("CSV has full precision, and quotes what needs it", () => {
  expect(toCsv([...grid.slice(2), ['a "b"\nc', -1.5, "E-", "E+"]])).toBe(
    '"Leeds, north",0.123456789,12,FALSE\n007,0.000213,13,FALSE\nB,infeasible,,FALSE\n' +
      '"a ""b""\nc",-1.5,E-,E+\n',
  );
});

test.each(["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "＝1"])("CSV keeps %j as text", (name) => {
  expect(Papa.parse(toCsv([[name, 1]])).data[0]).toEqual([`'${name}`, "1"]);
});

test("no name gives a formula in CSV, whichever separator a spreadsheet splits it at", () => {
  const name = fc.string({ unit: fc.constantFrom(..."=+-@;,\t\r\n\" 'a1"), maxLength: 8 });
  const property = fc.property(name, name, (first, second) => {
    const csv = toCsv([[first, second]]);
    const fields = Papa.parse<string[]>(csv, { delimiter: ",", newline: "\n" }).data.flat();
    // Splitting at another separator, a reader ignores our quotes, though it may drop them.
    for (const field of [...fields, ...csv.split(/[;\t\r\n]/)]) {
      expect(field).not.toMatch(/^["\s]*[=+\-@]/);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test("no format passes a name's control characters on, and JSON loses none", () => {
  const name = "a\u001b[2J\u009b\u0007\u007f\u202eb\r";
  for (const text of [toTable([[name]], { header: false }), toCsv([[name]]), toJson([[name]])]) {
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  expect(JSON.parse(toJson([[name]]))).toEqual([[name]]);
});
