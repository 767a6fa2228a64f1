import type { Control } from "../../src/analysis/types";
import { analyse } from "../support/engine";
import { area } from "../support/grid";
import { readCells } from "../support/grids";
import { playground } from "./playground-grid";

const bank = readCells("samples/bank.csv");
const small = [
  ["Unit", "(I)Cost", "(O)Loans"],
  ["A", 1, 1],
  ["B", 2, 1],
  ["C", 4, 1],
];

test("spills exactly what the analysis gives, and again after an edit", async () => {
  const { type, read } = await playground({ Data: bank });
  const expected = async (cells) =>
    (await analyse({ analysis: "robustce", source: { cells }, gamma: 1.5 })).grid;
  await type("Data!K1", "=DEA.ROBUSTCE(A1:I51, 1.5)");
  expect(await read("Data!K1:M51")).toEqual(await expected(bank));
  await type("Data!B2", 20000);
  const edited = bank.with(1, bank[1].with(1, 20000));
  expect(await read("Data!K1:M51")).toEqual(await expected(edited));
});

test("takes whole columns, ranges past the sheet's edge, options in cells and skipped arguments", async () => {
  const { type, read } = await playground({ Data: small, Out: [["header", false]] });
  const scores = [
    ["A", 1, 1],
    ["B", expect.closeTo(0.5), 2],
    ["C", expect.closeTo(0.25), 3],
  ];
  for (const data of ["Data!A:C", "Data!A1:C90000"]) {
    await type("Out!D1", `=dea.efficiency(${data}, A1:B2)`);
    expect(await read("Out!D1:F3")).toEqual(scores);
  }
  await type("Out!D1", '=DEA.SWEEP(Data!A1:C4,,"header=false")');
  expect(await read("Out!D1:F3")).toEqual(scores);
});

test("a blank is refused by its address, a zero is not, and the message goes once it is mended", async () => {
  const table = [[], ...small.map((row) => [null, ...row])];
  const { type, read, failures } = await playground({ Data: table });
  await type("Data!F1", "=DEA.BOUNDS(B2:D5)");
  await type("Data!D4", null);
  expect(await read("Data!F1:F2")).toEqual([[{ error: "#VALUE!" }], [null]]);
  expect(failures.current()).toMatch(/formula in F1 .*D4/);
  await type("Data!D4", 0);
  expect(await read("Data!F3:G3")).toEqual([["B", 0]]);
  expect(failures.current()).toBeNull();
});

test.each([
  ["=DEA.ROBUSTCE(A1:C4)", /gamma/i],
  ["=DEA.ROBUSTCE(A1:C4, Z9)", /gamma/i],
  ['=DEA.BOUNDS(A1:C4, "alfa=1")', /alfa.*alpha/],
  ["=DEA.BOUNDS(A1:C4, 1, 2)", /Too many arguments. Write DEA.BOUNDS\(data, \[options\]\)/],
  ["=DEA.BOUNDS(A1:C5)", /B5.*#DIV\/0!/],
  ["=INDEX(DEA.BOUNDS(DEA.INTERVALS(A1:C5)), 2, 2)", /has no result\. \w/],
])("%s says why it failed", async (formula, message) => {
  const { type, read, failures } = await playground({
    Data: [...small, ["D", { formula: "=1/0" }, 1]],
  });
  await type("Data!F1", formula);
  expect(await read("Data!F1")).toEqual([[{ error: "#VALUE!" }]]);
  expect(failures.current()).toMatch(message);
});

test("shows the selected cell's failure, wherever new rows have moved it", async () => {
  const { type, read, command, workbook, failures } = await playground({ Data: small });
  await type("Data!E7", "=DEA.ROBUSTCE($A$1:$C$4, -1)");
  await type("Data!E8", "=DEA.BOUNDS($A$1:$C$4)");
  await type("Data!F9", "in the way");
  await read("Data!E7");
  await command("sheet.command.insert-row-by-range", "Data!A6:Z6", { direction: 0 });
  await read("Data!E8");
  expect(failures.current()).toMatch(/formula in E8 .*Gamma is -1/);
  await workbook.select(area("Data!E9"));
  expect(failures.current()).toMatch(/formula in E9 .*in the way/);
});

test("units' names stay text", async () => {
  const names = ["=1+1", "007", "1-2", "TRUE", "12", "{1,2}", '"quoted"', "50%"];
  const cells = [small[0], ...names.map((name, row) => [name, row + 1, 1])];
  const { type, read } = await playground({ Data: cells });
  await type("Data!E1", "=DEA.BOUNDS(A1:C9)");
  expect((await read("Data!E2:E9")).flat()).toEqual(names);
});

test("one formula's result feeds another, directly or through its spill", async () => {
  const years = [
    ["Unit", "Year", "(I)Cost", "(O)Loans"],
    ["A", 2023, 1, 4],
    ["A", 2024, 2, 4],
    ["B", 2023, 4, 4],
    ["B", 2024, 8, 4],
  ];
  const { type, read } = await playground({ Data: years });
  await type("Data!F1", "=DEA.INTERVALS(A1:D5)");
  await type("Data!F7", "=DEA.BOUNDS(F1#)");
  await type("Data!F11", "=DEA.BOUNDS(DEA.INTERVALS(A1:D5))");
  const worst = [["B", expect.closeTo(1 / 8), expect.closeTo(1 / 2), "E-"]];
  expect(await read("Data!F9:I9")).toEqual(worst);
  expect(await read("Data!F13:I13")).toEqual(worst);
});

test("an edit cancels the calculation that it supersedes, whose result never shows", async () => {
  let started: (control: Control) => void;
  const first = new Promise<Control>((resolve) => (started = resolve));
  const stuck = jest.fn(analyse).mockImplementationOnce((_request, control) => {
    started(control);
    return new Promise((_, reject) => (control.signal.onabort = () => reject(new Error("stop"))));
  });
  const { type, read, failures } = await playground({ Data: small }, stuck);
  await type("Data!E1", "=DEA.EFFICIENCY(A1:C4)");
  const { signal } = await first;
  const cancelled = new Promise((resolve) => signal.addEventListener("abort", resolve));
  await type("Data!B3", 10);
  await cancelled;
  expect(await read("Data!E3:F3")).toEqual([["B", expect.closeTo(0.1)]]);
  expect(failures.current()).toBeNull();
});
