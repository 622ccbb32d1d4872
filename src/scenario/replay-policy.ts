import { replay } from "./compose/replaying.js";
import { readPolicy } from "./read/rule.js";
import type { PolicyReplay, ReplayOptions } from "./types/play.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";

/**
 * Plays a rule on your own data, and sets what it got beside what the model promised. With no rule
 * given, it makes the moves of {@link decide}. It takes every scenario and every kind of rule.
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
 * @category Start here
 */
export function replayPolicy<Candidate>(
  options: SearchScenario & RuleOptions & ReplayOptions<Candidate>,
): PolicyReplay {
  return replay(readPolicy("replayPolicy", options));
}
