// A quicker form of sweep.ts, for Poisson arrivals of one law and cutoffs that never rise. Those who
// came earlier and have had no offer then all lie below the previous round's cutoff, and are a Poisson number.
// So a round has two bands: newcomers alone above that cutoff, and everyone from there down
// to the new one.

import { oneLessExp } from "../../../arithmetic/doubles.js";
import type { Market } from "./market.js";
import { after, NOTHING, type Sold, type Sweeper } from "./sweep.js";

/** Whether {@link poissonSweeper} can follow these cutoffs from after the round `start`. */
export function suitsPoissonSweep(
  { isPoisson, curves }: Market,
  cutoffs: readonly number[],
  start: number,
): boolean {
  const rises = (cutoff: number, index: number): boolean =>
    index > start && cutoff > cutoffs[index - 1];
  return isPoisson && curves.length === 1 && !cutoffs.some(rises);
}

/**
 * The same function, which remembers its latest 8 results. The band above one round's cutoff
 * is integrated again for the next round's newcomers, at the same scores.
 */
function withRecentResults(f: (x: number) => number): (x: number) => number {
  const [xs, ys] = [new Float64Array(8).fill(NaN), new Float64Array(8)];
  let next = 0;
  return (x) => {
    for (let at = 0; at < 8; at++) if (xs[at] === x) return ys[at];
    next = (next + 1) % 8;
    xs[next] = x;
    return (ys[next] = f(x));
  };
}

export function poissonSweeper(market: Market): Sweeper {
  const { fallback, floor, ceiling, acceptance, stay, curves, integral } = market;
  const atLeast = withRecentResults(curves[0].atLeast);

  /** What a Poisson number of acceptors with this `mean` brings, of those from `low` up to `high`. */
  const between = (mean: number, low: number, high: number): Sold => {
    if (low >= high || low > ceiling) return NOTHING;
    const better = high > ceiling ? 0 : atLeast(high);
    const anyDownTo = (x: number): number => oneLessExp(mean * (atLeast(x) - better));
    const chance = anyDownTo(low);
    return { chance, gain: (low - fallback) * chance + integral(curves, low, high, anyDownTo) };
  };

  /** The previous round's cutoff, and its mean number of acceptors if none had had an offer. */
  let previous = { cutoff: Infinity, everyone: 0 };
  /**
   * What a round's newcomers bring above the score `high`, if this many of them would accept on average.
   * The cutoffs fall, so each round only has to extend it downwards.
   */
  let known = { newcomers: 0, high: Infinity, sold: NOTHING };
  return (round, cutoff) => {
    const newcomers = acceptance * market.roundAt(round).arrivals.mean;
    const everyone = stay * previous.everyone + newcomers;
    const low = Math.max(cutoff, floor);
    // With nobody from earlier rounds, the whole round is one band of newcomers.
    const high = previous.everyone > 0 ? previous.cutoff : low;
    previous = { cutoff: low, everyone };
    if (newcomers !== known.newcomers) known = { newcomers, high: Infinity, sold: NOTHING };
    const upper = after(known.sold, between(newcomers, high, known.high));
    known = { newcomers, high, sold: upper };
    const downTo = (x: number): Sold => {
      if (x < high) return after(upper, between(everyone, Math.max(x, low), high));
      if (x > ceiling) return NOTHING;
      // Taking the short band from x down to `high` off `upper` saves an integral over the whole tail.
      const chance = oneLessExp(newcomers * atLeast(x));
      return { chance, gain: upper.gain - (1 - chance) * between(newcomers, high, x).gain };
    };
    const { chance, gain } = after(upper, between(everyone, low, high));
    return { entered: { chance, gain, downTo, size: 2 }, ended: undefined };
  };
}
