import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import { once, remembered } from "../../arithmetic/remembered.js";
import { mismatch, outOfRange } from "../../input/errors.js";
import { isAffordable } from "../model/budget.js";
import { areFinite, spreadOf } from "../model/law.js";
import {
  hasCosts,
  type Moment,
  type RankSearch,
  type ScoreSearch,
  type Search,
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
import type { Family } from "./tables/plan.js";
import { needsOutsiders, reachFamily } from "./tables/reach/family.js";
import { REACH } from "./tables/reach/method.js";
import { demandFromStart } from "./tables/whole-walk.js";

// Which way solves a search with rounds or departures. Without a shortlist everyone who has not left is
// within reach, so a table must be long enough to stand for that, or else cutoffs take its place.

/** A method with the search that it is given, and whether no rule earns more than its best. */
interface Way<Kind extends Search> {
  readonly method: BestRule<Kind>;
  readonly search: Kind;
  readonly exact: boolean;
}

/** Shares of the most work that a call may take. */
const [A_SECOND, SOME_SECONDS] = [0.025, 0.15];

/** Under the least, cells can lose over 3% of an sd, and over the most they gain nothing. */
const CELLS = { trial: 4, least: 12, most: 400 };

const fits = (family: Family, share: number): boolean =>
  isAffordable(demandOf(family, "start"), share);

/** A length that provably loses less than the allowance. */
const losslessLength = ({ search, errorScale }: Family): number =>
  provenLength(search, errorsAllowed(errorScale).fine / rangeOfValues(search, errorScale));

function wayOfRanks(search: RankSearch, outcomes: boolean): Way<RankSearch> {
  const { choices, payoffs, precision } = search;
  const way = (shortlist: number, exact: boolean): Way<RankSearch> => ({
    method: REACH,
    search: { ...search, shortlist },
    exact,
  });
  if (search.shortlist < Infinity) return way(search.shortlist, true);
  const least = Math.max(payoffs.depth, choices);
  if (!needsOutsiders(search, outcomes)) return way(least, true);
  const lossless = Math.max(losslessLength(reachFamily(search)), least);
  const suits = (shortlist: number, share: number): boolean => {
    if (shortlist === Infinity) return false;
    const family = reachFamily({ ...search, shortlist }, outcomes);
    return outcomes ? isAffordable(demandFromStart(family), share) : fits(family, share);
  };
  const quick = outcomes ? SOME_SECONDS : A_SECOND;
  if (suits(lossless, precision > MOST_DIGITS ? 1 : quick)) return way(lossless, true);
  const long = Math.max(provenLength(search, 1e-4 / choices), least);
  const likely = Math.max(likelyLength(search, 1e-3), least);
  // Where only the counts need outsiders, a shorter list is better than a refusal.
  const length = suits(long, quick)
    ? long
    : needsOutsiders(search, false)
      ? likely
      : firstTrue(least + 1, likely, (own) => !suits(own, 1), least + 1) - 1;
  return way(length, length >= lossless);
}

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

  const suits = (shortlist: number, levels: number, share: number): boolean =>
    shortlist < Infinity &&
    fits({ ...reachFamily({ ...search, shortlist }), levels: levels + 1 }, share);
  const tooLarge = outOfRange(
    "shortlist",
    "several choices with going back need a table, and none fits that keeps everyone within reach: give a shortlist and a few distinct scores, or lower choices, or give departure: 1",
  );
  const scores = areFinite(laws) ? laws.levels().scores.length : Infinity;
  const [longest, fewest] = [likelyLength(search, 0.01), Math.min(scores, CELLS.least + 2)];
  if (!suits(choices, fewest, 1) || !suits(longest, CELLS.trial + 2, 1)) throw tooLarge;
  const coarse = { ...inCells(search, CELLS.trial), precision: 6 };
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

function wayOfScores(search: ScoreSearch): Way<ScoreSearch> {
  if (search.shortlist < Infinity) return { method: REACH, search, exact: true };
  const hasCutoffs = admitsCutoffs(search);
  if (hasCutoffs && areCutoffsBest(search)) return { method: CUTOFFS, search, exact: true };
  if (areFinite(search.laws)) {
    const table = { ...search, shortlist: losslessLength(reachFamily(search)) };
    const share =
      search.precision > MOST_DIGITS || (suitsCutoffs(search) && !hasCutoffs) ? 1 : A_SECOND;
    if (table.shortlist < Infinity && fits(reachFamily(table), share))
      return { method: REACH, search: table, exact: true };
  }
  return suitsCutoffs(search)
    ? { method: CUTOFFS, search, exact: false }
    : { method: REACH, search: longTable(search), exact: false };
}

/** The method that goes the way that suits each search. */
function going<Kind extends Search>(
  wayOf: (search: Kind, outcomes: boolean) => Way<Kind>,
): BestRule<Kind> {
  return {
    solve: (given) => {
      const { method, search, exact } = wayOf(given, false);
      return { value: method.solve(search).value, exact };
    },
    outcomes: (given) => {
      const { method, search } = wayOf(given, true);
      const outcomes = method.outcomes(search);
      // The counts may have had a longer list than the value has elsewhere.
      const plain = given.sight.paysScores ? search : wayOf(given, false).search;
      return plain.shortlist === search.shortlist
        ? outcomes
        : { ...outcomes, value: method.solve(plain).value };
    },
    appraiser: (given, use) => {
      const { method, search } = wayOf(given, false);
      return method.appraiser(search, use);
    },
  };
}

const BY_SCORES = /* @__PURE__ */ going(wayOfScores);

/** Ranks pay. A given rule looks at the latest candidate alone, so it is judged as if nobody stayed. */
function onRanks(best: BestRule<RankSearch>): Method<RankSearch> {
  return {
    ...best,
    judge: (search, rule) => RANKS.judge(search, rule),
    outcomes: (search, rule) => (rule ? RANKS.outcomes(search, rule) : best.outcomes(search)),
  };
}

export const WINDOW = /* @__PURE__ */ onRanks(REACH);
export const HELD_RANKS = /* @__PURE__ */ onRanks(/* @__PURE__ */ going(wayOfRanks));

/** Whether cutoffs can value a given rule. They follow one path only if none falls as choices get fewer. */
function isJudged(search: ScoreSearch, { onRanks, cutoffs = [] }: Rule): boolean {
  const isInOrder = (list: readonly Decimal[], index: number): boolean =>
    index === 0 || list.every((cutoff, at) => reaches(search, cutoffs[index - 1][at], cutoff));
  return !onRanks && suitsCutoffs(search) && cutoffs.every(isInOrder);
}

/** The score is the goal. */
export const HELD_SCORES: Method<ScoreSearch> = {
  ...BY_SCORES,
  plainRule: (search) => (admitsCutoffs(search) ? CUTOFFS.plainRule?.(search) : undefined),
  judge: (search, rule) => (isJudged(search, rule) ? CUTOFFS.judge(search, rule) : undefined),
  outcomes: (search, rule) => {
    if (!rule) return BY_SCORES.outcomes(search);
    if (isJudged(search, rule)) return CUTOFFS.outcomes(search, rule);
    throw mismatch(
      rule.onRanks ? "distribution" : "cutoffs",
      "this rule has no exact value, so use simulatePolicy. That takes cutoffs alone, no shortlist, and one choice, or else no going back and cutoffs that never fall as choices get fewer",
    );
  },
  appraiser: (given, use) => {
    const { method, search } = wayOfScores(given);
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
