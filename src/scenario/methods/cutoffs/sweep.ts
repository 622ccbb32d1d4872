import { power } from "../../../arithmetic/doubles.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import type { ArrivalLaw } from "../../model/model.js";
import { chanceOfAny, inAnyOf, NEGLIGIBLE } from "./arrivals.js";
import { type Market, type Round, WORK_OF_CURVE } from "./market.js";

// With one choice, a rule of cutoffs goes through the rounds, and in each down the scores to its cutoff. A
// _sweep_ is one round of that path. Every chance and gain in it is given that the search is still on
// at its start, so nothing underflows in a long search.

/** The candidates of `count` rounds that are alike. Each would accept with chance `weight`, and has been seen not to with chance `spent`. */
interface Cohort extends Pick<Round, "arrivals" | "curve"> {
  readonly count: number;
  readonly weight: number;
  readonly spent: number;
}

/** The cohorts that have had offers down to one level, as of a round. Those `below` have had them further down. */
export interface Waiting {
  readonly level: number;
  readonly round: number;
  readonly cohorts: readonly Cohort[];
  readonly below: Waiting | undefined;
}

/** The chance that someone has accepted, and the mean gain from that. */
export interface Sold {
  readonly chance: number;
  readonly gain: number;
}

export interface Sweep extends Sold {
  /** The same for the part of it down to a score. */
  readonly downTo: (x: number) => Sold;
  readonly waiting: Waiting;
  /** How many cohorts it holds on to. */
  readonly size: number;
}

const POISSON: ArrivalLaw = { from: 0, to: Infinity, isUnbounded: true, chances: [], mean: 1 };

/** Adds a cohort to a list, as a part of the last one if they are alike. A Poisson law has no memory of what is spent, so only its mean counts. */
function join({ faint }: Market, all: Cohort[], own: Cohort, stayed: number): void {
  const [other, weight] = [all.at(-1), own.weight * stayed];
  const { arrivals, spent } = own;
  let { count } = own;
  if (arrivals.isUnbounded || weight * arrivals.to < faint) {
    const each = arrivals.isUnbounded
      ? arrivals.mean
      : chanceOfAny(arrivals, NEGLIGIBLE, spent) / NEGLIGIBLE;
    let mean = count * weight * each;
    if (other?.curve === own.curve && other.arrivals === POISSON)
      mean += (all.pop() as Cohort).weight;
    if (mean > faint * faint * faint)
      all.push({ arrivals: POISSON, curve: own.curve, count: 1, weight: mean, spent: 0 });
    return;
  }
  const isAlike =
    other?.curve === own.curve && arrivals === other.arrivals && weight === other.weight;
  if (isAlike && Math.abs(spent - other.spent) < 1e-14) count += (all.pop() as Cohort).count;
  all.push({ arrivals, curve: own.curve, count, weight, spent });
}

/** What some cohorts bring between a score and `high`, above which they have all had offers. */
function segment(
  { search, fallback, integral }: Market,
  cohorts: readonly Cohort[],
  high: number,
): (x: number) => Sold {
  const curves = [...new Set(cohorts.map(({ curve }) => curve))];
  const bases = new Map(curves.map((curve) => [curve, curve.atLeast(high)]));
  const chanceAt = (x: number): number => {
    if (x >= high) return 0;
    search.budget.spend(cohorts.length * WORK_OF_CURVE);
    let [any, share] = [0, 0];
    for (let at = 0; at < cohorts.length; at++) {
      const { arrivals, curve, count, weight, spent } = cohorts[at];
      if (at === 0 || curve !== cohorts[at - 1].curve)
        share = curve.atLeast(x) - (bases.get(curve) ?? 0);
      any += (1 - any) * inAnyOf(count, chanceOfAny(arrivals, weight * share, spent));
    }
    return any;
  };
  return (x) => {
    const chance = chanceAt(x);
    const excess = integral(curves, x, high, (y) => (y === x ? chance : chanceAt(y)));
    return { chance, gain: (x - fallback) * chance + excess };
  };
}

/** Offers down to a cutoff in a round: to those who are waiting, and to its newcomers unless the pool `hasEnded`. */
export function sweep(
  market: Market,
  waiting: Waiting | undefined,
  round: number,
  cutoff: number,
  hasEnded: boolean,
): Sweep {
  const { fallback, floor, ceiling, acceptance, stay } = market;
  const { arrivals, curve, above } = market.roundAt(round);
  const ofNewcomers = (x: number): Sold => {
    const { chances, excess } = above(x);
    return { chance: chances[0], gain: (x - fallback) * chances[0] + excess[0] };
  };
  const level = Math.max(cutoff, floor);
  const parts: { low: number; before: Sold; from: (x: number) => Sold }[] = [];
  const extended = ({ before, from }: (typeof parts)[number], x: number): Sold => {
    const { chance, gain } = from(x);
    return {
      chance: before.chance + (1 - before.chance) * chance,
      gain: before.gain + (1 - before.chance) * gain,
    };
  };
  const newcomers: Cohort = { arrivals, curve, count: 1, weight: acceptance, spent: 0 };
  let cohorts = hasEnded ? [] : [newcomers];
  let [sold, high, size, below, areNew] = [{ chance: 0, gain: 0 }, Infinity, 1, waiting, !hasEnded];
  for (;;) {
    const low = Math.max(level, below?.level ?? level);
    if (low < high && low <= ceiling) {
      size += cohorts.length;
      const from = areNew ? ofNewcomers : segment(market, cohorts, high);
      parts.push({ low, before: sold, from });
      sold = extended(parts[parts.length - 1], low);
      const shareOf = remembered(({ atLeast }: Curve) => atLeast(low) - atLeast(high));
      cohorts = cohorts.map((own) =>
        own.arrivals.isUnbounded
          ? own
          : { ...own, spent: own.spent + own.weight * shareOf(own.curve) },
      );
    }
    if (!below || below.level < level) break;
    const stayed = power(stay, round - below.round);
    const older: Cohort[] = [];
    for (const own of below.cohorts) join(market, older, own, stayed);
    for (const own of cohorts) join(market, older, own, 1);
    cohorts = older;
    [high, below, areNew] = [low, below.below, false];
  }
  const downTo = (x: number): Sold => {
    const part = parts.find(({ low }) => low <= x);
    return x > ceiling ? { chance: 0, gain: 0 } : part ? extended(part, x) : sold;
  };
  return { ...sold, downTo, size, waiting: { level, round, cohorts, below } };
}
