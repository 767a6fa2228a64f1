import { formatCount } from "../table/limits";
import { brief, listOf } from "../table/text";
import type { Role } from "../table/types";
import type { Budget } from "./settings";

export const ROLE_NAMES: Record<Role, string> = {
  input: "Resource used",
  output: "Result wanted",
  undesirable: "Result unwanted",
};

/** "1 unit", "1,200 units". */
export function count(amount: number, noun: string): string {
  return `${formatCount(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The verb's form for so many. */
export function agree(amount: number, one: string, many: string): string {
  return amount === 1 ? one : many;
}

/** A list short enough for a sentence. */
export function names(all: readonly string[], most = 5): string {
  const shown = all.length > most + 1 ? all.slice(0, most) : all;
  const rest = all.length - shown.length;
  return listOf([...shown.map(brief), ...(rest ? [`${formatCount(rest)} more`] : [])]);
}

/** Three decimals, or more where those would round a score to 0 or to 1. */
export function scoreText(value: number): string {
  if (value > 1e-9 && value < 0.001) return value.toPrecision(2);
  if (value >= 0.9995 && value < 1 - 1e-7) return (Math.floor(value * 1e4) / 1e4).toFixed(4);
  return value.toFixed(3);
}

/** A figure in the user's units: whole from 1,000 up, otherwise to four digits. */
export function figureText(value: number): string {
  const digits =
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString("en-GB", digits);
}

export function percentText(fraction: number): string {
  const percent = Math.abs(fraction) * 100;
  if (percent > 0 && percent < 0.05) return "under 0.1%";
  const decimals = percent < 10 || (percent > 99 && percent < 100) ? 1 : 0;
  return `${percent.toLocaleString("en-GB", { maximumFractionDigits: decimals })}%`;
}

export function gammaText(gamma: Budget): string {
  return Array.isArray(gamma) ? gamma.join(", ") : String(gamma);
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** In UTC, since a report travels between time zones. */
export function timeText(time: Date): string {
  const day = `${time.getUTCDate()} ${MONTHS[time.getUTCMonth()]} ${time.getUTCFullYear()}`;
  return `${day}, ${time.toISOString().slice(11, 16)} UTC`;
}
