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
import {
  afterFailing,
  chanceDownFrom,
  type Cohorts,
  join,
  newcomersOf,
  noCohorts,
} from "./cohorts.js";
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

/** An entry of the stack: the cohorts that have had offers down to `lowest`, as of `round`. */
interface Waiting {
  readonly lowest: number;
  readonly round: number;
  readonly cohorts: Cohorts;
  /** The older cohorts, which have had offers further down. */
  readonly below: Waiting | undefined;
}

/** The offers of a sweep go down in _bands_ of scores. A band keeps its integral at up to this many. */
const MOST_MARKS = 60;

/** Gives what some cohorts bring from `high` down to a score. They have had all offers above `high`. */
function bandOf(
  { search, fallback, ceiling, spread, integral }: Market,
  cohorts: Cohorts,
  high: number,
): (x: number) => Sold {
  const curves = [...new Set(cohorts.curves)];
  const chanceAt = chanceDownFrom(cohorts, high);
  const anyDownTo = (x: number): number => {
    if (x >= high) return 0;
    search.budget.spend(cohorts.counts.length * WORK_OF_CURVE);
    return chanceAt(x);
  };
  // The best acceptor's mean excess over a score is the integral of `anyDownTo` from there up. It is
  // kept at evenly spaced marks, since live advice asks about many scores in a long band.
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

/** A range of scores in which the same cohorts get offers. `before` is what the higher scores bring. */
interface Band {
  readonly low: number;
  readonly before: Sold;
  readonly downTo: (x: number) => Sold;
}

/** The sweep that goes down these bands, and brings `sold` in all. */
function sweepOf({ ceiling }: Market, bands: Band[], sold: Sold, size: number): Sweep {
  const downTo = (x: number): Sold => {
    if (x > ceiling) return NOTHING;
    const band = bands.find(({ low }) => low <= x);
    return band ? after(band.before, band.downTo(x)) : sold;
  };
  return { chance: sold.chance, gain: sold.gain, downTo, size };
}

/** Gives what a round's own candidates bring from the top down to a score. */
function newcomersIn({ fallback }: Market, { above }: Round): (x: number) => Sold {
  return (x) => {
    const { chances, excess } = above(x);
    return { chance: chances[0], gain: (x - fallback) * chances[0] + excess[0] };
  };
}

/** Offers down to a cutoff: to those who are `waiting`, and to newcomers unless the pool `hasEnded`. */
function sweep(
  market: Market,
  faint: number,
  waiting: Waiting | undefined,
  round: number,
  cutoff: number,
  hasEnded: boolean,
): [Sweep, Waiting] {
  const { floor, ceiling, acceptance, stay } = market;
  const own = market.roundAt(round);
  const lowest = Math.max(cutoff, floor);
  // The offers go down in bands. At the end of each, the next entry of the stack joins in.
  const bands: Band[] = [];
  let cohorts = hasEnded ? noCohorts() : newcomersOf(own.arrivals, own.curve, acceptance);
  let [sold, high, size, below] = [NOTHING, Infinity, 1, waiting];
  for (let onlyNewcomers = !hasEnded; ; onlyNewcomers = false) {
    const low = Math.max(lowest, below?.lowest ?? lowest);
    if (low < high && low <= ceiling) {
      const downTo = onlyNewcomers ? newcomersIn(market, own) : bandOf(market, cohorts, high);
      bands.push({ low, before: sold, downTo });
      sold = after(sold, downTo(low));
      size += cohorts.counts.length;
      cohorts = afterFailing(cohorts, low, high);
    }
    if (!below || below.lowest < lowest) break;
    const joined = noCohorts();
    join(joined, below.cohorts, power(stay, round - below.round), faint);
    join(joined, cohorts, 1, faint);
    [cohorts, high, below] = [joined, low, below.below];
  }
  return [sweepOf(market, bands, sold, size), { lowest, round, cohorts, below }];
}

/** Sweeps for any arrivals, from nobody within reach. A larger `faint` is quicker and less accurate. */
export function sweeperOf(market: Market, faint: number): Sweeper {
  let waiting: Waiting | undefined;
  return (round, cutoff) => {
    const mayEnd = market.roundAt(round).another < 1;
    const ended = mayEnd
      ? sweep(market, faint, waiting, round, lastCutoff(market), true)[0]
      : undefined;
    const [entered, next] = sweep(market, faint, waiting, round, cutoff, false);
    waiting = next;
    return { entered, ended };
  };
}
