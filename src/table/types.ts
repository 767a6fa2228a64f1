/** A cell as read from a sheet or a file. `null` and `""` are blank; `error` is such as `#N/A`. */
export type Cell = string | number | boolean | null | { readonly error: string };

/** An argument of a formula: one value or a range, or nothing where it was left out. */
export type Argument = Cell | Cell[][] | undefined;

/** Where a range's first cell sits, counted from 0. */
export interface Origin {
  readonly sheet?: string;
  readonly row: number;
  readonly column: number;
}

/** The cells of a whole table, headers and unit names included. Rows may differ in length. */
export interface Source {
  readonly cells: Cell[][];
  /** Without it, messages count addresses from A1. */
  readonly origin?: Origin;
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
}
