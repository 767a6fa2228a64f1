/** A simplex method in whole numbers, sharing no code with src/: slow, and free of rounding. */

/** A row of doubles times the power of two that makes them whole. */
function whole(row) {
  while (!row.every(Number.isInteger)) row = row.map((value) => value * 2);
  return row.map(BigInt);
}

function quotient(above, below) {
  const shift = below.toString(2).length - above.toString(2).length + 64;
  return Number((above << BigInt(shift)) / below) * 2 ** -shift;
}

/**
 * The x ≥ 0 that meets `rows`, each an equation with its right-hand side last and not negative,
 * and minimises each objective in turn. Null if there is none.
 */
function minimise(rows, objectives) {
  const size = objectives[0].length;
  const equations = rows.map(whole);
  const shortfall = equations[0].map((_, c) => -equations.reduce((sum, row) => sum + row[c], 0n));
  let table = [...equations, shortfall, ...objectives.map((costs) => whole([...costs, 0]))];
  let divisor = 1n;
  const basis = rows.map((_, r) => size + r);
  let open = [...Array(size).keys()];

  const pivot = (r, c) => {
    const lead = table[r][c] < 0n ? table[r].map((value) => -value) : table[r];
    table = table.map((row, i) =>
      i === r ? lead : row.map((value, k) => (value * lead[c] - row[c] * lead[k]) / divisor),
    );
    [divisor, basis[r]] = [lead[c], c];
  };

  for (let goal = rows.length; goal < table.length; goal++) {
    for (let c; (c = open.find((k) => table[goal][k] < 0n)) !== undefined;) {
      const order = (a, b) =>
        Number(table[a][size] * table[b][c] - table[b][size] * table[a][c]) || basis[a] - basis[b];
      const [r] = [...basis.keys()].filter((i) => table[i][c] > 0n).sort(order);
      if (r === undefined) return null;
      pivot(r, c);
    }
    if (goal === rows.length) {
      if (table[goal][size] !== 0n) return null;
      basis.forEach((c, r) => {
        const other = open.find((k) => table[r][k] !== 0n);
        if (c >= size && other !== undefined) pivot(r, other);
      });
    } else open = open.filter((k) => table[goal][k] === 0n);
  }
  return objectives[0].map((_, c) =>
    basis.includes(c) ? quotient(table[basis.indexOf(c)][size], divisor) : 0,
  );
}

module.exports = { minimise };
