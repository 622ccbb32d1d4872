import { GO_ON, type Moment, type RankSearch } from "../../../model/model.js";
import type { Rule } from "../../../model/rule.js";
import { firstAnswer } from "../../../solve/attempts.js";
import { mayQuit, mayWantOutsiders, mustOffer } from "../../../solve/choose.js";
import {
  type Appraiser,
  expertFrom,
  type Method,
  type Solution,
  type Use,
  valueFrom,
  valueOfGain,
} from "../../../solve/method.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import { RANKS } from "../../ranks/method.js";
import { appraiserOfPlans } from "../appraiser.js";
import { attemptsFromStart, type Started } from "../whole-walk.js";
import { hasCutoffs, solveForCutoffs } from "./cutoffs.js";
import { boardFamily, type BoardTable } from "./family.js";
import { placesFor } from "./given.js";
import { outcomesOnBoards, walkRule } from "./outcomes.js";

function appraiser(search: RankSearch, use: Use): Appraiser {
  return appraiserOfPlans(boardFamily(search, { places: search.payoffs.depth, counts: 0 }), use);
}

/** The attempts at a walk over every level, as a given rule and a list of cutoffs need. */
function uncutWalks(
  search: RankSearch,
  places: number,
  counts: number = 0,
): Iterable<Started<BoardTable>> {
  return attemptsFromStart(boardFamily(search, { places, counts, isUncut: true }));
}

function solve(search: RankSearch): Solution {
  const { laws } = search;
  if (!laws || !hasCutoffs(search)) return { value: valueFrom(search, appraiser(search, "start")) };
  return firstAnswer(uncutWalks(search, 1), ({ plan, arithmetic }) =>
    solveForCutoffs(plan.walk(arithmetic), laws),
  );
}

function outcomes(search: RankSearch, rule: Rule | undefined): PolicyOutcomes {
  if (rule && !search.laws) return RANKS.outcomes(search, rule);
  // The interviews, the offers, and each number of choices that can be left at the end.
  const counts = search.choices + 3;
  // The best rule decides on every board, and so is sure to meet ties.
  const attempts = rule
    ? uncutWalks(search, placesFor(search, rule), counts)
    : attemptsFromStart(boardFamily(search, { places: search.payoffs.depth, counts }), true);
  return firstAnswer(attempts, (started) => outcomesOnBoards(search, started, rule));
}

/**
 * Ranks pay, and the searcher sees where each candidate stands in a past or in a finite law. A given
 * rule takes no notice of a past, so with one it is judged on ranks alone.
 */
export const BOARDS: Method<RankSearch> = {
  solve,
  plainRule: (search) => (hasCutoffs(search) ? solve(search).rule : undefined),
  judge: (search, rule) => {
    const laws = search.laws?.distinct ?? [];
    if (!search.payoffs.unlisted && laws.length > 0 && laws.every(({ atoms }) => atoms))
      return firstAnswer(uncutWalks(search, placesFor(search, rule)), ({ plan, arithmetic }) =>
        valueOfGain(search, arithmetic, walkRule(plan.walk(arithmetic), rule).gain),
      );
    // The scores of one continuous law never tie, so they come in random order.
    return laws.length > 1 || rule.cutoffs ? undefined : RANKS.judge(search, rule);
  },
  outcomes,
  appraiser,
  expert: (search) => {
    const { play, value } = expertFrom(search, appraiser(search, "kept"));
    // Unless it may quit or want an outsider, the best rule passes one over, which needs no walk.
    const weighsAll = mayQuit(search) || mayWantOutsiders(search);
    const passes = (moment: Moment): boolean =>
      !weighsAll &&
      !mustOffer(search, moment) &&
      moment.reach.every(({ rank }) => rank > search.payoffs.depth);
    return { value, play: (moment) => (passes(moment) ? GO_ON : play(moment)) };
  },
};
