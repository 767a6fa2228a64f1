import { analyse } from "./engine";
import { columnsOf } from "./grids";

/** One input and one output. B sets the constant-returns frontier; A, B and C the variable one. */
export const LINE = [
  ["Unit", "(I)Cost", "(O)Loans"],
  ["A", 2, 1],
  ["B", 4, 4],
  ["C", 10, 6],
  ["D", 8, 2],
];

export async function scoresOf(cells, options) {
  return (await columnsOf("efficiency", cells, undefined, options)).Score;
}

export async function gridOf(analysis, cells, options = "") {
  return (await analyse({ analysis, source: { cells }, options })).grid;
}
