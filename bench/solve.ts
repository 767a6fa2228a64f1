// Times the built package in Node with both solvers. docs/performance.md lists the flags.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { type Call, JOBS, ROBUSTCE } from "./jobs";
import { heading, median, megabytes, nameOf, row, seconds } from "./output";
import { compareWithPrinted } from "./printed";
import { loadTable } from "./tables";

const BUILD = path.join(__dirname, "..");
const COMMAND = { name: "the whole command", table: "branches-200", runs: 15 };

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    baseline: { type: "string" },
    tables: { type: "string" },
    slow: { type: "boolean" },
    printed: { type: "boolean" },
  },
});
if (flags.tables) process.env.DEA_SPEED_TABLES = path.resolve(flags.tables);
const baseline = flags.baseline && path.resolve(flags.baseline);

const isWanted = (text: string) =>
  filters.length === 0 || filters.some((each) => text.toLowerCase().includes(each.toLowerCase()));
const timesFaster = (slower?: number, time?: number) =>
  slower && time ? (slower / time).toFixed(1) : "";

function settingsOf([formula, ...values]: Call, solver?: string) {
  const argument = { ROBUSTCE: "gamma", SWEEP: "step" }[formula];
  const options = [values[argument ? 1 : 0], solver && `solver=${solver}`].filter(Boolean);
  return { ...(argument && { [argument]: values[0] }), options: options.join("; ") };
}

function timeJob(build: string, table: string, call: Call, runs: number, solver?: string) {
  const job = { build, table, formula: call[0], settings: settingsOf(call, solver), runs };
  const script = [path.join(__dirname, "one-job.js"), JSON.stringify(job)];
  const result = JSON.parse(execFileSync(process.execPath, script).toString());
  if (result.refusal === undefined) {
    return { ...result, first: result.times[0], later: median(result.times.slice(1)) };
  }
  // An older build may not have the formula.
  if (build === baseline) return undefined;
  throw new Error(result.refusal);
}

/**
 * For each build and its further arguments, the median time from starting the command line's
 * ROBUSTCE to its exit. The builds take turns, so that a busy spell slows them all alike.
 */
function timeCommands(file: string, commands: string[][]) {
  const times = commands.map((): number[] => []);
  for (let run = 0; run < COMMAND.runs; run++) {
    commands.forEach(([build, ...more], k) => {
      const command = [path.join(build, "dist/node/cli.js"), "robustce", file, "--gamma", "3"];
      const start = performance.now();
      execFileSync(process.execPath, [...command, ...more], { stdio: "ignore" });
      times[k].push(performance.now() - start);
    });
  }
  return times.map((each) => median(each));
}

function compareCommands() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "dea-bench-"));
  const file = path.join(folder, "table.csv");
  writeFileSync(file, loadTable(COMMAND.table).join("\n"));
  const commands = [[BUILD], [BUILD, "--options", "solver=highs"]];
  const [auto, highs, old] = timeCommands(file, baseline ? [...commands, [baseline]] : commands);
  rmSync(folder, { recursive: true });
  const more = baseline ? ["Baseline", "Times faster"] : [];
  heading("The whole command, ROBUSTCE 3", "Table", "auto", "highs", ...more);
  const compared = baseline ? [seconds(old), timesFaster(old, auto)] : [];
  row(nameOf(COMMAND.table), seconds(auto), seconds(highs), ...compared);
}

async function main() {
  console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
  const columns = ["First call", "Recalculation", "Fallbacks", "Memory", "With highs"];
  const more = baseline ? ["Baseline", "Its memory", "Times faster"] : [];
  heading("The package in Node", "Formula", "Table", ...columns, ...more);
  const recalculations = new Map<string, number>();
  for (const [table, call, runs, isSlowOnHighs] of JOBS) {
    if (!isWanted(`${call.join(" ")} ${table}`)) continue;
    const auto = timeJob(BUILD, table, call, runs);
    const slowRuns = isSlowOnHighs ? 1 : Math.min(runs, 3);
    const highs = (flags.slow || !isSlowOnHighs) && timeJob(BUILD, table, call, slowRuns, "highs");
    const old = baseline && timeJob(baseline, table, call, isSlowOnHighs ? 1 : runs);
    if (call === ROBUSTCE) recalculations.set(table, auto.later);
    const compared = old
      ? [seconds(old.later), megabytes(old.bytes), timesFaster(old.later, auto.later)]
      : more.map(() => "");
    row(
      ...[call.join(" "), nameOf(table), seconds(auto.first), seconds(auto.later)],
      ...[auto.fallbacks, megabytes(auto.bytes), highs ? seconds(highs.later) : "", ...compared],
    );
  }
  if (isWanted(COMMAND.name)) compareCommands();
  if (flags.printed) await compareWithPrinted(recalculations);
}

main();
