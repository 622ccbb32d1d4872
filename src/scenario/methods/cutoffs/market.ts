// The methods of this folder solve a search in which the score is the goal, and everyone who has
// not left is within reach. They compute in doubles, on the form of the search that this file makes.
//
// Higher is better throughout, since prices have been negated. A _gain_ is an amount over the
// fallback, so ending with nobody gains 0. A search that has `n` in place of `rounds` counts each
// candidate as one round.

import { countBelow } from "../../../arithmetic/first-true.js";
import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import { integrate } from "../../../arithmetic/integrate.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { type Curve, endsOf, inDoubles } from "../../model/law.js";
import type { ArrivalLaw, ScoreSearch } from "../../model/model.js";
import { hasPoissonArrivals, lastRound } from "../../model/rounds.js";
import { chanceOfAnother } from "../../model/sizes.js";
import { type Supply, supplyOf } from "../../model/supply.js";
import { mayQuit, neededInReach } from "../../solve/choose.js";
import { BITS_OF_CHANCES } from "../../solve/doubles.js";
import { type Above, aboveIn } from "./arrivals.js";

/** A search for a score, in doubles. */
export interface Market {
  readonly search: ScoreSearch;
  /** The number of rounds. */
  readonly last: number;
  readonly fallback: number;
  /** The chance that an offer is accepted. */
  readonly acceptance: number;
  /** The chance that a candidate is still there a round later. */
  readonly stay: number;
  /** The laws of the scores, each once. */
  readonly curves: readonly Curve[];
  /** The lowest score of any law. */
  readonly floor: number;
  /** The highest score of any law. */
  readonly ceiling: number;
  /** How far apart the scores lie that are worth choosing. Every tolerance is a share of it. */
  readonly spread: number;
  /** Whether the number who come has a Poisson law in every round. */
  readonly isPoisson: boolean;
  /** Gives a round by its number, counted from 1. */
  readonly roundAt: (round: number) => Round;
  /**
   * The integral between two scores of a function `f` that is monotone, and that depends on the
   * score only through the tails of some `curves`. For finite laws it is an exact sum.
   */
  readonly integral: (
    curves: readonly Curve[],
    from: number,
    to: number,
    f: (x: number) => number,
    tolerance?: number,
  ) => number;
}

export interface Round {
  readonly arrivals: ArrivalLaw;
  readonly curve: Curve;
  /** The chance that the pool has this round, given that it had the one before. */
  readonly another: number;
  /** The factor by which going on to this round shrinks a gain. It is 1 for the first round. */
  readonly discount: number;
  /** What entering this round costs on average. */
  readonly cost: number;
  /** What the round's own candidates offer above a score. */
  readonly above: (x: number) => Above;
}

/** A rule of cutoffs. Both lists are indexed by the choices left − 1, and then by the round − 1. */
export interface Cutoffs {
  /** The least score that gets an offer. */
  readonly least: readonly (readonly number[])[];
  /** Whether the rule stops instead of entering the round. */
  readonly quits: readonly (readonly boolean[])[];
}

/** What going on gains with `left` choices, after the `first` best in hand have had their offers. */
export type Onward = (first: number, left: number) => number;

/** The values of a rule. */
export interface Valued {
  /** What the whole search gains. */
  readonly gain: () => number;
  /**
   * What going on from a round gains, with some scores `inHand`, which are sorted best first. The
   * result is asked about at most `left` choices.
   */
  readonly onward: (round: number, inHand: readonly number[], left: number) => Onward;
  /** The chance of entering each round, and of ending with each number of choices left. */
  readonly chances: () => { entering: number[]; ending: number[] };
}

/** The values of a rule that can be written as cutoffs. */
export interface ValuedCutoffs extends Valued {
  readonly rule: Cutoffs;
}

/** The estimated error that each panel of an integral may have, as a share of the spread. */
const TOLERANCE = 1e-10;

/** The work of evaluating a curve once, together with the chance that someone accepts. */
export const WORK_OF_CURVE = 0.5;

export const ONE_EACH: ArrivalLaw = { from: 1, to: 1, isUnbounded: false, chances: [1], mean: 1 };

function integralIn(ceiling: number, spread: number): Market["integral"] {
  return (curves, from, to, f, tolerance = TOLERANCE) => {
    const isStepped = curves.every(({ isFinite }) => isFinite);
    let sum = 0;
    // The range is cut at each kink of a curve, so that `f` is smooth or constant on every piece.
    for (let high = Math.min(to, ceiling), low; high > from; high = low) {
      low = from;
      for (const { kinks } of curves) {
        const below = countBelow(kinks, high);
        if (below > 0) low = Math.max(low, kinks[below - 1]);
      }
      sum += isStepped ? (high - low) * f(high) : integrate(f, low, high, tolerance * spread);
    }
    return sum;
  };
}

/** A search in doubles. Another `supply` puts estimated laws in place of the given ones. */
export function marketOf(search: ScoreSearch, supply: Supply = supplyOf(search)): Market {
  const { laws, rounds, sizes } = search;
  const { curves, spread } = supply;
  const [acceptance, laterDiscount] = [toDouble(search.acceptance), toDouble(search.discount)];
  const [cost, roundCost] = [inDoubles(laws, search.cost), inDoubles(laws, search.roundCost)];
  const { floor, ceiling } = endsOf(curves);
  const integral = integralIn(ceiling, spread);

  const aboveOf = remembered((arrivals: ArrivalLaw) =>
    remembered((curve: Curve) =>
      aboveIn({ search, acceptance, spread, integral }, arrivals, curve),
    ),
  );
  const chanceOfRound = rounds ? undefined : chanceOfAnother(sizes, BITS_OF_CHANCES);
  const all: Round[] = [];
  for (let round = 1; round <= lastRound(search); round++) {
    const arrivals = rounds?.at(round) ?? ONE_EACH;
    const curve = supply.curveAt(round);
    const another = chanceOfRound ? toDouble(chanceOfRound(round)) : 1;
    // Rounds that are alike share one object, so this test must cover every field that can vary by
    // round. The first round differs from the rest in its discount.
    const before = round > 2 ? all[round - 2] : undefined;
    if (before?.arrivals === arrivals && before.curve === curve && before.another === another) {
      all.push(before);
      continue;
    }
    all.push({
      arrivals,
      curve,
      another,
      discount: round > 1 ? laterDiscount : 1,
      cost: cost * arrivals.mean + roundCost,
      above: aboveOf(arrivals)(curve),
    });
  }
  return {
    search,
    last: all.length,
    fallback: supply.fallback,
    acceptance,
    stay: toDouble(remainder(search.departure)),
    curves,
    floor,
    ceiling,
    spread,
    isPoisson: hasPoissonArrivals(search),
    roundAt: (round) => all[round - 1],
    integral,
  };
}

/** The same market with this many times the arrivals. They must be Poisson, whose law is read from its mean alone. */
export function withRateFactor(market: Market, factor: number): Market {
  if (factor === 1) return market;
  const costOfOne = inDoubles(market.search.laws, market.search.cost);
  const scaled = remembered(({ arrivals: given, curve, another, discount, cost }: Round): Round => {
    const { from, to, isUnbounded, chances } = given;
    const arrivals = { from, to, isUnbounded, chances, mean: given.mean * factor };
    const more = costOfOne * (arrivals.mean - given.mean);
    return {
      arrivals,
      curve,
      another,
      discount,
      cost: cost + more,
      above: aboveIn(market, arrivals, curve),
    };
  });
  // Neighbouring rounds are mostly one object, so the latest is looked at first.
  let latest = { given: market.roundAt(1), own: scaled(market.roundAt(1)) };
  const roundAt = (round: number): Round => {
    const given = market.roundAt(round);
    if (given !== latest.given) latest = { given, own: scaled(given) };
    return latest.own;
  };
  return { ...market, roundAt };
}

/** Whether `takeLast` forces offers in a round. Where everyone stays, only the last round does. */
export function isForced({ search, stay, last }: Market, round: number, left: number): boolean {
  return search.takeLast && (stay === 1 ? round === last : neededInReach(search, round, left) > 0);
}

/** The cutoff once nobody else can come. */
export function lastCutoff({ search, fallback }: Market): number {
  return search.takeLast ? -Infinity : fallback;
}

/** Whether the best rule stops where going on gains this much. A loss within roundings is a tie. */
export function quitsFor({ search, spread }: Market, gain: number): boolean {
  return gain < -1e-12 * spread && mayQuit(search);
}

/**
 * Whether a searcher is free to ignore those in hand, of whom the worst would bring this gain. Going on
 * with them is then worth at least as much as without. `takeLast` can force a hire at a loss,
 * unless no fallback was given because every choice is sure to be filled.
 */
export function mayIgnore({ takeLast, fallbackIs }: ScoreSearch, worstGain: number): boolean {
  return !takeLast || fallbackIs === "absent" || worstGain >= 0;
}
