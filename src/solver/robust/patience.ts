/** Every rater may search for this long. */
export const OWN_MS = 1000;
/** Raters that need more share this much between them, so many slow ones cannot add up to minutes. */
export const SHARED_MS = 19_000;

/** The time that the searches for best ranks have left, in one job on one thread. */
export class Patience {
  private sharedMs = SHARED_MS;
  /** When the rater in hand began to search, if it has. */
  private start?: number;

  /** When the rater in hand must give up, on the clock of `performance.now`. */
  deadline(): number {
    this.start ??= performance.now();
    return this.start + OWN_MS + this.sharedMs;
  }

  /** How much of its time that rater has used, from 0 to 1. */
  progress(): number {
    return Math.min(1, 1 - (this.deadline() - performance.now()) / (OWN_MS + this.sharedMs));
  }

  /** Takes from the shared time what the rater in hand has used of it. */
  endRater(): void {
    if (this.start === undefined) return;
    const extra = Math.max(0, performance.now() - this.start - OWN_MS);
    this.sharedMs = Math.max(0, this.sharedMs - extra);
    this.start = undefined;
  }
}
