import { simulate } from "./compose/simulating.js";
import { readPolicy } from "./read/rule.js";
import type { CandidateIn, KnownKey, With } from "./types/inferred.js";
import type { PlayOptions, PolicySimulation } from "./types/play.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";
import type { ScenarioRanking, SearchSoFar } from "./types/step.js";

/**
 * Plays a rule on many random searches, and tells its mean value and its risk. With no rule given, it
 * makes the moves of {@link decide}. It scores each play by no formula, so it is an independent check
 * on {@link policyOutcomes}, and it can judge a `rule` function of your own.
 *
 * Where the score is the goal, it also takes a history: `seen` and the keys that go with it, as in
 * {@link decide}. Each play then goes on to the next round or candidate, and follows the rule from
 * there. Values and lengths count only what is still to come. So for the best rule in a known market,
 * `estimate` estimates `valueIfContinue`, or slightly more where that is not `exact`.
 *
 * A trial takes O(n log n) operations beside its moves, for `n` up to 10⁷. Within one version of the
 * library, the same arguments give the same result on every platform.
 *
 * @typeParam Entry - A candidate of `seen`, or with `rounds` a list of them.
 * @throws RangeError if a history leaves nothing to go on to: it has reached the last round, its pool
 * has ended, or it has used every choice.
 * @example
 * ```js
 * import { simulatePolicy } from "satisficing-secretary/scenario";
 *
 * const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33, trials: 100_000 };
 * console.log(simulatePolicy(hunt).estimate.toFixed(1)); // 0.6
 *
 * // Look at three, then apply for every flat that is the best so far.
 * const mine = simulatePolicy({ ...hunt, rule: (ranks) => ranks.length > 3 && ranks.at(-1) === 1 });
 * console.log(mine.estimate.toFixed(1)); // 0.5
 * ```
 * @example
 * A house must be sold within 30 days, or a dealer pays 350,000. A bid comes about every fifth day,
 * for 400,000 give or take 24,000, and each day a quarter of the open bids are withdrawn.
 * ```js
 * import { simulatePolicy } from "satisficing-secretary/scenario";
 *
 * const house = {
 *   rounds: 30,
 *   arrivals: { poisson: 0.2 },
 *   departure: 0.25,
 *   distribution: { normal: { mean: 400_000, sd: 24_000 } },
 *   fallback: 350_000,
 *   trials: 5000,
 * };
 * const roughly = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 }).format;
 *
 * // What are the risks of waiting, on the third day and with a bid of 384,000 in hand?
 * const waiting = simulatePolicy({ ...house, seen: [[371_000], [], [384_000]], gone: [1] });
 * const { value, length } = waiting.quantiles;
 * console.log("median price:", roughly(value[50])); // median price: 420,000
 * console.log("bad case:", roughly(value[5])); // bad case: 350,000
 * console.log("median weeks to go:", Math.round(length[50] / 7)); // median weeks to go: 2
 * console.log("goes to the dealer:", waiting.unfilled.toFixed(1)); // goes to the dealer: 0.1
 *
 * // A rule of your own: beat the first two bids, and take any bid in the last five days.
 * const mine = simulatePolicy({
 *   ...house,
 *   rule: (ranks, left, bids = [], { round, position }) =>
 *     round > 25 || (position > 2 && bids[position - 1] > Math.max(bids[0], bids[1])),
 * });
 * console.log("mean price:", roughly(mine.estimate)); // mean price: 410,000
 * ```
 * @category Start here
 */
export function simulatePolicy<Entry, Key extends KnownKey>(
  options: SearchScenario &
    RuleOptions &
    PlayOptions &
    Partial<SearchSoFar<Entry>> &
    Pick<ScenarioRanking<CandidateIn<Entry, Key>>, "score"> &
    With<Key>,
): PolicySimulation {
  return simulate(readPolicy("simulatePolicy", options));
}
