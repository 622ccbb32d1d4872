import type { Decimal } from "decimal.js";
import type { Amount } from "./law.js";
import type { SearchScenario } from "./scenario.js";

/**
 * Positions at which a rule stops instead of seeing the candidate.
 *
 * @category Types
 */
export interface Quit {
  /**
   * The number of choices left at which this applies. A result always has it. If an argument leaves
   * it out, this applies at any number.
   */
  readonly left?: number | undefined;
  /** The first and the last position, counting from 1. */
  readonly positions: readonly number[];
}

/**
 * Positions at which a rule makes an offer, and to whom.
 *
 * @category Types
 */
export interface OfferWindow extends Quit {
  /** The best and the worst rank among everyone seen so far. 1 is the best so far. */
  readonly ranks: readonly number[];
}

/**
 * A rule of your own, as keys beside the scenario's. Leave them all out for the best rule.
 *
 * Give `windows` or `thresholds` for a rule on ranks, and `cutoffs` for a rule on scores. If you
 * give one of each kind, a candidate must pass both. A rule on ranks looks at the latest candidate
 * alone, whatever `recall` and `past` are.
 *
 * @category Types
 */
export interface RuleOptions {
  /**
   * Each is `{ left?, positions: [first, last], ranks: [best, worst] }`: offer to these relative
   * ranks at these positions, with `left` choices left, or with any number if that is left out.
   * Windows may overlap or lie past the end. Past the last, nobody gets an offer. There may be up
   * to 1,000,000.
   */
  readonly windows?: readonly OfferWindow[] | undefined;
  /**
   * From position `thresholds[s - 1]` on, offer to anyone among the best `s` so far. There may be up
   * to 1,000,000, and they may lie past the end of the pool.
   */
  readonly thresholds?: readonly number[] | undefined;

  /**
   * With `distribution`: offer where the score is at least as good as `cutoffs[left - 1][position - 1]`, which may be
   * infinite. One amount stands for them all, and with one choice a flat list has one amount for each position.
   * With `rounds` a round stands for the position. There, and with `departure`, cutoffs alone offer to
   * anyone within reach, the best first.
   */
  readonly cutoffs?: Amount | readonly Amount[] | readonly (readonly Amount[])[] | undefined;
  /**
   * Where the rule gives up. Each entry is `{ left?, positions: [first, last] }`: stop instead of
   * seeing the candidates at these positions. `quits` goes with any kind of rule, and may have up
   * to 1,000,000 entries.
   */
  readonly quits?: readonly Quit[] | undefined;
}

/**
 * A scenario with the value of its best rule. It also holds that rule, unless the rule depends on
 * more than the latest candidate. Spread it into any call that takes a scenario.
 *
 * @category Types
 */
export type Policy = SearchScenario & {
  /**
   * The mean outcome of the best rule. With `d` alone it is the chance of success, and for prices
   * the total to pay.
   */
  readonly value: Decimal;
  /** With `rounds` or `departure`: whether it is proved that no rule earns more than `value`. */
  readonly exact?: boolean;
  /** Where the rule makes an offer, sorted by `left` (falling), then by position, then by rank. */
  readonly windows?: readonly (OfferWindow & Record<"left", number>)[];
  /**
   * The rule offers where the score is at least as good as `cutoffs[left - 1][position - 1]`, with
   * `left` choices left. With `rounds`, the round takes the place of the position.
   */
  readonly cutoffs?: readonly (readonly Decimal[])[];
  /** Where the rule stops, sorted by `left` (falling) and then by position or round. */
  readonly quits?: readonly (Quit & Record<"left", number>)[];
};
