import type { Problem } from "./types";

/** Bad data or a bad argument. Its message is the first problem and the count of the others. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: Problem[];

  constructor(problems: Problem[] | string) {
    const all: Problem[] =
      typeof problems === "string"
        ? [{ severity: "error", cell: "", message: problems }]
        : problems;
    const count = all.length > 1 ? ` (1 of ${all.length} problems; DEA.CHECK lists all.)` : "";
    super(all[0].message + count);
    this.problems = all;
  }
}
