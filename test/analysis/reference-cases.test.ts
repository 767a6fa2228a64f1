import { readFileSync } from "node:fs";
import path from "node:path";
import { columnsOf, expectClose, readCells } from "../support/grids";

const file = (name) => path.join(__dirname, "../cases/robust", name);
const json = (name) => JSON.parse(readFileSync(file(name), "utf8"));

describe.each(["awkward", "branches-30", "power-plants", "ties-a", "ties-b"])("%s", (name) => {
  const cells = readCells(file(`${name}.csv`));

  test.each(json(`${name}.expected.json`))("gamma $gamma, $options", async (expected) => {
    const { gamma, options } = expected;
    const robust = await columnsOf("robust", cells, gamma, options);
    expectClose(robust.Score, expected.score);
    expectClose(robust.Epsilon, expected.epsilon);
    expect(robust["Best rank"]).toEqual(expected.bestRank);
    expect(robust.Efficient).toEqual(expected.score.map((score) => score > 1 - 1e-7));

    const bounds = await columnsOf("bounds", cells, undefined, options);
    expectClose(bounds.Lower, expected.lower);
    expectClose(bounds.Upper, expected.upper);

    expectClose((await columnsOf("robustce", cells, gamma, options)).RCE, expected.rce, 1e-5);
    const published = await columnsOf("robustce", cells, gamma, {
      ...options,
      rating: "published",
    });
    expectClose(published.RCE, expected.rcePublished, 1e-5);
  });
});

test("the favourable split", async () => {
  const { gamma, score } = json("branches-30.favourable.json");
  const cells = readCells(file("branches-30.csv"));
  expectClose((await columnsOf("robust", cells, gamma, { split: "favourable" })).Score, score);
});
