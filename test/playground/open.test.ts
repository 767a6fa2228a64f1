import { readFileSync } from "node:fs";
import path from "node:path";
import ExcelJS from "exceljs";
import { loadFile, type LoadedFile } from "../../src/playground/open/load";
import { readData } from "../../src/workbook/data";
import { readFile } from "../../src/workbook/file/read-file";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { saveGrid } from "../../src/workbook/grid/save";
import { freezeDisagreeing } from "../../src/workbook/grid/verify";
import cases from "../cases/tables/index.json";
import { analyse } from "../support/engine";
import { area, testGrid } from "../support/grid";

const gridOf = ({ sheets }: LoadedFile) =>
  testGrid(Object.fromEntries(sheets.map(({ name, content }) => [name, content])));

async function xlsx(fill: (book: ExcelJS.Workbook) => void) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return loadFile(new Uint8Array(await book.xlsx.writeBuffer()), "Mine.xlsx");
}

const FILES = Object.keys({ ...cases.sameAsClean, ...cases.refusedNaming });

test.each(FILES)("%s means the same in the grid as on the command line", async (file) => {
  const bytes = readFileSync(path.join(__dirname, "../cases/tables", file));
  const loaded = await loadFile(bytes, file);
  const whole = { ...area("A:Z"), sheet: loaded.sheets[0].name };
  const { source } = await readData(gridOf(loaded).workbook, { kind: "range", area: whole });
  const outcome = (source) =>
    analyse({ analysis: "bounds", source, options: cases.sameAsClean[file] }).then(
      ({ grid }) => grid,
      ({ problems }) => problems.map(({ cell }) => cell),
    );
  expect(await outcome(source)).toEqual(await outcome(await readFile(bytes)));
});

test("a text file's figures become numbers and its names stay text, on a sheet that Excel allows", async () => {
  const csv = "Unit;(I)Cost;(O)Loans\n007;1.234;2,5\n=1+1;5.678;3,25\n";
  const { sheets } = await loadFile(
    Buffer.from(csv),
    "[Q1] costs: north/south and all the rest.csv",
  );
  expect(sheets[0].name).toBe("Q1  costs  north south and all");
  expect(sheets[0].content.cells.slice(1)).toEqual([
    ["007", 1234, 2.5],
    ["=1+1", 5678, 3.25],
  ]);
});

test("a workbook keeps its sheets, formulas and looks on the way in and out", async () => {
  const loaded = await xlsx((book) => {
    const data = book.addWorksheet("Data", { views: [{ state: "frozen", ySplit: 1 }] });
    data.addRows([["Title"], [1, null, 0.25], [2]]);
    data.fillFormula("B2:B3", "A2*Rates!$A$1", [10, 20]);
    data.mergeCells("A1:C1");
    data.getCell("A1").font = { bold: true, color: { argb: "FFFFFFFF" } };
    data.getCell("A1").fill = { type: "pattern", pattern: "solid", fgColor: { argb: "FF112233" } };
    data.getCell("C2").numFmt = "0.0%";
    data.getColumn(1).width = 25;
    book.addWorksheet("Empty");
    book.addWorksheet("Rates", { state: "hidden" }).addRow([10]);
  });
  expect(loaded.sheets.map(({ name, hidden }) => [name, hidden])).toEqual([
    ["Data", false],
    ["Empty", false],
    ["Rates", true],
  ]);
  const { grid, type } = gridOf(loaded);
  expect(await freezeDisagreeing(grid, loaded.sheets)).toBe(0);
  await type("Data!A3", 7);

  const bytes = await writeXlsx((await saveGrid(grid)).sheets);
  const [data] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  expect(data.getCell("B3").value).toEqual({ formula: "A3*Rates!$A$1", result: 70 });
  expect(data.getCell("C2")).toMatchObject({ value: 0.25, numFmt: "0.0%" });
  expect(data.getCell("A1").font).toMatchObject({ bold: true, color: { argb: "FFFFFFFF" } });
  expect(data.getCell("A1").fill).toMatchObject({ fgColor: { argb: "FF112233" } });
  expect([data.getCell("C1").isMerged, data.getColumn(1).width]).toEqual([true, 25]);
  expect(data.views[0]).toMatchObject({ state: "frozen", ySplit: 1 });
});

test("a formula that the grid cannot repeat keeps the file's value, and is counted", async () => {
  const loaded = await xlsx((book) => {
    book
      .addWorksheet("Data")
      .addRow([
        { formula: "SUM(Costs[Staff])", result: 12 },
        { formula: "Rate*2", result: 0.1 },
        { formula: "_xldudf_DEA_BOUNDS(A1:B2)", result: "Unit", shareType: "array", ref: "C1" },
        { formula: "_xlfn.IFNA(2+2, 0)", result: 4 },
        { formula: "D1+A1" },
      ]);
  });
  const { grid, read, workbook } = gridOf(loaded);
  expect([loaded.frozenFormulas, await freezeDisagreeing(grid, loaded.sheets)]).toEqual([1, 2]);
  expect(await read("Data!A1:E1")).toEqual([[12, 0.1, "Unit", 4, 16]]);
  expect(await workbook.readEntries(area("Data!C1:D1"))).toEqual([
    ["Unit", { formula: "=IFNA(2+2, 0)" }],
  ]);
});
