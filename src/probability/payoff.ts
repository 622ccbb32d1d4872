import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { type Real, scaled } from "../arithmetic/real.js";
import { roundReal } from "../arithmetic/round.js";
import { readWritten, toWhole } from "../arithmetic/written.js";
import { readPrecision, readStrategy } from "../problem/arguments.js";
import { checkLimit, LIMITS } from "../problem/limits.js";
import { checkOptions } from "../problem/options.js";
import type { Pool, PrecisionOption, ThresholdStrategy } from "../problem/types.js";
import { readRankList } from "../problem/values.js";
import { type Goal, goalOf } from "./goal.js";
import { strategyValue } from "./value.js";

/**
 * A pool in which better ranks pay more.
 *
 * @category Types
 */
export interface PayoffProblem extends Pool {
  /**
   * Overall rank `a` pays `payoffs[a - 1]`; a later rank, or nobody, pays 0. There are 1 to 100,
   * never negative and never increasing. They are read as written: 0.1 is one tenth.
   */
  readonly payoffs: readonly (number | Decimal)[];
}

/**
 * The arguments of {@link expectedPayoff}.
 *
 * @expand
 * @category Types
 */
export interface ExpectedPayoffOptions extends PayoffProblem, ThresholdStrategy, PrecisionOption {}

/** A goal, and how to turn its values, which run from 0 to 1, into the caller's units. */
export interface Stakes {
  readonly goal: Goal;
  readonly round: (value: Real, precision: number) => Decimal;
}

function readPayoffList(value: unknown, n: number): Decimal[] {
  const entries = readRankList("payoffs", value, n);
  checkLimit("the length of payoffs", entries.length, LIMITS.payoffs);
  const payoffs = Array.from(entries, (entry, index) => readWritten(`payoffs[${index}]`, entry));
  const rise = payoffs.findIndex((payoff, index) => index > 0 && payoff.gt(payoffs[index - 1]));
  if (rise >= 0) {
    const [before, after] = [payoffs[rise - 1].toString(), payoffs[rise].toString()];
    throw new RangeError(
      `payoffs must not increase, but payoffs[${rise}] = ${after} follows ${before}`,
    );
  }
  return payoffs;
}

/** Payoffs w_1 ≥ w_2 ≥ … are the top-d goals, weighted by w_d − w_(d+1). */
export function readPayoffs(value: unknown, n: number): Stakes {
  const payoffs = readPayoffList(value, n);
  const places = Math.max(...payoffs.map((payoff) => payoff.decimalPlaces()));
  const whole = payoffs.map((payoff) => toWhole(payoff, places));
  const parts = whole
    .map((payoff, index) => ({ d: index + 1, weight: payoff - (whole.at(index + 1) ?? 0n) }))
    .filter(({ weight }) => weight > 0n);
  // The power of ten in w_1 is applied after rounding, so that huge or tiny units cost no bits.
  const power = payoffs[0].e;
  const leading = fraction(whole[0], 10n ** BigInt(places + power));
  return {
    goal: goalOf(n, payoffs.length, parts),
    round: (share, precision) => roundReal(scaled(share, leading), precision, power),
  };
}

/**
 * The mean payoff of a strategy, where better ranks pay more.
 *
 * Correctly rounded, for any `n` up to $10^{15}$.
 *
 * @throws RangeError if a payoff is negative, or the payoffs increase.
 * @example
 * ```ts
 * expectedPayoff({ n: 4, payoffs: [12, 6], thresholds: [2] }).toString(); // "6.75"
 * ```
 * @category Other goals
 */
export function expectedPayoff(options: ExpectedPayoffOptions): Decimal {
  checkOptions("expectedPayoff", options);
  const { n, thresholds, takeLast } = readStrategy(options);
  const { goal, round } = readPayoffs(options.payoffs, n);
  const precision = readPrecision(options);
  return round(strategyValue(goal, thresholds, takeLast), precision);
}
