import type { Decimal } from "decimal.js";
import { result } from "../arithmetic/decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { roundFraction, roundReal } from "../arithmetic/round.js";
import { readPrecision, readStrategy } from "../input/arguments.js";
import { about } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { readInteger } from "../input/primitives.js";
import { alwaysChooses, phasesOf } from "../model/phases.js";
import { rankChances } from "../telescoped/rank-table.js";
import type { OutcomeOptions } from "./summary.js";

/**
 * The arguments of {@link rankProbabilities}.
 *
 * @category Types
 */
export interface RankOptions extends OutcomeOptions {
  /** The worst rank to report, at most 1,000. The default is `n`. */
  readonly upTo?: number | undefined;
}

/**
 * The chance of choosing overall rank 1, 2, …, `upTo`. In full they sum to 1 with the
 * `noSelection` of {@link outcomeSummary}.
 *
 * Each is correctly rounded, however small, for any `n` up to 10¹⁵. The cost grows with ranks
 * × thresholds.
 *
 * @example
 * ```js
 * import { rankProbabilities } from "satisficing-secretary";
 *
 * console.log(rankProbabilities({ n: 4, thresholds: [2], precision: 3 }).map(String));
 * // [ '0.458', '0.208', '0.0833', '0' ]
 * ```
 * @category Outcomes
 */
export function rankProbabilities(options: RankOptions): readonly Decimal[] {
  checkOptions("rankProbabilities", options);
  const strategy = readStrategy(options);
  const { n } = strategy;
  const upTo = options.upTo === undefined ? n : readInteger("upTo", options.upTo, 1, n);
  about("upTo", () => {
    checkLimit("the number of ranks", upTo, LIMITS.ranks);
  });
  const precision = readPrecision(options);
  if (strategy.thresholds[0] === 1) {
    return new Array<Decimal>(upTo).fill(roundFraction(fraction(1, n), precision));
  }

  // Relative rank s at position r is at worst overall rank s + n − r. Past that the chance is 0,
  // which arithmetic would take long to prove.
  const phases = phasesOf(strategy);
  const worst = alwaysChooses(phases)
    ? n
    : Math.max(0, ...phases.map(({ s, first }) => s + n - first));
  const chances = rankChances(strategy, Math.min(upTo, worst));
  return Array.from({ length: upTo }, (_, index) =>
    index < worst ? roundReal(chances[index], precision) : result(0, precision),
  );
}
