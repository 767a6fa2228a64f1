import type { Chart, SheetContent } from "../../../src/report/sheet";
import { saveGrid } from "../../../src/workbook/grid/save";
import { testGrid } from "../../support/grid";

const block = (row: number, column: number, rows = 1, columns = 1) => ({
  row,
  column,
  rows,
  columns,
});

const chart: Chart = {
  title: "Scores",
  description: "Scores by unit",
  place: block(0, 4, 10, 5),
  categories: block(1, 0, 3),
  series: [{ name: "Score", values: block(1, 1, 3), kind: "column", colour: "#112233" }],
  axis: { title: "Score", format: "0.0" },
};

test("keeps formulas that any spreadsheet can calculate, and the values of the rest", async () => {
  const formulas = ['=IFNA(1, "A1# DEA.X(")', "=SEQUENCE(2)", "=SUM(B1#)", "=A1+1"];
  const { grid } = testGrid({ Data: [formulas.map((formula) => ({ formula }))] });
  const { sheets, frozenFormulas } = await saveGrid(grid);
  expect(sheets[0].content.cells).toEqual([
    [{ formula: '=_xlfn.IFNA(1, "A1# DEA.X(")', value: 1 }, 1, 3, { formula: "=A1+1", value: 2 }],
    [null, 2, null, null],
  ]);
  expect(frozenFormulas).toBe(2);
});

test("keeps a sheet's looks, layout and charts", async () => {
  const head = { bold: true, fill: "#112233", colour: "#FFFFFF", align: "center" } as const;
  const layout: Omit<SheetContent, "cells"> = {
    merges: [block(0, 0, 1, 2)],
    widths: [20, 9],
    heights: [{ row: 0, points: 30 }],
    frozen: { rows: 1, columns: 0 },
    gridlines: false,
    charts: [chart],
    highlights: [{ block: block(1, 0, 3), equals: "a", colour: "#000000", fill: "#EEEEEE" }],
    print: { landscape: true, titleRow: 0 },
  };
  const styles = [
    { block: block(0, 0, 1, 2), style: head },
    { block: block(0, 1, 2), style: { format: "0.00", bold: false } },
  ];
  const { grid } = testGrid({
    Report: { cells: [["Title"], ["a", 0.123456789]], styles, ...layout },
  });
  const [{ content }] = (await saveGrid(grid)).sheets;
  expect(content).toMatchObject(layout);
  expect(content.cells).toEqual([
    ["Title", null],
    ["a", 0.123456789],
  ]);
  expect(content.styles).toEqual([
    { block: block(0, 0), style: head },
    { block: block(0, 1), style: { ...head, bold: undefined, format: "0.00" } },
    { block: block(1, 1), style: { format: "0.00" } },
  ]);
});

test("a chart follows its figures as rows come and go, and goes when they do", async () => {
  const { grid, command } = testGrid({ Report: { cells: [["Unit", "Score"]], charts: [chart] } });
  const charts = async () => (await saveGrid(grid)).sheets[0].content.charts;
  await command("sheet.command.insert-row-by-range", "Report!A1:Z2", { direction: 0 });
  expect((await charts())[0].series[0].values).toEqual(block(3, 1, 3));
  await command("sheet.command.remove-row-by-range", "Report!A3:Z4");
  expect((await charts())[0].series[0].values).toEqual(block(2, 1, 2));
  await command("sheet.command.remove-col-by-range", "Report!B1:B900");
  expect(await charts()).toEqual([]);
});
