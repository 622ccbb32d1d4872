import { countBelow } from "../../arithmetic/first-true.js";
import { tabulate } from "../../arithmetic/lists.js";
import type { Score } from "../../selection/scores.js";
import type { Law, Laws } from "../model/law.js";
import { roundOf } from "../model/rounds.js";
import type { Evidence, MarketEstimate, Percentiles } from "../model/sight.js";

/** A score in the caller's terms, and the law that it should have come from. */
export interface Observation {
  readonly law: Law;
  readonly score: Score;
}

/**
 * The indexes in `kinks` of the two scores of a finite law that lie either side of x. They are
 * the same index if x is one of the scores, or lies beyond them all.
 */
function neighboursOf(kinks: Float64Array, x: number): [below: number, above: number] {
  const above = Math.min(countBelow(kinks, x), kinks.length - 1);
  return [above > 0 && kinks[above] > x ? above - 1 : above, above];
}

/**
 * Moves a score to the nearest one of a finite law, if that is within half an sd. An estimate is
 * never exact, and a score that missed a common one by a hair would lie above or below it all.
 */
function snapped({ direction }: Laws, law: Law, score: number): number {
  if (!law.atoms) return score;
  const { kinks, variance } = law.curve();
  const x = Number(direction) * score;
  const [below, above] = neighboursOf(kinks, x).map((index) => kinks[index]);
  const nearest = x - below < above - x ? below : above;
  return Math.abs(x - nearest) <= Math.sqrt(variance) / 2 ? Number(direction) * nearest : score;
}

/** The scores from position `first` on. With a `market`, each is mapped from it back to its law. */
export function observationsOf(
  laws: Laws,
  evidence: Evidence,
  first: number,
  market?: MarketEstimate,
): Observation[] {
  return tabulate(evidence.size - first + 1, (index) => {
    const round = laws.isByPosition || market ? roundOf(evidence, first + index) : 1;
    const [law, score] = [laws.at(round), evidence.keyAt(first + index) as Score];
    return { law, score: market ? snapped(laws, law, market.inLaw(Number(score), round)) : score };
  });
}

/**
 * The percentiles that a score stands for. In a finite law those are the whole share of its equals,
 * or of both its neighbours if it is not in the law. In a continuous law the two ends are the same.
 */
export function spanOf({ direction }: Laws, { law, score }: Observation): [number, number] {
  if (!law.atoms) {
    const percentile = law.percentile(score);
    return [percentile, percentile];
  }
  const { kinks, atLeast } = law.curve();
  const [below, above] = neighboursOf(kinks, Number(direction) * Number(score));
  return [1 - atLeast(kinks[below]), above + 1 < kinks.length ? 1 - atLeast(kinks[above + 1]) : 1];
}

/**
 * Percentiles this close count as tied. Scores far outside their laws have percentiles that differ
 * only in late digits, and those must not count as runs.
 */
const LEAST_WIDTH = 0.01;

/** Where some scores stand, each in its own law. */
export function percentilesOf(laws: Laws, observations: readonly Observation[]): Percentiles {
  const middles = new Float64Array(observations.length);
  const widths = new Float64Array(observations.length);
  for (const [index, observation] of observations.entries()) {
    const [low, high] = spanOf(laws, observation);
    [middles[index], widths[index]] = [(low + high) / 2, Math.max(high - low, LEAST_WIDTH)];
  }
  return { middles, widths };
}
