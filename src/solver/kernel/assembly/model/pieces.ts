import { copy, Doubles, doubles, Integers, integers, withRoom } from "../arrays";
import { figures } from "./figures";

/** A list of cuts of rivals' constraints. Each is a rival's figures with its budget spent one way. */
export class Pieces {
  count: i32 = 0;
  rivals: Integers = integers();
  /** The first piece's figures, then the second's, and so on. */
  figures: Doubles = doubles();

  /** Adds the piece whose figures start at `source[from]`. */
  add(rival: i32, source: Doubles, from: i32): void {
    const measures = figures.measures;
    const piece = this.count++;
    this.rivals = withRoom(this.rivals, this.count);
    this.figures = withRoom(this.figures, this.count * measures);
    this.rivals[piece] = rival;
    copy(source, from, this.figures, piece * measures, measures);
  }

  has(rival: i32, source: Doubles, from: i32): bool {
    const measures = figures.measures;
    const rivals = this.rivals;
    for (let piece = this.count - 1; piece >= 0; piece--) {
      if (rivals[piece] != rival) continue;
      let i = 0;
      while (i < measures && this.figures[piece * measures + i] == source[from + i]) i++;
      if (i == measures) return true;
    }
    return false;
  }
}
