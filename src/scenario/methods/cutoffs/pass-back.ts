// The best cutoffs for one choice to full accuracy, in one pass from the last round to the first.
// The pass needs Poisson arrivals, one law for all rounds, and best cutoffs that never rise.
// Poisson arrivals come with `rounds`, so the pool cannot end early.
//
// A cutoff is the score x at which an offer now is worth as much as keeping x for the next round.
// Because the next cutoff is no higher, x would get its offer there. So the equation for one
// round's cutoff involves only later ones. With y = x − fallback, it is
//
//     (1 − δ) y + δ (c − I + (1 − σ) e^−N (y − W)) = 0.
//
// δ is the discount, σ the chance of staying, and c the next round's cost. N is the mean number of
// that round's newcomers above x who would accept, and I is the mean excess over x of their best.
// W is what that round and the later ones gain, given that nobody above x accepts. The equation can
// have several roots, and the schedule says which one to take.

import { crossing } from "../../../arithmetic/crossing.js";
import { oneLessExp } from "../../../arithmetic/doubles.js";
import { clamp } from "../../../arithmetic/lists.js";
import type { Cells } from "./cells.js";
import type { LevelSchedule } from "./schedule.js";
import { type Cutoffs, isForced, lastCutoff, type Market, quitsFor } from "./market.js";

/** A cutoff is found to within this share of the spread. */
const SETTLED = 1e-7;

/**
 * The tolerance of the integrals, as a share of the spread. They only place the cutoffs, and a value
 * feels the square of a cutoff's error.
 */
const LOOSE = 1e-6;

/** The terms of the equation at a score x. `tail` is the chance of a score of at least x. */
interface Point {
  readonly x: number;
  readonly tail: number;
  /** The chance that a newcomer above x accepts, which is 1 − e^−N. */
  readonly newcomer: number;
  /** I of the equation. */
  readonly excess: number;
  /** W of the equation. */
  readonly rest: number;
}

/** The equation for the cutoff of the round before `round`. */
class Equation {
  /** The mean number of the round's newcomers who would accept. */
  readonly newcomers: number;
  private readonly discount: number;
  private readonly cost: number;

  /** `everyone` is the mean number who would accept, those who came earlier included. */
  constructor(
    private readonly market: Market,
    round: number,
    private readonly everyone: number,
  ) {
    const { arrivals, discount, cost } = market.roundAt(round);
    this.newcomers = market.acceptance * arrivals.mean;
    this.discount = discount;
    this.cost = cost;
  }

  /** The part of I that lies between two scores. */
  excessBetween(from: number, to: number, tolerance?: number): number {
    const { curves, integral } = this.market;
    const anyAbove = (x: number): number => oneLessExp(this.newcomers * curves[0].atLeast(x));
    return integral(curves, from, to, anyAbove, tolerance);
  }

  /** The terms at x, from those at a lower score. */
  raise(from: Point, x: number): Point {
    if (x <= from.x) return from;
    const { curves, integral, fallback, spread } = this.market;
    const { atLeast, isFinite } = curves[0];
    const tail = atLeast(x);
    const hired = oneLessExp(this.everyone * (from.tail - tail));
    const newcomer = oneLessExp(this.newcomers * tail);
    // Both integrals are tried by Simpson's rule first, which is enough for most steps between two
    // cutoffs. Each `bend` over 3 is the distance from the trapezoid rule, which estimates the error.
    const [width, middle] = [x - from.x, atLeast((x + from.x) / 2)];
    const ends = from.newcomer + newcomer;
    const bendOfExcess = width * (2 * oneLessExp(this.newcomers * middle) - ends);
    const bendOfGain = width * (2 * oneLessExp(this.everyone * (middle - tail)) - hired);
    let lostExcess = (width * ends) / 2 + bendOfExcess / 3;
    let gain = (width * hired) / 2 + bendOfGain / 3;
    const isBent = Math.abs(bendOfExcess) + Math.abs(bendOfGain) > 3 * LOOSE * spread;
    if (isBent || (isFinite && tail !== from.tail)) {
      const anyDownTo = (z: number): number => oneLessExp(this.everyone * (atLeast(z) - tail));
      lostExcess = this.excessBetween(from.x, x, LOOSE);
      gain = integral(curves, from.x, x, anyDownTo, LOOSE);
    }
    const rest = (from.x - fallback) * hired + gain + (1 - hired) * from.rest;
    return { x, tail, newcomer, excess: Math.max(from.excess - lostExcess, 0), rest };
  }

  /** The left side of the equation: how much better an offer now is than keeping the score. */
  lead({ x, newcomer, excess, rest }: Point): number {
    const { fallback, stay } = this.market;
    const { discount, cost } = this;
    const later = cost - excess + (1 - stay) * (1 - newcomer) * (x - fallback - rest);
    return (1 - discount) * (x - fallback) + discount * later;
  }

  /** About how steeply the lead rises with the score. */
  slope({ newcomer }: Point): number {
    return Math.max(1 - this.discount * this.market.stay * (1 - newcomer), 1e-3);
  }

  /** What going on to the round gains, after offers down to the point's score. */
  onward({ x, newcomer, excess, rest }: Point): number {
    const gain = (x - this.market.fallback) * newcomer + excess + (1 - newcomer) * rest;
    return this.discount * (gain - this.cost);
  }
}

/** The terms at the root of an equation in a bracket, or at the end that the root lies beyond. */
function solve(
  { spread }: Market,
  equation: Equation,
  start: Point,
  { low, high, guess }: Bracket,
): Point {
  const slope = equation.slope(start);
  // Each probe below the root becomes the start of the next integrals, which keeps them short.
  let below = start;
  // Where an offer and keeping the score tie, as when all stay for free, the rule waits.
  const tie = 1e-11 * spread;
  const lead = (x: number): number => {
    const point = equation.raise(below, x);
    const own = equation.lead(point) - tie;
    if (own < 0) below = point;
    return own / slope;
  };
  return equation.raise(
    below,
    clamp(crossing(lead, guess, low, high, SETTLED * spread), low, high),
  );
}

/** No best cutoff lies below `bottom`, and no score reaches `top`. */
interface Ends {
  readonly bottom: number;
  readonly top: number;
}

function endsOfCutoffs(market: Market): Ends {
  const { last, fallback, floor, ceiling, spread } = market;
  let costs = 0;
  for (let round = 1; round <= last; round++) costs += market.roundAt(round).cost;
  // Going on brings at least the worst score less all the costs, so anything above that can be worth an offer.
  const worst = Math.min(floor, fallback) - costs - spread;
  return { bottom: Math.max(lastCutoff(market), worst), top: Math.max(ceiling, fallback) + spread };
}

/** Where to look for a cutoff: from `low` to `high`, starting at `guess`. */
interface Bracket {
  readonly low: number;
  readonly high: number;
  readonly guess: number;
}

/**
 * The bracket for a round in which the schedule on levels offers down to `depth`. The cutoff is at
 * least the `next` one, and `expected` is where the trend of the later cutoffs points. If the levels
 * are the law's own scores, the schedule has already decided which of them get an offer.
 */
function bracketOf(
  { spread }: Market,
  { bottom, top }: Ends,
  { lows }: Cells,
  depth: number,
  isDecided: boolean,
  next: number,
  expected: number,
): Bracket {
  const lowOf = (level: number): number => (level < 0 ? top : (lows.at(level) ?? bottom));
  const guess = clamp(expected, lowOf(depth + 1), lowOf(depth - 2));
  if (!isDecided) return { low: next, high: top, guess };
  const [bestPassedOver, worstOffered] = [lowOf(depth), lowOf(depth - 1)];
  const justAbove = bestPassedOver + Math.min(1e-4 * spread, (worstOffered - bestPassedOver) / 2);
  return { low: Math.max(justAbove, next), high: worstOffered, guess };
}

/**
 * The best cutoffs for the rounds after `start`. The entries for earlier rounds mean nothing. The
 * result is `undefined` where the equation does not hold: if a cutoff should lie below the next one,
 * or if the rule should stop in the middle of the search.
 */
export function passBack(
  market: Market,
  schedule: LevelSchedule,
  start: number,
): Cutoffs | undefined {
  const { last, fallback, spread, acceptance, stay, curves } = market;
  const { cells, depths } = schedule;
  const ends = endsOfCutoffs(market);
  /** Entry r is the mean number of acceptors in round r, if none who came earlier has had an offer. */
  const everyone = [0];
  for (let round = 1; round <= last; round++)
    everyone.push(stay * everyone[round - 1] + acceptance * market.roundAt(round).arrivals.mean);

  // As in every rule, entry r − 1 of these two is for round r.
  const least = new Array<number>(last).fill(lastCutoff(market));
  const quits = new Array<boolean>(last).fill(false);
  /** The terms at the cutoff of the latest round that was solved. */
  let point: Point = {
    x: ends.bottom,
    tail: curves[0].atLeast(ends.bottom),
    newcomer: 0,
    excess: 0,
    rest: 0,
  };
  /** I when it was last integrated from the top, and the mean number of newcomers that it was for. */
  let integrated: { excess: number; newcomers: number } | undefined;
  /** The latest two steps from one cutoff up to the one before it. */
  let [rise, riseBefore] = [0, 0];

  // Each turn decides whether to enter `round`, and finds the cutoff of the round before it.
  for (let round = last; round > start; round--) {
    const equation = new Equation(market, round, everyone[round]);
    const { newcomers } = equation;
    // I is carried up from cutoff to cutoff by subtraction, until that has cost it three digits.
    if (integrated?.newcomers !== newcomers || point.excess < integrated.excess / 1000) {
      const { x, tail, rest } = point;
      integrated = { excess: equation.excessBetween(x, Infinity), newcomers };
      point = { x, tail, newcomer: oneLessExp(newcomers * tail), excess: integrated.excess, rest };
    }
    const next = point;
    const before = round - 1;
    const loses = quitsFor(market, equation.onward(next));
    if (before === start) {
      quits[round - 1] = loses;
      break;
    }
    // A stop makes the cutoff before it the fallback. That fits only if the next cutoff is no higher.
    quits[round - 1] = loses && schedule.quits[round - 1] && next.x <= fallback;
    if (isForced(market, before, 1)) {
      least[before - 1] = -Infinity;
    } else if (!quits[round - 1]) {
      // The schedule says nothing about a round in which nobody can be there yet.
      const isDecided = cells.areExact && everyone[before] > 0;
      const expected = next.x + rise * clamp(rise / riseBefore || 0, 0, 1);
      const bracket = bracketOf(
        market,
        ends,
        cells,
        depths[before - 1],
        isDecided,
        next.x,
        expected,
      );
      point = solve(market, equation, next, bracket);
      const wantsLower = point.x === next.x && equation.lead(point) > 10 * SETTLED * spread;
      if (wantsLower || quitsFor(market, equation.onward(point))) return undefined;
      riseBefore = rise;
      rise = point.x - next.x;
      least[before - 1] = point.x === ends.top ? Infinity : point.x;
    }
    const { x, tail, newcomer, excess } = point;
    point = { x, tail, newcomer, excess, rest: quits[round - 1] ? 0 : equation.onward(point) };
  }
  return { least: [least], quits: [quits] };
}
