import type { Decimal } from "decimal.js";
import type { PrecisionOption } from "../model/types.js";
import { adviserOf } from "./compose/adviser.js";
import { checkScenarioKeys } from "./read/keys.js";
import type { DepartureScenario, RoundScenario, SearchScenario, Valued } from "./types/rounds.js";
import type {
  AnyScenario,
  BoundedScenario,
  Scenario,
  UnboundedScenario,
} from "./types/scenario.js";
import type { HistoryOptions, Recommendation, ScenarioRanking, SearchSoFar } from "./types/step.js";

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
 * @typeParam Candidate - What is being chosen among.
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
export function decide<Candidate>(
  options: Scenario & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;
/** With one choice and a law that may have no worst score, stopping may have no value. */
export function decide<Candidate>(
  options: UnboundedScenario & { readonly choices?: 1 | undefined } & HistoryOptions<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined>;
/** With several choices, nor may an offer after which too few candidates remain. */
export function decide<Candidate>(
  options: UnboundedScenario & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
/** With a law that has a worst score or a `fallback`, or with `past` as a list. */
export function decide<Candidate>(
  options: BoundedScenario<readonly Candidate[] | 0> & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;
/** With `rounds`, `seen` has one list for each round so far. */
export function decide<Candidate>(
  options: RoundScenario<readonly Candidate[] | 0> &
    Valued &
    SearchSoFar<readonly Candidate[]> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation;
/** With `departure`, or with `ties: "share"`. */
export function decide<Candidate>(
  options: (
    | BoundedScenario<readonly Candidate[] | 0>
    | (DepartureScenario<readonly Candidate[] | 0> & Valued)
  ) &
    SearchSoFar<Candidate> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation;
/** For any other scenario with `n`, with one choice. */
export function decide<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & {
    readonly choices?: 1 | undefined;
  } & HistoryOptions<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined>;
/** For any other scenario with `n`. */
export function decide<Candidate>(
  options: (AnyScenario<readonly Candidate[] | 0> | DepartureScenario<readonly Candidate[] | 0>) &
    SearchSoFar<Candidate> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
/** For a scenario whose kind is not known. */
export function decide<Candidate>(
  options: SearchScenario<readonly Candidate[] | 0> &
    SearchSoFar<Candidate | readonly Candidate[]> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
/**
 * `ReturnType` and `Parameters` see only the last signature, which no call reaches.
 *
 * @hidden
 */
export function decide<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;

export function decide(options: unknown): Recommendation {
  checkScenarioKeys("decide", options, "seen accepted refused gone ended rule");
  return adviserOf("decide", options, "once")(options);
}
