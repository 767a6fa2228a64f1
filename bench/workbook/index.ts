// Measures the built add-in in Chromium, through Microsoft's custom-function dispatcher.
// Usage: npm run bench:workbook [-- solve block stop share memory]
import { readFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Page } from "playwright-core";
import { launchBrowser, serveBuild } from "../../test/support/browser";
import { openAddIn } from "../../test/support/dispatcher";
import { JOBS, ROBUSTCE, type Call } from "../jobs";
import { longestTask } from "../longest-task";
import { heading, median, megabytes, nameOf, row, seconds } from "../output";
import { loadTable } from "../tables";
import { heapsOf } from "./heaps";

const SIDE_BY_SIDE: Call[] = [ROBUSTCE, ["WEIGHTS", 3], ["MATRIX", 3]];

const millis = (ms: number) => `${Math.round(ms)} ms`;
const textOf = (calls: Call[]) => calls.map((call) => call.join(" ")).join(", ");

/** Calls a function of probes.js. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function probe(page: Page, name: string, ...args: unknown[]): Promise<any> {
  return page.evaluate(([each, values]) => window["probes"][each](...values), [
    name,
    args,
  ] as const);
}
const use = (page: Page, table: string) => probe(page, "use", JSON.stringify(loadTable(table)));

async function afterEdit(page: Page, calls: Call[]) {
  await probe(page, "edit");
  return probe(page, "calculate", calls);
}

async function solve(page: Page) {
  heading("Time from the call to its result (median)", "Formula", "Table", "Runs", "Time");
  await use(page, "branches-50");
  const first = await afterEdit(page, [ROBUSTCE]);
  row(`${textOf([ROBUSTCE])}, first call`, nameOf("branches-50"), 1, seconds(first.ms));
  for (const [table, call, runs] of JOBS) {
    await use(page, table);
    const times = [];
    while (times.length < runs) times.push((await afterEdit(page, [call])).ms);
    row(textOf([call]), nameOf(table), runs, seconds(median(times)));
  }
}

async function block(page: Page) {
  heading("Longest task of the main thread", "Formulas", "Table", "Processor", "Clock");
  const cases: [string, Call[]][] = [
    ["branches-200", [ROBUSTCE]],
    ["ties-200", [ROBUSTCE]],
    ["branches-1000", [ROBUSTCE]],
    ["branches-1000", [ROBUSTCE, ["WEIGHTS", 3], ["BOUNDS"], ["TARGETS", 3], ["CHECK"]]],
    ["branches-1000", [["SWEEP", 0.5]]],
    ["branches-1000", [["MATRIX", 3]]],
    ["branches-10000", [ROBUSTCE]],
  ];
  // The pane is starting up; bench/pane.ts measures that. The first case loads the solver.
  await page.getByRole("button").first().waitFor();
  await page.waitForLoadState("networkidle");
  for (const [table, calls] of cases) {
    await use(page, table);
    const longest = await longestTask(page.context().browser(), () => afterEdit(page, calls));
    row(textOf(calls), nameOf(table), ...longest);
  }
}

async function stop(page: Page) {
  heading("Time for a cancelled ROBUSTCE to stop (10 tries)", "Table", "Median", "Longest");
  await use(page, "branches-50");
  await afterEdit(page, [ROBUSTCE]);
  for (const table of ["branches-10000", "ties-10000"]) {
    await use(page, table);
    const times = [];
    for (let tries = 0; times.length < 10 && tries < 20; tries++) {
      const time = await probe(page, "timeToStop", 300 + 17 * tries);
      if (time !== null) times.push(time);
    }
    row(nameOf(table), millis(median(times)), millis(Math.max(...times)));
  }
}

async function share(page: Page) {
  heading(`Sharing, on ${nameOf("branches-1000x12")}`, "Formulas", "Batches of weights", "Time");
  // A small table is solved on the page's thread, where its batches cannot be counted.
  await use(page, "branches-1000x12");
  await afterEdit(page, SIDE_BY_SIDE);
  for (const calls of [[ROBUSTCE], SIDE_BY_SIDE]) {
    const before = await probe(page, "batchesRun");
    const { ms } = await afterEdit(page, calls);
    row(textOf(calls), (await probe(page, "batchesRun")).weights - before.weights, seconds(ms));
  }
}

async function memory(page: Page) {
  const title = `Memory while editing ${nameOf("branches-50")}`;
  heading(title, "Recalculations", "Page", "Workers", "WebAssembly");
  await use(page, "branches-50");
  for (let done = 100; done <= 500; done += 100) {
    await probe(page, "recalculate", 100);
    const heaps = await heapsOf(page);
    row(done, ...[heaps.page, heaps.workers, await probe(page, "wasmBytes")].map(megabytes));
  }
}

const PARTS = { solve, block, stop, share, memory };

async function main(asked: string[]) {
  const names = asked.length > 0 ? asked : Object.keys(PARTS);
  if (names.some((name) => !(name in PARTS))) throw new Error(`Parts: ${Object.keys(PARTS)}`);
  const [browser, site] = await Promise.all([launchBrowser(), serveBuild("addin")]);
  try {
    const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
    console.log(`Chromium ${browser.version()} on ${cores}`);
    for (const name of names) {
      const { page } = await openAddIn(browser, site);
      await page.evaluate(readFileSync(path.join(__dirname, "probes.js"), "utf8"));
      await PARTS[name](page);
      await page.close();
    }
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

void main(process.argv.slice(2));
