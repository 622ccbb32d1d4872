import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import { once, remembered } from "../../arithmetic/remembered.js";
import { mismatch, outOfRange } from "../../input/errors.js";
import { isAffordable } from "../model/budget.js";
import { areFinite, spreadOf } from "../model/law.js";
import {
  FEW_DIGITS,
  hasCosts,
  type Moment,
  type RankSearch,
  type ScoreSearch,
} from "../model/model.js";
import { reaches } from "../model/players.js";
import { suitsCutoffs, whoStays } from "../model/rounds.js";
import type { Rule } from "../model/rule.js";
import type { BestRule, Method } from "../solve/method.js";
import { admitCutoffs, MOST_DIGITS } from "./cutoffs/limits.js";
import { CUTOFFS } from "./cutoffs/method.js";
import { RANKS } from "./ranks/method.js";
import { demandOf } from "./tables/appraiser.js";
import { inCells } from "./tables/cells.js";
import { likelyLength, provenLength } from "./tables/lengths.js";
import { errorsAllowed, rangeOfValues } from "./tables/omitted.js";
import { needsOutsiders, reachFamily } from "./tables/reach/family.js";
import { outcomesOf, REACH } from "./tables/reach/method.js";
import type { TableSearch } from "./tables/reach/walk.js";
import { demandFromStart } from "./tables/whole-walk.js";

// Which way solves a search with rounds or departures. Without a shortlist everyone who has not left is
// within reach, so a table must be long enough to stand for that, or else cutoffs take its place.

/** Shares of the most work that a call may take. */
const [A_SECOND, SOME_SECONDS] = [0.025, 0.15];

/** Under the least, cells can lose over 3% of an sd, and over the most they gain nothing. */
const CELLS = { trial: 4, least: 12, most: 400 };

/** Whether a table with this list takes at most a share of what a call may. With `levels` it has that many in place of its own. */
function fits(search: TableSearch, shortlist: number, share: number, levels?: number): boolean {
  if (shortlist === Infinity) return false;
  const family = reachFamily({ ...search, shortlist });
  return isAffordable(demandOf({ ...family, levels: levels ?? family.levels }, "start"), share);
}

/** A length that provably loses less than the allowance. */
function losslessLength(search: TableSearch): number {
  const { errorScale } = reachFamily(search);
  return provenLength(search, errorsAllowed(errorScale).fine / rangeOfValues(search, errorScale));
}

/** The search with the list for its values, or for its `outcomes`, and whether no rule earns more than the best on that list. */
function withList(search: RankSearch, outcomes: boolean = false): RankSearch & { exact: boolean } {
  const { choices, payoffs, precision } = search;
  if (search.shortlist < Infinity) return { ...search, exact: true };
  const least = Math.max(payoffs.depth, choices);
  if (!needsOutsiders(search, outcomes)) return { ...search, shortlist: least, exact: true };
  const lossless = Math.max(losslessLength(search), least);
  const suits = (shortlist: number, share: number): boolean =>
    outcomes && shortlist < Infinity
      ? isAffordable(demandFromStart(reachFamily({ ...search, shortlist }, true)), share)
      : fits(search, shortlist, share);
  const quick = outcomes ? SOME_SECONDS : A_SECOND;
  if (suits(lossless, precision > MOST_DIGITS ? 1 : quick))
    return { ...search, shortlist: lossless, exact: true };
  const long = Math.max(provenLength(search, 1e-4 / choices), least);
  const likely = Math.max(likelyLength(search, 1e-3), least);
  // Where only the counts need outsiders, a shorter list is better than a refusal.
  const shorter = (): number =>
    firstTrue(least + 1, likely, (own) => !suits(own, 1), least + 1) - 1;
  const shortlist = suits(long, quick) ? long : needsOutsiders(search, false) ? likely : shorter();
  return { ...search, shortlist, exact: shortlist >= lossless };
}

/** Ranks pay. */
export const HELD_RANKS: Method<RankSearch> = {
  judge: (search, rule) => RANKS.judge(search, rule),
  solve: (given) => {
    const search = withList(given);
    return { ...REACH.solve(search), exact: search.exact };
  },
  // The counts may need a longer list than the value.
  outcomes: (search, rule) =>
    rule ? RANKS.outcomes(search, rule) : outcomesOf(withList(search), withList(search, true)),
  appraiser: (search, use) => REACH.appraiser(withList(search), use),
};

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
  try {
    if (suitsCutoffs(search)) admitCutoffs(search);
    return suitsCutoffs(search);
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** A shorter list may lose this many sds for each choice, on a law of a few cells. That leaves room for what finer ones add. */
const LOSS_OF_LIST = 0.003;

/** The table for several choices with going back. Its list is found by trial on a few cells, and its cells take the work that is left. */
function longTable(search: ScoreSearch): ScoreSearch {
  const { laws, choices } = search;
  // An empty place has a level too.
  const suits = (shortlist: number, count: number, share: number): boolean =>
    fits(search, shortlist, share, count + 1);
  const tooLarge = outOfRange(
    "shortlist",
    "several choices with going back need a table, and none fits that keeps everyone within reach: give a shortlist and a few distinct scores, or lower choices, or give departure: 1",
  );
  const scores = areFinite(laws) ? laws.levels().scores.length : Infinity;
  const [longest, fewest] = [likelyLength(search, 0.01), Math.min(scores, CELLS.least + 2)];
  if (!suits(choices, fewest, 1) || !suits(longest, CELLS.trial + 2, 1)) throw tooLarge;
  const coarse = { ...inCells(search, CELLS.trial), precision: FEW_DIGITS };
  const valueAt = remembered((shortlist) => REACH.solve({ ...coarse, shortlist }).value.toNumber());
  const isLong = (own: number): boolean =>
    Math.abs(valueAt(Math.min(2 * own, longest)) - valueAt(own)) <=
    LOSS_OF_LIST * choices * spreadOf(laws);
  const shortlist = firstTrue(choices, longest - 1, isLong, choices + 1);
  if (scores < Infinity && suits(shortlist, scores, scores === fewest ? 1 : SOME_SECONDS))
    return { ...search, shortlist };
  if (!suits(shortlist, fewest, 1)) throw tooLarge;
  const isTooFine = (count: number): boolean => !suits(shortlist, count + 2, 2 * A_SECOND);
  return inCells({ ...search, shortlist }, firstTrue(CELLS.least + 1, CELLS.most, isTooFine) - 1);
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
    if (fits(search, shortlist, share))
      return { method: REACH, search: { ...search, shortlist }, exact: true };
  }
  return suitsCutoffs(search)
    ? { method: CUTOFFS, search, exact: false }
    : { method: REACH, search: longTable(search), exact: false };
}

/** Whether cutoffs can value a given rule. They follow one path only if none falls as choices get fewer. */
function isJudged(search: ScoreSearch, { onRanks, cutoffs = [] }: Rule): boolean {
  const isInOrder = (list: readonly Decimal[], index: number): boolean =>
    index === 0 || list.every((cutoff, at) => reaches(search, cutoffs[index - 1][at], cutoff));
  return !onRanks && suitsCutoffs(search) && cutoffs.every(isInOrder);
}

/** The score is the goal. */
export const HELD_SCORES: Method<ScoreSearch> = {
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
