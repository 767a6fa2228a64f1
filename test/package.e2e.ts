import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import ExcelJS from "exceljs";
import { readFile } from "../src/workbook/file/read-file";
import { analyse } from "./support/engine";
import { runServe } from "./support/serve";

const ROOT = path.join(__dirname, "..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "robust-dea-user-"));
const installed = path.join(folder, "node_modules/robust-dea");
const CLI = path.join(installed, "dist/node/cli.js");
const BANK = "node_modules/robust-dea/samples/bank.csv";
let ranking;

/** Fails unless the command ends by itself, and well. */
function run(command: string, args: string[], cwd = folder) {
  const shell = process.platform === "win32" && command !== process.execPath;
  const result = spawnSync(command, args, { cwd, shell, encoding: "utf8", timeout: 240_000 });
  if (result.status !== 0) throw new Error(`${args.join(" ")}\n${result.stdout}\n${result.stderr}`);
  return result.stdout;
}
const bin = (...args: string[]) => run(path.join(folder, "node_modules/.bin/robust-dea"), args);

function script(name: string, text: string) {
  fs.writeFileSync(path.join(folder, name), text);
  return run(process.execPath, [name]);
}

beforeAll(async () => {
  const archive = run("npm", ["pack", "--silent", "--pack-destination", folder], ROOT).trim();
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${archive}`]);
  const source = await readFile(fs.readFileSync(path.join(folder, BANK)));
  ranking = (await analyse({ analysis: "robustce", source, gamma: 1.5 })).grid;
}, 480_000);
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("holds the builds, their notices and the samples, and needs one other package", () => {
  expect(fs.readdirSync(installed)).toEqual(
    expect.arrayContaining(["LICENSE", "THIRD-PARTY-NOTICES.md", "samples"]),
  );
  expect(fs.readdirSync(installed).filter((name) => /^(src|test|bench)$/.test(name))).toEqual([]);
  for (const build of ["addin", "node", "playground"]) {
    const notices = fs.readFileSync(`${installed}/dist/${build}/third-party-notices.txt`, "utf8");
    expect(notices).toMatch(/^highs \d.*\(MIT\)[^]*Copyright \(c\) \d+ HiGHS/m);
  }
  const { dependencies } = JSON.parse(fs.readFileSync(`${installed}/package.json`, "utf8"));
  expect(Object.keys(dependencies)).toEqual(["office-addin-dev-certs"]);
  expect(createRequire(CLI).resolve("office-addin-dev-certs")).toContain(path.basename(folder));
});

test("its command ranks the sample and writes a report", async () => {
  expect(JSON.parse(bin("robustce", BANK, "--gamma", "1.5", "--format", "json"))).toEqual(ranking);
  bin("report", BANK, "--out", "command.xlsx");
  const book = await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "command.xlsx"));
  expect(book.getWorksheet("DEA Ranking").rowCount).toBeGreaterThan(50);
});

test("it serves every file that its manifest names, and the playground", async () => {
  bin("manifest", "--url", "https://bank.example/dea", "--out", "manifest.xml");
  const manifest = fs.readFileSync(path.join(folder, "manifest.xml"), "utf8");
  const files = [...manifest.matchAll(/"https:\/\/bank\.example\/dea\/(.+?)"/g)].map((it) => it[1]);
  expect(files).toContain("functions.json");

  const sites = await Promise.all([runServe(CLI, ["--http"]), runServe(CLI, ["--playground"])]);
  try {
    const [addIn, playground] = sites.map(({ url }) => url);
    const status = async (file: string) => (await fetch(addIn + file, { method: "HEAD" })).status;
    for (const file of files) expect([file, await status(file)]).toEqual([file, 200]);
    expect(await status("package.json")).toBe(404);
    expect(await (await fetch(playground)).text()).toContain("Robust DEA playground");
    expect(() => bin("serve", "--http", "--port", new URL(addIn).port)).toThrow(/is in use/);
  } finally {
    await Promise.all(sites.map((site) => site.close()));
  }
});

test.each([
  ["user.mjs", 'import { analyse, readTable, InputError } from "robust-dea";'],
  ["user.cjs", 'const { analyse, readTable, InputError } = require("robust-dea");'],
])("%s gets the same ranking, and ends by itself", (name, heading) => {
  const output = script(
    name,
    `${heading}
    readTable("${BANK}").then(async (table) => {
      const { rows } = await analyse("robustce", table, { gamma: 1.5 });
      const error = await analyse("robustce", table, { gamma: -1 }).catch((error) => error);
      console.log(JSON.stringify([rows, error instanceof InputError]));
    });`,
  );
  expect(JSON.parse(output)).toEqual([ranking, true]);
});

test("the first example of docs/api.md runs, and compiles in a strict project", async () => {
  const docs = fs.readFileSync(path.join(ROOT, "docs/api.md"), "utf8");
  const example = /```js\n([^]*?)```/.exec(docs)[1];
  const best = ranking.find(([, , rank]) => rank === 1)[0];
  expect(script("example.mjs", example)).toContain(best);
  const book = await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "report.xlsx"));
  expect(book.worksheets[0].name).toBe("DEA Summary");

  const typed = `import { analyse, InputError, type Problem, type Value } from "robust-dea";
    export const rows: Promise<Value[][]> = analyse("bounds", [["a", 1]]).then((it) => it.rows);
    export const problems: Problem[] = new InputError("x").problems;
    // @ts-expect-error
    void analyse("robustcee", []);
    // @ts-expect-error
    void analyse("robustce", [], { gamma: "1" });`;
  const files = { "example.mts": example, "typed.mts": typed, "typed.cts": typed };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const flags = "--noEmit --strict --exactOptionalPropertyTypes --module nodenext --lib es2022";
  const types = ["--types", "node", "--typeRoots", path.join(ROOT, "node_modules/@types")];
  const tsc = require.resolve("typescript/bin/tsc");
  expect(run(process.execPath, [tsc, ...flags.split(" "), ...types, ...Object.keys(files)])).toBe(
    "",
  );
});
