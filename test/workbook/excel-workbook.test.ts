import type { SheetContent } from "../../src/report/sheet";
import { excelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { ExcelHost } from "../support/excel-host";

let host: ExcelHost;
const workbook = excelWorkbook();
const area = (sheet, row, column, rows, columns) => ({ sheet, row, column, rows, columns });
const add = (sheet: string, content: SheetContent) =>
  workbook.change([
    { kind: "add", sheet },
    { kind: "write", sheet, content },
  ]);

beforeEach(() => {
  host = new ExcelHost().install();
});
afterEach(() => expect(host.unknownCalls).toEqual([]));

test("the stand-in turns unguarded text into formulas, numbers and dates, as Excel does", async () => {
  await Excel.run(async ({ workbook }) => {
    workbook.worksheets.getItem("Sheet1").getRange("A1:C1").values = [["=1+1", "007", "1-2"]];
  });
  expect(host.formulas("Sheet1")[0][0]).toBe("=1+1");
  expect(host.values("Sheet1")[0].slice(1)).toEqual([7, 46024]);
});

test("the stand-in fails on calls that it does not know, or past ExcelApi 1.14", async () => {
  const run = (work) => Excel.run(async ({ workbook }) => work(workbook));
  await expect(run((book) => book.application.calculate("Full"))).rejects.toThrow(/Application/);
  expect(host.unknownCalls.splice(0)).toHaveLength(1);
  const dependents = (book) => book.getSelectedRange().getDependents();
  await expect(run(dependents)).rejects.toThrow(/ExcelApi 1.15/);
});

test("finds the selection, its region, tables and names", async () => {
  host.write("'It''s data'!B2", [
    ["a", "b"],
    [1, 2],
    [3, 4],
  ]);
  host.select("'It''s data'!C3");
  host.book.tables.set("Branches", host.place("B2:C4"));
  host.book.names.set("Top", host.place("B2:C2"));
  const selection = await workbook.selection();
  expect(selection).toEqual(area("It's data", 2, 2, 1, 1));
  expect(await workbook.region(selection)).toEqual(area("It's data", 1, 1, 3, 2));
  expect(await workbook.namedAreas()).toEqual([
    { kind: "table", name: "Branches", area: area("It's data", 1, 1, 3, 2) },
    { kind: "name", name: "Top", area: area("It's data", 1, 1, 1, 2) },
  ]);
  expect(await workbook.sheets()).toMatchObject([
    { name: "Sheet1", rows: 0, columns: 0 },
    { name: "It's data", rows: 4, columns: 3, protected: false },
  ]);
  await workbook.select(area("Sheet1", 3, 4, 1, 1));
  expect(host.selection).toBe("Sheet1!E4");
});

test("text stays text, and blanks, errors and formulas are told apart", async () => {
  const row = ["=1+1", "007", "1-2", "'quoted", "TRUE", "#N/A", null, 0, { error: "#N/A" }];
  await add("Out", { cells: [row, [{ formula: "=1+1" }]] });
  expect(await workbook.read(area("Out", 0, 0, 1, row.length))).toEqual([row]);
  expect(await workbook.readEntries(area("Out", 0, 0, 2, 1))).toEqual([
    ["=1+1"],
    [{ formula: "=1+1" }],
  ]);
});

test("reads and writes far more than one request can hold", async () => {
  const cells = Array.from({ length: 3000 }, (_, row) => [row, "支".repeat(1000), "007"]);
  await add("Big", { cells });
  expect(await workbook.read(area("Big", 0, 0, 3000, 3))).toEqual(cells);
  expect(host.book.sheets.map(({ name }) => name)).toEqual(["Sheet1", "Big"]);
});

test("tells of edits until it is asked to stop", async () => {
  let stop;
  const heard = new Promise((resolve) => (stop = workbook.onChange(resolve)));
  await workbook.sheets();
  host.write("Sheet1!A1", [[1]]);
  expect(await heard).toBe("Sheet1");
  stop();
  await workbook.sheets();
});
