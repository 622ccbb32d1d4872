import type { Decimal } from "decimal.js";
import type { PrecisionOption } from "../model/types.js";
import { Budget } from "./solve/budget.js";
import { quitsOf, windowsOf } from "./model/windows.js";
import { methodOf } from "./methods/methods.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import type { DepartureScenario, RoundScenario, SearchScenario } from "./types/rounds.js";
import type { OfferWindow, Quit } from "./types/rule.js";
import type {
  AnyScenario,
  GradedScenario,
  LawScenario,
  PastScenario,
  RankScenario,
  Scenario,
  ScoreScenario,
} from "./types/scenario.js";

/**
 * A scenario on ranks with its best rule. Spread it into any call that takes a scenario.
 *
 * @category Types
 */
export type RankPolicy = RankScenario & {
  /** The mean outcome of the best rule. With `d` alone, its chance of success. */
  readonly value: Decimal;
  /** Where it makes an offer, by `left` (falling), then by position, then by rank. */
  readonly windows: readonly OfferWindow[];
  /** Where it stops, in the same order. */
  readonly quits: readonly Quit[];
};

/**
 * A scenario with a list of scores as its goal, and its best rule.
 *
 * @category Types
 */
export interface ScorePolicy extends ScoreScenario {
  /** The mean outcome of the best rule, correctly rounded. For prices, the mean total to pay. */
  readonly value: Decimal;
  /** Offer where the score is at least as good as `cutoffs[left - 1][position - 1]`. */
  readonly cutoffs: readonly (readonly Decimal[])[];
  /** Where it stops, by `left` (falling) and then by position. */
  readonly quits: readonly Quit[];
}

/**
 * A {@link Scenario} with the value of its best rule. With `recall` the rule depends on everyone within
 * reach, so it is not listed, and {@link decide} applies it.
 *
 * @category Types
 */
export type Policy = Scenario & {
  /** The mean outcome of the best rule, correctly rounded. */
  readonly value: Decimal;
  /**
   * For ranks without recall. Each is `{ left, positions: [first, last], ranks: [best, worst] }`: with
   * `left` choices left, offer to these relative ranks at these positions.
   */
  readonly windows?: readonly OfferWindow[];
  /** For a distribution: offer at a score as good as `cutoffs[left - 1][position - 1]`. */
  readonly cutoffs?: readonly (readonly Decimal[])[];
  /** Without recall. Each is `{ left, positions: [first, last] }`: stop instead of seeing these. */
  readonly quits?: readonly Quit[];
};

/**
 * A scenario with a law of scores as its goal, and its best rule.
 *
 * @category Types
 */
export interface LawPolicy extends LawScenario, Pick<ScorePolicy, "value" | "cutoffs" | "quits"> {}

/**
 * A scenario of any kind with the value of its best rule, and that rule if it is plain data.
 *
 * @typeParam Kind - The kind of scenario.
 * @category Types
 */
export type AnyPolicy<Kind = AnyScenario> = Kind &
  Pick<Policy, "value" | "windows" | "cutoffs" | "quits">;

/**
 * The best rule for a search, and its value: the mean of the payoffs of those chosen, plus
 * `fallback` for each choice unused, less `cost` for each candidate seen. With `d` alone that is the
 * chance of success.
 *
 * On ranks alone the rule is `windows`, and where the score is the goal it is `cutoffs`; `quits` says
 * where to stop. They cover every position and number of choices left. With `rounds`, `departure`, `recall` or
 * `past`, and with `d` or `payoffs` beside a `distribution`, the rule depends on who has been seen, so there
 * is only the value, and {@link decide} applies the rule. The one exception is `d: 1` with a
 * `distribution`, one choice, no cost and no negative fallback, which has `cutoffs` for the best so
 * far. A rule among the options is set aside.
 *
 * The value is correctly rounded, or within one unit in the last digit with `past`, a named law or
 * ranks beside a `distribution`. Where offering and passing tie, the rule offers if the candidate
 * alone is worth more than `fallback`, and where the score is the goal always. A `precision` up to
 * about 8 is many times as fast as the default for the larger searches.
 *
 * @throws RangeError if the work would take much over a minute or a gigabyte.
 * @example
 * ```js
 * import { optimalPolicy } from "satisficing-secretary/scenario";
 *
 * const hunt = optimalPolicy({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33 });
 * console.log(hunt.value.toFixed(3)); // 0.593
 * console.log(hunt.windows[0]); // { left: 1, positions: [ 7, 12 ], ranks: [ 1, 1 ] }
 * console.log(optimalPolicy({ n: 27, d: 3, past: 30 }).value.toFixed(3)); // 0.863
 * ```
 * @category Start here
 */
export function optimalPolicy(
  options: RankScenario & PrecisionOption & { readonly recall?: 0 | undefined },
): RankPolicy;
/** With a list of scores as the goal, the rule is `cutoffs`. */
export function optimalPolicy(options: ScoreScenario & PrecisionOption): ScorePolicy;
/** With `recall`, there is only the value. */
export function optimalPolicy(options: Scenario & PrecisionOption): Policy;
/** With a law of scores as the goal, the rule is `cutoffs`. */
export function optimalPolicy(options: LawScenario & PrecisionOption): LawPolicy;
/** With ranks as the goal beside a `distribution`, there is a rule only for the very best. */
export function optimalPolicy(options: GradedScenario & PrecisionOption): AnyPolicy<GradedScenario>;
/** With `past`, there is only the value. */
export function optimalPolicy<Past extends number | readonly unknown[]>(
  options: PastScenario<Past> & PrecisionOption,
): AnyPolicy<PastScenario<Past>>;
/** For any scenario with `n` and no `departure`. */
export function optimalPolicy(options: AnyScenario & PrecisionOption): AnyPolicy;
/** With `rounds`, there is only the value. */
export function optimalPolicy<Past extends number | readonly unknown[] = never>(
  options: RoundScenario<Past> & PrecisionOption,
): AnyPolicy<RoundScenario<Past>>;
/** With `departure`, there is only the value. */
export function optimalPolicy<Past extends number | readonly unknown[] = never>(
  options: DepartureScenario<Past> & PrecisionOption,
): AnyPolicy<DepartureScenario<Past>>;
/** For a scenario whose kind is not known. */
export function optimalPolicy(options: SearchScenario & PrecisionOption): AnyPolicy<SearchScenario>;
/**
 * `ReturnType` and `Array.prototype.map` see only the last signature, so this one stands here again.
 *
 * @hidden
 */
export function optimalPolicy(options: Scenario & PrecisionOption): Policy;
export function optimalPolicy(
  options: SearchScenario & PrecisionOption,
): AnyPolicy<SearchScenario> {
  checkScenarioKeys("optimalPolicy", options, "rule");
  const { model, given } = readScenario("optimalPolicy", options);
  const { value, rule } = methodOf(model).solve(model, new Budget("optimalPolicy"));
  return {
    ...(given as unknown as AnyScenario),
    value,
    ...(rule?.onRanks && { windows: windowsOf(rule) }),
    ...(rule?.cutoffs && { cutoffs: rule.cutoffs }),
    ...(rule && { quits: quitsOf(rule) }),
  };
}
