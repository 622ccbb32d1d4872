import type { Decimal } from "decimal.js";
import { checkObject, checkOwnKeys, wordsOf } from "../input/keys.js";
import type { PrecisionOption } from "../model/types.js";
import type { RankingOptions } from "../selection/ranking.js";
import { adviserOf } from "./compose/adviser.js";
import { checkScenarioKeys } from "./read/keys.js";
import type { DepartureScenario, RoundScenario, SearchScenario, Valued } from "./types/rounds.js";
import type {
  AnyScenario,
  BoundedScenario,
  Scenario,
  UnboundedScenario,
} from "./types/scenario.js";
import type { Recommendation, ScenarioRanking, SearchSoFar } from "./types/step.js";

const HISTORY_KEYS = /* @__PURE__ */ wordsOf("seen accepted refused gone ended");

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
export function decider<Candidate>(
  options: Scenario & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
/** With one choice and a law that may have no worst score, stopping may have no value. */
export function decider<Candidate>(
  options: UnboundedScenario & { readonly choices?: 1 | undefined } & RankingOptions<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined>;
/** With several choices, nor may an offer after which too few candidates remain. */
export function decider<Candidate>(
  options: UnboundedScenario & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined, Decimal | undefined>;
/** With a law that has a worst score or a `fallback`, or with `past` as a list. */
export function decider<Candidate>(
  options: BoundedScenario<readonly Candidate[] | 0> & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
/** With `rounds`, `seen` has one list for each round so far. */
export function decider<Candidate>(
  options: RoundScenario<readonly Candidate[] | 0> &
    Valued &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<readonly Candidate[]>) => Recommendation;
/** With `departure`, or with `ties: "share"`. */
export function decider<Candidate>(
  options: (
    | BoundedScenario<readonly Candidate[] | 0>
    | (DepartureScenario<readonly Candidate[] | 0> & Valued)
  ) &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
/** For any other scenario with `n`, with one choice. */
export function decider<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & {
    readonly choices?: 1 | undefined;
  } & RankingOptions<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined>;
/** For any other scenario with `n`. */
export function decider<Candidate>(
  options: (AnyScenario<readonly Candidate[] | 0> | DepartureScenario<readonly Candidate[] | 0>) &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined, Decimal | undefined>;
/** For a scenario whose kind is not known. */
export function decider<Candidate>(
  options: SearchScenario<readonly Candidate[] | 0> & ScenarioRanking<Candidate> & PrecisionOption,
): (
  search: SearchSoFar<Candidate | readonly Candidate[]>,
) => Recommendation<Decimal | undefined, Decimal | undefined>;
/**
 * `ReturnType` and `Parameters` see only the last signature, which no call reaches.
 *
 * @hidden
 */
export function decider<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;

export function decider(options: unknown): unknown {
  checkScenarioKeys("decider", options, "rule");
  const advise = adviserOf("decider", options, "kept");
  return (search: unknown) => {
    const name = "the function from decider";
    checkObject(`the argument of ${name}`, search);
    checkOwnKeys(
      name,
      search,
      HISTORY_KEYS,
      () => "it takes only seen, accepted, refused, gone and ended, since the scenario is fixed",
    );
    return advise(search);
  };
}
