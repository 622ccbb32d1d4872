import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { falling, product } from "../arithmetic/integers.js";
import { roundFraction, roundReal } from "../arithmetic/round.js";
import { readPrecision, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { alwaysChooses, phasesOf } from "../model/phases.js";
import type { PrecisionOption, ThresholdStrategy } from "../model/types.js";
import { outcomeMeans } from "../telescoped/means.js";

/**
 * A strategy whose outcomes are wanted.
 *
 * @expand
 * @category Types
 */
export interface OutcomeOptions extends ThresholdStrategy, PrecisionOption {}

/**
 * What a strategy leads to, on average.
 *
 * @category Types
 */
export interface OutcomeSummary {
  /** The chance of ending with nobody. */
  readonly noSelection: Decimal;
  /** The mean number of candidates seen. It counts all `n` where nobody is chosen. */
  readonly expectedInterviews: Decimal;
  /** The mean overall rank, given that someone is chosen. `undefined` if nobody can be. */
  readonly expectedRank: Decimal | undefined;
}

/**
 * How likely a strategy is to end with nobody, how many candidates it sees, and what rank it gets.
 *
 * Correctly rounded closed forms, for `n` up to $10^{15}$ and up to a million thresholds.
 *
 * @example
 * ```ts
 * const summary = outcomeSummary({ n: 100, thresholds: [38] });
 * summary.noSelection.toString(); // "0.37"
 * summary.expectedInterviews.toFixed(1); // "74.1"
 * summary.expectedRank?.toFixed(2); // "1.82"
 * ```
 * @category Outcomes
 */
export function outcomeSummary(options: OutcomeOptions): OutcomeSummary {
  checkOptions("outcomeSummary", options);
  const strategy = readStrategy(options, { thresholds: LIMITS.longThresholds });
  const { n, thresholds } = strategy;
  const precision = readPrecision(options);
  const phases = phasesOf(strategy);
  const means = phases.length > 0 ? outcomeMeans(n, phases) : undefined;
  const count = phases.at(-1)?.s ?? 0;
  const nobody = alwaysChooses(phases)
    ? fraction(0)
    : fraction(
        product(0, count, (index) => thresholds[index] - index - 1),
        falling(n, count),
      );
  return {
    noSelection: roundFraction(nobody, precision),
    expectedInterviews: means
      ? roundReal(means.interviews, precision)
      : roundFraction(fraction(n), precision),
    expectedRank: means && roundReal(means.rank, precision),
  };
}
