import Papa from "papaparse";
import { parseArea } from "../../table/address";
import { InputError } from "../../table/input-error";
import type { Source } from "../../table/types";

export interface FileChoice {
  /** The file's name, for messages. Its kind is told from its bytes. */
  readonly name?: string;
  readonly sheet?: string;
  /** Such as `A1:H51`. */
  readonly range?: string;
}

/** A whole sheet, with `cells` counted from A1. */
export interface FileSheet extends Source {
  readonly name: string;
  readonly hidden: boolean;
}

/** Reads one table from a file, or rejects with an `InputError`. */
export async function readFile(bytes: Uint8Array, choice: FileChoice = {}): Promise<Source> {
  const [{ cells }] = await readSheets(bytes, choice.name);
  if (choice.range === undefined) return { cells };
  const area = parseArea(choice.range);
  if (!area) throw new InputError(`"${choice.range}" is not a range such as A1:H51.`);
  const { row, column, rows, columns } = area;
  const cut = cells.slice(row, row + rows).map((each) => each.slice(column, column + columns));
  return { cells: cut, origin: { row, column } };
}

/** Reads every sheet of a file. A text file has one. */
export async function readSheets(bytes: Uint8Array, name = "Data"): Promise<FileSheet[]> {
  const cells = Papa.parse<string[]>(new TextDecoder().decode(bytes)).data;
  return [{ name, hidden: false, cells }];
}
