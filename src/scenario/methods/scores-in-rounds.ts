import type { Decimal } from "decimal.js";
import { once } from "../../arithmetic/remembered.js";
import { mismatch } from "../../input/errors.js";
import { isAffordable, REFUSED } from "../model/budget.js";
import { areFinite } from "../model/law.js";
import { hasCosts, type Moment, type ScoreSearch } from "../model/model.js";
import { reaches } from "../model/players.js";
import { suitsCutoffs, whoStays } from "../model/rounds.js";
import type { Rule } from "../model/rule.js";
import type { BestRule, Method } from "../solve/method.js";
import { estimateCutoffs, MOST_DIGITS } from "./cutoffs/limits.js";
import { CUTOFFS } from "./cutoffs/method.js";
import { REACH } from "./tables/reach/method.js";
import { A_SECOND, tableFits, losslessLength } from "./table-size.js";
import { LONG_TABLE } from "./long-table.js";

/** Whether cutoffs are the best of all rules. With several choices, that needs each further one to be worth less. */
function areCutoffsBest(search: ScoreSearch): boolean {
  const { choices, takeLast, fallback, fallbackIs, sight } = search;
  const { least } = sight.payoffRange();
  const forcesLosses =
    takeLast && fallbackIs === "real" && (least === undefined || fallback > least);
  return whoStays(search) === "nobody" && (choices === 1 || !(hasCosts(search) || forcesLosses));
}

/** Whether cutoffs apply to a search, and can be computed for it. */
function admitsCutoffs(search: ScoreSearch): boolean {
  return suitsCutoffs(search) && isAffordable(estimateCutoffs(search));
}

/** A method with the search that it is given, and whether no rule earns more than its best. */
interface Way {
  readonly method: BestRule<ScoreSearch>;
  readonly search: ScoreSearch;
  readonly exact: boolean;
}

function wayOf(search: ScoreSearch): Way {
  if (search.shortlist < Infinity) return { method: REACH, search, exact: true };
  const hasCutoffs = admitsCutoffs(search);
  if (hasCutoffs && areCutoffsBest(search)) return { method: CUTOFFS, search, exact: true };
  if (areFinite(search.laws)) {
    const shortlist = losslessLength(search);
    const share =
      search.precision > MOST_DIGITS || (suitsCutoffs(search) && !hasCutoffs) ? 1 : A_SECOND;
    if (tableFits(search, shortlist, share))
      return { method: REACH, search: { ...search, shortlist }, exact: true };
  }
  return suitsCutoffs(search)
    ? { method: CUTOFFS, search, exact: false }
    : { method: LONG_TABLE, search, exact: false };
}

/** Whether cutoffs can value a given rule. They follow one path only if none falls as choices get fewer. */
function isJudged(search: ScoreSearch, { onRanks, cutoffs = [] }: Rule): boolean {
  const isInOrder = (list: readonly Decimal[], index: number): boolean =>
    index === 0 || list.every((cutoff, at) => reaches(search, cutoffs[index - 1][at], cutoff));
  return !onRanks && suitsCutoffs(search) && cutoffs.every(isInOrder);
}

/** The score is the goal. */
export const SCORES_IN_ROUNDS: Method<ScoreSearch> = {
  estimate: (given, task, rule) => {
    if (rule) return isJudged(given, rule) ? CUTOFFS.estimate(given, task, rule) : REFUSED;
    const { method, search } = wayOf(given);
    return method.estimate(search, task);
  },
  solve: (given) => {
    const { method, search, exact } = wayOf(given);
    return { ...method.solve(search), exact };
  },
  plainRule: (search) => (admitsCutoffs(search) ? CUTOFFS.plainRule?.(search) : undefined),
  judge: (search, rule) => (isJudged(search, rule) ? CUTOFFS.judge(search, rule) : undefined),
  outcomes: (search, rule) => {
    if (!rule) {
      const way = wayOf(search);
      return way.method.outcomes(way.search);
    }
    if (isJudged(search, rule)) return CUTOFFS.outcomes(search, rule);
    throw mismatch(
      rule.onRanks ? "distribution" : "cutoffs",
      "this rule has no exact value, so use simulatePolicy. That takes cutoffs alone, no shortlist, and one choice, or else no going back and cutoffs that never fall as choices get fewer",
    );
  },
  appraiser: (given, use) => {
    const { method, search } = wayOf(given);
    const own = method.appraiser(search, use);
    if (method === CUTOFFS || given.choices > 1 || !admitsCutoffs(given)) return own;
    // A table has no level for a score outside the law, which cutoffs take as it is.
    const byCutoffs = once(() => {
      given.budget.lift();
      return CUTOFFS.appraiser(given, use);
    });
    const isInLaw = (moment: Moment): boolean =>
      moment.reach.every(
        ({ position }) => given.laws.levels().gradeOf(moment.score(position)) % 2 === 0,
      );
    return (moment, ...asked) => (isInLaw(moment) ? own : byCutoffs())(moment, ...asked);
  },
};
