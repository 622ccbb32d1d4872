// The market of one simulated search, which is off the scenario by amounts that are drawn at random.

import { exp, logOf } from "../../arithmetic/doubles.js";
import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import { drawNormal } from "../laws/draws.js";
import { learnsMarket, type ScoreSearch, type Search } from "../model/model.js";
import { roundOf, type Schedule } from "../model/rounds.js";
import type { DrawnMarket } from "../model/sight.js";
import { type Change, keepsScores, LEAST_SPREAD, levelErrorOf, mapsOf } from "./change.js";
import { estimatorOf } from "./estimator.js";

/** A search so far. `round` is the number of rounds entered. */
interface SoFar extends Schedule {
  readonly scores: readonly Score[];
  readonly round: number;
}

/** Before anything is seen, the level and the logarithms of the two factors are drawn as normal. */
function priorDrawer(search: ScoreSearch): (random: Random) => Change {
  const { spreadError, rateError } = search;
  const levelError = levelErrorOf(search);
  const draw = (random: Random, sd: number, least: number = -Infinity): number =>
    sd > 0 ? sd * drawNormal(random, least / sd, Infinity) : 0;
  return (random) => ({
    level: draw(random, levelError),
    spreadFactor: exp(draw(random, spreadError, logOf(LEAST_SPREAD))),
    rateFactor: exp(draw(random, rateError)),
  });
}

function posteriorDrawer(search: ScoreSearch, soFar: SoFar): (random: Random) => Change {
  return estimatorOf(search)({
    position: soFar.size,
    round: soFar.round,
    score: (position = soFar.size) => soFar.scores[position - 1],
    roundOf: (position) => roundOf(soFar, position),
  }).draw;
}

/**
 * Gives a function that draws the market of one search: from the prior, or after a search `soFar`
 * from the posterior. It draws `undefined` where the scenario is trusted.
 */
export function marketDrawer(
  given: Search,
  random: Random,
  soFar?: SoFar,
): () => DrawnMarket | undefined {
  if (!learnsMarket(given)) return () => undefined;
  // Only a search for a score can learn its market.
  const search = given as ScoreSearch;
  const { direction } = search.sight;
  const draw = soFar && soFar.round > 0 ? posteriorDrawer(search, soFar) : priorDrawer(search);
  return () => {
    const change = draw(random);
    const move: DrawnMarket["move"] = (score, round) => {
      if (keepsScores(change)) return score;
      const { toMarket } = mapsOf(search, change, search.laws.at(round).curve());
      return direction * toMarket(direction * Number(score));
    };
    return { rateFactor: change.rateFactor, move };
  };
}
