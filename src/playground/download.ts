import { writeXlsx } from "../workbook/file/write-xlsx";
import type { Grid } from "../workbook/grid/grid";
import { saveGrid } from "../workbook/grid/save";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A browser may ask where to save before it reads the file. */
const KEEP_MS = 10 * 60_000;

/** Hands the whole workbook to the browser as an .xlsx. Resolves to what the user should know. */
export async function download(grid: Grid, openedAs: string): Promise<string> {
  const { sheets, frozenFormulas } = await saveGrid(grid);
  const bytes = await writeXlsx(sheets);

  // Never the name of the user's own file, which may hold things that the grid does not.
  const name = `${openedAs.replace(/(-dea)?\.\w+$/, "")}-dea.xlsx`;
  const url = URL.createObjectURL(new Blob([bytes as BlobPart], { type: XLSX }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MS);

  const frozen =
    " It holds the results of DEA formulas, and of others that fill several cells, as plain " +
    "values, which can be read without the add-in and do not recalculate.";
  return `Downloaded ${name}.${frozenFormulas > 0 ? frozen : ""}`;
}
