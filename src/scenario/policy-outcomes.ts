import { methodOf } from "./methods/methods.js";
import { readPolicy } from "./read/rule.js";
import type { PolicyOutcomes } from "./types/play.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";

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
export function policyOutcomes(options: SearchScenario & RuleOptions): PolicyOutcomes {
  const { model, rule } = readPolicy("policyOutcomes", options);
  return methodOf(model).outcomes(model, rule);
}
