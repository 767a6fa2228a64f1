import { LINE, scoresOf } from "../../support/classical";
import { columnsOf, expectClose } from "../../support/grids";

test("under constant returns β is (1 − θ) / (1 + θ), and the least ranks first", async () => {
  const { Score, Rank } = await columnsOf("efficiency", LINE, undefined, { model: "directional" });
  expectClose(Score, [1 / 3, 0, 0.25, 0.6]);
  expect(Rank).toEqual([3, 1, 2, 4]);
});

test("undesirable outputs are weakly disposable", async () => {
  // B can do no better than a part λ of A that emits as much: 4λ = 1 − β and 8λ = 1 + β.
  // For C, a part λ of A and the rest of itself: 9 − 5λ = 9(1 − β) and 7 + λ = 7(1 + β) give β = 0.
  const cells = [
    ["Unit", "(I)Cost", "(O)Loans", "(OBad)Arrears"],
    ["A", 1, 8, 4],
    ["B", 1, 1, 1],
    ["C", 1, 7, 9],
  ];
  const options = { model: "directional", orientation: "output" };
  expectClose((await scoresOf(cells, options)).slice(0, 2), [0, 1 / 3]);
  expectClose([(await scoresOf(cells, options))[2]], [0]);
  expectClose([(await scoresOf(cells, { ...options, undesirableAs: "input" }))[2]], [1 / 7]);
});
