import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ExcelJS from "exceljs";
import Papa from "papaparse";
import { loadTable } from "../../bench/tables";
import expected from "../cases/robust/power-plants.expected.json";
import { DIST } from "../support/browser";
import { analyse } from "../support/engine";

const CLI = path.join(DIST, "node/cli.js");
const PLANTS = path.join(__dirname, "../cases/robust/power-plants.csv");
const AS_PRINTED = path.join(__dirname, "../cases/robust/power-plants-as-printed.csv");
const SMALL = "Unit,(I)x,(O)y\nA,1,1\nB,2,1\n";
const onPosix = process.platform === "win32" ? test.skip : test;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "robust-dea-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function start(args: string[], input: string | Buffer = "") {
  const child = spawn(process.execPath, [CLI, ...args]);
  const seen = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (seen.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (seen.stderr += text));
  // A command that refuses its input stops reading it.
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, ...seen }));
  return { child, ended };
}
const run = (...command: Parameters<typeof start>) => start(...command).ended;

test("robustce prints the power plants' reference ranking, and says what it translated", async () => {
  const { gamma, options, rce } = expected[1];
  const flags = ["--gamma", `${gamma}`, "--options", `translation=${options.translation}`];
  const { code, stdout, stderr } = await run(["robustce", PLANTS, ...flags, "--format", "json"]);
  expect(code).toBe(0);
  const ratings = JSON.parse(stdout).map((row) => row[1]);
  expect(ratings).toEqual(["RCE", ...rce.map((value) => expect.closeTo(value, 5))]);
  expect(stderr).toMatch(/^notice: .*NOx/m);
});

test.each([
  [["robust", "--gamma", "1,0.5,2"], { gamma: [[1, 0.5, 2]] }],
  [["sweep", "--step", "2"], { step: 2 }],
  [["bounds", "--options", "header=false"], { options: "header=false" }],
  [
    ["bounds", "--options", "sort=rank", "--options", "header=false"],
    { options: "sort=rank; header=false" },
  ],
])("%j prints the formula's grid", async ([analysis, ...flags], settings) => {
  const cells = Papa.parse(fs.readFileSync(PLANTS, "utf8").trim()).data;
  const { grid } = await analyse({ analysis, source: { cells }, ...settings });
  const { stdout } = await run([analysis, PLANTS, ...flags, "--format", "json"]);
  expect(JSON.parse(stdout)).toEqual(grid);
});

test("standard input is read, and a table is the default format", async () => {
  expect(await run(["efficiency", "-"], SMALL)).toMatchObject({
    code: 0,
    stdout: "Unit   Score  Rank\n────  ──────  ────\nA     1.0000     1\nB     0.5000     2\n",
  });
});

test("--sheet and --range pick a table from a workbook", async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Notes").addRow(["Nothing here"]);
  const rows = Papa.parse<unknown[]>(`${SMALL}C,1,9`, { dynamicTyping: true }).data;
  workbook.addWorksheet("My data").addRows(rows);
  const file = path.join(folder, "book.xlsx");
  await workbook.xlsx.writeFile(file);
  const flags = ["--sheet", "My data", "--range", "A1:C3", "--format", "csv"];
  expect((await run(["efficiency", file, ...flags])).stdout).toBe(
    "Unit,Score,Rank\nA,1,1\nB,0.5,2\n",
  );
});

test("every problem of a table is listed, by a formula and by check, with exit code 2", async () => {
  const refused = await run(["bounds", AS_PRINTED]);
  expect([refused.code, refused.stdout]).toEqual([2, ""]);
  expect(refused.stderr.match(/^error: /gm)).toHaveLength(4);
  const checked = await run(["check", AS_PRINTED, "--format", "csv", "--options", "header=false"]);
  expect(checked.code).toBe(2);
  expect(checked.stdout.match(/^error,/gm)).toHaveLength(4);
  expect((await run(["check", PLANTS])).code).toBe(0);
});

test.each([
  [[], "Usage:"],
  [["robustc", PLANTS], "Did you mean"],
  [["robustce", PLANTS], "--gamma"],
  [["robustce", PLANTS, "--gamma", "-1"], "Gamma is -1"],
  [["robustce", PLANTS, "--gamma", "1,5"], "decimal point"],
  [["bounds", PLANTS, "--gamma", "1"], "unknown option"],
  [["bounds", PLANTS, "--format", "xml"], "table, csv, json"],
  [["bounds", "missing.csv"], "missing.csv does not exist"],
  [["bounds", __dirname], "is a folder"],
])("bad usage %# exits with 2", async (args, words) => {
  expect(await run(args)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("a file or a stream past the limit is refused", async () => {
  const file = path.join(folder, "huge.csv");
  fs.writeFileSync(file, "");
  fs.truncateSync(file, 50 * 2 ** 20 + 1);
  const refusal = { code: 2, stderr: expect.stringContaining("limit of 50 MB") };
  expect(await run(["bounds", file])).toMatchObject(refusal);
  expect(await run(["bounds", "-"], Buffer.alloc(51 * 2 ** 20))).toMatchObject(refusal);
});

test("a name's control characters reach neither stream", async () => {
  const table = "Unit,(I)x,(O)y\n\u001b[2JA\u009b,1,1\nB,2,1\n";
  const [good, bad] = [
    await run(["bounds", "-"], table),
    await run(["bounds", "-"], table.replace("1,1", "-1,1")),
  ];
  expect([good.code, bad.code]).toEqual([0, 2]);
  expect(good.stdout).toContain("[2JA");
  expect((good.stdout + bad.stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

describe("output that outgrows a pipe", () => {
  const args = ["matrix", "-", "--gamma", "1", "--format", "json"];
  const table = Papa.unparse(loadTable("branches-200"));

  test("arrives whole", async () => {
    const { stdout } = await run(args, table);
    expect(stdout.length).toBeGreaterThan(500_000);
    expect(JSON.parse(stdout)).toHaveLength(201);
  });

  test("may be cut short by its reader, without a complaint", async () => {
    const { child, ended } = start(args, table);
    child.stdout.once("data", () => child.stdout.destroy());
    const { code, stderr } = await ended;
    expect([code, stderr.replace(/^notice: .*\n/gm, "")]).toEqual([0, ""]);
  });
});

test("an installation without its solver exits with 1", async () => {
  const broken = path.join(folder, "node");
  fs.cpSync(path.dirname(CLI), broken, {
    recursive: true,
    filter: (file) => !file.endsWith(".wasm"),
  });
  const child = spawn(process.execPath, [
    path.join(broken, "cli.js"),
    "bounds",
    PLANTS,
    "--options",
    "solver=highs",
  ]);
  const [[message], [code]] = await Promise.all([once(child.stderr, "data"), once(child, "close")]);
  expect([code, String(message)]).toEqual([
    1,
    expect.stringMatching(/^error: The solver could not/),
  ]);
});

onPosix("Ctrl-C ends a long run", async () => {
  // Presses Ctrl-C as soon as the command has work for a worker.
  const hook = path.join(folder, "interrupt.js");
  fs.writeFileSync(hook, 'process.once("worker", () => process.kill(process.pid, "SIGINT"));');
  const child = spawn(process.execPath, ["-r", hook, CLI, "sweep", "-", "--step", "0.1"]);
  child.stdin.end(Papa.unparse(loadTable("branches-3000")));
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
});

onPosix("the command is an executable whose help lists every formula", async () => {
  const [help] = await once(spawn(CLI, ["--help"]).stdout, "data");
  const names = [...String(help).matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  const { functions } = JSON.parse(
    fs.readFileSync(path.join(DIST, "addin/functions.json"), "utf8"),
  );
  expect(names.slice(0, functions.length)).toEqual(functions.map(({ id }) => id.toLowerCase()));
});
