import { methodOf } from "./methods/methods.js";
import { asData } from "./model/windows.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import type { KnownKey, PolicyWith, With } from "./types/inferred.js";
import type { SearchScenario } from "./types/scenario.js";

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
 * With `rounds` or `departure` there is also `exact`. Where it is false, the value is what a real rule
 * earns, and the best may earn slightly more. For prices under a deadline, see {@link bestCutoffs}.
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
export function optimalPolicy<Key extends KnownKey>(
  options: SearchScenario & With<Key>,
): PolicyWith<Key> {
  checkScenarioKeys("optimalPolicy", options);
  const { model, given } = readScenario("optimalPolicy", options);
  const { value, rule, exact } = methodOf(model).solve(model);
  const proof = exact === undefined ? {} : { exact };
  return { ...given, value, ...proof, ...(rule && asData(rule)) } as PolicyWith<Key>;
}
