import fc from "fast-check";

/** `FUZZ_RUNS=5000 FUZZ_SEED=7 npx jest test/analysis` searches harder than CI does. */
export function runs(count: number) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 2021),
    numRuns: Number(process.env.FUZZ_RUNS ?? count),
    endOnFailure: true,
  };
}

/** Few distinct values make ties, twins and zeros; many make general positions. */
const STYLES = {
  ties: { least: 1, most: 3, widths: [0, 0, 0, 1] },
  scores: { least: 1, most: 5, widths: [0, 0, 1, 2] },
  zeros: { least: 0, most: 3, widths: [0, 0, 0, 1] },
  general: { least: 20, most: 200, widths: [0, 1, 3, 7, 12, 31] },
};

const evenly = <T>(values: T[]) => fc.noBias(fc.constantFrom(...values));
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const exactly = (item, count) => fc.array(item, { minLength: count, maxLength: count });

/** Synthetic tagged tables with an L and a U column for every measure. */
export function tables({
  units = [2, 7],
  styles = Object.keys(STYLES),
  exact = false,
  undesirable = 2,
} = {}) {
  const shape = fc.tuple(
    between(units[0], units[1]),
    between(1, 3),
    between(1, 3),
    between(0, undesirable),
    evenly(styles),
    fc.boolean(),
  );
  return shape.chain(([count, inputs, outputs, bad, style, hasTwins]) => {
    const tags = [
      ...Array(inputs).fill("I"),
      ...Array(outputs).fill("O"),
      ...Array(bad).fill("OBad"),
    ];
    const { least, most, widths } = STYLES[style];
    const interval = fc
      .tuple(between(least, most), evenly(exact ? [0] : widths))
      .map(([low, width]) => [low, low + width]);
    const row = exactly(interval, tags.length).filter((ends) =>
      ends.slice(0, inputs).some(([low]) => low > 0),
    );
    return exactly(row, count).map((rows) => [
      ["Unit", ...tags.flatMap((tag, i) => [`(${tag})m${i} L`, `(${tag})m${i} U`])],
      ...rows.map((ends, j) => [`u${j}`, ...(hasTwins && j === 2 ? rows[0] : ends).flat()]),
    ]);
  });
}

export const measureCount = (cells) => (cells[0].length - 1) / 2;

/** A table and one gamma that suits it. */
export function withGamma(source) {
  return source.chain((cells) =>
    fc.tuple(
      fc.constant(cells),
      between(0, 4 * measureCount(cells)).map((k) => k / 4),
    ),
  );
}

/** A table and three budgets for each of its units, often the same for all. */
export function withBudgets(source) {
  const three = exactly(evenly([0, 0.5, 1, 1.3, 2, 3]), 3);
  return source.chain((cells) => {
    const shared = three.map((budgets) => cells.slice(1).map(() => budgets));
    return fc.tuple(fc.constant(cells), fc.oneof(shared, exactly(three, cells.length - 1)));
  });
}

/** The same table with its rows and measures reversed, and measures restated in other units. */
export function rearranged(cells) {
  const factors = [1e-6, 1e12, 1, 37];
  const order = [...Array(measureCount(cells)).keys()].reverse();
  const [headings, ...rows] = cells.map((row, r) => [
    row[0],
    ...order.flatMap((i) =>
      row.slice(2 * i + 1, 2 * i + 3).map((cell) => (r === 0 ? cell : cell * factors[i % 4])),
    ),
  ]);
  return [headings, ...rows.reverse()];
}
