// Estimates the level, the spread and the rate of a market from a search so far. The estimates are
// the medians of a posterior. This module knows nothing of how a search is solved.

import { logOf } from "../../arithmetic/doubles.js";
import { maxOf } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import type { Random } from "../../random/generator.js";
import type { Curve } from "../model/law.js";
import type { Moment, ScoreSearch } from "../model/model.js";
import { axisOf } from "./axis.js";
import { type Change, levelErrorOf } from "./change.js";
import { constant, type Posterior, posteriorOf } from "./posterior.js";
import { factorOf, posteriorOfScores, type Sample } from "./scores-posterior.js";

/** The parts of a moment that are evidence about the market. */
export type Evidence = Pick<Moment, "position" | "round" | "score" | "roundOf">;

/** What a search so far says about its market. */
export interface Belief {
  readonly estimate: Change;
  /** The estimate with the level and the rate at the deciles that favour the searcher. */
  readonly hopeful: () => Change;
  /** A market at random from the posterior. */
  readonly draw: (random: Random) => Change;
}

/** What the scores say about the level and the spread. */
interface FromScores {
  readonly posterior: () => Posterior;
  readonly level: number;
  readonly spreadFactor: number;
}

const HOPEFUL = 0.9;

/** So many posteriors of the rate are kept. The plays of a simulation meet the same ones often. */
const MOST_KEPT = 5000;

/** The scores seen, grouped by law. A price that has no logarithm is a stray, and is left out. */
function samplesOf({ laws, sight }: ScoreSearch, evidence: Evidence): Sample[] {
  const { of, lawOf } = axisOf(laws);
  const byLaw = new Map<Curve, number[]>();
  for (let position = 1; position <= evidence.position; position++) {
    const curve = laws.at(laws.isByPosition ? evidence.roundOf(position) : 1).curve();
    const point = of(sight.direction * Number(evidence.score(position)));
    if (!Number.isFinite(point)) continue;
    const residuals = byLaw.get(curve) ?? [];
    residuals.push(point - lawOf(curve).mean);
    byLaw.set(curve, residuals);
  }
  // Sorting makes the roundings, too, independent of the order in which the scores came.
  return Array.from(byLaw, ([curve, residuals]) => ({
    law: lawOf(curve),
    residuals: Float64Array.from(residuals).sort(),
  }));
}

function learnFromScores(search: ScoreSearch, evidence: Evidence): FromScores {
  const { meanError, spreadError } = search;
  const samples = meanError > 0 || spreadError > 0 ? samplesOf(search, evidence) : [];
  const posterior = once(() => posteriorOfScores(samples, levelErrorOf(search), spreadError));
  if (samples.length === 0) return { posterior, level: 0, spreadFactor: 1 };
  const level = posterior().quantile(0, 0.5);
  // Low scores are no sign of high ones. So the spread counts as wider than the law's only as far as
  // the best score shows it to be.
  const best = maxOf(
    samples,
    ({ law, residuals }) => (residuals[residuals.length - 1] - level) / law.sd,
  );
  const spreadFactor = Math.min(posterior().quantile(1, 0.5), Math.max(best, 1));
  return { posterior, level, spreadFactor };
}

/** The posterior of the rate factor, after `count` came where `expected` were due. */
function posteriorOfRate(rateError: number, count: number, expected: number): Posterior {
  const likeliest = expected > 0 ? logOf((count + 0.5) / expected) : 0;
  const [low, high] = [
    Math.min(likeliest, 0) - 5 * rateError,
    Math.max(likeliest, 0) + 5 * rateError,
  ];
  return posteriorOf(
    rateError > 0 ? factorOf(rateError, low, high, [likeliest]) : constant(1),
    constant(0),
    (factor) => count * logOf(factor) - expected * factor,
  );
}

/** What the arrivals say about the rate. */
interface FromArrivals {
  readonly posterior: Posterior;
  readonly rateFactor: number;
}

/** Gives what the arrivals say. The present round may not be over, so only earlier ones count. */
function rateLearner({ rounds, rateError }: ScoreSearch): (evidence: Evidence) => FromArrivals {
  const known = new Map<number, FromArrivals>();
  return (evidence) => {
    const over = rounds && rateError > 0 ? Math.max(evidence.round - 1, 0) : 0;
    let count = 0;
    for (let position = 1; rounds && over > 0 && position <= evidence.position; position++) {
      const round = evidence.roundOf(position);
      // No factor explains a candidate in a round that expects nobody.
      if (round <= over && rounds.at(round).mean > 0) count++;
    }
    const key = count * (rounds?.count ?? 1) + over;
    let own = known.get(key);
    if (own) return own;
    const expected = rounds ? rounds.meanAfter[0] - rounds.meanAfter[over] : 0;
    const posterior = posteriorOfRate(rateError, count, expected);
    own = { posterior, rateFactor: expected > 0 ? posterior.quantile(0, 0.5) : 1 };
    if (known.size < MOST_KEPT) known.set(key, own);
    return own;
  };
}

/** Gives the belief at any moment of a search. */
export function estimatorOf(search: ScoreSearch): (evidence: Evidence) => Belief {
  const learnRate = rateLearner(search);
  // A game asks again in each round, mostly with no new score.
  let latest: { evidence: Evidence; position: number; fromScores: FromScores } | undefined;
  return (evidence) => {
    const { position } = evidence;
    if (latest?.evidence !== evidence || latest.position !== position)
      latest = { evidence, position, fromScores: learnFromScores(search, evidence) };
    const { posterior, level, spreadFactor } = latest.fromScores;
    const rate = learnRate(evidence);
    return {
      estimate: { level, spreadFactor, rateFactor: rate.rateFactor },
      hopeful: () => ({
        level: posterior().quantile(0, HOPEFUL),
        spreadFactor,
        rateFactor: rate.posterior.quantile(0, HOPEFUL),
      }),
      draw: (random) => {
        const [ownLevel, ownSpread] = posterior().draw(random);
        const [ownRate] = rate.posterior.draw(random);
        return { level: ownLevel, spreadFactor: ownSpread, rateFactor: ownRate };
      },
    };
  };
}
