import type { Options } from "../table/options";
import { readTable } from "../table/read-table";
import type { Source } from "../table/types";
import type { GridCell } from "./types";

/** Every problem of a table, then how each column was read. The header row is included. */
export function check(source: Source, options: Options): GridCell[][] {
  const { problems, columns } = readTable(source, options);
  return [
    ["Severity", "Cell", "Message"],
    ...problems.map(({ severity, cell, message }) => [severity, cell, message]),
    ...columns.map(({ cell, heading, description }) => [
      "notice",
      cell,
      `${heading}: ${description}.`,
    ]),
  ];
}
