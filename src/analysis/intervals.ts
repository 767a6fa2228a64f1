import { InputError } from "../table/input-error";
import type { Options } from "../table/options";
import { readTable } from "../table/read-table";
import type { Role, Source } from "../table/types";
import type { AnalysisResult } from "./types";

const TAGS: Record<Role, string> = { input: "(I)", output: "(O)", undesirable: "(OBad)" };

/** From one row per unit and period, each measure's least and greatest value, as a tagged table. */
export function intervals(source: Source, options: Options): AnalysisResult {
  const { data, problems } = readTable(source, options, "periods");
  if (!data) throw new InputError(problems.filter(({ severity }) => severity === "error"));
  const ends = new Map<string, number[]>();
  data.units.forEach((unit, row) => {
    const known = ends.get(unit) ?? data.measures.flatMap(() => [Infinity, -Infinity]);
    data.measures.forEach(({ lower, upper }, at) => {
      known[2 * at] = Math.min(known[2 * at], lower[row]);
      known[2 * at + 1] = Math.max(known[2 * at + 1], upper[row]);
    });
    ends.set(unit, known);
  });
  const headings = data.measures.flatMap(({ role, name }) =>
    ["L", "U"].map((end) => `${TAGS[role]}${name} ${end}`),
  );
  const rows = [...ends].map(([unit, figures]) => [unit, ...figures]);
  return { grid: [["Unit", ...headings], ...rows], notices: problems };
}
