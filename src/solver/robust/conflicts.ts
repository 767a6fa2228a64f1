/**
 * Whether some positive combination of two planes is above 0 at every vertex, given their heights
 * there. If so, at least one of the two is above 0 at every point of the cell.
 */
function isMixAbove(a: readonly number[], b: readonly number[]): boolean {
  let least = 0;
  let most = Infinity;
  for (let c = 0; c < a.length; c++) {
    if (a[c] <= 0) {
      if (b[c] <= 0) return false;
      least = Math.max(least, -a[c] / b[c]);
    } else if (b[c] < 0) most = Math.min(most, -a[c] / b[c]);
    if (least >= most) return false;
  }
  return true;
}

/**
 * Tries to prove that at least `needed` planes are above 0 at every point of a cell. The proof is
 * that many disjoint pairs of planes, in each of which one is always above 0. `heights` holds each
 * plane's height at each vertex.
 */
export function hasConflicts(heights: readonly number[][], needed: number): boolean {
  // A plane that is below 0 at most vertices has few possible partners, so such planes are paired
  // first, each with the lowest plane that suits it.
  const left = heights
    .map((values) => ({
      values,
      above: values.reduce((count, value) => count + Number(value > 0), 0),
    }))
    .sort((a, b) => b.above - a.above);
  let pairs = 0;
  while (pairs < needed && left.length >= 2 * (needed - pairs)) {
    const { values, above } = left.pop()!;
    for (let other = left.length - 1; other >= 0; other--) {
      if (above + left[other].above < values.length || !isMixAbove(values, left[other].values))
        continue;
      left.splice(other, 1);
      pairs++;
      break;
    }
  }
  return pairs >= needed;
}
