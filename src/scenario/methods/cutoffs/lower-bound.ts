// A lower bound on going on with one choice, which is far quicker to find than the best cutoffs. It
// is the value of a real rule: the best one that never goes back, and tells scores apart only by
// their cells. Most bids lie below that value, so most moves of a simulation need nothing more.

import { remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import { chanceOfAny } from "./arrivals.js";
import { type Cells, cellsOf, ROUGH } from "./cells.js";
import { isForced, type Market, mayIgnore, type Round } from "./market.js";

const CELLS = 10;

/** Cells for {@link gainWithoutGoingBack}. They serve any market that has the same laws. */
export function cellsOfBound(market: Market): Cells {
  return cellsOf(market, CELLS, CELLS, ROUGH);
}

/** A cell of one round: its mean gain, and the chance that the round's best acceptor is in it. */
interface Best {
  readonly gain: number;
  readonly chance: number;
}

function bestIn({ acceptance }: Market, { sharesOf }: Cells, { arrivals, curve }: Round): Best[] {
  const { chances, weightedGains } = sharesOf(curve);
  const list: Best[] = [];
  for (let cell = 0, tail = 0, before = 0; cell < chances.length; cell++) {
    if (chances[cell] <= 0) continue;
    tail += chances[cell];
    const any = chanceOfAny(arrivals, acceptance * tail, 0);
    list.push({ gain: weightedGains[cell] / chances[cell], chance: any - before });
    before = any;
  }
  return list;
}

/**
 * `takeLast` can force the hire of someone whom the rule passed over, who is worse than the fallback.
 * This bounds the mean loss from that, by the shortfall of everyone who comes after `start`.
 */
function forcedLoss(market: Market, start: number): number {
  const { search, last, fallback, stay, floor, ceiling, integral } = market;
  if (stay === 0 || mayIgnore(search, floor - fallback)) return 0;
  const shortfallOf = remembered(
    (curve: Curve) =>
      integral([curve], floor, fallback, curve.below) + Math.max(fallback - ceiling, 0),
  );
  let loss = 0;
  for (let round = start + 1; round <= last; round++) {
    const { arrivals, curve } = market.roundAt(round);
    loss += arrivals.mean * shortfallOf(curve);
  }
  return loss;
}

/** What the rule gains by going on from the round `start`. */
export function gainWithoutGoingBack(market: Market, cells: Cells, start: number): number {
  let gain = 0;
  let known: Round | undefined;
  let list: Best[] = [];
  for (let number = market.last; number > start; number--) {
    const round = market.roundAt(number);
    if (known?.arrivals !== round.arrivals || known.curve !== round.curve)
      list = bestIn(market, cells, (known = round));
    const least = isForced(market, number, 1) ? -Infinity : gain;
    let entering = gain - round.cost;
    for (let at = 0; at < list.length && list[at].gain > least; at++)
      entering += list[at].chance * (list[at].gain - gain);
    gain = round.discount * round.another * entering;
  }
  return gain - forcedLoss(market, start);
}
