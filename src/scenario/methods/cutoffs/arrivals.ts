// How many of one round's candidates would accept an offer, if each of them does so independently
// with some chance. A candidate who would accept is an _acceptor_.

import { oneLessExp } from "../../../arithmetic/doubles.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { once, remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import type { ArrivalLaw } from "../../model/model.js";
import type { Market } from "./market.js";

/** Chances below this are left out. */
export const NEGLIGIBLE = 1e-18;

/** 1 − (1 − chance)^count, with all its digits where it is small. */
export function inAnyOf(count: number, chance: number): number {
  let any = 0;
  for (; count > 0; count >>= 1, chance *= 2 - chance) if (count & 1) any += chance * (1 - any);
  return any;
}

/**
 * The chance that at least one of a round's candidates accepts, if each does with `chance`. Earlier
 * offers would have hired each of them with the chance `spent`, and are known to have failed. That
 * makes the larger numbers of arrivals less likely, except under a Poisson law.
 */
export function chanceOfAny(arrivals: ArrivalLaw, chance: number, spent: number): number {
  if (chance <= 0) return 0;
  if (arrivals.isUnbounded) return oneLessExp(arrivals.mean * chance);
  const { from, chances } = arrivals;
  const each = Math.min(chance / Math.max(1 - spent, 0), 1);
  let any = inAnyOf(from, each);
  if (chances.length === 1) return any;
  let [unspent, sum, total] = [1, 0, 0];
  for (const own of chances) {
    sum += own * unspent * any;
    total += own * unspent;
    any += each * (1 - any);
    unspent *= 1 - spent;
  }
  return total > 0 ? sum / total : 0;
}

/** Entry i is the chance that more than i of a round's candidates accept, for each i below `most`. */
function chancesOfMore(arrivals: ArrivalLaw, chance: number, most: number): number[] {
  const masses = new Array<number>(most + 1).fill(0);
  /**
   * Adds a law of the number of acceptors, outwards from its `mode` so that nothing underflows.
   * `ratio(k)` is the chance of k + 1 over the chance of k.
   */
  const add = (weight: number, mode: number, ratio: (k: number) => number): void => {
    const [up, down] = [[1], [1]];
    for (let k = mode; up[up.length - 1] > NEGLIGIBLE; k++) up.push(up[up.length - 1] * ratio(k));
    for (let k = mode; k > 0 && down[down.length - 1] > NEGLIGIBLE; k--)
      down.push(down[down.length - 1] / ratio(k - 1));
    const all = [...down.slice(1).reverse(), ...up];
    const share = weight / all.reduce((sum, mass) => sum + mass);
    for (const [at, mass] of all.entries())
      masses[Math.min(mode - down.length + 1 + at, most)] += share * mass;
  };
  const { isUnbounded, mean, from, chances } = arrivals;
  if (isUnbounded) add(1, Math.floor(mean * chance), (k) => (mean * chance) / (k + 1));
  // Given the number who came, the number of acceptors is binomial.
  for (let count = from; !isUnbounded && count < from + chances.length; count++) {
    const mode = Math.min(Math.floor((count + 1) * chance), count);
    add(chances[count - from], mode, (k) =>
      k < count ? ((count - k) * chance) / ((k + 1) * (1 - chance)) : 0,
    );
  }
  for (let k = most - 1; k > 0; k--) masses[k] += masses[k + 1];
  return masses.slice(1);
}

/** No more than this many come in a round, but for a negligible chance. */
export function mostIn({ from, chances, isUnbounded, mean }: ArrivalLaw): number {
  if (isUnbounded) {
    let most = Math.floor(mean);
    for (let share = mean / (most + 1); share > NEGLIGIBLE; share *= mean / (most + 1)) most++;
    return most;
  }
  let most = chances.length - 1;
  while (chances[most] < NEGLIGIBLE) most--;
  return from + most;
}

/** What a round's acceptors offer above a score. Entry 0 is for the best of them, 1 for the next, and so on. */
export interface Above {
  /** The chance that this acceptor exists and reaches the score. */
  readonly chances: readonly number[];
  /** The mean of this acceptor's excess over the score, which is 0 where there is none. */
  readonly excess: readonly number[];
}

/** The integrals are kept at up to this many scores, the _marks_, so that each later one is short. */
const MARKS = 128;

type Setting = Pick<Market, "search" | "acceptance" | "spread" | "integral">;

/** Gives {@link Above} for any score from the curve's lowest up. It does no work until it is asked. */
export function aboveIn(
  setting: Setting,
  arrivals: ArrivalLaw,
  curve: Curve,
): (x: number) => Above {
  const prepared = once(() => aboveByMarks(setting, arrivals, curve));
  return (x) => prepared()(x);
}

function aboveByMarks(
  { search: { choices }, acceptance, spread, integral }: Setting,
  arrivals: ArrivalLaw,
  curve: Curve,
): (x: number) => Above {
  const { kinks, isFinite, atLeast } = curve;
  const curves = [curve];
  const most = Math.max(Math.min(choices, mostIn(arrivals)), 1);
  const stride = Math.ceil(kinks.length / MARKS);
  const marks = isFinite
    ? kinks.filter((_, at) => at % stride === 0)
    : tabulate(MARKS, (at) => curve.mean + (spread * (at - MARKS / 2)) / 8);
  const anyAbove = (x: number): number => chanceOfAny(arrivals, acceptance * atLeast(x), 0);
  /** An excess is the integral of a chance from x up. `beyond` holds the part of it above `high`. */
  const extend = (x: number, high: number, beyond?: Above): Above => {
    if (most === 1) {
      const excess = (beyond?.excess[0] ?? 0) + integral(curves, x, high, anyAbove);
      return { chances: [anyAbove(x)], excess: [excess] };
    }
    const chancesAt = remembered((y) => chancesOfMore(arrivals, acceptance * atLeast(y), most));
    const chances = chancesAt(x);
    const between = (i: number): number => integral(curves, x, high, (y) => chancesAt(y)[i]);
    return { chances, excess: chances.map((_, i) => (beyond?.excess[i] ?? 0) + between(i)) };
  };
  /** The mark with this number, counted from the highest as 1. Number 0 is above every score. */
  const markAt = (count: number): number => (count > 0 ? marks[marks.length - count] : Infinity);
  /** The values at the marks, from the highest down as far as has been needed. */
  const known: Above[] = [];
  return (x) => {
    const count = marks.length - countBelow(marks, x);
    while (known.length < count)
      known.push(extend(markAt(known.length + 1), markAt(known.length), known.at(-1)));
    return extend(x, markAt(count), count > 0 ? known[count - 1] : undefined);
  };
}
