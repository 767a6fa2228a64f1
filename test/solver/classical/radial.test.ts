import { LINE, scoresOf } from "../../support/classical";
import { columnsOf, expectClose } from "../../support/grids";

test.each([
  ["constant", "input", [0.5, 1, 0.6, 0.25]],
  ["variable", "input", [1, 1, 1, 1 / 3]],
  ["nonincreasing", "input", [0.5, 1, 1, 0.25]],
  ["nondecreasing", "input", [1, 1, 0.6, 1 / 3]],
  ["constant", "output", [2, 1, 10 / 6, 4]],
  ["variable", "output", [1, 1, 1, 8 / 3]],
])("%s returns, %s orientation", async (returns, orientation, expected) => {
  expectClose(await scoresOf(LINE, { returns, orientation }), expected);
  expectClose((await columnsOf("robust", LINE, 0, { returns, orientation })).Score, expected);
});

test("the lowest φ ranks first", async () => {
  const { Rank } = await columnsOf("efficiency", LINE, undefined, { orientation: "output" });
  expect(Rank).toEqual([3, 1, 2, 4]);
});

test("scale efficiency", async () => {
  expectClose(await scoresOf(LINE, { model: "scale" }), [0.5, 1, 0.6, 0.75]);
});

test("figures nine powers of ten apart", async () => {
  const cells = [LINE[0], ["A", 71.54, 29.46], ["B", 1e-7, 50], ["C", 40, 1e-7]];
  const [a, b, c] = await scoresOf(cells, {});
  expectClose([a / (29.46 / 71.54 / 5e8), b, c / (1e-7 / 40 / 5e8)], [1, 1, 1]);
});
