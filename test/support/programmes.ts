/** Maximises the objective subject to rows that end with their upper bounds. */
export function programmeOf(objective, ...rows) {
  return {
    variables: objective.map(() => ({ lower: 0, upper: Infinity })),
    constraints: rows.map((row) => ({
      coefficients: row.slice(0, -1),
      lower: -Infinity,
      upper: row.at(-1),
    })),
    objective,
    revision: 0,
  };
}

/** Its optimum is at (3, 1), where both constraints bind. */
export const example = () => programmeOf([2, 3], [1, 1, 4], [1, 3, 6]);

export const near = (...values) => values.map((value) => expect.closeTo(value, 12));
