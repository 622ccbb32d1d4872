import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";
import { compare, exactly } from "../arithmetic/real.js";
import { roundReal } from "../arithmetic/round.js";
import { readD, readN, readPrecision, readTakeLast, readThresholds } from "../input/arguments.js";
import { mismatch } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { readFallingPayoffs } from "../input/payoffs.js";
import { readInteger } from "../input/primitives.js";
import type { Pool, PrecisionOption, TakeLastOption } from "../model/types.js";
import { payoffStakes, type Stakes } from "../probability/stakes.js";
import { meanOfWays, topGoal } from "../telescoped/goal.js";
import { waysAtMost } from "../telescoped/hypergeometric.js";
import { strategyValue, thresholdsAfter } from "../telescoped/strategy-value.js";
import { solve } from "./solve.js";

/**
 * The arguments of {@link advise}. Give `d` or `payoffs`, but not both.
 *
 * @category Types
 */
export interface AdviceOptions extends Pool, TakeLastOption, PrecisionOption {
  /** Choosing any of the best `d` is worth 1, and anyone else 0. At most `n` and 1,000. */
  readonly d?: number | undefined;
  /** In place of `d`: what overall ranks 1, 2, … pay. At most 100, never negative and never rising. */
  readonly payoffs?: readonly (number | string | Decimal)[] | undefined;
  /** Where the candidate stands, from 1 to `n`. */
  readonly position: number;
  /** The candidate's rank among everyone seen so far, from 1 (the best) to `position`. */
  readonly relativeRank: number;
  /**
   * The rule that you would follow on going on: from position `thresholds[s - 1]`, take any of the
   * best `s` so far. At most 1,000 of them. The default is the optimal rule.
   */
  readonly thresholds?: readonly number[] | undefined;
}

/**
 * Whether to take a candidate.
 *
 * @category Types
 */
export interface Advice {
  /** Decided exactly, so it can differ from what the rounded values suggest. */
  readonly better: "accept" | "continue" | "tie";
  /** The chance of success, or the mean payoff, if you take this candidate. */
  readonly valueIfAccept: Decimal;
  /** The same if you pass over this candidate and go on. */
  readonly valueIfContinue: Decimal;
}

function readStakes({ d, payoffs }: AdviceOptions, n: number): Stakes {
  if (d === undefined && payoffs !== undefined)
    return payoffStakes(n, readFallingPayoffs(payoffs, n));
  if (d !== undefined && payoffs === undefined) {
    return { goal: topGoal(n, readD({ d }, n)), round: roundReal };
  }
  throw mismatch(
    "d",
    `advise needs one of d and payoffs, but got ${d === undefined ? "neither" : "both"}`,
  );
}

/**
 * Take this one, or go on? Weighs the candidate at `position` against following `thresholds` from
 * the next position. It answers even where that rule would already have stopped.
 *
 * The verdict is exact, and both values are correctly rounded.
 *
 * @example
 * ```js
 * import { advise } from "satisficing-secretary";
 *
 * const advice = advise({ n: 30, d: 3, position: 15, relativeRank: 2 });
 * console.log(advice.better); // continue
 * console.log(advice.valueIfAccept.toFixed(2)); // 0.50
 * console.log(advice.valueIfContinue.toFixed(2)); // 0.69
 * ```
 * @category Using a strategy
 */
export function advise(options: AdviceOptions): Advice {
  checkOptions("advise", options, "decide");
  const n = readN(options);
  const { goal, round } = readStakes(options, n);
  const position = readInteger("position", options.position, 1, n);
  const relativeRank = readInteger("relativeRank", options.relativeRank, 1, position);
  const { takeLast } = readTakeLast(options);
  const precision = readPrecision(options);
  const thresholds =
    options.thresholds === undefined
      ? solve(goal).thresholds
      : readThresholds("thresholds", options.thresholds, n);

  // The candidate is among the best d exactly when at least `relativeRank` of them have arrived.
  const ways = (d: number): bigint => falling(n, d) - waysAtMost(n, d, position, relativeRank - 1);
  const accept = exactly(meanOfWays(goal, ways));
  const goOn =
    position === n
      ? exactly(fraction(0))
      : strategyValue(goal, thresholdsAfter(thresholds, position), takeLast);
  return {
    better: (["continue", "tie", "accept"] as const)[compare(accept, goOn) + 1],
    valueIfAccept: round(accept, precision),
    valueIfContinue: round(goOn, precision),
  };
}
