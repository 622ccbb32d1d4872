// Those who came in earlier rounds and may still be within reach, as sweep.ts follows them. A
// _cohort_ is the candidates of one round, or of several rounds that are alike. A long search keeps
// millions of cohorts, so a list of them is held as one array for each field.

import { remembered } from "../../../arithmetic/remembered.js";
import type { Curve } from "../../model/law.js";
import type { ArrivalLaw } from "../../model/model.js";
import { chanceOfAny, inAnyOf, NEGLIGIBLE } from "./arrivals.js";

/** A list of cohorts, the oldest first. */
export interface Cohorts {
  /** The law of how many came in each of a cohort's rounds. */
  readonly arrivals: ArrivalLaw[];
  readonly curves: Curve[];
  /** How many rounds a cohort stands for. */
  readonly counts: number[];
  /** The chance that one of a cohort's candidates is still there and would accept. */
  readonly weights: number[];
  /** The chance that the offers so far would have hired one of a cohort's candidates. */
  readonly spent: number[];
}

export function noCohorts(): Cohorts {
  return { arrivals: [], curves: [], counts: [], weights: [], spent: [] };
}

export function newcomersOf(arrivals: ArrivalLaw, curve: Curve, acceptance: number): Cohorts {
  return { arrivals: [arrivals], curves: [curve], counts: [1], weights: [acceptance], spent: [0] };
}

/**
 * A cohort is _faint_ once the chance that one of its rounds still holds an acceptor falls below this.
 * It then counts as a Poisson number, which is off by the square of that chance. So this is enough
 * for 8 digits.
 */
export const FAINT = 1e-6;

/** A chance below this is left out altogether, since it is far below the error of faint cohorts. */
export const negligibleBeside = (faint: number): number => faint * faint * faint;

/** A cohort with this law is a Poisson number whose mean is the cohort's weight. */
const POISSON: ArrivalLaw = { from: 0, to: Infinity, isUnbounded: true, chances: [], mean: 1 };

/**
 * Adds the cohorts of `more` to `all`, after a share `stayed` of them has stayed. A cohort becomes part
 * of the one before it if the two are alike. Failed offers tell nothing about the rest of a Poisson
 * number, so Poisson cohorts of one law are always alike, and just add their means.
 */
export function join(all: Cohorts, more: Cohorts, stayed: number, faint: number): void {
  for (let at = 0; at < more.counts.length; at++) {
    const curve = more.curves[at];
    let arrivals = more.arrivals[at];
    let count = more.counts[at];
    let weight = more.weights[at] * stayed;
    let spent = more.spent[at];
    if (arrivals.isUnbounded || weight * arrivals.to < faint) {
      // The Poisson mean is the slope at 0 of the chance of an acceptor, given the failed offers.
      const slope = arrivals.isUnbounded
        ? arrivals.mean
        : chanceOfAny(arrivals, NEGLIGIBLE, spent) / NEGLIGIBLE;
      weight *= count * slope;
      arrivals = POISSON;
      count = 1;
      spent = 0;
    }
    const last = all.counts.length - 1;
    const hasSameLaws = last >= 0 && all.curves[last] === curve && all.arrivals[last] === arrivals;
    if (hasSameLaws && arrivals === POISSON) {
      all.weights[last] += weight;
    } else if (
      hasSameLaws &&
      all.weights[last] === weight &&
      Math.abs(all.spent[last] - spent) < 1e-14
    ) {
      all.counts[last] += count;
    } else if (weight > negligibleBeside(faint)) {
      all.arrivals.push(arrivals);
      all.curves.push(curve);
      all.counts.push(count);
      all.weights.push(weight);
      all.spent.push(spent);
    }
  }
}

/** Gives the chance that some cohorts have an acceptor from x up, given that none is above `high`. */
export function chanceDownFrom(cohorts: Cohorts, high: number): (x: number) => number {
  const { arrivals, curves, counts, weights, spent } = cohorts;
  const tailAtHigh = remembered((curve: Curve) => curve.atLeast(high));
  return (x) => {
    let any = 0;
    for (let at = 0, share = 0; at < counts.length; at++) {
      const curve = curves[at];
      if (at === 0 || curve !== curves[at - 1]) share = curve.atLeast(x) - tailAtHigh(curve);
      const inOneRound = chanceOfAny(arrivals[at], weights[at] * share, spent[at]);
      any += (1 - any) * inAnyOf(counts[at], inOneRound);
    }
    return any;
  };
}

/** The same cohorts, after offers from `high` down to `low` have failed. */
export function afterFailing(cohorts: Cohorts, low: number, high: number): Cohorts {
  const { arrivals, curves, counts, weights } = cohorts;
  const shareOf = remembered(({ atLeast }: Curve) => atLeast(low) - atLeast(high));
  const spent = cohorts.spent.map((own, at) => own + weights[at] * shareOf(curves[at]));
  return { arrivals, curves, counts, weights, spent };
}
