import { type Group, isPlainSum } from "./plain-sum";
import { isSkipped, ROUNDING, type RowFigures, type RowKind, share } from "./row-kinds";
import { isNear } from "./statistics";

/** The units that a scan has met since this was made. It grows with `units` and `running`. */
class RunOfUnits implements Group {
  private readonly before: number;
  private readonly start: Float64Array;

  constructor(
    private readonly units: readonly number[],
    private readonly running: Float64Array,
  ) {
    this.before = units.length;
    this.start = running.slice();
  }

  get count(): number {
    return this.units.length - this.before;
  }

  sum(column: number): number {
    return this.running[column] - this.start[column];
  }

  members(): number[] {
    return this.units.slice(this.before);
  }
}

/**
 * Scans `rows` in the order given, and finds those that sum up a run of rows met just before them.
 * `gapOffset` is 0 for a scan down the table and 1 for a scan up it.
 */
export function findSumsOfRuns(
  table: RowFigures,
  rows: readonly number[],
  rowKinds: Map<number, RowKind>,
  gapOffset: number,
): void {
  const { columns, words } = table;
  const running = new Float64Array(columns.length);
  const units: number[] = [];
  const groups = [new RunOfUnits(units, running)];
  const startGroup = (): void => {
    if (groups[groups.length - 1].count > 0) groups.push(new RunOfUnits(units, running));
    if (groups.length > 24) groups.splice(2, 1);
  };
  /** The rows that sum up so few others that they count only if the table has more summaries. */
  const slight: number[] = [];
  let found = 0;
  rows.forEach((row, at) => {
    const word = words[row];
    let isSummary = rowKinds.size > 0 && isSkipped(rowKinds.get(row));
    if (!isSummary) {
      const tried =
        word || groups.length < 5 ? groups : [...groups.slice(0, 2), ...groups.slice(-2)];
      const group = summedGroup(table, row, tried);
      if (group && group.count < (word ? 2 : 3)) slight.push(row);
      if (group) rowKinds.set(row, word ? "summary" : "sum");
      isSummary = group !== undefined;
    }
    if (isSummary) {
      found++;
      return startGroup();
    }
    if (table.followsGap(row + gapOffset)) startGroup();
    for (let column = 0; column < columns.length; column++) {
      running[column] += columns[column][row] || 0;
    }
    units.push(row);
    // This row may later prove to summarise the rows that follow it, so they start a new group.
    if (word || at === 0) startGroup();
  });
  if (found === 1 && slight.length === 1) rowKinds.delete(slight[0]);
}

function summedGroup(table: RowFigures, row: number, groups: readonly Group[]): Group | undefined {
  for (let k = 0; k < groups.length; k++) if (sumsUp(table, row, groups[k])) return groups[k];
  return undefined;
}

/** Whether a row holds the sums of a group or, if its name allows that, the means. */
export function sumsUp(table: RowFigures, row: number, group: Group): boolean {
  const word = table.words[row];
  if (word) return namedRowSumsUp(table, row, word, group);
  return group.count > 1 && isPlainSum(table.columns, row, group);
}

function namedRowSumsUp(
  table: RowFigures,
  row: number,
  word: NonNullable<RowFigures["words"][number]>,
  group: Group,
): boolean {
  if (group.count === 0) return false;
  const isPart = word !== "unnamed" && word.fit === "part";
  const kind = word === "unnamed" ? null : word.kind;
  if (kind && kind !== "sum" && kind !== "mean") return false;
  const sums = share(table, row, (value, column) => isNear(value, group.sum(column), ROUNDING));
  if (kind !== "mean" && sums >= (group.count > 1 ? 0.51 : 1)) return true;
  if (group.count < 2 || (isPart && kind === "sum")) return false;
  const means = share(table, row, (value, column) =>
    isNear(value, group.sum(column) / group.count, ROUNDING),
  );
  return isPart ? means === 1 : means > 0.5;
}
