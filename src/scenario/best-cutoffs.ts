import { roundedCutoffs } from "./methods/cutoffs/method.js";
import { methodOf } from "./methods/methods.js";
import type { ScoreSearch } from "./model/model.js";
import { hasRoundsOrDeparture } from "./model/rounds.js";
import { asData } from "./model/windows.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import type { CutoffPolicy, KnownKey, With } from "./types/inferred.js";
import type { SearchScenario } from "./types/scenario.js";

/**
 * The least score to take in each round, where the score is the goal: offer to anyone within reach who
 * scores at least `cutoffs[left - 1][round - 1]`, the best first. For prices it is the most to pay.
 * `quits` says in which rounds to stop, and `value` is that of the cutoffs exactly as they are returned.
 *
 * A cutoff is where an offer and going on are worth the same, on average over who may be within reach.
 * {@link decide} knows who is, so near the deadline its `cutoff` can differ by a standard deviation, and
 * is the one to follow. A cutoff may have more digits than `precision`, so that rounding never changes
 * which scores reach it. Without `rounds` or `departure`, this is {@link optimalPolicy}.
 *
 * @throws TypeError with `d`, `payoffs` or `shortlist`, with several choices and going back, or with
 * `meanError`, `spreadError` or `rateError`.
 * @throws RangeError for a `precision` above 8, since cutoffs are computed in doubles.
 * @example
 * ```js
 * import { bestCutoffs } from "satisficing-secretary/scenario";
 *
 * const bids = { rounds: 3, arrivals: 2, departure: 1, distribution: { from: 80, to: 120 } };
 * const { cutoffs, value } = bestCutoffs({ ...bids, fallback: 90, precision: 4 });
 * console.log(cutoffs[0].join(" "), `${value}`); // 110.711 106.875 90 112.7
 * ```
 * @category Start here
 */
export function bestCutoffs<Key extends KnownKey>(
  options: SearchScenario & With<Key>,
): CutoffPolicy<Key> {
  checkScenarioKeys("bestCutoffs", options);
  const { model, given } = readScenario("bestCutoffs", options);
  const { value, rule } = hasRoundsOrDeparture(model)
    ? roundedCutoffs(model as ScoreSearch)
    : methodOf(model).solve(model);
  return { ...given, value, ...(rule && asData(rule)) } as CutoffPolicy<Key>;
}
