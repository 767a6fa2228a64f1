import { InterceptorEffectEnum } from "@univerjs/core";
import type { ICellDataForSheetInterceptor, Injector, Nullable } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Style } from "../../report/sheet";
import { holds } from "./blocks";
import { cellDataOf } from "./cells";
import { extrasOf, type Extras } from "./extras";
import { styleDataOf } from "./styles";

type Shown = Nullable<ICellDataForSheetInterceptor>;

interface Look {
  readonly style: Style;
  readonly text?: string;
}

const CHART_PLACE: Style = { fill: "#F3F3F3", colour: "#424242" };
const NO_CHARTS = "This grid draws no charts. Download the workbook to see this one.";

function extraLook(extras: Extras, cell: Shown, row: number, column: number): Look | undefined {
  const highlight = extras.highlights?.find(
    ({ block, equals }) => cell?.v === equals && holds(block, row, column),
  );
  if (highlight) return { style: { colour: highlight.colour, fill: highlight.fill } };

  const chart = extras.charts?.find(({ place }) => holds(place, row, column));
  if (!chart || (cell?.v ?? "") !== "") return undefined;
  const line = column === chart.place.column ? row - chart.place.row : -1;
  const text = [`Chart: ${chart.title}`, NO_CHARTS][line];
  return { style: { ...CHART_PLACE, bold: line === 0 }, text };
}

/** Univer would show 0.39976123 as 3.9976E-01 where Excel rounds it to fit. */
function roundedLook(cell: Shown): Look | undefined {
  const size = typeof cell?.v === "number" ? Math.abs(cell.v) : 0;
  if (size < 1e-3 || String(size).length <= 8) return undefined;
  const decimals = Math.min(4, 7 - Math.floor(size).toString().length);
  if (decimals < 1) return Number.isInteger(size) ? undefined : { style: { format: "0" } };
  return { style: { format: `0.${"0".repeat(decimals)}` } };
}

/** Paints highlights, marks where charts belong, and rounds results. What cells hold is unchanged. */
export function adjustDisplay(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    // After the interceptor that fills in spilled values, and before the one for number formats.
    priority: 50,
    displayOnly: true,
    effect: InterceptorEffectEnum.Style | InterceptorEffectEnum.Value,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const own = workbook.getStyles().getStyleByCell(cell);
      const look =
        extraLook(extrasOf(worksheet), cell, row, col) ?? (own?.n ? undefined : roundedLook(cell));
      if (!look) return next(cell);
      const s = { ...own, ...styleDataOf(look.style) };
      return next({ ...cell, ...cellDataOf(look.text ?? null), s });
    },
  });
}
