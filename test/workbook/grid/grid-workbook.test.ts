import { IDefinedNamesService } from "@univerjs/engine-formula";
import type { SheetChange } from "../../../src/workbook/workbook";
import { area, testGrid } from "../../support/grid";

const names = async (workbook) => (await workbook.sheets()).map(({ name }) => name);

test("gives back every kind of cell as it was written", async () => {
  const cells = [
    ["=1+1", "007", "1-2", "TRUE", "#N/A", "<b>x</b>", "'quoted"],
    [0, null, 0.1 + 0.2, true, false, { error: "#DIV/0!" }, "two\nlines"],
  ];
  const { workbook, read } = testGrid({ Data: [] });
  await workbook.change([{ kind: "write", sheet: "Data", content: { cells } }]);
  expect(await read("Data!A1:G2")).toEqual(cells);
  expect(await workbook.readEntries(area("Data!A1:G2"))).toEqual(cells);
});

test("reads spilled values at full precision, and only their formula as an entry", async () => {
  const formula = "=SEQUENCE(3)/3";
  const { workbook } = testGrid({ Data: [[{ formula }]] });
  expect(await workbook.read(area("Data!A1:A4"))).toEqual([[1 / 3], [2 / 3], [1], [null]]);
  expect(await workbook.readEntries(area("Data!A1:A2"))).toEqual([[{ formula }], [null]]);
  expect(await workbook.sheets()).toEqual([
    { name: "Data", rows: 3, columns: 1, protected: false },
  ]);
});

test("finds the region around a cell, corners included", async () => {
  const { workbook } = testGrid({
    Data: [["Title"], [], [null, "a", "b"], [null, 1, null], [null, 2, 3], [null, null, null, 0]],
  });
  expect(await workbook.region(area("Data!C4"))).toEqual(area("Data!B3:D6"));
  expect(await workbook.region(area("Data!A1"))).toEqual(area("Data!A1"));
});

test("selects cells on another sheet, and lists named ranges", async () => {
  const { workbook, grid } = testGrid({ One: [], "It's two": [] });
  await workbook.select(area("'It''s two'!B2:C5"));
  expect(await workbook.selection()).toEqual(area("'It''s two'!B2:C5"));

  const define = (name: string, formulaOrRefString: string) =>
    grid.injector
      .get(IDefinedNamesService)
      .registerDefinedName(grid.book.getUnitId(), { id: name, name, formulaOrRefString });
  define("Branches", "One!$A$1:$C$9");
  define("Rate", "=0.05");
  expect(await workbook.namedAreas()).toEqual([
    { kind: "name", name: "Branches", area: area("One!A1:C9") },
  ]);
});

test("references to a sheet hold when it is rewritten, and follow when it is renamed", async () => {
  const { workbook, read } = testGrid({
    Report: [[{ formula: "=SEQUENCE(3)" }, "old"]],
    Notes: [[{ formula: "=SUM(Report!A1#)" }]],
  });
  expect(await read("Notes!A1")).toEqual([[6]]);
  const content = { cells: [[{ formula: "=SEQUENCE(2)*10" }]] };
  await workbook.change([
    { kind: "write", sheet: "report", content },
    { kind: "rename", sheet: "Report", to: "DEA Report" },
  ]);
  expect(await names(workbook)).toEqual(["DEA Report", "Notes"]);
  expect(await read("'DEA Report'!A1:B3")).toEqual([
    [10, null],
    [20, null],
    [null, null],
  ]);
  expect(await read("Notes!A1")).toEqual([[30]]);
  expect(await workbook.readEntries(area("Notes!A1"))).toEqual([
    [{ formula: "=SUM('DEA Report'!A1#)" }],
  ]);
});

test.each<[SheetChange, RegExp]>([
  [{ kind: "add", sheet: "new" }, /already a sheet/],
  [{ kind: "rename", sheet: "New", to: "DATA" }, /already a sheet/],
  [{ kind: "delete", sheet: "Gone" }, /"Gone" is no longer there/],
])("makes no change at all if %j would fail", async (change, message) => {
  const { workbook, read } = testGrid({ Data: [["kept"]] });
  const before: SheetChange[] = [
    { kind: "add", sheet: "New" },
    { kind: "write", sheet: "Data", content: { cells: [["lost"]] } },
  ];
  await expect(workbook.change([...before, change])).rejects.toThrow(message);
  expect(await names(workbook)).toEqual(["Data"]);
  expect(await read("Data!A1")).toEqual([["kept"]]);
});

test("tells of edits and of removed rows until it is asked to stop", async () => {
  const { workbook, type, command } = testGrid({ One: [], Two: [[1], [2]] });
  const heard = new Set<string>();
  const stop = workbook.onChange((sheet) => heard.add(sheet));
  await type("One!A1", 5);
  await command("sheet.command.remove-row-by-range", "Two!A1:Z1");
  expect([...heard]).toEqual(["One", "Two"]);
  heard.clear();
  stop();
  await type("One!A1", 6);
  expect(heard.size).toBe(0);
});
