import type { NoValue } from "../../analysis/types";

/** A value in the given format, or why there is none. */
export function shown(value: number | NoValue, format: (value: number) => string): string {
  return typeof value === "number" ? format(value) : value.note || "–";
}

export const indexText = (index: number): string => index.toFixed(3);
