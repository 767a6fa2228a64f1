import fc from "fast-check";
import { columnsOf, expectClose } from "../support/grids";
import { measureCount, rearranged, runs, tables, withGamma } from "../support/random-tables";

const expectAtMost = (values, limits) =>
  expect(values.filter((value, j) => !(value <= limits[j] + 1e-7))).toEqual([]);
const reversed = (values) => [...values].reverse();
const split = fc.constantFrom("proportional", "proportional", "favourable");

test("scores fall with gamma, lie within the bounds and cap the RCE", async () => {
  const property = fc.asyncProperty(
    withGamma(tables({ units: [2, 12] })),
    split,
    async ([cells, gamma], split) => {
      const { Score } = await columnsOf("robust", cells, gamma, { split });
      const { Lower, Upper, Class } = await columnsOf("bounds", cells);
      const later = await columnsOf("robust", cells, Math.min(gamma + 0.4, measureCount(cells)), {
        split,
      });
      expectAtMost(later.Score, Score);
      expectAtMost(Lower, Score);
      expectAtMost(Score, Upper);
      expectAtMost((await columnsOf("robustce", cells, gamma, { split })).RCE, Score);
      expect(Class).toEqual(
        Lower.map((lower, j) => (lower === 1 ? "E++" : Upper[j] === 1 ? "E+" : "E-")),
      );
    },
  );
  await fc.assert(property, runs(60));
});

test("row order, column order and units of measure change nothing", async () => {
  const options = fc.record({
    split,
    undesirableAs: fc.constantFrom("translated", "input"),
    alpha: fc.constantFrom(0, 0, 0.5),
  });
  const property = fc.asyncProperty(
    withGamma(tables({ units: [2, 30] })),
    options,
    async ([cells, gamma], options) => {
      const both = async (analysis) => [
        await columnsOf(analysis, cells, gamma, options),
        await columnsOf(analysis, rearranged(cells), gamma, options),
      ];
      const [robust, otherRobust] = await both("robust");
      expectClose(reversed(otherRobust.Score), robust.Score, 1e-8);
      expect(reversed(otherRobust["Best rank"])).toEqual(robust["Best rank"]);
      const [rce, otherRce] = await both("robustce");
      expectClose(reversed(otherRce.RCE), rce.RCE, 1e-7);
    },
  );
  await fc.assert(property, runs(60));
});

test("under constant returns a unit's size changes no score or best rank", async () => {
  const sizes = fc.array(fc.constantFrom(1e-5, 1e-2, 1, 1, 1e3, 1e6), {
    minLength: 13,
    maxLength: 13,
  });
  const source = withGamma(tables({ units: [2, 12], undesirable: 0 }));
  const property = fc.asyncProperty(source, sizes, async ([cells, gamma], sizes) => {
    const resized = cells.map((row, j) =>
      row.map((cell) => (typeof cell === "number" ? cell * sizes[j] : cell)),
    );
    const [plain, other] = [
      await columnsOf("robust", cells, gamma),
      await columnsOf("robust", resized, gamma),
    ];
    expectClose(other.Score, plain.Score, 1e-8);
    expect(other["Best rank"]).toEqual(plain["Best rank"]);
    expectAtMost((await columnsOf("robustce", resized, gamma)).RCE, plain.Score);
  });
  await fc.assert(property, runs(60));
});

test("classical cross-efficiency ignores row order, column order and units of measure", async () => {
  const options = fc.record({
    goal: fc.constantFrom("aggressive", "benevolent"),
    method: fc.constantFrom("II", "III"),
  });
  const property = fc.asyncProperty(
    tables({ units: [2, 15], exact: true }),
    options,
    async (cells, options) => {
      const crossOf = async (table) =>
        (await columnsOf("cross", table, undefined, options))["Cross-efficiency"];
      const cross = await crossOf(cells);
      expectClose(reversed(await crossOf(rearranged(cells))), cross, 1e-7);
      expectAtMost(cross, (await columnsOf("efficiency", cells)).Score);
    },
  );
  await fc.assert(property, runs(60));
});
