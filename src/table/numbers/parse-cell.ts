import type { Cell } from "../../core/cells";
import { latinise } from "../../core/text";
import { type Amount, parseAmount } from "./amount";

export type DecimalMark = "point" | "comma";
export type Ends = readonly [lower: number, upper: number];

/** A number or an interval in text, under each decimal mark. At least one reading is there. */
export interface Figure {
  readonly point: Ends | null;
  readonly comma: Ends | null;
  readonly isInterval: boolean;
  /** `%`, a currency, or nothing. */
  readonly sign: string;
}

const LONGEST = 100;
const PLUS_MINUS = /±|\+\/?-/;
const RANGE_MARKS = /[-–—‐‑‒~〜…]|\.{2,3}| to /gi;

export function parseFigure(typed: string): Figure | null {
  if (typed.length > LONGEST || !/\p{Nd}/u.test(typed)) return null;
  const text = latinise(typed).replaceAll("،", ",");
  const amount = parseAmount(text);
  if (amount) return figureOf((mark) => [amount[mark], amount[mark]], amount.sign, false);
  const inner = /^\[(.*)\]$/.exec(text)?.[1] ?? /^\((.*(?:;|, | to |±).*)\)$/.exec(text)?.[1];
  if (PLUS_MINUS.test(text)) return parseSpread(inner ?? text);
  // 03-05 is a date.
  if (inner === undefined) return /^0\d|^\d+-0\d/.test(text) ? null : parseRange(text, RANGE_MARKS);
  if (inner.includes(";")) return parseRange(inner, /;/g);
  if (inner.includes(", ")) return parseRange(inner, /, /g);
  return parseRange(inner, RANGE_MARKS) ?? parseRange(inner, /,/g);
}

/** Whether text is only digits, with at most a decimal point. Most is, and is spared the parser. */
export function isPlainNumber(text: string): boolean {
  return /^\d+(?:\.\d+)?$/.test(text);
}

export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return (cell.length <= LONGEST && isPlainNumber(cell)) || parseFigure(cell) !== null;
}

/** A cell's lower end under whichever mark fits: good enough to recognise a kind of column. */
export function roughValue(cell: Cell | undefined): number {
  if (typeof cell === "number") return cell;
  const figure = typeof cell === "string" ? parseFigure(cell) : null;
  return (figure?.point ?? figure?.comma)?.[0] ?? NaN;
}

/** 4 ± 1, or 4 ± 10%. */
function parseSpread(text: string): Figure | null {
  const [middle, spread, ...more] = text.split(PLUS_MINUS).map((part) => parseAmount(part.trim()));
  if (!middle || !spread || more.length > 0) return null;
  const isRelative = spread.sign === "%";
  // 40% ± 5% could be five points or a twentieth.
  if (isRelative ? middle.sign === "%" : clash(middle, spread)) return null;
  const ends = (mark: DecimalMark): Ends => {
    const scale = isRelative ? Math.abs(middle[mark]) : middle.sign === "%" ? 0.01 : 1;
    const half = spread[mark] < 0 ? NaN : spread[mark] * scale;
    return [rounded(middle[mark] - half), rounded(middle[mark] + half)];
  };
  return figureOf(ends, middle.sign || (isRelative ? "" : spread.sign), true);
}

/** Tries every place where the text could be cut in two. A mark that allows two cuts reads none. */
function parseRange(text: string, marks: RegExp): Figure | null {
  const cuts = [...text.matchAll(marks)].flatMap(({ 0: mark, index }) => {
    const left = text.slice(0, index).trim();
    const lower = /[-–]$/.test(left) ? null : parseAmount(left);
    const upper = lower && parseAmount(text.slice(index + mark.length).trim());
    const isSound = lower && upper && !clash(lower, upper);
    return isSound && (lower.sign !== "%" || upper.sign === "%") ? [{ lower, upper }] : [];
  });
  if (cuts.length === 0) return null;
  const ends = (mark: DecimalMark): Ends => {
    const fitting = cuts.filter(({ lower, upper }) => !Number.isNaN(lower[mark] + upper[mark]));
    if (fitting.length !== 1) return [NaN, NaN];
    const [{ lower, upper }] = fitting;
    // In 5–10%, the per cent sign applies to both ends.
    const scale = upper.sign === "%" && lower.sign === "" ? 100 : 1;
    return [scale === 1 ? lower[mark] : rounded(lower[mark] / scale), upper[mark]];
  };
  return figureOf(ends, cuts[0].lower.sign || cuts[0].upper.sign, true);
}

function figureOf(
  ends: (mark: DecimalMark) => Ends,
  sign: string,
  isInterval: boolean,
): Figure | null {
  const sound = (both: Ends): Ends | null => (Number.isNaN(both[0] + both[1]) ? null : both);
  const point = sound(ends("point"));
  const comma = sound(ends("comma"));
  return point || comma ? { point, comma, isInterval, sign } : null;
}

function clash(a: Amount, b: Amount): boolean {
  return a.sign !== "" && b.sign !== "" && a.sign !== b.sign;
}

/** Drops the noise of binary arithmetic, so that 0.3 ± 0.1 starts at 0.2. */
function rounded(value: number): number {
  return Number(value.toPrecision(15));
}
