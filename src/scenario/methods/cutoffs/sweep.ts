// With one choice, a rule of cutoffs follows one path: through the rounds, and in each round down
// the scores to its cutoff. The search ends at the first acceptance. A _sweep_ is one round of that
// path, and this file computes it for any arrivals and any cutoffs.
//
// Candidates are independent, so the chance that nobody has accepted is a product over the rounds
// that they came in. The scores of a round's candidates have had offers down to the lowest cutoff
// since that round. So the earlier rounds form a stack, in which older ones have been swept further
// down. Each chance and gain of a sweep is conditional on the search still being on at its start,
// so nothing underflows in a long search.

import { power } from "../../../arithmetic/doubles.js";
import { clamp } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import type { ArrivalLaw } from "../../model/model.js";
import { chanceOfAny, inAnyOf, NEGLIGIBLE } from "./arrivals.js";
import { lastCutoff, type Market, type Round, WORK_OF_CURVE } from "./market.js";

/** The chance that someone has accepted, and the mean gain from that. */
export interface Sold {
  readonly chance: number;
  readonly gain: number;
}

export const NOTHING: Sold = { chance: 0, gain: 0 };

/** What two runs of offers bring together, if the second is made only when the first fails. */
export function after(first: Sold, second: Sold): Sold {
  return {
    chance: first.chance + (1 - first.chance) * second.chance,
    gain: first.gain + (1 - first.chance) * second.gain,
  };
}

/** What the offers of one round bring. */
export interface Sweep extends Sold {
  /** What the offers bring from the top down to a score. */
  readonly downTo: (x: number) => Sold;
  /** How many cohorts the sweep keeps in memory. */
  readonly size: number;
}

/**
 * Makes the offers of one round after another. `ended` holds the last offers that are made instead
 * if the pool turns out to have no such round.
 */
export type Sweeper = (
  round: number,
  cutoff: number,
) => { entered: Sweep; ended: Sweep | undefined };

/** The candidates of `count` rounds that are alike. */
interface Cohort extends Pick<Round, "arrivals" | "curve"> {
  readonly count: number;
  /** The chance that one of them is still there and would accept. */
  readonly weight: number;
  /** The chance that the offers so far would have hired a given one of them. */
  readonly spent: number;
}

/** An entry of the stack: the cohorts that have had offers down to `level`, as of `round`. */
interface Waiting {
  readonly level: number;
  readonly round: number;
  readonly cohorts: readonly Cohort[];
  /** The older cohorts, which have had offers further down. */
  readonly below: Waiting | undefined;
}

/**
 * A cohort is _faint_ once the chance that any of it is still there falls below this. It then counts
 * as a Poisson number, which is off by the square of that chance. So this is enough for 8 digits.
 */
export const FAINT = 1e-6;

const POISSON: ArrivalLaw = { from: 0, to: Infinity, isUnbounded: true, chances: [], mean: 1 };

/**
 * Adds a cohort to a list, after a share `stayed` of it has stayed. It becomes part of the list's
 * last cohort if the two are alike. Failed offers tell nothing about the rest of a Poisson number,
 * so Poisson cohorts of one law just add their means.
 */
function join(faint: number, all: Cohort[], own: Cohort, stayed: number): void {
  const { arrivals, curve, spent } = own;
  const weight = own.weight * stayed;
  const other = all.at(-1);
  if (arrivals.isUnbounded || weight * arrivals.to < faint) {
    // The mean number who came, given that the offers so far have failed.
    const came = arrivals.isUnbounded
      ? arrivals.mean
      : chanceOfAny(arrivals, NEGLIGIBLE, spent) / NEGLIGIBLE;
    let mean = own.count * weight * came;
    if (other?.curve === curve && other.arrivals === POISSON) {
      mean += other.weight;
      all.pop();
    }
    if (mean > faint * faint * faint)
      all.push({ arrivals: POISSON, curve, count: 1, weight: mean, spent: 0 });
    return;
  }
  const isAlike =
    other?.curve === curve &&
    other.arrivals === arrivals &&
    other.weight === weight &&
    Math.abs(other.spent - spent) < 1e-14;
  if (isAlike) all.pop();
  all.push({ arrivals, curve, count: own.count + (isAlike ? other.count : 0), weight, spent });
}

const MOST_MARKS = 60;

/** Gives what some cohorts bring from `high` down to a score. They have had all offers above `high`. */
function stretchOf(
  { search, fallback, ceiling, spread, integral }: Market,
  cohorts: readonly Cohort[],
  high: number,
): (x: number) => Sold {
  const curves = [...new Set(cohorts.map(({ curve }) => curve))];
  const tailAtHigh = remembered((curve: Curve) => curve.atLeast(high));
  const anyDownTo = (x: number): number => {
    if (x >= high) return 0;
    search.budget.spend(cohorts.length * WORK_OF_CURVE);
    let any = 0;
    for (let at = 0, share = 0; at < cohorts.length; at++) {
      const { arrivals, curve, count, weight, spent } = cohorts[at];
      if (at === 0 || curve !== cohorts[at - 1].curve) share = curve.atLeast(x) - tailAtHigh(curve);
      any += (1 - any) * inAnyOf(count, chanceOfAny(arrivals, weight * share, spent));
    }
    return any;
  };
  // The best acceptor's mean excess over a score is the integral of `anyDownTo` from there up. It is
  // kept at evenly spaced marks, since live advice asks about many scores in a long stretch.
  const [top, gap] = [Math.min(high, ceiling), spread / 3];
  const excessAtMarks = [0];
  return (x) => {
    const mark = clamp(Math.floor((top - x) / gap), 0, MOST_MARKS);
    for (let at = excessAtMarks.length; at <= mark; at++) {
      const step = integral(curves, top - at * gap, top - (at - 1) * gap, anyDownTo);
      excessAtMarks.push(excessAtMarks[at - 1] + step);
    }
    const chance = anyDownTo(x);
    const rest = integral(curves, x, top - mark * gap, (y) => (y === x ? chance : anyDownTo(y)));
    return { chance, gain: (x - fallback) * chance + excessAtMarks[mark] + rest };
  };
}

/** The same cohorts, after offers from `high` down to `low` have failed. */
function afterFailing(cohorts: readonly Cohort[], low: number, high: number): Cohort[] {
  const shareOf = remembered(({ atLeast }: Curve) => atLeast(low) - atLeast(high));
  return cohorts.map((own) => {
    const { arrivals, curve, count, weight, spent } = own;
    if (arrivals.isUnbounded) return own;
    return { arrivals, curve, count, weight, spent: spent + weight * shareOf(curve) };
  });
}

/** Offers down to a cutoff: to those who are `waiting`, and to newcomers unless the pool `hasEnded`. */
function sweep(
  market: Market,
  faint: number,
  waiting: Waiting | undefined,
  round: number,
  cutoff: number,
  hasEnded: boolean,
): Sweep & { waiting: Waiting } {
  const { fallback, floor, ceiling, acceptance, stay } = market;
  const { arrivals, curve, above } = market.roundAt(round);
  const ofNewcomers = (x: number): Sold => {
    const { chances, excess } = above(x);
    return { chance: chances[0], gain: (x - fallback) * chances[0] + excess[0] };
  };
  const level = Math.max(cutoff, floor);
  // The offers go down in stretches. At the end of each, the next entry of the stack joins in.
  const stretches: { low: number; before: Sold; downTo: (x: number) => Sold }[] = [];
  let cohorts = hasEnded ? [] : [{ arrivals, curve, count: 1, weight: acceptance, spent: 0 }];
  let [sold, high, size, below] = [NOTHING, Infinity, 1, waiting];
  for (let onlyNewcomers = !hasEnded; ; onlyNewcomers = false) {
    const low = Math.max(level, below?.level ?? level);
    if (low < high && low <= ceiling) {
      const downTo = onlyNewcomers ? ofNewcomers : stretchOf(market, cohorts, high);
      stretches.push({ low, before: sold, downTo });
      sold = after(sold, downTo(low));
      size += cohorts.length;
      cohorts = afterFailing(cohorts, low, high);
    }
    if (!below || below.level < level) break;
    const stayed = power(stay, round - below.round);
    const joined: Cohort[] = [];
    for (const own of below.cohorts) join(faint, joined, own, stayed);
    for (const own of cohorts) join(faint, joined, own, 1);
    [cohorts, high, below] = [joined, low, below.below];
  }
  const downTo = (x: number): Sold => {
    if (x > ceiling) return NOTHING;
    const stretch = stretches.find(({ low }) => low <= x);
    return stretch ? after(stretch.before, stretch.downTo(x)) : sold;
  };
  const { chance, gain } = sold;
  return { chance, gain, downTo, size, waiting: { level, round, cohorts, below } };
}

/** Sweeps for any arrivals, from nobody within reach. A larger `faint` is quicker and less accurate. */
export function sweeperOf(market: Market, faint: number = FAINT): Sweeper {
  let waiting: Waiting | undefined;
  return (round, cutoff) => {
    const mayEnd = market.roundAt(round).another < 1;
    const ended = mayEnd
      ? sweep(market, faint, waiting, round, lastCutoff(market), true)
      : undefined;
    const entered = sweep(market, faint, waiting, round, cutoff, false);
    waiting = entered.waiting;
    return { entered, ended };
  };
}
