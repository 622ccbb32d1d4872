import type { Decimal } from "decimal.js";
import type { PrecisionOption, Problem, TakeLastOption, ThresholdStrategy } from "./types.js";

/**
 * A problem to find thresholds for. `takeLast` changes neither the thresholds nor their value. It
 * is echoed, because it matters to what is called next.
 *
 * @category Types
 */
export interface FinderOptions extends Problem, TakeLastOption, PrecisionOption {}

/**
 * A strategy with its goal and its chance of success. Spread it into any function that takes a
 * strategy.
 *
 * @category Types
 */
export interface RatedStrategy extends Problem, ThresholdStrategy {
  /** The chance of choosing one of the best `d`, correctly rounded. */
  readonly probability: Decimal;
}

/** The keys that a finder's result echoes. */
export type EchoedProblem = Problem & TakeLastOption;
