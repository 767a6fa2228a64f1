import type { FormulaName } from "../../analysis/types";
import type { Report } from "../layout";
import type { SheetContent } from "../sheet";
import { listSheet } from "./list-sheet";
import { Live } from "./live";
import { widthOf } from "./page";

/** The columns after the unit's of each formula that a live ranking is made from. */
const COLUMNS = {
  robustce: ["RCE", "Rank"],
  bounds: ["Lower", "Upper", "Class"],
  robust: ["Score", "Efficient", "Best rank", "Epsilon"],
  breakeven: ["Gamma"],
  efficiency: ["Score", "Rank"],
  cross: ["Cross-efficiency", "Rank"],
} satisfies Partial<Record<FormulaName, string[]>>;

type Part = keyof typeof COLUMNS;

function partsOf({ study, settings }: Report): Part[] {
  if (study.kind === "efficiency" || study.kind === "cross") return [study.kind];
  return [...(settings.sweep ? [] : ["robustce" as const]), "bounds", "robust", "breakeven"];
}

/** One column of a formula on the Formulas sheet, in the table's order. */
export function formulaColumn(report: Report, part: Part, heading: string): string {
  const parts = partsOf(report);
  const left = parts
    .slice(0, parts.indexOf(part))
    .reduce((sum, each) => sum + COLUMNS[each].length + 1, 0);
  const spill = new Live(report).spill("Formulas", left);
  return `INDEX(${spill},0,${COLUMNS[part].indexOf(heading) + 2})`;
}

export function unitColumn(report: Report): string {
  return `INDEX(${new Live(report).spill("Formulas", 0)},0,1)`;
}

export function formulasSheet(report: Report): SheetContent {
  const live = new Live(report);
  const parts = partsOf(report);
  const { units } = report.study.data;
  return listSheet({
    title: "Formulas",
    notes: [
      "The DEA formulas that the ranking is made from, in the order of your table.",
      "They read your data and the Settings sheet. Keep the cells below them empty.",
    ],
    columns: parts.flatMap((part) => [
      { heading: `DEA.${part.toUpperCase()}`, width: Math.max(18, widthOf(units)) },
      ...COLUMNS[part].map((heading) => ({
        heading,
        width: 11,
        format: /rank/i.test(heading) ? "0" : "0.000",
      })),
    ]),
    rows: units.map(() => []),
    live: {
      formulas: parts.flatMap((part) => [`=${live.call(part)}`, ...COLUMNS[part].map(() => null)]),
    },
  });
}
