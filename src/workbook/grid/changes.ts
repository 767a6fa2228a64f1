import {
  generateRandomId,
  ICommandService,
  IUndoRedoService,
  mergeWorksheetSnapshotWithDefault,
  type IWorksheetData,
  type Worksheet,
} from "@univerjs/core";
import {
  InsertSheetMutation,
  RemoveSheetCommand,
  RemoveSheetMutation,
  SetWorksheetActiveOperation,
  SetWorksheetNameCommand,
} from "@univerjs/sheets";
import { isFormula, type SheetContent } from "../../report/sheet";
import { sameName } from "../names";
import { WorkbookError, type SheetChange } from "../workbook";
import { recalculateAll } from "./calculation";
import type { Extras } from "./extras";
import type { Grid } from "./grid";
import { sheetDataOf } from "./sheet-data";

function missing(sheet: string): WorkbookError {
  return new WorkbookError("missing", `The sheet "${sheet}" is no longer there.`);
}

/** Sheets' names ignore case, as in Excel. */
export function findSheet({ book }: Grid, name: string): Worksheet {
  const sheet = book.getSheets().find((each) => sameName(each.getName(), name));
  if (!sheet) throw missing(name);
  return sheet;
}

export function run(grid: Grid, { id }: { id: string }, params: object): void {
  const commands = grid.injector.get(ICommandService);
  if (!commands.syncExecuteCommand(id, { unitId: grid.book.getUnitId(), ...params })) {
    throw new WorkbookError("other", `The grid refused a change (${id}).`);
  }
}

function insert(
  grid: Grid,
  index: number,
  identity: Partial<IWorksheetData>,
  content: SheetContent,
): void {
  const { sheet, styles } = sheetDataOf(content);
  const isLive = content.cells.some((entries) =>
    entries.some((entry) => isFormula(entry) && /\bDEA\.\w+\(|\d#/.test(entry.formula)),
  );
  const custom: Extras = { ...sheet.custom, isLive };
  const whole = mergeWorksheetSnapshotWithDefault({ ...sheet, ...identity, custom });
  run(grid, InsertSheetMutation, { index, sheet: whole, styles });
}

function add(grid: Grid, name: string): string {
  const id = generateRandomId();
  insert(grid, grid.book.getSheets().length, { id, name }, { cells: [] });
  return id;
}

/** Unlike commands, mutations leave other sheets' formulas alone, so references to it hold. */
function rewrite(grid: Grid, sheet: Worksheet, content: SheetContent): void {
  const index = grid.book.getSheetIndex(sheet);
  const { id, name, hidden, tabColor } = sheet.getConfig();
  // Univer needs some other sheet to show in the meantime.
  const spareName = generateRandomId();
  const spare = grid.book.getActiveSheet() === sheet ? add(grid, spareName) : null;
  run(grid, RemoveSheetMutation, { subUnitId: id, subUnitName: name });
  insert(grid, index, { id, name, hidden, tabColor }, content);
  if (spare === null) return;
  run(grid, SetWorksheetActiveOperation, { subUnitId: id });
  run(grid, RemoveSheetMutation, { subUnitId: spare, subUnitName: spareName });
}

function apply(grid: Grid, change: SheetChange): void {
  if (change.kind === "add") return void add(grid, change.sheet);
  const sheet = findSheet(grid, change.sheet);
  const subUnitId = sheet.getSheetId();
  if (change.kind === "rename") run(grid, SetWorksheetNameCommand, { subUnitId, name: change.to });
  else if (change.kind === "delete") run(grid, RemoveSheetCommand, { subUnitId });
  else rewrite(grid, sheet, change.content);
}

/** Plays the changes on the sheets' names alone, so that one that would fail stops them all. */
function rehearse({ book }: Grid, changes: SheetChange[]): void {
  const names = new Set(book.getSheets().map((sheet) => sheet.getName().toLowerCase()));
  const claim = (name: string): void => {
    if (names.has(name.toLowerCase())) {
      throw new WorkbookError("other", `There is already a sheet named "${name}".`);
    }
    names.add(name.toLowerCase());
  };
  for (const change of changes) {
    const name = change.sheet.toLowerCase();
    if (change.kind === "add") claim(change.sheet);
    else if (!names.has(name)) throw missing(change.sheet);
    if (change.kind === "delete" || change.kind === "rename") names.delete(name);
    if (change.kind === "rename") claim(change.to);
    if (names.size === 0) throw new WorkbookError("other", "The last sheet cannot be deleted.");
  }
}

export function applyChanges(grid: Grid, changes: SheetChange[]): void {
  rehearse(grid, changes);
  try {
    for (const change of changes) apply(grid, change);
  } finally {
    // An earlier edit, undone now, would land on cells that have since been replaced.
    grid.injector.get(IUndoRedoService).clearUndoRedo(grid.book.getUnitId());
    recalculateAll(grid);
  }
}
