import { startPausing } from "../../core/pause";
import { CHART_PREFIX, extentOf, type SheetContent } from "../../report/sheet";
import { type SheetChange, WorkbookError } from "../workbook";
import { inExcel, PROTECTED, rangeOf } from "./batch";
import { chartSteps } from "./charts";
import {
  BYTES_PER_WRITE,
  type Constants,
  constantsOf,
  deleteDrafts,
  draftName,
  writeDraft,
} from "./drafts";
import { emptySheet, putDropDown, putFormats, putFormulas, putPrintSetUp } from "./fill-sheet";
import { type Step, syncWithSteps } from "./steps";

interface Write {
  readonly sheet: string;
  readonly content: SheetContent;
  readonly constants: Constants;
  /** The hidden sheet that holds the constants, if they do not fit in the last request. */
  readonly draft: string | null;
}

/**
 * Excel has no transactions, but it refuses a whole request while a cell is being edited and lets
 * no co-author in during one. So nothing that the user sees is touched before the last request,
 * and that request starts with steps that fail wherever a later one would.
 */
export async function change(changes: SheetChange[]): Promise<void> {
  const writes = await planWrites(changes);
  await refuseProtectedStructure(changes, writes);
  try {
    for (const { draft, constants } of writes) if (draft) await writeDraft(draft, constants);
    await commit(changes, writes);
  } finally {
    // If Excel is refusing requests the drafts stay hidden, and the next change removes them.
    await deleteDrafts().catch(() => undefined);
  }
}

async function planWrites(changes: SheetChange[]): Promise<Write[]> {
  const pause = startPausing();
  const writes: Write[] = [];
  let room = BYTES_PER_WRITE;
  for (const each of changes) {
    if (each.kind !== "write") continue;
    const constants = await constantsOf(each.content, pause);
    const size = constants.bytes.reduce((sum, bytes) => sum + bytes, 0);
    const fits = size <= room;
    if (fits) room -= size;
    writes.push({ ...each, constants, draft: fits ? null : draftName() });
  }
  return writes;
}

async function refuseProtectedStructure(changes: SheetChange[], writes: Write[]): Promise<void> {
  if (changes.length === writes.length && writes.every(({ draft }) => !draft)) return;
  await inExcel(async (context) => {
    const { protection } = context.workbook;
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw new WorkbookError("protected", PROTECTED);
  });
}

/** The name today of the sheet that is called `name` after `changes`; null if they add it. */
function presentName(name: string, changes: SheetChange[]): string | null {
  let present = name;
  for (const each of [...changes].reverse()) {
    if (each.kind === "add" && each.sheet === present) return null;
    if (each.kind === "rename" && each.to === present) present = each.sheet;
  }
  return present;
}

function commit(changes: SheetChange[], writes: Write[]): Promise<void> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets;
    const needed = changes.flatMap(({ kind, sheet }, at) =>
      kind === "add" ? [] : (presentName(sheet, changes.slice(0, at)) ?? []),
    );
    const reused = writes.flatMap(({ sheet }) => {
      const present = presentName(sheet, changes);
      return present === null ? [] : [{ sheet, present }];
    });
    const printAreas = reused.map(({ present }) =>
      sheets.getItem(present).names.getItemOrNullObject("Print_Area"),
    );
    const charts = reused.map(({ present }) => sheets.getItem(present).charts.load("items/name"));
    await context.sync();
    const hadPrintArea = printAreas.map(({ isNullObject }) => !isNullObject);
    const oldCharts = charts.map(({ items }) =>
      items.map(({ name }) => name).filter((name) => name.startsWith(CHART_PREFIX)),
    );

    const drafts = writes.flatMap(({ draft }) => draft ?? []);
    for (const name of [...needed, ...drafts]) sheets.getItem(name).load("name");
    // Writing null changes nothing, but is refused on a protected sheet.
    for (const { present } of reused) sheets.getItem(present).getRange("A1").values = [[null]];
    for (const each of changes) {
      if (each.kind === "add") sheets.add(each.sheet);
      if (each.kind === "rename") sheets.getItem(each.sheet).name = each.to;
      if (each.kind === "delete") sheets.getItem(each.sheet).delete();
    }
    for (const { sheet } of reused) emptySheet(sheets.getItem(sheet));
    for (const write of writes) putConstants(sheets, write);
    for (const { sheet, content } of writes) putFormulas(sheets.getItem(sheet), content);
    // What versions of Excel differ in most comes last, where it cannot cost a figure.
    const removals = reused.flatMap(({ sheet }, at): Step[] => [
      ...(hadPrintArea[at]
        ? [() => sheets.getItem(sheet).names.getItem("Print_Area").delete()]
        : []),
      ...oldCharts[at].map((chart) => () => sheets.getItem(sheet).charts.getItem(chart).delete()),
    ]);
    const [refusal] = await syncWithSteps(context, [...removals, ...decorations(sheets, writes)]);
    if (!refusal) return;
    throw new WorkbookError(
      "other",
      `All figures were written, but Excel refused a part of their formats, charts or print set-up: ${refusal.message}`,
    );
  });
}

function decorations(sheets: Excel.WorksheetCollection, writes: Write[]): Step[] {
  return writes.flatMap(({ sheet: name, content }): Step[] => {
    const sheet = (): Excel.Worksheet => sheets.getItem(name);
    const { charts = [], dropDown } = content;
    return [
      () => putFormats(sheet(), content),
      ...(dropDown ? [() => putDropDown(sheet(), dropDown)] : []),
      ...charts.flatMap((chart, index) => chartSteps(sheet, chart, index)),
      () => putPrintSetUp(sheet(), content),
    ];
  });
}

function putConstants(sheets: Excel.WorksheetCollection, write: Write): void {
  const block = extentOf(write.constants.values);
  if (block.columns === 0) return;
  const range = rangeOf(sheets.getItem(write.sheet), block);
  if (write.draft) range.copyFrom(rangeOf(sheets.getItem(write.draft), block), "Values");
  else range.values = write.constants.values;
}
