import { replay } from "./compose/replaying.js";
import { readPolicy } from "./read/rule.js";
import type { PolicyReplay, ReplayOptions } from "./types/play.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";

/**
 * Plays a rule on your own data, and sets what it got beside what the model promised. With no rule
 * given, it makes the moves of {@link decide}. It takes every scenario and every kind of rule.
 *
 * The result has the risk, as that of {@link simulatePolicy} has. Its `lead` is what the rule gained over
 * offering to everyone as they come, or over the rule in `against`. Both rules play the same pools with
 * the same luck, so a lead is usually much surer than the difference of two separate means.
 *
 * It solves the scenario once, and then takes time in proportion to the data. Every entry is checked,
 * whether or not the rule reaches it, and an error says where a bad one stands.
 *
 * @typeParam Candidate - What is being chosen among.
 * @throws RangeError if a pool has a size that `n` does not allow, or a series is too short for one pool.
 * @example
 * ```js
 * import { replayPolicy } from "satisficing-secretary/scenario";
 *
 * const rising = Array.from({ length: 300 }, (_, day) => day);
 * const tried = replayPolicy({ n: 30, d: 3, series: rising });
 * console.log(tried.promised?.toFixed(2), tried.estimate); // 0.73 0
 * console.log(tried.plays[0].chosen); // [ { position: 11, rank: 20 } ]
 * ```
 * @example
 * Three past sales each had three days of bids. A cutoff that falls day by day is held against a rule
 * that takes the first bid of 100 or more.
 * ```js
 * import { replayPolicy } from "satisficing-secretary/scenario";
 *
 * const { estimate, rival, lead, quantiles, unfilled } = replayPolicy({
 *   rounds: 3,
 *   arrivals: { poisson: 1 },
 *   departure: 1,
 *   distribution: { normal: { mean: 100, sd: 15 } },
 *   fallback: 70,
 *   pools: [
 *     [[102], [121], []],
 *     [[], [91, 96], [88]],
 *     [[104], [], []],
 *   ],
 *   cutoffs: [110, 100, 70],
 *   against: { rule: (ranks, left, bids = [], { position }) => bids[position - 1] >= 100 },
 * });
 * console.log("mean price:", estimate); // mean price: 93
 * console.log("the rival's:", rival); // the rival's: 92
 * console.log("lead:", lead.estimate); // lead: 1
 * console.log("worst sale:", quantiles.value[0]); // worst sale: 70
 * console.log("unsold:", unfilled.toFixed(2)); // unsold: 0.33
 * ```
 * @category Start here
 */
export function replayPolicy<Candidate>(
  options: SearchScenario & RuleOptions & ReplayOptions<Candidate>,
): PolicyReplay {
  return replay(readPolicy("replayPolicy", options));
}
