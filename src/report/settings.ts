import { RANKING_NAMES } from "../analysis/catalogue";
import type { Area } from "./sheet";

/** `robust` is robust cross-efficiency; the others are the formulas of those names. */
export const STUDY_KINDS = ["robust", ...RANKING_NAMES, "malmquist"] as const;
export type StudyKind = (typeof STUDY_KINDS)[number];

/** One budget of uncertainty, or one each for inputs, wanted results and unwanted results. */
export type Budget = number | [number, number, number];

/** What decides a study's figures. */
export interface StudySettings {
  readonly analysis: StudyKind;
  /** Rank by the mean over the whole sweep. Scores, weights, peers and targets still use `gamma`. */
  readonly sweep: boolean;
  /** `null` is half the full budget. */
  readonly gamma: Budget | null;
  /** `null` is 0.5, or a wider step where a large table's sweep only shows sensitivity. */
  readonly step: number | null;
  /** Names and values as in a formula's options. One that is left out or `""` has its default. */
  readonly options: Readonly<Record<string, string>>;
  /** The table has a row per unit and period, to be turned into intervals first. */
  readonly intervals: boolean;
}

/** The budget that a study's scores, weights, peers and targets use. */
export function budgetOf({ gamma }: Pick<StudySettings, "gamma">, fullBudget: number): Budget {
  return gamma ?? fullBudget / 2;
}

/** Where the table is. A `NamedArea` fits. */
export type DataPlace =
  | { readonly kind: "range"; readonly area: Area }
  | { readonly kind: "table" | "name"; readonly name: string; readonly area: Area };

/** All that a report's Settings sheet stores. */
export interface Settings extends StudySettings {
  /** Starts the names of the report's sheets, as in `DEA Summary`. */
  readonly name: string;
  readonly mode: "values" | "live";
  readonly data: DataPlace;
  /** Adds a sheet with a scorecard for every unit, each on a page of its own. */
  readonly scorecards?: boolean;
}

export const DEFAULT_SETTINGS: Omit<Settings, "data"> = {
  name: "DEA",
  mode: "values",
  analysis: "robust",
  sweep: true,
  gamma: null,
  step: null,
  options: {},
  intervals: false,
};
