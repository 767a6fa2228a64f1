import { countsAsInput, fullBudget, withRole } from "../../analysis/model-data";
import { divide } from "../../analysis/progress";
import type { Analyse, Control } from "../../analysis/types";
import type { Source } from "../../core/cells";
import { groupBy } from "../../core/collections";
import type { DataSet } from "../../table/data-set";
import { sizeBiasFinding } from "../findings/cautions";
import { budgetOf, type StudySettings } from "../settings";
import { parsedOptions } from "./options";
import { prepareTable } from "./prepare";
import { requestFor, type StudyInput, unlessRefused } from "./requests";
import type { SizeBias, StudyBase } from "./results";

/** At this rank correlation of RCE with size, or below it, small units clearly lead. */
const FOLLOWS_SIZE = -0.3;
/** A translation or shift is taken for the cause if doing without it raises the correlation this much. */
const CLEAR_EFFECT = 0.2;
/** Of two causes, one is passed over if mending it too raises the correlation by less than this. */
const SLIGHT_EFFECT = 0.05;
/** With fewer units, a correlation says next to nothing. */
const FEWEST_UNITS = 8;

type Fixes = SizeBias["fixes"];

/** Whether a translation or a shift makes ranks follow size, at the settings' gamma. */
export async function checkSizeBias(
  settings: StudySettings,
  source: Source,
  analyse: Analyse,
  control: Control = {},
): Promise<SizeBias | null> {
  if (settings.analysis !== "robust") return null;
  const prepared = prepareTable(settings, source);
  const gamma = budgetOf(settings, fullBudget(prepared.data));
  return sizeBiasOf({ ...prepared, settings, gamma }, analyse, control);
}

/** The options that would do away with the table's translation and with its shift, as far as they can. */
function possibleFixes({ settings, data }: StudyInput): Fixes {
  const isTranslated =
    withRole(data, "undesirable").length > 0 &&
    !countsAsInput("undesirable", parsedOptions(settings));
  const shifted = data.measures.filter(({ shift }) => shift > 0);
  return {
    ...(isTranslated && withRole(data, "output").length > 0 && { undesirableAs: "input" }),
    // Only a desirable output can keep its losses.
    ...(shifted.length > 0 &&
      shifted.every(({ role }) => role === "output") && { negative: "keep" }),
  };
}

export async function sizeBiasOf(
  input: StudyInput & Pick<StudyBase, "noun">,
  analyse: Analyse,
  control: Control,
): Promise<SizeBias | null> {
  const { data, noun } = input;
  const all = possibleFixes(input);
  const names = Object.keys(all);
  if (names.length === 0 || data.units.length < FEWEST_UNITS) return null;

  const sizes = sizesOf(data);
  const parts = divide(control, [1, 1, 1, 1]);
  const correlationWith = async (fixes: Fixes): Promise<number | null> => {
    const table = fixes.negative ? unshifted(data) : data;
    const request = requestFor({ ...input, overrides: fixes, data: table }, "robustce");
    const answer = await unlessRefused(analyse(request, parts.shift()));
    if (!answer) return null;
    // Ranks are within groups, so each group has its own correlation, and counts by its size.
    const { rows } = answer.result;
    return groupBy(rows, ({ index }) => String(data.within?.ofRow[index])).reduce((sum, rivals) => {
      const own = rankCorrelation(
        rivals.map(({ rce }) => rce ?? 0),
        rivals.map(({ index }) => sizes[index]),
      );
      return sum + (own * rivals.length) / rows.length;
    }, 0);
  };
  const correlation = await correlationWith({});
  if (correlation === null || correlation > FOLLOWS_SIZE) return null;
  const mended = await correlationWith(all);
  if (mended === null || mended - correlation < CLEAR_EFFECT) return null;
  for (const name of names.length > 1 ? names : []) {
    const fixes = { [name]: all[name] };
    const alone = await correlationWith(fixes);
    if (alone === null || mended - alone >= SLIGHT_EFFECT) continue;
    return sizeBiasFinding(data, noun, fixes, { correlation, mended: alone });
  }
  return sizeBiasFinding(data, noun, all, { correlation, mended });
}

/** The table as `negative=keep` would have read it. */
function unshifted(data: DataSet): DataSet {
  const measures = data.measures.map((measure) => {
    const lowered = (value: number): number => value - measure.shift;
    return {
      ...measure,
      lower: measure.lower.map(lowered),
      upper: measure.upper.map(lowered),
      shift: 0,
    };
  });
  return { ...data, measures };
}

/** A unit's size is the sum of the inputs that it controls, each as a part of its column's total. */
function sizesOf(data: DataSet): number[] {
  const sizes = data.units.map(() => 0);
  for (const { lower, upper } of withRole(data, "input").filter(({ isFixed }) => !isFixed)) {
    const middles = lower.map((low, unit) => low / 2 + upper[unit] / 2);
    const total = middles.reduce((sum, value) => sum + value, 0) || 1;
    middles.forEach((middle, unit) => (sizes[unit] += middle / total));
  }
  return sizes;
}

/** Spearman's correlation; 0 if either side is constant. */
export function rankCorrelation(a: number[], b: number[]): number {
  const [x, y] = [a, b].map(centredRanks);
  const dot = (u: number[], v: number[]): number => u.reduce((sum, w, i) => sum + w * v[i], 0);
  return dot(x, y) / (Math.sqrt(dot(x, x) * dot(y, y)) || 1);
}

/** Equal values share the mean of their places. */
function centredRanks(values: number[]): number[] {
  const spans = new Map<number, [number, number]>();
  const sorted = [...values].sort((a, b) => a - b);
  sorted.forEach((value, place) => spans.set(value, [spans.get(value)?.[0] ?? place, place]));
  return values.map((value) => {
    const [first, last] = spans.get(value) ?? [0, 0];
    return (first + last - (values.length - 1)) / 2;
  });
}
