import type { Attempts } from "../../core/attempts.js";
import type { Budget } from "../../core/budget.js";
import { expertFrom, type Method, type Table, valueFrom } from "../../core/method.js";
import type { RankSearch } from "../../core/model.js";
import type { Rule } from "../../core/rule.js";
import { attemptsAt, tablesOf } from "../../core/stepping.js";
import { RANKS } from "../ranks/method.js";
import { hasCutoffs, solveForCutoffs } from "./cutoffs.js";
import { placesFor } from "./given.js";
import { countsOfOutcomes, judgeOnBoards, outcomesOnBoards } from "./outcomes.js";
import { type Started, stepperOf } from "./plan.js";
import { BoardTable } from "./table.js";

/** The attempts of one walk to the start, for a given rule or else the best one. */
function walks(
  search: RankSearch,
  budget: Budget,
  rule: Rule | undefined,
  counts: number,
): Attempts<Started> {
  const places = rule ? placesFor(search, rule) : search.payoffs.depth;
  const use = { places, keep: false, counts, meetsTies: !rule && counts > 0 };
  return attemptsAt(search, budget, stepperOf(search, use), false);
}

function tables(search: RankSearch, budget: Budget, keep: boolean): Attempts<Table> {
  const stepper = stepperOf(search, {
    places: search.payoffs.depth,
    keep,
    counts: 0,
    meetsTies: false,
  });
  return tablesOf(search, budget, stepper, keep, (started) => new BoardTable(started, keep));
}

/**
 * Ranks pay, and the searcher sees where each candidate stands in a past or in a finite law. A given
 * rule takes no notice of a past, so with one it is judged on ranks alone.
 */
export const BOARDS: Method<RankSearch> = {
  isPlain: hasCutoffs,
  solve: (search, budget) => {
    const { laws } = search;
    if (!laws || !hasCutoffs(search))
      return { value: valueFrom(search, tables(search, budget, false)) };
    return walks(search, budget, undefined, 0).ask((started) => solveForCutoffs(started, laws));
  },
  judge: (search, budget, rule) => {
    const laws = search.laws?.distinct ?? [];
    if (laws.length > 0 && laws.every(({ atoms }) => atoms))
      return walks(search, budget, rule, 0).ask((started) => judgeOnBoards(started, rule));
    // The scores of one continuous law never tie, so they come in random order.
    return laws.length > 1 || rule.cutoffs ? undefined : RANKS.judge(search, budget, rule);
  },
  outcomes: (search, budget, rule) => {
    if (rule && !search.laws) return RANKS.outcomes(search, budget, rule);
    const attempts = walks(search, budget, rule, countsOfOutcomes(search.choices));
    return attempts.ask((started) => outcomesOnBoards(started, rule));
  },
  tables,
  expert: (search, budget) => expertFrom(search, tables(search, budget, true)),
};
