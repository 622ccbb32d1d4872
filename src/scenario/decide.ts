import { adviserOf } from "./compose/adviser.js";
import { checkScenarioKeys } from "./read/keys.js";
import type { CandidateIn, KnownKey, NextStepWith, With } from "./types/inferred.js";
import type { SearchScenario } from "./types/scenario.js";
import type { ScenarioRanking, SearchSoFar } from "./types/step.js";

/**
 * What to do now in a live search: make an offer, go on, or stop. It follows the best rule for the
 * scenario from wherever you are, so it stays right after you have ignored its advice.
 *
 * It gives the value of each move: the mean of the payoffs and fallbacks still to come, less the
 * costs still to come. With `d` alone a value is the chance of success, and for prices a total to pay.
 * Where the score is the goal and there is no `fallback`, it never stops with a candidate within reach.
 *
 * It keeps no state. Save a search as your own JSON, and undo a step by dropping an entry. JSON drops
 * `score` and `compare`, so add them again when you resume. It solves the scenario at each call; to
 * solve it once, use {@link decider}. A rule among the options is set aside.
 *
 * @typeParam Entry - A candidate, or with `rounds` a list of them.
 * @throws RangeError if the history cannot have happened: more seen than `n` allows, `ended` at an
 * impossible size, a position unseen or listed twice, or more accepted than `choices`.
 * @example
 * ```js
 * import { decide } from "satisficing-secretary/scenario";
 *
 * const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33, seen: [5, 2, 7, 1, 4, 3, 9] };
 * console.log(decide(hunt).action); // offer
 * console.log(decide(hunt).valueIfOffer?.toFixed(3)); // 0.613
 * console.log(decide({ ...hunt, refused: [7] }).action); // continue
 * ```
 * @category Start here
 */
export function decide<Entry, Key extends KnownKey>(
  options: SearchScenario &
    SearchSoFar<Entry> &
    ScenarioRanking<CandidateIn<Entry, Key>> &
    With<Key>,
): NextStepWith<Key> {
  checkScenarioKeys("decide", options);
  return adviserOf("decide", options, "once")(options) as NextStepWith<Key>;
}
