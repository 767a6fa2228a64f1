import { readFileSync } from "node:fs";
import type { AnalysisName } from "../../src/analysis/types";
import { analyse } from "./engine";

/** The cells of a plain CSV file without quotes. */
export function readCells(file: string) {
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.map((line, row) =>
    line.split(",").map((cell, column) => (row > 0 && column > 0 ? Number(cell) : cell)),
  );
}

export function optionText(options: object) {
  return Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .join("; ");
}

/** An analysis's columns by heading. A cell without a value is null. */
export async function columnsOf(analysis: AnalysisName, cells, gamma?, options: object = {}) {
  const { grid } = await analyse({
    analysis,
    source: { cells },
    [analysis === "sweep" ? "step" : "gamma"]: typeof gamma?.[0] === "number" ? [gamma] : gamma,
    options: optionText(options),
  });
  const [headings, ...rows] = grid;
  const column = (c: number) => rows.map((row) => (typeof row[c] === "object" ? null : row[c]));
  return Object.fromEntries(headings.map((heading, c) => [heading, column(c)]));
}

/** Within `tolerance`, which is relative for values above 1. Null matches only null. */
export function expectClose(actual, expected, tolerance = 1e-6) {
  const isClose = (value, wanted) =>
    typeof value === "number" &&
    typeof wanted === "number" &&
    Math.abs(value - wanted) <= tolerance * Math.max(1, Math.abs(wanted));
  expect(actual.map((value, i) => (isClose(value, expected[i]) ? expected[i] : value))).toEqual(
    expected,
  );
}
