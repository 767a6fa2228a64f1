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
    const total = all.reduce((sum, problem) => sum + (problem.count ?? 1), 0);
    const count = total > 1 ? ` (1 of ${total} problems; DEA.CHECK lists all.)` : "";
    super(all[0].message + count);
    this.problems = all;
  }
}
