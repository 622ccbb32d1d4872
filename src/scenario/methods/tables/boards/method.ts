import { toDouble } from "../../../../arithmetic/fraction.js";
import type { Budget } from "../../../model/budget.js";
import { GO_ON, type Moment, type RankSearch } from "../../../model/model.js";
import type { Rule } from "../../../model/rule.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { firstAnswer } from "../../../solve/attempts.js";
import { mayQuit, mayWantOutsiders, mustOffer } from "../../../solve/choose.js";
import {
  type Appraiser,
  expertFrom,
  type Method,
  type Solution,
  type Use,
  valueFrom,
} from "../../../solve/method.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import { RANKS } from "../../ranks/method.js";
import { appraiserOfPlans } from "../appraiser.js";
import { countLevels } from "../levels/shares.js";
import { errorForCounts } from "../plan.js";
import { attemptsFromStart, type Started } from "../whole-walk.js";
import { hasCutoffs, solveForCutoffs } from "./cutoffs.js";
import { boardFamily, type BoardTable } from "./family.js";
import { placesFor } from "./given.js";
import { countsOfOutcomes, judgeOnBoards, outcomesOnBoards } from "./outcomes.js";

/** The attempts at a walk over every level, as a given rule and a list of cutoffs need. */
function uncutWalks(
  search: RankSearch,
  budget: Budget,
  places: number,
  counts: number,
): Iterable<Started<BoardTable>> {
  return attemptsFromStart(
    boardFamily(search, { places, counts, levels: countLevels(search) }),
    budget,
    () => 0,
    () => fitsDoubles(search),
  );
}

/** Whether the 1/acceptance offers that a hire counts as fit a double. */
function fitsDoubles({ acceptance }: RankSearch): boolean {
  return toDouble(acceptance) > 1e-30;
}

function appraiser(search: RankSearch, budget: Budget, use: Use): Appraiser {
  return appraiserOfPlans(
    boardFamily(search, { places: search.payoffs.depth, counts: 0 }),
    budget,
    use,
  );
}

function solve(search: RankSearch, budget: Budget): Solution {
  const { laws } = search;
  if (!laws || !hasCutoffs(search))
    return { value: valueFrom(search, appraiser(search, budget, "start")) };
  return firstAnswer(uncutWalks(search, budget, 1, 0), ({ plan, arithmetic }) =>
    solveForCutoffs(plan.walk(arithmetic), laws),
  );
}

function outcomes(search: RankSearch, budget: Budget, rule: Rule | undefined): PolicyOutcomes {
  if (rule && !search.laws) return RANKS.outcomes(search, budget, rule);
  const [places, counts] = [
    rule ? placesFor(search, rule) : search.payoffs.depth,
    countsOfOutcomes(search.choices),
  ];
  // The best rule decides on every board, and so is sure to meet ties.
  const suffice = ({ mayTie }: Arithmetic<unknown>): boolean => mayTie && fitsDoubles(search);
  const attempts = rule
    ? uncutWalks(search, budget, places, counts)
    : attemptsFromStart(boardFamily(search, { places, counts }), budget, errorForCounts, suffice);
  return firstAnswer(attempts, (started) => outcomesOnBoards(search, started, rule, places));
}

/**
 * Ranks pay, and the searcher sees where each candidate stands in a past or in a finite law. A given
 * rule takes no notice of a past, so with one it is judged on ranks alone.
 */
export const BOARDS: Method<RankSearch> = {
  solve,
  plainRule: (search, budget) => (hasCutoffs(search) ? solve(search, budget).rule : undefined),
  judge: (search, budget, rule) => {
    const laws = search.laws?.distinct ?? [];
    if (!search.payoffs.unlisted && laws.length > 0 && laws.every(({ atoms }) => atoms))
      return firstAnswer(uncutWalks(search, budget, placesFor(search, rule), 0), (started) =>
        judgeOnBoards(started, rule),
      );
    // The scores of one continuous law never tie, so they come in random order.
    return laws.length > 1 || rule.cutoffs ? undefined : RANKS.judge(search, budget, rule);
  },
  outcomes,
  appraiser,
  expert: (search, budget) => {
    const { play, value } = expertFrom(search, appraiser(search, budget, "kept"));
    // Unless it may quit or want an outsider, the best rule passes one over, which needs no walk.
    const weighsAll = mayQuit(search) || mayWantOutsiders(search);
    const passes = (moment: Moment): boolean =>
      !weighsAll &&
      !mustOffer(search, moment) &&
      moment.reach.every(({ rank }) => rank > search.payoffs.depth);
    return { value, play: (moment) => (passes(moment) ? GO_ON : play(moment)) };
  },
};
