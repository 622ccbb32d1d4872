// What it means for a market to be off its law: the scores that it supplies, and the scenario that
// has it in place of the law.

import { clamp, maxOf, minOf } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import { mappedCurve } from "../laws/curve.js";
import { type Curve, inDoubles } from "../model/law.js";
import type { ScoreSearch } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import type { MarketEstimate } from "../model/sight.js";
import { type Supply, supplyOf } from "../model/supply.js";
import { axisOf } from "./axis.js";

/** How a market differs from the scenario. */
export interface Change {
  /** How far all scores are moved up the axis. */
  readonly level: number;
  /** The factor on their distances from the law's mean, on the axis. */
  readonly spreadFactor: number;
  /** The factor on the mean number of arrivals. */
  readonly rateFactor: number;
}

export const NO_CHANGE: Change = { level: 0, spreadFactor: 1, rateFactor: 1 };

/** The spread factor is at least this. Without such a floor, tied prices would drive it to 0. */
export const LEAST_SPREAD = 0.2;

export function keepsScores({ level, spreadFactor }: Change): boolean {
  return level === 0 && spreadFactor === 1;
}

/** `meanError` on the axis. On logarithms it is the same number of sds as it is on prices. */
export function levelErrorOf({ laws, meanError }: ScoreSearch): number {
  const { isLogarithmic, lawOf } = axisOf(laws);
  if (!isLogarithmic || meanError === 0) return meanError;
  const curves = laws.distinct.map((law) => law.curve());
  const widest = curves.reduce((a, b) => (b.variance > a.variance ? b : a));
  return (meanError * lawOf(widest).sd) / Math.sqrt(widest.variance);
}

/** The two ways between a score of a law and the same score in a changed market. */
interface Maps {
  readonly toMarket: (x: number) => number;
  readonly toLaw: (x: number) => number;
}

export function mapsOf({ laws }: ScoreSearch, change: Change, curve: Curve): Maps {
  if (keepsScores(change)) return { toMarket: (x) => x, toLaw: (x) => x };
  const { of, scoreAt, lawOf } = axisOf(laws);
  const { level, spreadFactor } = change;
  const { mean } = lawOf(curve);
  return {
    toMarket: (x) => scoreAt(mean + level + spreadFactor * (of(x) - mean)),
    toLaw: (x) => scoreAt(mean + (of(x) - mean - level) / spreadFactor),
  };
}

/**
 * A price counts as at most this many times a usual price of its market. Stretching logarithms makes a
 * tail so long that doubles would lose every digit of a value in it.
 */
const DEAREST = 1e8;

function changedCurve(search: ScoreSearch, change: Change, curve: Curve): Curve {
  const { toMarket, toLaw } = mapsOf(search, change, curve);
  const { isLogarithmic, scoreAt, lawOf } = axisOf(search.laws);
  if (isLogarithmic) {
    const worst = DEAREST * scoreAt(lawOf(curve).mean + change.level);
    const toCapped = (x: number): number => Math.max(toMarket(x), worst);
    return mappedCurve(curve, toCapped, (y) => (y > worst ? toLaw(y) : -Infinity));
  }
  const { level, spreadFactor } = change;
  const variance = curve.variance * spreadFactor * spreadFactor;
  return mappedCurve(curve, toMarket, toLaw, { mean: curve.mean + level, variance });
}

/** The scores that a changed market supplies. */
export function changedSupply(search: ScoreSearch, change: Change): Supply {
  const { laws, fallbackIs } = search;
  const given = supplyOf(search);
  if (keepsScores(change)) return given;
  const changed = remembered((curve: Curve) => changedCurve(search, change, curve));
  const toMarket = (curve: Curve, x: number): number => mapsOf(search, change, curve).toMarket(x);
  // On logarithms, moving a price also changes its distances from its neighbours.
  const growthOf = (curve: Curve): number =>
    axisOf(laws).isLogarithmic ? toMarket(curve, curve.mean) / curve.mean : 1;
  const worst = (): number =>
    minOf(laws.distinct, (law) => toMarket(law.curve(), inDoubles(laws, law.worst ?? 0n)));
  return {
    curves: given.curves.map(changed),
    curveAt: (round) => changed(given.curveAt(round)),
    spread: given.spread * change.spreadFactor * maxOf(given.curves, growthOf),
    fallback: fallbackIs === "a stand-in" ? worst() : given.fallback,
  };
}

/** A change in the caller's terms. Where the laws differ by round, `shift` is that of `round`. */
export function asEstimate(search: ScoreSearch, change: Change, round: number): MarketEstimate {
  const { laws, sight } = search;
  const curveIn = (own: number): Curve => laws.at(clamp(own, 1, lastRound(search))).curve();
  const curve = curveIn(round);
  const isPlain = keepsScores(change) || !axisOf(laws).isLogarithmic;
  const gain = isPlain ? change.level : changedCurve(search, change, curve).mean - curve.mean;
  return {
    shift: sight.direction * gain + 0,
    spreadFactor: change.spreadFactor,
    rateFactor: change.rateFactor,
    inLaw: (score, own) =>
      sight.direction * mapsOf(search, change, curveIn(own)).toLaw(sight.direction * score),
  };
}
