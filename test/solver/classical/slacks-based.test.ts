import { gridOf, scoresOf } from "../../support/classical";
import { expectClose } from "../../support/grids";

const WEAK = [
  ["Unit", "(I)Staff", "(I)Rent", "(O)Loans"],
  ["A", 4, 2, 1],
  ["B", 8, 2, 1],
];

test("slack counts where the radial score sees none", async () => {
  expectClose(await scoresOf(WEAK, { model: "sbm" }), [1, 1 - 0.5 / 2]);
});

test("undesirable outputs count in the denominator, untranslated", async () => {
  const cells = [
    ["Unit", "(I)Cost", "(O)Loans", "(OBad)Arrears"],
    ["A", 1, 6, 1],
    ["B", 1, 3, 4],
  ];
  expectClose(await scoresOf(cells, { model: "sbm", returns: "variable" }), [
    1,
    1 / (1 + (1 + 0.75) / 2),
  ]);
});

test("a unit without one of the outputs gets words, not a score", async () => {
  const grid = await gridOf("efficiency", [...WEAK, ["C", 1, 1, 0]], "model=sbm");
  expect(grid[3][1]).toEqual({ note: "Not defined: an output is 0" });
});
