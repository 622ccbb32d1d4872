import type { Decimal } from "decimal.js";
import type { PrecisionOption } from "../model/types.js";
import { Budget } from "./core/budget.js";
import { quitsOf, windowsOf } from "./core/windows.js";
import { stateBest } from "./methods.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import type { OfferWindow, Quit } from "./rule-types.js";
import type { RankScenario, Scenario, ScoreScenario } from "./types.js";

/**
 * A scenario on ranks with its best rule. Spread it into any call that takes a scenario.
 *
 * @category Types
 */
export type RankPolicy = RankScenario & {
  /** The mean outcome of the best rule, correctly rounded. With `d` alone, its chance of success. */
  readonly value: Decimal;
  /** Where it makes an offer, by `left` (falling), then by position, then by rank. */
  readonly windows: readonly OfferWindow[];
  /** Where it stops, in the same order. */
  readonly quits: readonly Quit[];
};

/**
 * A scenario with known scores, and its best rule.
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
 * Any scenario with the value of its best rule. With `recall` the rule depends on everyone within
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

const ECHOED = [
  "n",
  "d",
  "payoffs",
  "distribution",
  "prefer",
  "choices",
  "refusal",
  "cost",
  "fallback",
  "recall",
];

/** The keys as given, with lists of their own. */
function echo(given: object, keys: readonly string[]): Record<string, unknown> {
  const copy = (key: string, value: unknown): unknown => {
    if (Array.isArray(value)) return [...(value as unknown[])];
    return key === "n" && typeof value === "object"
      ? echo(value as object, ["from", "to", "weights", "poisson"])
      : value;
  };
  const pairs = keys.map((key) => [key, (given as Record<string, unknown>)[key]] as const);
  return Object.fromEntries(
    pairs.filter(([, value]) => value !== undefined).map(([key, value]) => [key, copy(key, value)]),
  );
}

/**
 * The best rule for a search, and its value: the mean of the payoffs of those chosen, plus
 * `fallback` for each choice unused, less `cost` for each candidate seen. With `d` alone that is the
 * chance of success.
 *
 * The rule is `windows`, or with a `distribution` it is `cutoffs`, and `quits` says where to stop.
 * They cover every position and number of choices left. With `recall` there is only the value, and
 * {@link decide} applies the rule. A rule among the options is set aside.
 *
 * The value is correctly rounded and the rule is exact, except that values closer than
 * $10^{-(\text{precision} + 300)}$ of the largest amount may count as equal. Where offering and
 * passing tie, the rule offers if the candidate alone is worth more than `fallback`. For a known or
 * uniform `n` the work grows like $\log n$.
 *
 * @throws RangeError if the work would take much over a minute.
 * @example
 * ```js
 * import { optimalPolicy } from "satisficing-secretary/scenario";
 *
 * const hunt = optimalPolicy({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33 });
 * hunt.value.toFixed(3); // "0.593"
 * hunt.windows[0]; // { left: 1, positions: [7, 12], ranks: [1, 1] }
 * ```
 * @category Scenarios
 */
export function optimalPolicy(
  options: RankScenario & PrecisionOption & { readonly recall?: 0 | undefined },
): RankPolicy;
/** With a `distribution`, the rule is `cutoffs`. */
export function optimalPolicy(options: ScoreScenario & PrecisionOption): ScorePolicy;
/** With `recall`, there is only the value. */
export function optimalPolicy(options: Scenario & PrecisionOption): Policy;
export function optimalPolicy(options: Scenario & PrecisionOption): Policy {
  checkScenarioKeys("optimalPolicy", options, "rule");
  const model = readScenario("optimalPolicy", options);
  const { value, schedule, cutoffs } = stateBest(model, new Budget("optimalPolicy"));
  const scenario = echo(options, ECHOED) as unknown as Scenario;
  if (model.recall > 0) return { ...scenario, value };
  const offers = cutoffs ? { cutoffs } : { windows: windowsOf(schedule) };
  return { ...scenario, value, ...offers, quits: quitsOf(schedule) };
}
