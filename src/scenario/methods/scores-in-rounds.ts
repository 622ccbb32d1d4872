// Chooses the method for a search with rounds or departures in which the score is the goal. With a
// given shortlist it is a table. Without one, it is the first of these that applies:
//
// 1. Cutoffs, where they are the best of all rules.
// 2. A table whose shortlist provably loses nothing, if it takes up to about a second.
// 3. Cutoffs, for one choice or no going back, or the induction over levels, for Poisson arrivals.
// 4. A table with a long shortlist, on merged scores.

import type { Decimal } from "decimal.js";
import { once } from "../../arithmetic/remembered.js";
import { mismatch } from "../../input/errors.js";
import { isAffordable, REFUSED } from "../model/budget.js";
import { areFinite } from "../model/law.js";
import { hasCosts, type Moment, type ScoreSearch } from "../model/model.js";
import { reaches } from "../model/players.js";
import { hasPoissonArrivals, suitsCutoffs, whoStays } from "../model/rounds.js";
import type { Rule } from "../model/rule.js";
import { type BestRule, type Method, withExactness } from "../solve/method.js";
import { estimateCutoffs, MOST_DIGITS } from "./cutoffs/limits.js";
import { CUTOFFS } from "./cutoffs/method.js";
import { REACH } from "./tables/reach/method.js";
import { A_SECOND, tableFits, losslessLength } from "./table-size.js";
import { LONG_TABLE } from "./long-table.js";

/**
 * Whether cutoffs are the best of all rules. That needs nobody to stay. With several choices, each
 * further choice must also be worth less than the last, which a cost or a forced loss can upset.
 */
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

/** A method, the search to give it, and whether no rule earns more than the method's best. */
interface Choice {
  readonly method: BestRule<ScoreSearch>;
  readonly search: ScoreSearch;
  readonly exact: boolean;
}

function chooseMethod(search: ScoreSearch): Choice {
  if (search.shortlist < Infinity) return { method: REACH, search, exact: true };
  if (areCutoffsBest(search) && admitsCutoffs(search))
    return { method: CUTOFFS, search, exact: true };
  const needsNoTable = suitsCutoffs(search) || hasPoissonArrivals(search);
  if (areFinite(search.laws)) {
    // Where the doubles of the cutoffs will not do, any table that is admitted beats a refusal.
    const isLastResort =
      search.precision > MOST_DIGITS || (needsNoTable && !isAffordable(estimateCutoffs(search)));
    const shortlist = losslessLength(search);
    if (tableFits(search, shortlist, isLastResort ? 1 : A_SECOND))
      return { method: REACH, search: { ...search, shortlist }, exact: true };
  }
  return { method: needsNoTable ? CUTOFFS : LONG_TABLE, search, exact: false };
}

/** Whether a given rule has a value. Its cutoffs follow one path only if none falls as choices get fewer. */
function isJudged(search: ScoreSearch, { onRanks, cutoffs = [] }: Rule): boolean {
  const isInOrder = (list: readonly Decimal[], index: number): boolean =>
    index === 0 || list.every((cutoff, at) => reaches(search, cutoffs[index - 1][at], cutoff));
  return !onRanks && suitsCutoffs(search) && cutoffs.every(isInOrder);
}

export const SCORES_IN_ROUNDS: Method<ScoreSearch> = {
  estimate: (given, task, rule) => {
    if (rule) return isJudged(given, rule) ? CUTOFFS.estimate(given, task, rule) : REFUSED;
    const { method, search } = chooseMethod(given);
    return method.estimate(search, task);
  },
  solve: (given) => {
    const { method, search, exact } = chooseMethod(given);
    return { ...method.solve(search), exact };
  },
  plainRule: (search) => (admitsCutoffs(search) ? CUTOFFS.plainRule?.(search) : undefined),
  judge: (search, rule) => (isJudged(search, rule) ? CUTOFFS.judge(search, rule) : undefined),
  outcomes: (given, rule) => {
    if (!rule) {
      const { method, search, exact } = chooseMethod(given);
      return { ...method.outcomes(search), exact };
    }
    if (isJudged(given, rule)) return CUTOFFS.outcomes(given, rule);
    // The table of mixes has refused the other rules that have no value.
    throw mismatch(
      "cutoffs",
      "policyOutcomes cannot compute the value of cutoffs that get easier to reach as the choices get fewer: use simulatePolicy to estimate it",
    );
  },
  appraiser: (given, use) => {
    const { method, search, exact } = chooseMethod(given);
    const own = method.appraiser(search, use);
    if (method === CUTOFFS || given.choices > 1 || !admitsCutoffs(given))
      return withExactness(own, () => exact);
    // A table has no level for a score outside the law, but the cutoffs take such a score as it is.
    const byCutoffs = once(() => {
      given.budget.lift();
      return CUTOFFS.appraiser(given, use);
    });
    const isInLaw = (moment: Moment): boolean =>
      moment.reach.every(
        ({ position }) => given.laws.levels().gradeOf(moment.score(position)) % 2 === 0,
      );
    return withExactness(
      (moment, ...asked) => (isInLaw(moment) ? own : byCutoffs())(moment, ...asked),
      (moment) => exact && isInLaw(moment),
    );
  },
};
