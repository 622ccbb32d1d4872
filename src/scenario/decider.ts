import { adviserOf } from "./compose/adviser.js";
import { checkHistoryKeys, checkScenarioKeys } from "./read/keys.js";
import type { ByTime, KnownKey, NextStepWith, With } from "./types/inferred.js";
import type { SearchScenario } from "./types/scenario.js";
import type { ScenarioRanking, SearchSoFar } from "./types/step.js";

/**
 * Solves a scenario once, and gives a function that says what {@link decide} would say for any search
 * in it. Each answer then costs about as much as ranking `seen`. Changing the arguments afterwards
 * changes nothing, except that candidates in a `past` that is ranked by `compare` are not copied.
 *
 * It holds the values of every position, so it counts its memory first and admits somewhat less than
 * `decide` does. The rare answer that is too close to call is worked out again with more digits, from the end
 * of the pool back to its position, and that work is kept too.
 *
 * @typeParam Candidate - What is being chosen among.
 * @throws RangeError if the work would take much over a minute or a gigabyte.
 * @example
 * ```js
 * import { decider } from "satisficing-secretary/scenario";
 *
 * const past = [990, 1100, 1040, 1210];
 * const advise = decider({ n: 6, d: 2, past, prefer: "lower", precision: 3 });
 * console.log(advise({ seen: [1080, 1050] }).action); // continue
 * console.log(advise({ seen: [1080, 1050, 950] }).action); // offer
 * ```
 * @category Start here
 */
export function decider<Candidate, Key extends KnownKey>(
  options: SearchScenario &
    ScenarioRanking<Candidate> &
    With<Key> &
    ({ readonly past?: readonly Candidate[] | undefined } | object),
): (search: SearchSoFar<ByTime<Key, Candidate, readonly Candidate[]>>) => NextStepWith<Key> {
  checkScenarioKeys("decider", options);
  const advise = adviserOf("decider", options, "kept");
  return (search: unknown) => {
    checkHistoryKeys(search);
    return advise(search) as NextStepWith<Key>;
  };
}
