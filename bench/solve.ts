// Times the built package in Node, and the paper's models as printed on the same HiGHS.
// Usage: npm run bench [-- part of a table's name]
import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import loadHighs from "highs";
import { literalTable, solveAsPrinted } from "../test/support/literal";
import { JOBS, ROBUSTCE } from "./jobs";
import { heading, median, megabytes, nameOf, row, seconds } from "./output";
import { loadTable } from "./tables";

/** The tables on which the baseline runs, and how many of their units it is timed on. */
const SAMPLES = { "branches-50": 10, "branches-200": 8 };

/** Gamma 3 of 6, split among three inputs, two outputs and one undesirable output. */
const BUDGETS = [1.5, 1, 0.5];

async function baseline(name: string, sample: number) {
  const highs = await loadHighs();
  const table = literalTable(loadTable(name));
  const units = table.lower.length;
  const budgets = table.lower.map(() => BUDGETS);
  // The first solve also compiles the solver, so it is not counted.
  solveAsPrinted(highs, table, budgets, units - 1);
  const start = performance.now();
  for (let k = 0; k < sample; k++) {
    solveAsPrinted(highs, table, budgets, Math.floor((k * units) / sample));
  }
  return ((performance.now() - start) * units) / sample;
}

async function main(filter = "") {
  console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
  heading("The product", "Formula", "Table", "First call", "Recalculation", "Peak memory");
  const recalculation = new Map<string, number>();
  for (const job of JOBS.filter(([table]) => table.includes(filter))) {
    const script = [path.join(__dirname, "one-job.js"), JSON.stringify(job)];
    const { times, bytes } = JSON.parse(execFileSync(process.execPath, script).toString());
    const [table, call] = job;
    const [first, later] = [times[0], median(times.slice(1))];
    if (call === ROBUSTCE) recalculation.set(table, later);
    row(call.join(" "), nameOf(table), seconds(first), seconds(later), megabytes(bytes));
  }
  heading("As printed", "Table", "Units timed", "Scaled to all", "Times a recalculation");
  for (const [table, sample] of Object.entries(SAMPLES)) {
    if (!recalculation.has(table)) continue;
    const time = await baseline(table, sample);
    row(nameOf(table), sample, seconds(time), Math.round(time / recalculation.get(table)));
  }
}

main(process.argv[2]);
