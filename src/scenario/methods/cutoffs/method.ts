// The method for a search in which the score is the goal and everyone who has not left is within
// reach. It values one of three rules, by who stays and how many choices there are:
//
// - If nobody stays, cutoffs for each number of choices left (batches.ts).
// - With one choice, the best cutoffs (improve.ts), followed along their path (path.ts).
// - With several choices, the rule of the induction over levels (induction.ts). That rule needs
//   Poisson arrivals, and it cannot be written as cutoffs.

import type { Decimal } from "decimal.js";
import { sumOf, tabulate } from "../../../arithmetic/lists.js";
import { once } from "../../../arithmetic/remembered.js";
import type { ScoreSearch } from "../../model/model.js";
import { addStretch, ANYONE, type Rule, type Stretch, stretchAt } from "../../model/rule.js";
import { cutoffWriter } from "../../solve/cutoff-digits.js";
import { scaleOfCounts } from "../../solve/error-scale.js";
import { type Appraiser, type Method, type Solution, valueOfGain } from "../../solve/method.js";
import type { PolicyOutcomes } from "../../types/play.js";
import { appraiserFor, type Outlook } from "./appraiser.js";
import { walkBatches } from "./batches.js";
import { bestWithStayers } from "./improve.js";
import { valuedInduction } from "./induction-outcomes.js";
import { admitCutoffs, estimateCutoffs } from "./limits.js";
import { type Cutoffs, type Market, marketOf, type Valued, type ValuedCutoffs } from "./market.js";
import { numbersOf, numbersOfValues } from "./numbers.js";
import { valuedPaths } from "./path.js";

/** The values of given cutoffs. There is one choice, or nobody stays. */
function valuedCutoffs(market: Market, rule: Cutoffs): Valued {
  return market.stay === 0 ? walkBatches(market, rule) : valuedPaths(market, rule);
}

/** The best cutoffs with their values, for going on from the round `start` or a later one. */
function bestCutoffsFrom(market: Market, start: number): ValuedCutoffs {
  if (market.stay === 0) return walkBatches(market);
  return valuedPaths(market, bestWithStayers(market, start));
}

/** The values of the best rule that this method can find, from the round `start` on. */
export function valuedBest(market: Market, start: number = 0): Valued {
  const needsInduction = market.search.choices > 1 && market.stay > 0;
  return needsInduction ? valuedInduction(market) : bestCutoffsFrom(market, start);
}

function admitted(search: ScoreSearch, rule?: Rule): Market {
  admitCutoffs(search, rule);
  return marketOf(search);
}

function asCutoffs({ search, last }: Market, { cutoffs = [], stretches }: Rule): Cutoffs {
  const least = cutoffs.map((list) =>
    list.map((cutoff) => search.sight.direction * cutoff.toNumber()),
  );
  const quits = stretches.map((own) => tabulate(last, (index) => stretchAt(own, index + 1).quits));
  return { least, quits };
}

function asRule({ search }: Market, { least, quits }: Cutoffs): Rule {
  const write = cutoffWriter(search, search.precision);
  const stretches = quits.map((list) => {
    const own: Stretch[] = [];
    for (let round = 1; round <= list.length; round++)
      addStretch(own, round, round, { runs: ANYONE, quits: list[round - 1] });
    return own;
  });
  return { cutoffs: least.map((list) => list.map(write)), stretches, onRanks: false };
}

function valueOf(search: ScoreSearch, { gain }: Valued): Decimal {
  const { arithmetic, of } = numbersOfValues(search);
  return valueOfGain(search, arithmetic, of(gain()));
}

function appraiser(search: ScoreSearch): Appraiser {
  const market = admitted(search);
  const { onward } = valuedBest(market);
  const { appraise } = appraiserFor(search);
  const outlooks = new Array<Outlook | undefined>(market.last + 1);
  const outlookFrom = (round: number): Outlook => ({
    fallback: market.fallback,
    onward: (inHand, left) => onward(round, inHand, left),
    // Going on is worth at least as much with someone in hand as with nobody.
    lowerBound: once(() => onward(round, [], 1)(0, 1)),
  });
  return (moment, question, isRough) =>
    question(appraise(moment, (outlooks[moment.round] ??= outlookFrom(moment.round)), isRough));
}

/** The best cutoffs as they are rounded, with the value of exactly those. */
export function roundedCutoffs(search: ScoreSearch): Required<Pick<Solution, "value" | "rule">> {
  const market = admitted(search);
  const rule = asRule(market, bestCutoffsFrom(market, 0).rule);
  return { rule, value: valueOf(search, valuedCutoffs(market, asCutoffs(market, rule))) };
}

function outcomes(search: ScoreSearch, rule: Rule | undefined): PolicyOutcomes {
  const market = admitted(search, rule);
  const valued = rule ? valuedCutoffs(market, asCutoffs(market, rule)) : valuedBest(market);
  const { entering, ending } = valued.chances();
  const { arithmetic } = numbersOf(scaleOfCounts(search, "allowance"));
  const mean = (chances: readonly number[], of: (index: number) => number): Decimal =>
    arithmetic.round(sumOf(chances, (chance, index) => chance * of(index)));
  return {
    value: valueOf(search, valued),
    expectedInterviews: mean(entering, (index) => market.roundAt(index + 1).arrivals.mean),
    // By Wald's identity, a hire takes 1 / acceptance offers on average.
    expectedOffers: mean(ending, (left) => (search.choices - left) / market.acceptance),
    chosen: ending.map((chance) => arithmetic.round(chance)).reverse(),
    ...(search.rounds && { expectedRounds: mean(entering, () => 1) }),
  };
}

/** A rule can be given, told or drawn only where there is one choice, or nobody stays. */
export const CUTOFFS: Method<ScoreSearch> = {
  estimate: (search, _, rule) => estimateCutoffs(search, rule),
  solve: (search) => ({ value: valueOf(search, valuedBest(admitted(search))) }),
  plainRule: (search) => roundedCutoffs(search).rule,
  judge: (search, rule) => outcomes(search, rule).value,
  outcomes,
  appraiser,
};
