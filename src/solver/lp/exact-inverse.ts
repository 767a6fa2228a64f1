import type { ExactArithmetic } from "../kernel/instance";
import { padded, zeros, type Vector } from "./vectors";

/** How many bits of a long integer are kept on the way back to a double. */
const KEPT_BITS = 500;

/** Multiplies a row by a power of two that makes all its entries integers, which loses nothing. */
function wholeRow(row: Vector, size: number): { entries: bigint[]; factor: number } {
  const values = padded(row, size);
  const least = values.reduce((low, value) => Math.min(low, Math.abs(value) || low), 1);
  const factor = 2 ** (54 - Math.floor(Math.log2(least)));
  return { entries: values.map((value) => BigInt(value * factor)), factor };
}

/**
 * An inverse without rounding error. It is stored as integers over a common determinant, and
 * Bareiss's exact division keeps those integers short. Each entry of an edge is rounded on its own.
 */
export class ExactInverse implements ExactArithmetic {
  private size = 0;
  private numerators: bigint[][] = [];
  private factors: number[] = [];
  private determinant = 1n;

  reset(size: number): void {
    this.size = size;
    this.determinant = 1n;
    this.factors = zeros(this.size).fill(1);
    this.numerators = this.factors.map((_, p) => this.factors.map((_, c) => (c === p ? 1n : 0n)));
  }

  replace(place: number, numbers: Float64Array): void {
    const { numerators, determinant, size } = this;
    const { entries, factor } = wholeRow(numbers, size);
    const shares = this.times(entries);
    const [pivot, lead] = [shares[place], numerators[place]];
    shares.forEach((share, p) => {
      if (p === place) return;
      numerators[p] = numerators[p].map(
        (value, c) => (value * pivot - lead[c] * share) / determinant,
      );
    });
    this.determinant = pivot;
    this.factors[place] = factor;
    this.roundEdges(numbers);
  }

  /** Writes `row` as a combination of the matrix's rows. Only the final multipliers are rounded. */
  shares(row: Vector): number[] {
    const { entries, factor } = wholeRow(row, this.size);
    const round = this.rounder();
    return this.times(entries).map((value, p) => round(value, p) / factor);
  }

  private roundEdges(edges: Float64Array): void {
    const { size } = this;
    const round = this.rounder();
    this.numerators.forEach((column, p) => {
      for (let c = 0; c < size; c++) edges[p * size + c] = column[c] ? round(column[c], p) : 0;
    });
  }

  private times(entries: readonly bigint[]): bigint[] {
    return this.numerators.map((column) =>
      column.reduce((sum, value, c) => sum + value * entries[c], 0n),
    );
  }

  private rounder(): (numerator: bigint, place: number) => number {
    const dropped = BigInt(Math.max(0, 4 * this.determinant.toString(16).length - KEPT_BITS));
    const divisor = Number(this.determinant >> dropped);
    return (numerator, place) => (Number(numerator >> dropped) / divisor) * this.factors[place];
  }
}
