// Where the market is learned, the advice for a newcomer can turn more than once as the score rises.
// A good score earns an offer. A better one may show that the whole market is better, and so earn
// none. A still better one is taken for a stray, and earns an offer again. This file lists the scores
// at which to look for such a later turn.

import { logOf } from "../../arithmetic/doubles.js";
import { clamp } from "../../arithmetic/lists.js";
import type { ScoreSearch } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import { axisOf } from "./axis.js";
import { mapsOf } from "./change.js";
import { estimatorOf, type Evidence } from "./estimator.js";

/** The scores start this many sds apart, and each gap is this factor wider than the one before. */
const [FIRST_GAP, GROWTH] = [0.25, 1.3];

/**
 * A score's _standing_ is how many sds it lies above the mean of the market that it leads to. In those
 * terms a change of market hardly moves the cutoff: by less than the change in the logarithm of the
 * spread. So a score is sure of an offer if its standing beats that of a lower one that earned an
 * offer, by that change and this much more.
 */
const CLEAR = 0.05;

/** A score whose standing is higher by this much counts as a stray, as do all scores above it. */
const STRAY = 5;

/** The gaps grow, so this many of them pass any score that a market could explain. */
const MOST_STEPS = 150;

/** A score above one that earns an offer, and whether it may earn none. */
export interface Higher {
  readonly x: number;
  readonly isInDoubt: boolean;
}

/**
 * Scores above `offered`, which earns an offer, in rising order and up to where all count as strays.
 * `withNewcomer` gives the search after a newcomer with a score. Higher is better in all of these.
 */
export function scoresAbove(
  search: ScoreSearch,
  offered: number,
  withNewcomer: (x: number) => Evidence,
): Higher[] {
  const { laws, sight } = search;
  const { of, scoreAt, lawOf } = axisOf(laws);
  const first = withNewcomer(offered);
  const curve = laws.at(clamp(first.round, 1, lastRound(search))).curve();
  const { sd } = lawOf(curve);
  const believe = estimatorOf(search);
  const standingOf = (x: number): { standing: number; logSpread: number } => {
    const { estimate } = believe(withNewcomer(x));
    const standing = of(mapsOf(search, estimate, curve).toLaw(x)) / sd;
    return { standing, logSpread: logOf(estimate.spreadFactor) };
  };
  const start = standingOf(offered);

  const higher: Higher[] = [];
  /** Adds scores from a point of the axis up, at least as far as `past`, and gives the last point. */
  const climb = (from: number, past: number): number => {
    let point = from;
    for (let step = 0, gap = FIRST_GAP * sd; step < MOST_STEPS; step++, gap *= GROWTH) {
      const x = scoreAt((point += gap));
      const { standing, logSpread } = standingOf(x);
      const lead = standing - start.standing;
      higher.push({ x, isInDoubt: lead < CLEAR + Math.abs(logSpread - start.logSpread) });
      if (lead > STRAY && point > past) break;
    }
    return point;
  };
  // A far score that was seen before can be believed once the newcomer agrees with it.
  let best = -Infinity;
  for (let position = 1; position < first.position; position++) {
    const point = of(sight.direction * Number(first.score(position)));
    if (point < Infinity) best = Math.max(best, point);
  }
  if (!Number.isFinite(of(offered))) return [];
  const reached = climb(of(offered), -Infinity);
  if (best + 3 * sd > reached) climb(Math.max(best - 3 * sd, reached), best + 3 * sd);
  return higher;
}
