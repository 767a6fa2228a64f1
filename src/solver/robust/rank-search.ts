import { isPoint, split, type Cone, type Corner } from "../lp/cone";
import { dot, magnitude, type Vector } from "../vectors";
import { AHEAD, type Standings } from "./standings";

/** Just inside the tie, so that a plane always cuts off the corner at which its rival is ahead. */
const ON_PLANE = 0.98 * AHEAD;

/** The rivals that are ahead in some places of a cell and perhaps not in others. */
interface Cell {
  readonly cone: Cone;
  readonly open: number[];
  /** How many other rivals are ahead all over the cell. */
  readonly ahead: number;
  /** Each open rival's lead at the corners that the cell has inherited. */
  readonly leads: Map<Vector, Float64Array>;
}

export interface SearchResult {
  readonly ahead: number;
  /** Cells that between them hold every point at which only that many rivals are ahead. */
  readonly cells: Cone[];
}

/**
 * Solves the binary programme of models (8) and (19) by branch and bound over the face of optimal
 * weights, which has few dimensions however many rivals there are. A branch cuts a cell along the
 * plane where one rival draws level, and the corners of each half show which other rivals that
 * settles. No big M is involved. Returns null once it has spent `effort` on corners and rivals.
 */
export function searchFace(standings: Standings, face: Cone, effort: number): SearchResult | null {
  const { model } = standings;
  const weightsAt = ({ position }: Corner): number[] => model.weightsOf(position);
  const stack: Cell[] = [{ cone: face, open: standings.everyone(), ahead: 0, leads: new Map() }];
  let fewest = Infinity;
  let found: Cell[] = [];

  for (let cell = stack.pop(); cell !== undefined; cell = stack.pop()) {
    const { cone, open } = cell;
    const { corners } = cone;
    if (cell.ahead > fewest || !corners.some(isPoint)) continue;
    effort -= corners.length * (open.length + corners.length);
    if (effort < 0) return null;

    const leads = corners.map(
      (corner) => cell.leads.get(corner.position) ?? standings.leads(weightsAt(corner), open),
    );
    const counts = corners.map(() => cell.ahead);
    const kept: number[] = [];
    let ahead = cell.ahead;
    let branch = { place: -1, corner: 0, balance: -Infinity };
    for (let k = 0; k < open.length; k++) {
      let top = 0;
      let least = Infinity;
      for (let c = 0; c < corners.length; c++) {
        const lead = leads[c][k];
        if (lead > AHEAD) counts[c]++;
        if (lead > leads[top][k]) top = c;
        least = Math.min(least, lead);
      }
      // A lead is convex: behind at every corner is behind everywhere, but ahead need not be.
      if (leads[top][k] <= AHEAD) continue;
      if (least > AHEAD && isAbove(corners, standings.plane(open[k], weightsAt(corners[top])))) {
        ahead++;
        continue;
      }
      const balance = Math.min(leads[top][k], -least);
      if (balance > branch.balance) branch = { place: kept.length, corner: top, balance };
      kept.push(k);
    }
    corners.forEach((corner, c) => {
      if (isPoint(corner)) fewest = Math.min(fewest, counts[c]);
    });
    if (ahead > fewest) continue;
    if (kept.length === 0) {
      found = [...found.filter((other) => other.ahead <= ahead), { ...cell, ahead }];
      continue;
    }

    const plane = standings.plane(open[kept[branch.place]], weightsAt(corners[branch.corner]));
    const { below, above } = split(cone, plane, ON_PLANE);
    const child = (part: Cone, places: number[], sure: number): Cell => ({
      cone: part,
      open: places.map((k) => open[k]),
      ahead: sure,
      leads: new Map(corners.map(({ position }, c) => [position, subset(leads[c], places)])),
    });
    // On the plane itself the rival is level; those points are counted rightly in the other half.
    const others = kept.filter((_, place) => place !== branch.place);
    if (ahead < fewest) stack.push(child(above, others, ahead + 1));
    stack.push(child(below, kept, ahead));
  }
  const cells = found.filter((cell) => cell.ahead === fewest).map((cell) => cell.cone);
  return cells.length === 0 ? null : { ahead: fewest, cells };
}

function isAbove(corners: readonly Corner[], plane: Vector): boolean {
  return corners.every(
    ({ position }) => dot(plane, position) > ON_PLANE * magnitude(plane, position),
  );
}

function subset(values: Float64Array, places: readonly number[]): Float64Array {
  const chosen = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) chosen[k] = values[places[k]];
  return chosen;
}
