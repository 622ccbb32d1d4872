import { countBelow } from "../../../arithmetic/first-true.js";
import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import { integrate } from "../../../arithmetic/integrate.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { type Curve, endsOf, inDoubles, spreadOf } from "../../model/law.js";
import type { ArrivalLaw, ScoreSearch } from "../../model/model.js";
import { lastRound } from "../../model/rounds.js";
import { CERTAIN, chanceOfAnother } from "../../model/sizes.js";
import { mayQuit, neededInReach } from "../../solve/choose.js";
import { BITS_OF_CHANCES } from "../../solve/doubles.js";
import { type Above, aboveIn } from "./arrivals.js";

/** A search for a score, in doubles. Scores are as a {@link Curve} has them, and beside `n` each candidate is a round. */
export interface Market {
  readonly search: ScoreSearch;
  readonly last: number;
  readonly fallback: number;
  readonly acceptance: number;
  /** The chance that a candidate is still there a round later. */
  readonly stay: number;
  /** No score lies outside these two, and tolerances are shares of the third. */
  readonly floor: number;
  readonly ceiling: number;
  readonly spread: number;
  /** Candidates who are all there with less than this chance count as a Poisson number, which is off by its square. */
  readonly faint: number;
  /** For a round from 1. */
  readonly roundAt: (round: number) => Round;
  /** The integral of a monotone function of some curves. */
  readonly integral: (curves: Curve[], from: number, to: number, f: Curve["atLeast"]) => number;
}

export interface Round {
  readonly arrivals: ArrivalLaw;
  readonly curve: Curve;
  /** The chance that the pool has this round, given that it had the one before. */
  readonly another: number;
  /** What going on to it leaves of a gain, and what it costs on average. */
  readonly discount: number;
  readonly cost: number;
  /** What its own candidates offer above a score. */
  readonly above: (x: number) => Above;
}

/** A rule by `left` − 1 and round − 1: the least score that gets an offer, and whether to stop instead of entering the round. */
export interface Cutoffs {
  readonly least: readonly (readonly number[])[];
  readonly quits: readonly (readonly boolean[])[];
}

export type Onward = (first: number, left: number) => number;

/** A rule with its values, as gains over the fallback. */
export interface Valued {
  readonly rule: Cutoffs;
  /** What going on from a round gains, with those of the `held` scores within reach that come from an index on. They are sorted best first. */
  readonly onward: (round: number, held: readonly number[]) => Onward;
  /** The chance of entering each round, and of ending with each number of choices left. */
  readonly chances: () => { entering: number[]; ending: number[] };
}

/** The estimated error that each panel of an integral may have, as a share of the spread. The true one is far smaller. */
const TOLERANCE = 1e-10;

/** The work of evaluating a curve once, with the chance that someone accepts. */
export const WORK_OF_CURVE = 0.5;

/** Its square is below the allowance of 8 digits. */
export const FAINT = 1e-6;

export const ONE_EACH: ArrivalLaw = { from: 1, to: 1, isUnbounded: false, chances: [1], mean: 1 };

export function marketOf(search: ScoreSearch): Market {
  const { laws, rounds, sizes, choices } = search;
  const [acceptance, discount] = [search.acceptance, search.discount].map(toDouble);
  const [cost, roundCost] = [inDoubles(laws, search.cost), inDoubles(laws, search.roundCost)];
  const { floor, ceiling } = endsOf(laws.distinct.map((law) => law.curve()));
  const spread = spreadOf(laws);
  const integral: Market["integral"] = (curves, from, to, f) => {
    const isStepped = curves.every(({ isFinite }) => isFinite);
    let sum = 0;
    for (let high = Math.min(to, ceiling), low; high > from; high = low) {
      low = from;
      for (const { kinks } of curves)
        low = Math.max(low, kinks[countBelow(kinks, high) - 1] ?? low);
      sum += isStepped ? (high - low) * f(high) : integrate(f, low, high, TOLERANCE * spread);
    }
    return sum;
  };
  const another = rounds ? () => CERTAIN : chanceOfAnother(sizes, BITS_OF_CHANCES);
  const aboveOf = remembered((arrivals: ArrivalLaw) =>
    remembered((curve: Curve) =>
      aboveIn({ acceptance, spread, integral }, arrivals, curve, choices),
    ),
  );
  const all = tabulate(lastRound(search), (index): Round => {
    const [arrivals, curve] = [rounds?.at(index + 1) ?? ONE_EACH, laws.at(index + 1).curve()];
    return {
      arrivals,
      curve,
      above: aboveOf(arrivals)(curve),
      another: toDouble(another(index + 1)),
      discount: index > 0 ? discount : 1,
      cost: cost * arrivals.mean + roundCost,
    };
  });
  return {
    search,
    last: all.length,
    fallback: inDoubles(laws, search.fallback),
    acceptance,
    stay: toDouble(remainder(search.departure)),
    floor,
    ceiling,
    spread,
    faint: FAINT,
    roundAt: (round) => all[round - 1],
    integral,
  };
}

/** Whether `takeLast` forces offers in a round. Where everyone stays, that is only the last. */
export function isForced({ search, stay, last }: Market, round: number, left: number): boolean {
  return search.takeLast && (stay === 1 ? round === last : neededInReach(search, round, left) > 0);
}

/** Whether the best rule stops where going on gains this. A loss within the roundings is a tie, and goes on. */
export function quitsFor({ search, spread }: Market, gain: number): boolean {
  return mayQuit(search) && gain < -1e-12 * spread;
}
