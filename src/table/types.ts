/** A cell as read from a sheet or a file. `null` and `""` are blank; `error` is such as `#N/A`. */
export type Cell = string | number | boolean | null | { readonly error: string };

/** The `error` of a formula in a file that was saved without its result. */
export const NOT_CALCULATED = "#UNCALCULATED";

/** An argument of a formula: one value or a range, or nothing where it was left out. */
export type Argument = Cell | Cell[][] | undefined;

/** Where a range's first cell sits, counted from 0. */
export interface Origin {
  readonly sheet?: string;
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells: its first cell and its size. */
export interface Area extends Origin {
  readonly rows: number;
  readonly columns: number;
}

/** The cells of a whole table, headers and unit names included. Rows may differ in length. */
export interface Source {
  readonly cells: Cell[][];
  /** Without it, messages count addresses from A1. */
  readonly origin?: Origin;
  /** What separated the cells of a text file: evidence of how it writes numbers. */
  readonly separator?: string;
  /** The merged cells, where they are known, counted from the first of `cells`. */
  readonly merges?: Area[];
  /** What was decided in reading a file, such as its sheet. They join the table's notices. */
  readonly notices?: readonly string[];
}

export type Role = "input" | "output" | "undesirable";

/** One measure of every unit. An exact figure has `lower` equal to `upper`. */
export interface Measure {
  readonly name: string;
  readonly role: Role;
  /** Finite and not negative, after `uncertainty` and `negative=shift`. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** What `negative=shift` added to both ends; otherwise 0. */
  readonly shift: number;
}

/**
 * A validated table: two or more units, an input and an output (wanted or not), and in every row
 * an input whose lower end is above 0. Measures are in the order of the table's columns.
 */
export interface DataSet {
  readonly units: string[];
  readonly measures: Measure[];
  /** Only for a table with a row per unit and period, in which `units` repeats names. */
  readonly periods?: Periods;
}

export interface Periods {
  /** The distinct periods as typed, earliest first. */
  readonly labels: (string | number)[];
  /** Each row's index into `labels`. */
  readonly ofRow: number[];
}

export interface Problem {
  /** An error stops the analysis; a warning doubts the data; a notice says what was done. */
  readonly severity: "error" | "warning" | "notice";
  /** An address such as `E4`, or `""` where no cell is at fault. */
  readonly cell: string;
  /** Whole sentences that name the cell, the unit, the measure, the cause and the fix. */
  readonly message: string;
  /** An option that would mend it. */
  readonly fix?: { readonly option: string; readonly value: string };
  /** Only on the entry that ends a list cut short: how many problems it stands for. */
  readonly count?: number;
}

/** How one column was read. Columns that are wholly empty have none. */
export interface ColumnReading {
  /** Its index in the rows of `Source.cells`. */
  readonly index: number;
  /** The address of its heading. */
  readonly cell: string;
  /** As typed, with the rows of a tall header joined. */
  readonly heading: string;
  /** Names this column and no other in an option. Pass it to `formatMeasures`, or as `unit`. */
  readonly reference: string;
  readonly use: "unit" | "period" | "measure" | "ignored";
  /** The measure's name, without tag or bound. A column with no role has what it would get. */
  readonly name: string;
  /** Null unless `use` is `measure`. */
  readonly role: Role | null;
  /** `interval` has both ends in one cell. A column with no role has what it would get. */
  readonly part: "exact" | "lower" | "upper" | "interval";
  /** The `index` of the other half of a pair. */
  readonly partner: number | null;
  /** Whether it holds mostly figures, and so could be a measure. */
  readonly numeric: boolean;
  /** A phrase such as "the lower end of the input Cost" or "ignored, as it has no role". */
  readonly description: string;
}

export interface Reading {
  /** Null if there is any error. */
  readonly data: DataSet | null;
  /** Errors first, then warnings, then notices. Give the errors to `InputError`. */
  readonly problems: Problem[];
  readonly columns: ColumnReading[];
  /** The index in `Source.cells` of each unit's row, also when there are errors. */
  readonly rows: number[];
  /** Whether there seems to be one row per unit and period, which INTERVALS can take. */
  readonly hasPeriods: boolean;
}
