// The functions that the kernel exports. Lists pass through its two arrays `numbers` and `indices`,
// each from its start. Weights are one number for each measure, and then the intercept. A function
// that answers yes or no gives 1 or 0.

/** Stands for one of the kernel's two simplexes. */
export type SimplexHandle = number;

interface ExchangeCalls {
  readonly memory: WebAssembly.Memory;
  /** Makes room in the two arrays, which may move them. */
  reserve(numberCount: number, indexCount: number): void;
  numbersAddress(): number;
  indicesAddress(): number;
}

/** A basis is one index for each variable: an active item, or `~item` if it is at its upper bound. */
interface LpCalls {
  simplexHandle(isExact: boolean): SimplexHandle;
  /** Starts a programme with this many variables, at the basis that holds each at a bound. */
  startProgramme(simplex: SimplexHandle, size: number): void;
  /**
   * Keeps the first `kept` constraints and adds others. It takes each variable's cost and two
   * bounds, and then each added constraint's coefficients and two bounds.
   */
  updateProgramme(simplex: SimplexHandle, kept: number, added: number): void;
  /** Takes a basis to start from. Items that do not exist, or do not fit, are replaced. */
  loadBasis(simplex: SimplexHandle): void;
  /**
   * Returns a `Status`. It gives the basis; and the values of the variables, the dual values of the
   * active items and the levels at which those are held.
   */
  solveProgramme(simplex: SimplexHandle): number;
}

/** All but the first two work on the figures and budgets that were loaded last. */
interface FigureCalls {
  /** Takes all lower ends, and then all widths. */
  loadFigures(units: number, inputsEnd: number, desirableEnd: number, measures: number): void;
  loadBudgets(count: number): void;
  /** Takes weights, and gives the unit's figures with its budget spent. */
  pickFigures(unit: number, isPeer: boolean): void;
  /** Takes weights and units, and gives the units' virtual inputs, then their virtual outputs. */
  weighUnits(count: number, isPeer: boolean): void;
}

/** These work on the reference set in the slot that was selected last. */
interface ReferenceCalls {
  selectReference(slot: number): void;
  /** Takes the members of a new set. */
  loadReference(count: number): void;
  addToFrontier(unit: number): void;
  /** Takes weights, gives a few of the rivals that they put above 1, and returns how many. */
  findViolators(rater: number, tolerance: number, takesShortCuts: boolean): number;
  /** Takes weights, and answers whether the unit is a rival that they put above 1. */
  isViolator(unit: number, rater: number, tolerance: number): number;
  /** Takes weights, and gives the sum of the rivals' figures with their budgets spent. */
  addUpRivals(rater: number): void;
}

/** These work on that reference set too. */
interface PlainCalls {
  /** Forgets the facets that plain raters have found, which hold only under the same budgets. */
  forgetFacets(): void;
  setReturns(leastIntercept: number, mostIntercept: number, isOutputOriented: boolean): void;
  /** Returns the score, or NaN if it is in doubt. */
  scorePlainly(rater: number): number;
  /**
   * The same on exact figures, for a score of up to `cap`. It takes weights and peers to start from,
   * and those peers count as rivals.
   */
  scoreFromPeers(rater: number, cap: number, peerCount: number): number;
  /** Answers whether the latest score has clearly only one set of weights. */
  hasOnlyPlainOptimum(score: number): number;
  /** After a score of 1, answers whether a secondary goal clearly picks one set of weights. */
  pursuePlainGoal(rater: number, isBenevolent: boolean, isRatio: boolean): number;
  /**
   * Gives the latest weights. With pieces, it also gives the rivals that held them, and those rivals'
   * figures after the weights, and returns how many there are.
   */
  readPlainFacet(withPieces: boolean): number;
}

interface RatingCalls {
  /** Takes the benchmarks, and sets the totals to 0. */
  startRatings(benchmarkCount: number): void;
  /** Takes weights, and gives every unit's rating. Returns a unit whose rating is infinite, or -1. */
  rateUnits(rater: number, isRelative: boolean): number;
  /** Takes every unit's rating, and adds to the totals those that are not NaN. */
  addRatings(times: number): void;
  /** Gives each unit's sum of ratings, and then each unit's number of them. */
  readRatingTotals(): void;
}

export type Calls = ExchangeCalls &
  LpCalls &
  FigureCalls &
  ReferenceCalls &
  PlainCalls &
  RatingCalls;
