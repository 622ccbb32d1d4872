import type { Decimal } from "decimal.js";
import { roundReal } from "../arithmetic/round.js";
import type { FinderOptions, RatedStrategy } from "../model/finder.js";
import type { Problem, ProgressOption } from "../model/types.js";
import { topGoal } from "../telescoped/goal.js";
import { strategyValue } from "../telescoped/strategy-value.js";

/**
 * The arguments of {@link bruteForceSearch}, which every search shares. `n` is at most 10⁶.
 *
 * @category Types
 */
export interface SearchOptions extends FinderOptions, ProgressOption {}

/**
 * The best list of thresholds that a search met.
 *
 * @category Types
 */
export interface SearchResult extends RatedStrategy {
  /** How many lists the search evaluated, repeats included. */
  readonly evaluations: number;
}

/**
 * A list of thresholds and its chance of success.
 *
 * @category Types
 */
export interface RatedList {
  /** One threshold for each relative rank from 1 to `d`. */
  readonly thresholds: readonly number[];
  /** Correctly rounded. */
  readonly probability: Decimal;
}

/** A search steers in doubles, but what it reports is correctly rounded. */
export function withProbability(
  { n, d }: Problem,
  thresholds: readonly number[],
  precision: number,
): RatedList {
  const probability = roundReal(strategyValue(topGoal(n, d), thresholds), precision);
  return { thresholds: [...thresholds], probability };
}
