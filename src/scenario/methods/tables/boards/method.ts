import type { Decimal } from "decimal.js";
import type { Cost } from "../../../model/budget.js";
import { areFinite } from "../../../model/law.js";
import { GO_ON, type Moment, type RankSearch } from "../../../model/model.js";
import type { Rule } from "../../../model/rule.js";
import { firstAnswer } from "../../../solve/attempts.js";
import { mayQuit, mayWantOutsiders, mustOffer } from "../../../solve/choose.js";
import {
  type Appraiser,
  expertFrom,
  type Method,
  type Solution,
  type Task,
  type Use,
  valueFrom,
  valueOfGain,
} from "../../../solve/method.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import { RANKS } from "../../ranks/method.js";
import { appraiserOfPlans, estimateAppraiser } from "../appraiser.js";
import type { StateSpace } from "../plan.js";
import { attemptsFromStart, estimateFromStart } from "../whole-walk.js";
import { hasCutoffs, solveForCutoffs } from "./cutoffs.js";
import { boardSpace, type BoardTable } from "./space.js";
import { placesFor } from "./given.js";
import { outcomesOnBoards, walkRule } from "./outcomes.js";

// The method for a search in which ranks pay, nobody can be gone back to, and each candidate can be
// placed against a past or a finite law. walk.ts has the recurrence. This file chooses which boards
// a task needs, and which driver walks them.
//
// A given rule looks only at ranks and cutoffs. It takes no notice of a past, so with a past it is
// judged by the method for ranks alone.

/** The boards that the best rule's values need. */
function boardsForValues(search: RankSearch): StateSpace<BoardTable> {
  return boardSpace(search, { places: search.payoffs.depth, outcomes: 0 });
}

/** The boards for a given rule's value or for a list of cutoffs, which both need every level. */
function uncutBoards(search: RankSearch, rule?: Rule): StateSpace<BoardTable> {
  const places = rule ? placesFor(search, rule) : 1;
  return boardSpace(search, { places, outcomes: 0, isUncut: true });
}

/** The boards for the outcomes of a given rule, or else of the best one. */
function boardsForOutcomes(search: RankSearch, rule?: Rule): StateSpace<BoardTable> {
  // The outcomes are the interviews, the offers, and each number of choices that can be left.
  const outcomes = search.choices + 3;
  const places = rule ? placesFor(search, rule) : search.payoffs.depth;
  return boardSpace(search, { places, outcomes, isUncut: rule !== undefined });
}

/**
 * Whether a given rule's value needs boards: equal scores can come, and the payoffs are not too
 * many to list.
 */
function isJudgedOnBoards({ laws, payoffs }: RankSearch): boolean {
  return !payoffs.unlisted && laws !== undefined && areFinite(laws);
}

function estimate(search: RankSearch, task: Task, rule?: Rule): Cost {
  if (rule && !isJudgedOnBoards(search)) return RANKS.estimate(search, task, rule);
  if (task === "outcomes") return estimateFromStart(boardsForOutcomes(search, rule), !rule);
  if (rule || (task === "value" && hasCutoffs(search)))
    return estimateFromStart(uncutBoards(search, rule));
  return estimateAppraiser(boardsForValues(search), task);
}

function appraiser(search: RankSearch, use: Use): Appraiser {
  return appraiserOfPlans(boardsForValues(search), use);
}

function solve(search: RankSearch): Solution {
  const { laws } = search;
  if (!laws || !hasCutoffs(search)) return { value: valueFrom(search, appraiser(search, "start")) };
  return firstAnswer(attemptsFromStart(uncutBoards(search)), ({ plan, arithmetic }) =>
    solveForCutoffs(plan.walk(arithmetic), laws),
  );
}

function judge(search: RankSearch, rule: Rule): Decimal | undefined {
  if (isJudgedOnBoards(search))
    return firstAnswer(attemptsFromStart(uncutBoards(search, rule)), ({ plan, arithmetic }) =>
      valueOfGain(search, arithmetic, walkRule(plan.walk(arithmetic), rule).gain),
    );
  // The scores of one continuous law never tie, so they come in random order.
  const hasSeveralLaws = search.laws !== undefined && search.laws.distinct.length > 1;
  return hasSeveralLaws || rule.cutoffs ? undefined : RANKS.judge(search, rule);
}

function outcomes(search: RankSearch, rule: Rule | undefined): PolicyOutcomes {
  if (rule && !search.laws) return RANKS.outcomes(search, rule);
  // The best rule decides on every board, and so is sure to meet ties.
  const attempts = attemptsFromStart(boardsForOutcomes(search, rule), !rule);
  return firstAnswer(attempts, (started) => outcomesOnBoards(search, started, rule));
}

export const BOARDS: Method<RankSearch> = {
  solve,
  plainRule: (search) => (hasCutoffs(search) ? solve(search).rule : undefined),
  estimate,
  judge,
  outcomes,
  appraiser,
  expert: (search) => {
    const { play, value } = expertFrom(search, appraiser(search, "kept"));
    // The best rule passes over an outsider, unless it may quit or may want one. That move needs no
    // walk.
    const weighsAll = mayQuit(search) || mayWantOutsiders(search);
    const passes = (moment: Moment): boolean =>
      !weighsAll &&
      !mustOffer(search, moment) &&
      moment.reach.every(({ rank }) => rank > search.payoffs.depth);
    return { value, play: (moment) => (passes(moment) ? GO_ON : play(moment)) };
  },
};
