import type { Analyse } from "../../src/analysis/types";
import { Calls } from "../../src/playground/calls";
import { Failures } from "../../src/playground/failures";
import { registerFormulas } from "../../src/playground/formulas";
import { formulaMetadata } from "../../webpack/formula-metadata";
import { analyse } from "../support/engine";
import { testGrid } from "../support/grid";

const help = formulaMetadata();

/** A grid without a screen that has the DEA formulas. */
export async function playground(
  sheets: Parameters<typeof testGrid>[0],
  engine: Analyse = analyse,
) {
  const { functions } = await help;
  const sheet = testGrid(sheets);
  const failures = new Failures(sheet.grid);
  const calls = new Calls(sheet.grid.injector, () => {});
  registerFormulas(sheet.grid, functions, { analyse: engine, calls, failures });
  return { ...sheet, failures };
}
