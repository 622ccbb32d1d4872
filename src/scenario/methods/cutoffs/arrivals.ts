import { oneLessExp } from "../../../arithmetic/doubles.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import type { ArrivalLaw } from "../../model/model.js";
import type { Market } from "./market.js";

// How many of one round's candidates would take an offer, if each does so with some chance.

/** Chances below this are left out. */
export const NEGLIGIBLE = 1e-18;

/**
 * The chance that at least one does, where each does with `chance`. Each has already been seen not to
 * in an event of chance `spent`, which makes the larger numbers of arrivals less likely.
 */
export function chanceOfAny(
  { from, chances, isUnbounded, mean }: ArrivalLaw,
  chance: number,
  spent: number,
): number {
  if (chance <= 0) return 0;
  if (isUnbounded) return oneLessExp(mean * chance);
  const each = Math.min(chance / Math.max(1 - spent, 0), 1);
  let [any, unspent, sum, total] = [inAnyOf(from, each), 1, 0, 0];
  for (const own of chances) {
    sum += own * unspent * any;
    total += own * unspent;
    any += each * (1 - any);
    unspent *= 1 - spent;
  }
  return total > 0 ? sum / total : 0;
}

/** 1 − (1 − chance)^count, with all its digits where it is small. */
export function inAnyOf(count: number, chance: number): number {
  let any = 0;
  for (; count > 0; count >>= 1, chance *= 2 - chance) if (count & 1) any += chance * (1 - any);
  return any;
}

/** Entry i is the chance that more than i do, for each i below `most`. */
function chancesOfMore(arrivals: ArrivalLaw, chance: number, most: number): number[] {
  if (most === 1) return [chanceOfAny(arrivals, chance, 0)];
  const masses = new Array<number>(most + 1).fill(0);
  /** Adds a law with this likeliest number, in which `ratio(k)` is the chance of k + 1 over that of k. */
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
export function mostIn({ from, chances }: ArrivalLaw): number {
  let most = chances.length - 1;
  while (chances[most] < NEGLIGIBLE) most--;
  return from + most;
}

/** For the best of a round's candidates who would accept, the second best and so on: the chance of reaching a score, and the mean excess over it. */
export interface Above {
  readonly chances: readonly number[];
  readonly excess: readonly number[];
}

/** The integrals are kept at up to this many scores, so that each later one is short. */
const MARKS = 128;

/** Gives {@link Above} for any score that is not below all of the curve's. */
export function aboveIn(
  { acceptance, spread, integral }: Pick<Market, "acceptance" | "spread" | "integral">,
  arrivals: ArrivalLaw,
  curve: Curve,
  choices: number,
): (x: number) => Above {
  const { kinks, isFinite, mean } = curve;
  const most = Math.max(Math.min(choices, mostIn(arrivals)), 1);
  const chancesAt = (x: number): number[] =>
    chancesOfMore(arrivals, acceptance * curve.atLeast(x), most);
  const stride = Math.ceil(kinks.length / MARKS);
  const marks = isFinite
    ? kinks.filter((_, at) => at % stride === 0)
    : tabulate(MARKS, (at) => mean + (spread * (at - MARKS / 2)) / 8);
  const from = (x: number, high: number, beyond?: Above): Above => {
    const at = most === 1 ? chancesAt : remembered(chancesAt);
    const chances = at(x);
    const between = (i: number): number => integral([curve], x, high, (y) => at(y)[i]);
    return { chances, excess: chances.map((_, i) => (beyond?.excess[i] ?? 0) + between(i)) };
  };
  /** From the highest mark down, as far as has been needed. */
  const known: Above[] = [];
  return (x) => {
    const count = marks.length - countBelow(marks, x);
    const highOf = (index: number): number => marks[marks.length - index] ?? Infinity;
    while (known.length < count)
      known.push(from(highOf(known.length + 1), highOf(known.length), known.at(-1)));
    return from(x, highOf(count), known[count - 1]);
  };
}
