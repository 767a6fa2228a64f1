/** The items from `from` up to, but without, `to`. */
export interface Batch {
  readonly from: number;
  readonly to: number;
}

const SMALLEST_BATCH = 25;
const MOST_BATCHES = 16;

/**
 * Cuts a job into batches. The cut depends on the count alone and no batch learns from another,
 * so results are the same to the last bit on any number of workers.
 */
export function batchesOf(count: number): Batch[] {
  const batches = Math.max(1, Math.min(MOST_BATCHES, Math.floor(count / SMALLEST_BATCH)));
  const edge = (index: number): number => Math.floor((count * index) / batches);
  return Array.from({ length: batches }, (_, i) => ({ from: edge(i), to: edge(i + 1) }));
}
