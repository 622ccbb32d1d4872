import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import type { Real } from "../arithmetic/real.js";
import { roundFraction, roundReal } from "../arithmetic/round.js";
import { readPrecision, readStrategy } from "../input/arguments.js";
import { about, outOfRange } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { alwaysChooses, phasesOf } from "../model/phases.js";
import type { PrecisionOption, ThresholdStrategy } from "../model/types.js";
import { chanceOfNobody, factorsOf, meanInterviews, meanRank } from "../telescoped/means.js";

/**
 * A strategy whose outcomes are wanted.
 *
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

/** Bits times phases: about ten seconds of arithmetic. */
const MOST_SUMMARY_WORK = 2e10;

/** Gives up on a value that lies so near a rounding boundary that settling it would take minutes. */
function withinReach({ approximate, denominatorBits }: Real, phases: number): Real {
  return {
    approximate: (bits) => {
      if (phases * bits <= MOST_SUMMARY_WORK) return approximate(bits);
      throw outOfRange(
        "precision",
        "outcomeSummary met a value too near a rounding boundary to settle: ask for one more digit",
      );
    },
    denominatorBits,
  };
}

/**
 * How likely a strategy is to end with nobody, how many candidates it sees, and what rank it gets.
 *
 * Correctly rounded closed forms, for `n` up to 10¹⁵ and up to a million thresholds.
 *
 * @example
 * ```js
 * import { outcomeSummary } from "satisficing-secretary";
 *
 * const summary = outcomeSummary({ n: 100, thresholds: [38] });
 * console.log(summary.noSelection.toString()); // 0.37
 * console.log(summary.expectedInterviews.toFixed(1)); // 74.1
 * console.log(summary.expectedRank?.toFixed(2)); // 1.82
 * ```
 * @category Outcomes
 */
export function outcomeSummary(options: OutcomeOptions): OutcomeSummary {
  checkOptions("outcomeSummary", options);
  const strategy = readStrategy(options, { thresholds: LIMITS.longThresholds });
  const { n } = strategy;
  const precision = readPrecision(options);
  const phases = phasesOf(strategy);
  const factors = factorsOf(phases);
  about("thresholds", () => {
    checkLimit("the size of the rule (see Accuracy and limits)", factors, LIMITS.summaryFactors);
  });
  const whole = (value: number): Decimal => roundFraction(fraction(value), precision);
  if (phases.length === 0) {
    return { noSelection: whole(1), expectedInterviews: whole(n), expectedRank: undefined };
  }

  const round = (value: Real, power?: number): Decimal =>
    roundReal(withinReach(value, phases.length), precision, power);
  const nobody = alwaysChooses(phases) ? undefined : chanceOfNobody(n, phases);
  return {
    noSelection: nobody ? round(nobody.share, nobody.power) : whole(0),
    expectedInterviews: round(meanInterviews(n, phases)),
    expectedRank: round(meanRank(n, phases)),
  };
}
