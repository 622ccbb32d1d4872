import { misfitOfSigma } from "./checks/doubts.js";
import { firstCutoffsOf } from "./compose/first-cutoffs.js";
import { ruleToTell, withFewDigits } from "./compose/playing.js";
import { methodOf } from "./methods/methods.js";
import { readPolicy } from "./read/rule.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";
import { describe } from "./words/describe.js";
import { doubtInWords } from "./words/doubts.js";

/**
 * A rule in plain English, short enough to follow at a viewing. With no rule given, it is the best
 * one. A long rule is abridged, and a cutoff has six digits, or more where six would change the rule.
 * The wording may change between versions.
 *
 * Where the best rule is not plain data, as with `recall` or `past`, it gives the value and points to
 * {@link decide}. For several choices with going back under Poisson arrivals, it also tells the
 * cutoff of the first round for each number of choices left, or for four of them if there are over 20.
 *
 * It ends with a warning if a lognormal `sigma` is above 3, which is usually a slip.
 *
 * @example
 * ```js
 * import { describePolicy } from "satisficing-secretary/scenario";
 *
 * console.log(describePolicy({ n: 100, d: 1, refusal: 0.5 }));
 * // Pass over the first 25 candidates. From candidate 26, make an offer to the best so far. If an offer is refused, carry on by the same rule.
 * ```
 * @category Start here
 */
export function describePolicy(options: SearchScenario & RuleOptions): string {
  const request = readPolicy("describePolicy", options);
  const short = withFewDigits(request);
  // A cutoff is told with all its whole digits, up to 15.
  const rule = ruleToTell(request, 15);
  const text = describe(short, rule, request.rule !== undefined, () => {
    const { value } = methodOf(short).solve(short);
    return { value, firstCutoffs: firstCutoffsOf(short, value) };
  });
  const slip = misfitOfSigma(short);
  return slip ? `${text} ${doubtInWords(slip, short)}` : text;
}
