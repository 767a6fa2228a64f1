import { gridOf, LINE, scoresOf } from "../../support/classical";
import { expectClose } from "../../support/grids";

test("an efficient unit is measured against the others alone", async () => {
  expectClose(await scoresOf(LINE, { model: "super" }), [0.5, 10 / 6, 0.6, 0.25]);
});

test("a score far above 1 is not mistaken for infeasible", async () => {
  expectClose(await scoresOf([LINE[0], ["A", 1, 5000], ["B", 1, 1]], { model: "super" }), [
    5000,
    1 / 5000,
  ]);
});

test("infeasible is said in words and has no rank", async () => {
  const grid = await gridOf("efficiency", LINE, "model=super; returns=variable");
  expect(grid[3]).toEqual(["C", { note: "Infeasible" }, { note: "" }]);
  expectClose([grid[1][1], grid[2][1]], [2, 1.7]);
});
