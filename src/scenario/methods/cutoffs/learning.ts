// Advice in a market that is learned as the search goes. At each moment the market is estimated, and
// the search that has the estimate in place of the law and the rate is solved afresh. The advice takes
// the estimate as true, except that a stop must also be right in more hopeful markets.

import { once } from "../../../arithmetic/remembered.js";
import { type Change, changedSupply, NO_CHANGE } from "../../market/change.js";
import { estimatorOf } from "../../market/estimator.js";
import type { Moment, ScoreSearch } from "../../model/model.js";
import { supplyOf } from "../../model/supply.js";
import type { Appraisal } from "../../solve/choose.js";
import { type Appraiser, type Method, withExactness } from "../../solve/method.js";
import { appraiserFor, type Outlook } from "./appraiser.js";
import type { Cells } from "./cells.js";
import { admitCutoffs } from "./limits.js";
import { cellsOfBound, gainWithoutGoingBack } from "./lower-bound.js";
import { type Market, marketOf, mayIgnore, type Valued, withRateFactor } from "./market.js";
import { CUTOFFS, valuedBest } from "./method.js";

/** Before this many scores have been seen, a stop must also be right under the law as given. */
const ENOUGH_SCORES = 4;

/** So many of the latest markets are kept, which covers those that one moment asks about. */
const MOST_KEPT = 4;

/** A changed market, which is solved only if its values are asked for. */
interface Changed {
  readonly change: Change;
  /** The market with the changed laws, at the scenario's own rate. */
  readonly atGivenRate: Market;
  readonly market: Market;
  /** The cells of the lower bound, which depend on the laws alone. */
  readonly cells: () => Cells;
  /** The values from the round `start` on, once they have been found. */
  solved?: { start: number; valued: Valued };
}

/** Gives the market for a change. A search often has the same estimates for several rounds. */
function marketsOf(search: ScoreSearch): (change: Change) => Changed {
  const latest: Changed[] = [];
  return (change) => {
    const { level, spreadFactor, rateFactor } = change;
    const alike = latest.filter(
      ({ change: own }) => own.level === level && own.spreadFactor === spreadFactor,
    );
    const known = alike.find(({ change: own }) => own.rateFactor === rateFactor);
    if (known) return known;
    const atGivenRate = alike.at(0)?.atGivenRate ?? marketOf(search, changedSupply(search, change));
    const cells = alike.at(0)?.cells ?? once(() => cellsOfBound(atGivenRate));
    const changed = { change, atGivenRate, cells, market: withRateFactor(atGivenRate, rateFactor) };
    if (latest.push(changed) > MOST_KEPT) latest.shift();
    return changed;
  };
}

function outlookOf(changed: Changed, { round, left }: Moment): Outlook {
  const { market, cells } = changed;
  const { search, fallback } = market;
  const lowerBound = once(() => gainWithoutGoingBack(market, cells(), round));
  return {
    fallback,
    lowerBound,
    onward: (inHand) => {
      if (changed.solved?.start !== round)
        changed.solved = { start: round, valued: valuedBest(market, round) };
      const onward = changed.solved.valued.onward(round, inHand, left);
      if (left > 1 || !mayIgnore(search, (inHand.at(-1) ?? Infinity) - fallback)) return onward;
      // The searcher could follow the rule of the lower bound instead. That is hardly ever better,
      // but allowing for it makes the bound certain, so that a simulation makes the moves of `decide`.
      return (first, own) => Math.max(onward(first, own), lowerBound());
    },
  };
}

/** The same appraisal, if each choice left would gain `extra` by staying unused. */
function withFallbackMoved(appraisal: Appraisal<number>, extra: number): Appraisal<number> {
  const { arithmetic, offers, onward } = appraisal;
  return {
    arithmetic,
    offers: offers.map(({ value, alone }) => ({ value: value + extra, alone })),
    onward: onward === undefined ? undefined : onward + extra,
    stop: extra,
  };
}

function appraiser(search: ScoreSearch): Appraiser {
  admitCutoffs(search);
  const [believe, marketFor] = [estimatorOf(search), marketsOf(search)];
  const { appraise, of } = appraiserFor(search);
  const givenFallback = supplyOf(search).fallback;
  return withExactness(
    (moment, question, isRough) => {
      const { estimate, hopeful } = believe(moment);
      const changed = marketFor(estimate);
      const appraisal = appraise(moment, outlookOf(changed, moment), isRough);
      // Where no fallback was given, the law's worst score stands in for one, and moves with the law.
      // Such a searcher never stops by choice.
      if (search.fallbackIs === "a stand-in") {
        const extra = of(moment.left * (changed.market.fallback - givenFallback));
        return question(withFallbackMoved(appraisal, extra));
      }
      const goesOnIn = (change: Change): boolean =>
        (appraise(moment, outlookOf(marketFor(change), moment), true).onward ?? -1) >= 0;
      const isStopPremature = (): boolean => {
        const own = hopeful();
        const asGiven = { ...NO_CHANGE, rateFactor: own.rateFactor };
        return goesOnIn(own) || (moment.position < ENOUGH_SCORES && goesOnIn(asGiven));
      };
      const { arithmetic, offers, onward } = appraisal;
      return question({ arithmetic, offers, onward, isStopPremature });
    },
    // An estimate is never proved to give the best values.
    () => false,
  );
}

/**
 * The method for a search that learns its market. It only advises and plays, and the table of mixes
 * refuses the calls that ask for the value or the rule of a whole search.
 */
export const LEARNING: Method<ScoreSearch> = { ...CUTOFFS, judge: () => undefined, appraiser };
