import type { Pause } from "../../core/pause";
import { extentOf, type SheetContent } from "../../report/sheet";
import { inExcel, rangeOf } from "./batch";
import { type Constant, constantOf } from "./fill-sheet";

const DRAFT = /^~DEA draft [0-9a-z]{8}$/;

/** A request may hold 5 MB, but putting one of over this size together blocks the page. */
export const BYTES_PER_WRITE = 400_000;

export function isDraft(name: string): boolean {
  return DRAFT.test(name);
}

/** A sheet's cells but for formulas, as a full rectangle, and each row's size in a request. */
export interface Constants {
  readonly values: Constant[][];
  readonly bytes: number[];
}

export async function constantsOf({ cells }: SheetContent, pause: Pause): Promise<Constants> {
  const { columns } = extentOf(cells);
  const encoder = new TextEncoder();
  const constants: Constants = { values: [], bytes: [] };
  for (const row of cells) {
    await pause();
    const values = Array.from({ length: columns }, (_, c) => constantOf(row[c]));
    constants.values.push(values);
    constants.bytes.push(encoder.encode(JSON.stringify(values)).length);
  }
  return constants;
}

export function draftName(): string {
  return `~DEA draft ${Math.random().toString(36).slice(2, 10).padEnd(8, "0")}`;
}

/** Sends cells that are too many for one request to a hidden sheet, part by part. */
export async function writeDraft(name: string, { values, bytes }: Constants): Promise<void> {
  await inExcel(async (context) => {
    context.workbook.worksheets.add(name).visibility = "Hidden";
  });
  for (let from = 0; from < values.length;) {
    let to = from + 1;
    for (let size = bytes[from]; to < values.length && size + bytes[to] <= BYTES_PER_WRITE; to++) {
      size += bytes[to];
    }
    const part = values.slice(from, to);
    const block = { ...extentOf(part), row: from };
    await inExcel(async (context) => {
      rangeOf(context.workbook.worksheets.getItem(name), block).values = part;
    });
    from = to;
  }
}

/** Also removes what an earlier failure had to leave behind. */
export function deleteDrafts(): Promise<void> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.load("items/name");
    await context.sync();
    for (const sheet of sheets.items) if (isDraft(sheet.name)) sheet.delete();
  });
}
