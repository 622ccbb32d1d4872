import type { Decimal } from "decimal.js";
import { result } from "../arithmetic/decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";
import { roundFraction } from "../arithmetic/round.js";
import { readPrecision, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { phasesOf } from "../model/phases.js";
import type { OutcomeOptions } from "./summary.js";

/**
 * The chance of choosing at position 1, 2, …, `n`. They sum to 1 with the `noSelection` of
 * {@link outcomeSummary}.
 *
 * Each is correctly rounded, for `n` up to 100,000.
 *
 * @example
 * ```js
 * import { stoppingProbabilities } from "satisficing-secretary";
 *
 * console.log(stoppingProbabilities({ n: 4, thresholds: [2], precision: 3 }).map(String));
 * // [ '0', '0.5', '0.167', '0.0833' ]
 * ```
 * @category Outcomes
 */
export function stoppingProbabilities(options: OutcomeOptions): readonly Decimal[] {
  checkOptions("stoppingProbabilities", options);
  const strategy = readStrategy(options, { n: LIMITS.positions });
  const precision = readPrecision(options);
  const chances = new Array<Decimal>(strategy.n).fill(result(0, precision));
  // In phase s, position i is reached with chance Q_s/(i − 1)_s, where Q_s = Π (r_j − j).
  let [above, below, factors] = [1n, 1n, 0];
  for (const { s, first, last } of phasesOf(strategy)) {
    if (s === first) {
      chances[first - 1] = roundFraction(fraction(above, below), precision);
      break;
    }
    const joining = falling(first - 1 - factors, s - factors);
    [above, below, factors] = [above * joining, below * joining, s];
    const numerator = above * BigInt(s);
    for (let i = first; i <= last; i++) {
      const denominator = below * BigInt(i);
      chances[i - 1] = roundFraction({ numerator, denominator }, precision);
      below = denominator / BigInt(i - s);
    }
  }
  return chances;
}
