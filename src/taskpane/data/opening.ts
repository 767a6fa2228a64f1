import { selectedPlace } from "../../workbook/data";
import { listReports } from "../../workbook/reports";
import type { Workbook } from "../../workbook/workbook";
import type { DraftStore } from "../state/use-draft";

/** Restores the report whose sheet is in view, or else the newest; with none, takes the selection. */
export async function openWorkbook(workbook: Workbook, draft: DraftStore): Promise<void> {
  const reports = (await listReports(workbook)).filter((report) => report.settings);
  if (reports.length === 0) {
    // An empty cell or a chart may be selected, and nobody has asked for anything yet.
    const place = await selectedPlace(workbook).catch(() => null);
    if (place && place.area.rows > 1 && place.area.columns > 1) await draft.choose(place);
    return;
  }
  const sheet = (await workbook.selection().catch(() => null))?.sheet ?? "";
  const [inView] = reports
    .filter(({ name }) => sheet.startsWith(`${name} `))
    .sort((a, b) => b.name.length - a.name.length);
  const ofThisData = reports.find((report) => report.settings?.data.area.sheet === sheet);
  await draft.restore(inView ?? ofThisData ?? reports[0]);
}
