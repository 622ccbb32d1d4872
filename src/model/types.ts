/**
 * The size of the pool.
 *
 * @category Types
 */
export interface Pool {
  /** How many candidates arrive, in uniformly random order. At most 10¹⁵, unless the call states less. */
  readonly n: number;
}

/**
 * A pool, and what counts as success in it.
 *
 * @category Types
 */
export interface Problem extends Pool {
  /** Choosing any of the best `d` is a success. From 1 to `n`, and at most 1,000 unless the call states otherwise. */
  readonly d: number;
}

/**
 * What happens if the rule reaches the end with nobody chosen.
 *
 * @category Types
 */
export interface TakeLastOption {
  /** Take candidate `n` if nobody was chosen. The default is `false`, as in the paper. */
  readonly takeLast?: boolean | undefined;
}

/**
 * A stopping rule. From position `thresholds[s - 1]` on, it takes a candidate who is among the
 * best `s` seen so far. Positions count from 1, so `[38]` passes over 37 candidates.
 *
 * @example
 * ```js
 * import { successProbability } from "satisficing-secretary";
 *
 * const strategy = { n: 100, thresholds: [35, 67] };
 * console.log(successProbability({ ...strategy, d: 2 }).toFixed(6)); // 0.579561
 * ```
 * @category Types
 */
export interface ThresholdStrategy extends Pool, TakeLastOption {
  /**
   * From position `thresholds[s - 1]` on, the rule takes the first candidate who is among the best
   * `s` seen so far. Positions count from 1, so `[38]` passes over 37 candidates. They are whole
   * numbers from 1 to `n + 1`, which means "never", and do not decrease. There are 1 to `n` of
   * them, and at most 1,000 unless the call states otherwise.
   */
  readonly thresholds: readonly number[];
}

/**
 * How a result is rounded.
 *
 * @category Types
 */
export interface PrecisionOption {
  /** Significant digits, from 1 to 1000. The default is 20. */
  readonly precision?: number | undefined;
}

/**
 * Makes random work repeatable.
 *
 * @category Types
 */
export interface SeedOption {
  /** Any safe integer. The default is 0. Runs that share a seed are correlated, so give each its own. */
  readonly seed?: number | undefined;
}

/**
 * How far long work has come.
 *
 * @category Types
 */
export interface Progress {
  /** Trials, lists or iterations finished. */
  readonly done: number;
  /** How many there are in all. */
  readonly total: number;
}

/**
 * Watches long work.
 *
 * @category Types
 */
export interface ProgressOption {
  /** Called at most a hundred times, last with `done === total`. Throw from it to cancel. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** A strategy that has been checked, with its own copy of the thresholds. */
export interface Strategy extends ThresholdStrategy {
  readonly takeLast: boolean;
}
