// The best cutoffs for one choice to full accuracy, in one pass from the last round to the first.
// The pass needs Poisson arrivals, one law for all rounds, and best cutoffs that never rise.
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
import { clamp, sumOf, tabulate } from "../../../arithmetic/lists.js";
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
    let passed = (width * ends) / 2 + bendOfExcess / 3;
    let gain = (width * hired) / 2 + bendOfGain / 3;
    const isBent = Math.abs(bendOfExcess) + Math.abs(bendOfGain) > 3 * LOOSE * spread;
    if (isBent || (isFinite && tail !== from.tail)) {
      const anyDownTo = (z: number): number => oneLessExp(this.everyone * (atLeast(z) - tail));
      passed = this.excessBetween(from.x, x, LOOSE);
      gain = integral(curves, from.x, x, anyDownTo, LOOSE);
    }
    const rest = (from.x - fallback) * hired + gain + (1 - hired) * from.rest;
    return { x, tail, newcomer, excess: Math.max(from.excess - passed, 0), rest };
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

/** The root of an equation from `low` to `high` that is near `guess`, or the end that it lies beyond. */
function solve(
  { spread }: Market,
  equation: Equation,
  start: Point,
  [low, high]: readonly number[],
  guess: number,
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

/**
 * The best cutoffs for the rounds after `start`, or `undefined` if one of them should lie below the
 * next. The entries for earlier rounds mean nothing.
 */
export function passBack(
  market: Market,
  { cells, depths, quits }: LevelSchedule,
  start: number,
): Cutoffs | undefined {
  const { last, fallback, floor, ceiling, spread, acceptance, stay, curves } = market;
  const rounds = tabulate(last, (index) => market.roundAt(index + 1));
  let crowd = 0;
  const crowds = rounds.map(({ arrivals }) => (crowd = stay * crowd + acceptance * arrivals.mean));
  /** No score reaches `top`, and no best cutoff lies below `bottom`. */
  const top = Math.max(ceiling, fallback) + spread;
  const worst = Math.min(floor, fallback) - sumOf(rounds, ({ cost }) => cost) - spread;
  const bottom = Math.max(lastCutoff(market), worst);
  const lowOf = (cell: number): number => (cell < 0 ? top : (cells.lows.at(cell) ?? bottom));

  const least = new Array<number>(last).fill(lastCutoff(market));
  const stops = new Array<boolean>(last).fill(false);
  let point: Point = {
    x: bottom,
    tail: curves[0].atLeast(bottom),
    newcomer: 0,
    excess: 0,
    rest: 0,
  };
  let [anchor, newcomers, rise, growth] = [0, NaN, 0, 1];
  for (let round = last - 1; round >= start; round--) {
    const equation = new Equation(market, round + 1, crowds[round]);
    // I is carried up from cutoff to cutoff by subtraction, and computed afresh once that has cost digits.
    if (equation.newcomers !== newcomers || point.excess < anchor / 1000) {
      newcomers = equation.newcomers;
      anchor = equation.excessBetween(point.x, Infinity);
      const { x, tail, rest } = point;
      point = { x, tail, newcomer: oneLessExp(newcomers * tail), excess: anchor, rest };
    }
    const next = point;
    const loses = quitsFor(market, equation.onward(next));
    stops[round] = loses && (round === start || (quits[round] && next.x <= fallback));
    if (round > start && isForced(market, round, 1)) least[round - 1] = -Infinity;
    else if (round > start && !stops[round]) {
      const depth = depths[round - 1];
      const [passed, taken] = [lowOf(depth), lowOf(depth - 1)];
      // Where levels are exact, the schedule has already settled which scores get an offer.
      const isSettled = cells.areExact && crowds[round - 1] > 0;
      const justAbove = passed + Math.min(1e-4 * spread, (taken - passed) / 2);
      const ends = isSettled ? [Math.max(justAbove, next.x), taken] : [next.x, top];
      const guess = clamp(next.x + rise * growth, lowOf(depth + 1), lowOf(depth - 2));
      point = solve(market, equation, next, ends, guess);
      const wantsLower = point.x === next.x && equation.lead(point) > 10 * SETTLED * spread;
      if (wantsLower || quitsFor(market, equation.onward(point))) return undefined;
      growth = clamp((point.x - next.x) / rise || 0, 0, 1);
      rise = point.x - next.x;
      least[round - 1] = point.x === top ? Infinity : point.x;
    }
    const rest = stops[round] ? 0 : equation.onward(point);
    point = { x: point.x, tail: point.tail, newcomer: point.newcomer, excess: point.excess, rest };
  }
  return { least: [least], quits: [stops] };
}
