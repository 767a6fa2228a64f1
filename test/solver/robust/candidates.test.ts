import { columnsOf, expectClose } from "../../support/grids";

/**
 * The star makes all output weights equally good for Flat. With all its weight on P or on Q, only
 * the star and one rival are ahead of it, and with any mix two rivals are. P and Q have one total,
 * so those two sets of weights tie in the rivals' slack and in the norm.
 */
const table = (rivals) => [
  ["Unit", "(I)Staff", "(O)P", "(O)Q"],
  ["Flat", 1, 3, 3],
  ["Star", 1, 9, 9],
  ...rivals.map(([p, q], j) => [`Rival ${j}`, 1, p, q]),
];
const withRowsReversed = ([headings, ...rows]) => [headings, ...rows.reverse()];
const withOutputsSwapped = (cells) => cells.map(([unit, staff, p, q]) => [unit, staff, q, p]);
const arrangements = (cells) =>
  [cells, withRowsReversed(cells)].flatMap((rows) => [rows, withOutputsSwapped(rows)]);

async function weightsOfFlat(cells) {
  const { Unit, P, Q } = await columnsOf("weights", cells, 0);
  return [P, Q].map((column) => column[Unit.indexOf("Flat")]);
}

test("of weights that tie even in the norm, those that rate the best rival lowest are taken", async () => {
  const cells = table([
    [7, 3],
    [3, 6],
    [1, 2],
  ]);
  for (const arranged of arrangements(cells))
    expectClose(await weightsOfFlat(arranged), [0, 1 / 9]);
});

test("if two rivals mirror each other, the measure that is first by name gets the weight", async () => {
  const cells = table([
    [7, 3],
    [3, 7],
  ]);
  for (const arranged of arrangements(cells))
    expectClose(await weightsOfFlat(arranged), [1 / 9, 0]);
});
