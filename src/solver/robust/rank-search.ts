import { isPoint, split, type Cone, type Vertex } from "../lp/cone";
import { zeros, type Vector } from "../lp/vectors";
import { hasConflicts } from "./conflicts";
import { AHEAD, type RivalComparison } from "./rival-comparison";

/**
 * The tolerance for lying on a plane. It is just below `AHEAD`, so that a rival's plane always cuts
 * off a vertex at which that rival is ahead.
 */
const ON_PLANE = 0.98 * AHEAD;

/**
 * Cutting a cell cannot be interrupted, and takes time in up to the cube of its number of vertices.
 * At this many that is about half a second, and at 40,000 nearly a minute.
 */
const MOST_CELL_VERTICES = 5000;

/** A region of the optimal face. */
interface Cell {
  readonly cone: Cone;
  /** The rivals that may be ahead in some places of it and not in others. */
  readonly open: readonly number[];
  /** How many other rivals are ahead all over it. */
  readonly ahead: number;
}

/** A rival that is ahead in part of a cell, with its plane at the vertex where it leads most. */
interface UndecidedRival {
  readonly rival: number;
  readonly plane: number[];
  readonly heights: number[];
  /** How evenly the plane divides the cell. */
  readonly balance: number;
}

export interface SearchResult {
  readonly ahead: number;
  /** Cells that between them hold every point at which only that many rivals are ahead. */
  readonly cells: Cone[];
}

/**
 * A plane's height at each vertex. It is positive at a point that is clearly above the plane, and
 * for a direction along which the height does not fall.
 */
function heightsOf(plane: Vector, vertices: readonly Vertex[]): number[] {
  const heights = zeros(vertices.length);
  for (let c = 0; c < vertices.length; c++) {
    const { position } = vertices[c];
    // One loop does the work of `dot` and `magnitude`, as the search spends much of its time here.
    let height = 0;
    let terms = 0;
    for (let i = 0; i < plane.length; i++) {
      height += plane[i] * position[i];
      terms += Math.abs(plane[i] * position[i]);
    }
    const margin = ON_PLANE * terms;
    heights[c] = height + (isPoint(vertices[c]) ? -margin : margin + Number.MIN_VALUE);
  }
  return heights;
}

/**
 * Solves the binary programme of models (8) and (19) by branch and bound over the face of optimal
 * weights, which has few dimensions however many rivals there are. A branch cuts a cell along the
 * plane where one rival draws level, and the vertices of each half show which other rivals that
 * settles. No big M is involved.
 */
export class RankSearch {
  /** The number of rivals that are ahead under some optimal weights and not under others. */
  contested = 0;
  /** Whether the search has met a cell with too many vertices, and so cannot go on. */
  isStuck = false;
  private readonly stack: Cell[];
  private fewest = Infinity;
  private found: Cell[] = [];

  constructor(
    private readonly comparison: RivalComparison,
    face: Cone,
    /** It is shown each cell before that is searched, and may throw to stop the search. */
    private readonly beforeVisit?: (cone: Cone) => void,
  ) {
    this.stack = [{ cone: face, open: comparison.everyone(), ahead: 0 }];
  }

  get isFinished(): boolean {
    return this.stack.length === 0;
  }

  /**
   * Continues the search. Returns null if it uses up `effort`, which counts comparisons of vertices
   * with rivals and with one another. It can then be called again, unless it is stuck.
   */
  run(effort: number): SearchResult | null {
    for (let left = effort; this.stack.length > 0;) {
      if (left <= 0 || this.isStuck) return null;
      const cell = this.stack.pop()!;
      if (cell.ahead > this.fewest || !cell.cone.vertices.some(isPoint)) continue;
      this.isStuck = cell.cone.vertices.length > MOST_CELL_VERTICES;
      if (this.isStuck) return null;
      left -= cell.cone.vertices.length * (cell.open.length + cell.cone.vertices.length);
      this.beforeVisit?.(cell.cone);
      this.visit(cell);
    }
    const cells = this.found.filter(({ ahead }) => ahead === this.fewest).map(({ cone }) => cone);
    return cells.length === 0 ? null : { ahead: this.fewest, cells };
  }

  private visit(cell: Cell): void {
    const { ahead, undecided } = this.classifyRivals(cell);
    const spare = this.fewest - ahead;
    this.contested = Math.max(this.contested, undecided.length);
    if (
      spare < 0 ||
      hasConflicts(
        undecided.map(({ heights }) => heights),
        spare + 1,
      )
    )
      return;
    if (undecided.length === 0) {
      this.found = this.found.filter((other) => other.ahead <= ahead);
      this.found.push({ ...cell, ahead });
      return;
    }
    const branch = undecided.reduce((best, each) => (each.balance > best.balance ? each : best));
    const { below, above } = split(cell.cone, branch.plane, ON_PLANE);
    const open = undecided.map(({ rival }) => rival);
    // On the plane itself the rival is level; those points are counted rightly in the other half.
    this.stack.push({
      cone: above,
      open: open.filter((rival) => rival !== branch.rival),
      ahead: ahead + 1,
    });
    this.stack.push({ cone: below, open, ahead });
  }

  /**
   * Uses a cell's vertices to sort its open rivals into always ahead, never ahead and undecided. It
   * also lowers `fewest` if some vertex has fewer rivals ahead than any point seen so far.
   */
  private classifyRivals(cell: Cell): { ahead: number; undecided: UndecidedRival[] } {
    const { comparison } = this;
    const { vertices } = cell.cone;
    const weights = vertices.map(({ position }) => comparison.model.weightsOf(position));
    const leads = weights.map((each) => comparison.leads(each, cell.open));
    const points = vertices.map(isPoint);
    const counts = vertices.map(() => cell.ahead);
    const undecided: UndecidedRival[] = [];
    let ahead = cell.ahead;
    cell.open.forEach((rival, k) => {
      let top = 0;
      let least = Infinity;
      for (let c = 0; c < vertices.length; c++) {
        if (leads[c][k] > AHEAD) counts[c]++;
        if (leads[c][k] > leads[top][k]) top = c;
        least = Math.min(least, leads[c][k]);
      }
      // A rival's lead is convex in the weights. A rival that is behind at every vertex is
      // therefore behind in the whole cell, but one that is ahead at every vertex may be behind
      // inside it.
      if (leads[top][k] <= AHEAD) return;
      const plane = comparison.plane(rival, weights[top]);
      const heights = heightsOf(plane, vertices);
      if (heights.every((height, c) => height > 0 && (!points[c] || leads[c][k] > AHEAD))) ahead++;
      else undecided.push({ rival, plane, heights, balance: Math.min(leads[top][k], -least) });
    });
    this.fewest = Math.min(this.fewest, ...counts.filter((_, c) => points[c]));
    return { ahead, undecided };
  }
}
