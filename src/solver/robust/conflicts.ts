/** Whether some mix of two planes is above 0 at every corner, given their heights there. */
function isMixAbove(a: Float64Array, b: Float64Array): boolean {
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
 * Whether at least `needed` planes are above 0 at each point of a cell, as shown by that many
 * separate pairs of which one always is. `heights` has each plane's height at each corner.
 */
export function hasConflicts(heights: readonly Float64Array[], needed: number): boolean {
  // Planes that are mostly below 0 have few partners, so they choose first, among the least high.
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
