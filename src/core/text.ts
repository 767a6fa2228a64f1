import { distance } from "fastest-levenshtein";
import type { Cell } from "./cells";

/** Marks that show nothing: byte-order marks, zero-width spaces and changes of direction. */
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  if (cell === "") return true;
  const first = cell.charCodeAt(0);
  return (first <= 32 || first > 126) && tidy(cell) === "";
}

/** What a cell shows, without outer spaces. */
export function textOf(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "object" ? cell.error : String(cell).trim();
}

/** Text on one line, with single spaces and no invisible marks. */
export function tidy(text: string): string {
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

/** Equal for names that differ only in case, spacing or Unicode form. */
export function keyOf(text: string): string {
  const isSimple = /^[!-~]+(?: [!-~]+)*$/.test(text);
  return (isSimple ? text : tidy(text.normalize("NFKC"))).toLowerCase();
}

/** A user's text, cut short enough for a message. */
export function brief(text: string): string {
  return text.length > 60 ? `${tidy(text.slice(0, 57))}…` : tidy(text);
}

export function quoted(text: string): string {
  return `"${brief(text)}"`;
}

/** "a, b and c", with a count in place of all past the twelfth. */
export function listOf(items: readonly (string | number)[], conjunction = "and"): string {
  const shown = items.length > 13 ? [...items.slice(0, 12), `${items.length - 12} more`] : items;
  if (shown.length < 2) return shown.join("");
  return `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** The candidate most like `text`, of which there must be at least one. */
export function nearest(text: string, candidates: readonly string[]): string {
  const key = keyOf(text.slice(0, 200));
  const gaps = candidates.map((candidate) => {
    const other = keyOf(candidate.slice(0, 200));
    const overlaps = key.length > 2 && (other.startsWith(key) || key.startsWith(other));
    return distance(key, other) / Math.max(key.length, other.length, 1) - (overlaps ? 0.5 : 0);
  });
  return candidates[gaps.indexOf(Math.min(...gaps))];
}

/** The zero of each script's decimal digits, which Unicode keeps in order. */
const ZEROS = [
  0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50,
  0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0xff10,
];

/** The same text with Latin digits and ordinary signs. Superscripts are left: 12² is not 122. */
export function latinise(text: string): string {
  return tidy(text)
    .replace(/[^ -~]/g, (character) => {
      const code = character.charCodeAt(0);
      const zero = ZEROS.find((start) => code >= start && code < start + 10);
      if (zero !== undefined) return String(code - zero);
      return code > 0xff00 && code < 0xff5f ? String.fromCharCode(code - 0xfee0) : character;
    })
    .replaceAll("٪", "%")
    .replace(/[−﹣]/g, "-");
}

/** A number in an option or an argument, where no thousands are marked: 0.3, 0,3 or 30%. */
export function settingNumber(cell: Cell | undefined): number | null {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : null;
  if (typeof cell !== "string" || cell.length > 100) return null;
  const text = latinise(cell).replace(/[,٫]/, ".");
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(%?)$/i.exec(text);
  const value = match ? Number(match[1]) / (match[2] ? 100 : 1) : NaN;
  return Number.isFinite(value) ? value + 0 : null;
}

/** Indices in the order of their names, which stays the same however the table is arranged. */
export function byName(names: readonly string[]): number[] {
  const keys = names.map(keyOf);
  return [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])));
}
