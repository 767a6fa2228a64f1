import stringWidth from "string-width";
import type { GridCell } from "../../analysis/types";
import { printable } from "../terminal";
import { textOfCell } from "./text";

export interface TableStyle {
  /** Whether the grid's first row holds headings. */
  readonly header: boolean;
  /** The terminal's width. A last column of sentences is wrapped to fit it. */
  readonly width?: number;
}

interface Column {
  readonly texts: string[];
  readonly width: number;
  readonly numeric: boolean;
}

const GAP = "  ";
const MOST_DECIMALS = 10;
const NARROWEST_WRAP = 30;
/** One very long name pushes its own row out of line, and not every row off the screen. */
const WIDEST_COLUMN = 60;

/** Aligned columns with rounded numbers, for people to read. */
export function toTable(grid: GridCell[][], { header, width = Infinity }: TableStyle): string {
  const columns = grid[0].map((_, index) => columnOf(grid, index, header));
  const last = columns[columns.length - 1];
  const indent = columns.slice(0, -1).reduce((sum, each) => sum + each.width + GAP.length, 0);
  const room = width - indent >= NARROWEST_WRAP ? width - indent : Infinity;
  const lines = grid.map((_, row) => {
    const cells = columns.map((column) => {
      const text = column.texts[row];
      if (column !== last || column.numeric) return pad(text, column);
      return wrap(text, room).join(`\n${" ".repeat(indent)}`);
    });
    return cells.join(GAP).trimEnd();
  });
  if (header) lines.splice(1, 0, columns.map((c) => "─".repeat(Math.min(c.width, room))).join(GAP));
  return `${lines.join("\n")}\n`;
}

function columnOf(grid: GridCell[][], index: number, header: boolean): Column {
  const cells = grid.map((row) => row[index]);
  const numbers = cells.slice(header ? 1 : 0).filter((cell) => typeof cell === "number");
  const decimals = decimalsFor(numbers);
  const texts = cells.map((cell, row) => {
    if (typeof cell !== "number") return printable(textOfCell(cell));
    return header && row === 0 ? String(cell) : rounded(cell, decimals);
  });
  const widest = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  return { texts, width: Math.min(widest, WIDEST_COLUMN), numeric: numbers.length > 0 };
}

function decimalsFor(numbers: number[]): number {
  if (numbers.every(Number.isInteger)) return 0;
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest >= 1000) return 2;
  // Enough for four digits of the largest figure, as in a column of small weights.
  return Math.min(MOST_DECIMALS, Math.max(4, 3 - Math.floor(Math.log10(largest))));
}

/** A figure too small for the column's decimals keeps its digits, and never passes for 0. */
function rounded(value: number, decimals: number): string {
  const isTiny = decimals > 0 && value !== 0 && Math.abs(value) < 10 ** (1 - decimals);
  return isTiny ? value.toPrecision(2) : value.toFixed(decimals);
}

/** `stringWidth` is slow, and a matrix has a million cells. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function pad(text: string, { width, numeric }: Column): string {
  const spaces = " ".repeat(Math.max(0, width - widthOf(text)));
  return numeric ? spaces + text : text + spaces;
}

function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const [first, ...words] = text.split(" ");
  const lines = [first];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
