import { firstTrue } from "../../arithmetic/first-true.js";
import { isAffordable } from "../model/budget.js";
import { type RankSearch } from "../model/model.js";
import { type Method, withExactness } from "../solve/method.js";
import { MOST_DIGITS } from "./cutoffs/limits.js";
import { RANKS } from "./ranks/method.js";
import { likelyLength, provenLength } from "./tables/lengths.js";
import { needsOutsiders, reachSpace } from "./tables/reach/space.js";
import { estimateOf, outcomesOf, REACH } from "./tables/reach/method.js";
import { demandFromStart } from "./tables/whole-walk.js";
import { A_SECOND, tableFits, losslessLength, SOME_SECONDS } from "./table-size.js";

// The method for a search in which ranks pay, with `rounds` or `departure`. The table in
// tables/reach solves it, but needs a shortlist, and this file chooses one where the caller gave
// none. A shortlist as long as the number of ranks that pay loses nothing, unless outsiders can
// matter. If they can, the list is the first of these that fits: one that provably loses less than
// the allowance, one that provably loses little, or one that is long enough in practice.

/**
 * The search with a shortlist for its values, or for its `outcomes`. `exact` tells whether that
 * shortlist provably loses nothing.
 */
function withList(search: RankSearch, outcomes: boolean = false): RankSearch & { exact: boolean } {
  const { choices, payoffs, precision } = search;
  if (search.shortlist < Infinity) return { ...search, exact: true };
  const least = Math.max(payoffs.depth, choices);
  if (!needsOutsiders(search, outcomes)) return { ...search, shortlist: least, exact: true };
  const lossless = Math.max(losslessLength(search), least);
  const suits = (shortlist: number, share: number): boolean =>
    outcomes && shortlist < Infinity
      ? isAffordable(demandFromStart(reachSpace({ ...search, shortlist }, true)), share)
      : tableFits(search, shortlist, share);
  const quick = outcomes ? SOME_SECONDS : A_SECOND;
  if (suits(lossless, precision > MOST_DIGITS ? 1 : quick))
    return { ...search, shortlist: lossless, exact: true };
  const long = Math.max(provenLength(search, 1e-4 / choices), least);
  const likely = Math.max(likelyLength(search, 1e-3), least);
  // Where only the counts need outsiders, a shorter list is better than a refusal.
  const shorter = (): number =>
    firstTrue(least + 1, likely, (own) => !suits(own, 1), least + 1) - 1;
  let shortlist = long;
  if (!suits(long, quick)) shortlist = needsOutsiders(search, false) ? likely : shorter();
  return { ...search, shortlist, exact: shortlist >= lossless };
}

export const RANKS_IN_ROUNDS: Method<RankSearch> = {
  estimate: (search, task, rule) =>
    rule
      ? RANKS.estimate(search, task, rule)
      : estimateOf(withList(search), task, withList(search, task === "outcomes")),
  judge: (search, rule) => RANKS.judge(search, rule),
  solve: (given) => {
    const search = withList(given);
    return { ...REACH.solve(search), exact: search.exact };
  },
  // The counts may need a longer shortlist than the value does.
  outcomes: (given, rule) => {
    if (rule) return RANKS.outcomes(given, rule);
    const search = withList(given);
    return { ...outcomesOf(search, withList(given, true)), exact: search.exact };
  },
  appraiser: (given, use) => {
    const search = withList(given);
    return withExactness(REACH.appraiser(search, use), () => search.exact);
  },
};
