import type { PrecisionOption } from "../../model/types.js";
import type { Amount } from "./amount.js";
import type { Scenario } from "./scenario.js";

/**
 * Positions at which a rule stops instead of seeing the candidate.
 *
 * @category Types
 */
export interface Quit {
  /** The number of choices left. */
  readonly left: number;
  /** The first and the last position, counting from 1. */
  readonly positions: readonly [first: number, last: number];
}

/**
 * Positions at which a rule makes an offer, and to whom.
 *
 * @category Types
 */
export interface OfferWindow extends Quit {
  /** The best and the worst rank among everyone seen so far. 1 is the best so far. */
  readonly ranks: readonly [best: number, worst: number];
}

/**
 * A {@link Quit} as an argument.
 *
 * @category Types
 */
export interface GivenQuit {
  /** The number of choices left. The default is any. */
  readonly left?: number | undefined;
  /** Two numbers: the first and the last position, counting from 1. */
  readonly positions: readonly number[];
}

/**
 * An {@link OfferWindow} as an argument.
 *
 * @category Types
 */
export interface GivenWindow extends GivenQuit {
  /** Two numbers: the best and the worst rank among everyone seen so far. */
  readonly ranks: readonly number[];
}

/**
 * A rule, in keys beside the scenario's. Give `windows` or `thresholds`, or `cutoffs`, or one of
 * the first two with `cutoffs`; a candidate must then pass both. Give none for the best rule. A given
 * rule looks at the latest candidate alone, whatever `recall` and `past` are.
 *
 * @category Types
 */
export interface RuleOptions {
  /**
   * Each is `{ left?, positions: [first, last], ranks: [best, worst] }`: offer to these relative
   * ranks at these positions, with `left` choices left, or with any number if that is left out.
   * Windows may overlap or lie past the end. Past the last, nobody gets an offer.
   */
  readonly windows?: readonly GivenWindow[] | undefined;
  /**
   * From position `thresholds[s - 1]` on, offer to anyone among the best `s` so far. They may lie
   * past the end of the pool.
   */
  readonly thresholds?: readonly number[] | undefined;
  /** Whether you must fill every choice that you can. It adds offers to any rule. The default is `false`. */
  readonly takeLast?: boolean | undefined;
  /** With `distribution`: offer where the score is at least as good as `cutoffs[left - 1][position - 1]`, which may be infinite. */
  readonly cutoffs?: readonly (readonly Amount[])[] | undefined;
  /**
   * Beside any kind of rule. Each is `{ left?, positions: [first, last] }`: stop instead of seeing
   * the candidates at these positions.
   */
  readonly quits?: readonly GivenQuit[] | undefined;
}

/**
 * A {@link Scenario}, and the rule to follow in it.
 *
 * @category Types
 */
export type PolicyOptions = Scenario & RuleOptions & PrecisionOption;
