import type { Decimal } from "decimal.js";
import type { PrecisionOption } from "../model/types.js";
import { methodOf } from "./methods/methods.js";
import { readPolicy } from "./read/rule.js";
import type { SearchScenario } from "./types/rounds.js";
import type { RuleOptions } from "./types/rule.js";
import type { AnyScenario } from "./types/scenario.js";

/**
 * What a rule leads to in a scenario. Each number is as accurate as the value from {@link optimalPolicy}.
 *
 * @category Types
 */
export interface PolicyOutcomes {
  /** The mean of the payoffs and fallbacks, less the costs. With `d` alone, the chance of success. */
  readonly value: Decimal;
  /** The mean number of candidates seen. */
  readonly expectedInterviews: Decimal;
  /** The mean number of offers made, refused ones included. */
  readonly expectedOffers: Decimal;
  /** Entry k is the chance of ending with k chosen, from 0 to `choices`. */
  readonly chosen: readonly Decimal[];
  /** The mean number of rounds entered. Only where the scenario has `rounds`. */
  readonly expectedRounds?: Decimal;
}

/**
 * The value of a rule in a scenario, how many candidates it sees, how many offers it makes, and how
 * many it ends with. With no rule given, these are for the best one.
 *
 * A strategy from the root entry is a rule too, so it can be judged in a search that it was not
 * made for. A result with no rule in it, as with `past`, is solved afresh for the new conditions. To
 * learn what a wrong belief costs there, give `assumed` to {@link simulatePolicy}. Accuracy and limits
 * are those of {@link optimalPolicy}.
 *
 * @throws RangeError if the rule takes anyone for more than a million positions in a row.
 * @throws TypeError for a rule on ranks where the score is the goal: use {@link simulatePolicy}.
 * @example
 * ```js
 * import { optimalStrategy } from "satisficing-secretary";
 * import { policyOutcomes } from "satisficing-secretary/scenario";
 *
 * const plain = optimalStrategy({ n: 27, d: 3 });
 * const real = policyOutcomes({ ...plain, n: { from: 15, to: 40 }, refusal: 0.33 });
 * console.log(plain.probability.toFixed(3), real.value.toFixed(3)); // 0.738 0.554
 * console.log(real.chosen[0].toFixed(2)); // 0.33
 * ```
 * @category Start here
 */
export function policyOutcomes(
  options: SearchScenario & RuleOptions & PrecisionOption,
): PolicyOutcomes;
/**
 * `ReturnType` and `Parameters` see only the last signature, which no call reaches.
 *
 * @hidden
 */
export function policyOutcomes(
  options: AnyScenario & RuleOptions & PrecisionOption,
): PolicyOutcomes;
export function policyOutcomes(
  options: SearchScenario & RuleOptions & PrecisionOption,
): PolicyOutcomes {
  const { model, rule, budget } = readPolicy("policyOutcomes", options);
  return methodOf(model).outcomes(model, budget, rule);
}
