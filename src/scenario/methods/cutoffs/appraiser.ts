// Live advice from a rule's values. Going on is valued as following the rule from the next round,
// with exactly those who are within reach now. An offer is valued in the same way, and the better
// move is made. By the principle of policy improvement, that earns at least what the rule does.

import type { Moment, Reachable, ScoreSearch } from "../../model/model.js";
import { lastRound, whoStays } from "../../model/rounds.js";
import { toDouble } from "../../../arithmetic/fraction.js";
import { type Appraisal, isBound, isShort } from "../../solve/choose.js";
import { appraiseOffers } from "../../solve/offers.js";
import { mayIgnore, type Onward } from "./market.js";
import { type Numbers, numbersOfValues } from "./numbers.js";

/** What going on from one moment gains. */
export interface Outlook {
  /** The amount that the gains are counted from. */
  readonly fallback: number;
  /** The gains with these scores in hand, which are sorted best first. */
  readonly onward: (inHand: readonly number[], left: number) => Onward;
  /** With one choice left: a lower bound on those gains that is quick to find. */
  readonly lowerBound: () => number;
}

/** Appraises a moment. An appraisal that `isRough` need only lead to the right move. */
export type Appraise = (moment: Moment, outlook: Outlook, isRough?: boolean) => Appraisal<number>;

export function appraiserFor(search: ScoreSearch): Numbers & { appraise: Appraise } {
  const { arithmetic, of } = numbersOfValues(search);
  const [last, mayStay] = [lastRound(search), whoStays(search) !== "nobody"];
  const { direction } = search.sight;
  /** An offer that loses more than this against going on is clearly the worse move. */
  const margin = (4 * arithmetic.tolerance) / toDouble(search.acceptance);
  // The search has been admitted and solved by now, and live advice must not be refused halfway.
  search.budget.lift();

  const scoreOf = (moment: Moment, { position }: Reachable): number =>
    direction * Number(moment.score(position));

  /** A lower bound on going on, if that bound alone shows going on to be the best move. */
  const settledOnward = (moment: Moment, { fallback, lowerBound }: Outlook): number | undefined => {
    const { reach, left } = moment;
    if (left > 1 || (isBound(search) && isShort(search, moment))) return undefined;
    const best = reach.length > 0 ? scoreOf(moment, reach[0]) - fallback : -Infinity;
    if (reach.length > 0 && search.takeLast)
      if (!mayIgnore(search, scoreOf(moment, reach[reach.length - 1]) - fallback)) return undefined;
    const bound = of(lowerBound());
    return bound > of(best) + margin && (bound > margin || isBound(search)) ? bound : undefined;
  };

  const appraise: Appraise = (moment, outlook, isRough = false) => {
    const mayGoOn = !moment.ended && moment.round < last;
    const settled = isRough && mayGoOn ? settledOnward(moment, outlook) : undefined;
    if (settled !== undefined) return { arithmetic, offers: [], onward: settled };
    const gainOf = (own: Reachable): number => of(scoreOf(moment, own) - outlook.fallback);
    return appraiseOffers(search, arithmetic, moment, gainOf, (staying) => {
      if (!mayGoOn) return undefined;
      const inHand = mayStay ? staying.map((own) => scoreOf(moment, own)) : [];
      const onward = outlook.onward(inHand, moment.left);
      return (first, left) => of(onward(mayStay ? first : 0, left));
    });
  };
  return { arithmetic, of, appraise };
}
