// The induction over levels needs a short list of levels, and for each round the mean number who
// would accept at each. A finite law with few scores has one level for each score. Otherwise
// neighbouring scores are merged into a _cell_, whose candidates all count at the cell's mean. A
// searcher who cannot tell a cell's candidates apart earns just that, so the value on cells is that
// of a real rule. Only a decision that falls inside a cell loses, by the square of the cell's width.

import { logOf } from "../../../arithmetic/doubles.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { clamp } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { type Curve, tailOfMixture } from "../../model/law.js";
import { lastCutoff, type Market } from "./market.js";

export interface Cells {
  /** The least score of each cell, the best cell first. Scores below them all get no offer. */
  readonly lows: readonly number[];
  /** Whether each cell holds a single score, so that nothing is lost. */
  readonly areExact: boolean;
  /** By cell: the chance of a score there, and that chance times the cell's mean gain. */
  readonly sharesOf: (curve: Curve) => { chances: Float64Array; weightedGains: Float64Array };
}

/** The tolerance for cells whose values are never reported, as a share of the spread. */
export const ROUGH = 1e-5;

/** The distinct scores from `bottom` up, best first, if the laws are finite and have at most `most`. */
function fewScores({ curves }: Market, bottom: number, most: number): number[] | undefined {
  const scores = new Set<number>();
  for (const { isFinite, kinks } of curves) {
    if (!isFinite) return undefined;
    for (let at = countBelow(kinks, bottom); at < kinks.length; at++)
      if (scores.add(kinks[at]).size > most) return undefined;
  }
  return [...scores].sort((a, b) => b - a);
}

/**
 * Gives a warped axis on which to make the cells equally wide. It takes the chance of reaching a score,
 * and `lowestTail` is that chance for the lowest cell. The axis is stretched most near the score that
 * about `choices` acceptors of the whole search reach, since most decisions fall there. Its constants
 * were tuned to lose least on normal, uniform and long-tailed laws.
 */
function rulerOf(market: Market, lowestTail: number): (tail: number) => number {
  const { search, last, acceptance } = market;
  let acceptors = 0;
  for (let round = 1; round <= last; round++)
    acceptors += acceptance * market.roundAt(round).arrivals.mean;
  // A candidate above the top cell's low end comes in one search of fifty.
  const rarest = 0.02 * Math.min(1 / acceptors, lowestTail);
  const logOdds = (tail: number): number => logOf(tail / (1 - tail));
  const centre = logOdds(Math.min(search.choices / acceptors, lowestTail / 2));
  const width = 0.7 + logOf(search.choices) / 2;
  return (tail) => {
    const away = (logOdds(clamp(tail, rarest, 0.9999)) - centre) / width;
    // This is asinh, which is steepest at 0 and grows as a logarithm.
    return Math.sign(away) * logOf(Math.abs(away) + Math.sqrt(1 + away * away));
  };
}

/** The low ends of about `count` cells that cover the scores from `bottom` up. */
function boundariesOf(market: Market, bottom: number, count: number): number[] {
  const { curves, ceiling, spread } = market;
  const lowestTail = tailOfMixture(curves, bottom);
  if (lowestTail === 0) return [];
  const ruler = rulerOf(market, lowestTail);
  const [atTop, atBottom] = [ruler(0), ruler(lowestTail)];
  // A cell ends before it would pass a step, so on average it is a sixth short of one.
  const step = (1.2 * (atBottom - atTop)) / count;
  const lows: number[] = [];
  let cellStart = atTop;
  // The range is halved into pieces of at most a third of a cell, which are then joined from the top.
  // A score with a large chance of its own ends up in a piece of almost no width.
  const halve = (high: number, atHigh: number, low: number, atLow: number): void => {
    const middle = (low + high) / 2;
    const isPoint = high - low <= 1e-9 * spread || middle === low || middle === high;
    if (atLow - atHigh > step / 3 && !isPoint) {
      const atMiddle = ruler(tailOfMixture(curves, middle));
      halve(high, atHigh, middle, atMiddle);
      halve(middle, atMiddle, low, atLow);
    } else if (atLow - cellStart > step && atHigh > cellStart) {
      lows.push(high);
      cellStart = atHigh;
    }
  };
  halve(ceiling + spread, atTop, bottom, atBottom);
  return [...lows, bottom];
}

/**
 * Levels for a search: its own scores if there are at most `mostScores`, or else about `count` cells.
 * A `tolerance` makes the cells' means quicker to find and less accurate.
 */
export function cellsOf(
  market: Market,
  mostScores: number,
  count: number,
  tolerance?: number,
): Cells {
  const { fallback, floor, integral } = market;
  const bottom = Math.max(lastCutoff(market), floor);
  const scores = fewScores(market, bottom, mostScores);
  const lows = scores ?? boundariesOf(market, bottom, count);
  const sharesOf = remembered((curve: Curve) => {
    const [chances, weightedGains] = [new Float64Array(lows.length), new Float64Array(lows.length)];
    for (let cell = 0, high = Infinity, better = 0; cell < lows.length; cell++) {
      const low = lows[cell];
      const tail = curve.atLeast(low);
      chances[cell] = tail - better;
      weightedGains[cell] = (low - fallback) * chances[cell];
      if (!scores)
        weightedGains[cell] += integral(
          [curve],
          low,
          high,
          (x) => curve.atLeast(x) - better,
          tolerance,
        );
      high = low;
      better = tail;
    }
    return { chances, weightedGains };
  });
  return { lows, areExact: scores !== undefined, sharesOf };
}

/** By cell: the mean number who would accept an offer, and the mean gain from one of them. */
export interface Acceptors {
  readonly counts: Float64Array;
  readonly gains: Float64Array;
}

/**
 * Gives the acceptors of a round after `start`. `newcomers` are the round's own. `everyone` adds
 * those of earlier rounds after `start` who are still there, as if they had had no offer.
 * The arrays are overwritten by the next call.
 */
export function acceptorsFrom(
  market: Market,
  { lows, sharesOf }: Cells,
  start: number,
): (round: number) => { newcomers: Acceptors; everyone: Acceptors } {
  const { last, acceptance, stay } = market;
  const size = lows.length;
  const rateIn = (round: number): number => acceptance * market.roundAt(round).arrivals.mean;
  // Row r of these is for everyone in round start + r, so row 0 is empty.
  const counts = new Float64Array((last - start + 1) * size);
  const sums = new Float64Array(counts.length);
  for (let round = start + 1, at = size; round <= last; round++) {
    const rate = rateIn(round);
    const { chances, weightedGains } = sharesOf(market.roundAt(round).curve);
    for (let cell = 0; cell < size; cell++, at++) {
      counts[at] = stay * counts[at - size] + rate * chances[cell];
      sums[at] = stay * sums[at - size] + rate * weightedGains[cell];
    }
  }
  const blank = (): Acceptors => ({
    counts: new Float64Array(size),
    gains: new Float64Array(size),
  });
  const both = { newcomers: blank(), everyone: blank() };
  return (round) => {
    const { newcomers, everyone } = both;
    const rate = rateIn(round);
    const { chances, weightedGains } = sharesOf(market.roundAt(round).curve);
    for (let cell = 0, at = (round - start) * size; cell < size; cell++, at++) {
      newcomers.counts[cell] = rate * chances[cell];
      newcomers.gains[cell] = chances[cell] > 0 ? weightedGains[cell] / chances[cell] : 0;
      everyone.counts[cell] = counts[at];
      everyone.gains[cell] = counts[at] > 0 ? sums[at] / counts[at] : 0;
    }
    return both;
  };
}
