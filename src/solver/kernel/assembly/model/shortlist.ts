import { Doubles, doubles, Integers, integers, withRoom } from "../arrays";

/** Keeps the few items with the highest values out of all that it is offered, the highest first. */
export class Shortlist {
  items: Integers = integers();
  count: i32 = 0;
  /** The value that an item must exceed to be kept. */
  threshold: f64 = -Infinity;
  private values: Doubles = doubles();
  private room: i32 = 0;

  reset(room: i32): void {
    this.items = withRoom(this.items, room);
    this.values = withRoom(this.values, room);
    this.room = room;
    this.count = 0;
    this.threshold = -Infinity;
  }

  offer(item: i32, value: f64): void {
    if (!(value > this.threshold)) return;
    const items = this.items;
    const values = this.values;
    this.count = min(this.count + 1, this.room);
    let place = this.count - 1;
    for (; place > 0 && values[place - 1] < value; place--) {
      values[place] = values[place - 1];
      items[place] = items[place - 1];
    }
    values[place] = value;
    items[place] = item;
    if (this.count == this.room) this.threshold = values[this.room - 1];
  }
}
