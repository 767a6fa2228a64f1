import fc from "fast-check";
import loadHighs from "highs";
import { columnsOf, expectClose } from "../support/grids";
import { literalTable, solveExactly, viewsOf } from "../support/literal";
import { runs, tables, withBudgets } from "../support/random-tables";

const floors = fc.constantFrom([0, 0], [0, 0], [0, 0], [0.3, 0.8], [1, 1], [0, 0.5]);

test("all four steps and the ratings agree with the models as printed", async () => {
  const highs = await loadHighs();
  const property = fc.asyncProperty(
    withBudgets(tables({ units: [2, 6] })),
    floors,
    async ([cells, budgets], [alpha, beta]) => {
      const table = literalTable(cells);
      const units = [...budgets.keys()];
      const literal = units.map((d) => solveExactly(highs, table, budgets, d, [alpha, beta]));
      const robust = await columnsOf("robust", cells, budgets, { alpha, beta });
      expectClose(
        robust.Score,
        literal.map(({ score }) => score),
      );
      expectClose(
        robust.Epsilon,
        literal.map(({ epsilon }) => epsilon),
      );

      const [, ...weightColumns] = Object.values(
        await columnsOf("weights", cells, budgets, { alpha, beta }),
      );
      const matrix = await columnsOf("matrix", cells, budgets, { alpha, beta });
      for (const d of units) {
        const { score, bestRank, totalSlack } = literal[d];
        const weights = weightColumns.map((column, i) => column[d] * table.means[i]);
        const views = units.map((j) => viewsOf(table, budgets, j, weights));
        const rivals = views.filter((_, j) => j !== d);
        expectClose([views[d].x, views[d].y], [1, score]);
        expect(rivals.filter(({ peerX, peerY }) => peerY > peerX * (1 + 1e-7))).toEqual([]);
        const ahead = rivals.filter(({ peerX, peerY }) => peerY > score * peerX * (1 + 1e-7));
        expect(robust["Best rank"][d]).toBe(ahead.length + 1);
        if (bestRank !== null) {
          expect(robust["Best rank"][d]).toBe(bestRank);
          expectClose(
            [rivals.reduce((sum, { peerX, peerY }) => sum + peerX - peerY, 0)],
            [totalSlack],
          );
        }
        const ratings = views.map(({ x, y }, j) => {
          const best = Math.max(
            ...views.map(({ peerX, peerY }, k) => (k !== j && peerY / peerX) || 0),
          );
          const rating = y > 0 && y / x >= best ? 1 : y / x / best;
          return j === d ? score : Number.isNaN(rating) ? null : rating;
        });
        expectClose(
          units.map((j) => matrix[`u${j}`][d]),
          ratings,
        );
      }
    },
  );
  await fc.assert(property, runs(60));
});

test("scores and best ranks under other returns agree with the models given an intercept", async () => {
  const highs = await loadHighs();
  const SIGNS = { variable: [1, -1], nonincreasing: [-1], nondecreasing: [1] };
  const options = fc.record({
    returns: fc.constantFrom(...Object.keys(SIGNS)),
    orientation: fc.constantFrom("input", "output"),
  });
  const property = fc.asyncProperty(
    withBudgets(tables({ units: [2, 6] })),
    options,
    async ([cells, budgets], options) => {
      const table = { ...literalTable(cells), ...options, signs: SIGNS[options.returns] };
      const literal = budgets.map((_, d) => solveExactly(highs, table, budgets, d));
      const robust = await columnsOf("robust", cells, budgets, options);
      const scores =
        options.orientation === "input"
          ? robust.Score
          : robust.Score.map((phi) => (phi ? 1 / phi : 0));
      expectClose(
        scores,
        literal.map(({ score }) => score),
      );
      expect(robust["Best rank"]).toEqual(literal.map(({ bestRank }) => bestRank));
    },
  );
  await fc.assert(property, runs(40));
});
