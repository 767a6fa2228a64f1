import { streamOf, uniformAt } from "../../src/solver/model/draws";

/** Adds a unit that is best at everything, and one for which all weights are then equally good. */
export const withFlatUnit = (cells) => [
  ...cells,
  cells[0].map((heading, c) => (c === 0 ? "star" : heading.startsWith("(I)") ? 1 : 7)),
  cells[0].map((_, c) => (c === 0 ? "flat" : 3)),
];

/** Scores of 1 to 5 in 20 measures. The flat unit's face is small, but its cells are huge. */
export function withHugeCells(units) {
  const measures = [...Array(20).keys()];
  const score = (unit, i) => 1 + Math.floor(5 * uniformAt(streamOf(5, [String(i)]), unit));
  return withFlatUnit([
    ["Unit", ...measures.map((i) => (i < 10 ? `(I)x${i}` : `(O)y${i}`))],
    ...Array.from({ length: units }, (_, j) => [`u${j}`, ...measures.map((i) => score(j, i))]),
  ]);
}
