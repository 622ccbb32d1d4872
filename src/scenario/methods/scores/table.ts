import type { Score } from "../../../selection/scores.js";
import { inWholeUnits } from "../../model/law.js";
import type { Player, ScoreSearch } from "../../model/model.js";
import { reaches } from "../../model/players.js";
import { type Appraisal, passValue, prospectOf } from "../../solve/choose.js";
import { layersFrom } from "../../solve/layers.js";
import type { Appraising } from "../../solve/method.js";
import type { ScoreWalk } from "./walk.js";

/** The best rule's values where the score is the goal. */
export function appraisingScores(walk: ScoreWalk, keep: boolean): Appraising {
  const { search, arithmetic } = walk;
  const layerAt = layersFrom(walk.last, search.sizes.to, (layer) => walk.backAtBest(layer), keep);
  return (moment): Appraisal<bigint> => {
    const { position, left, reach, ended } = moment;
    const layer = layerAt(position);

    const [pass, fewer] = [left, left - 1].map((own) =>
      passValue(search, arithmetic, layer.onward[own]),
    );
    const offers = reach.map(() => {
      const score = arithmetic.ofFraction(inWholeUnits(search.laws, moment.score()));
      return prospectOf(search, arithmetic, score - arithmetic.of(search.fallback), pass, fewer);
    });
    return {
      arithmetic,
      offers,
      cutoff: pass - fewer,
      onward: ended || position === search.sizes.to ? undefined : layer.onward[left],
    };
  };
}

/**
 * Makes the moves of `play`, and mostly without asking it. At one position and number of choices
 * left, a score gets an offer if a worse one did, and the same move as a better one that got none.
 */
export function remembering(search: ScoreSearch, play: Player): Player {
  const known = new Map<
    number,
    { offered?: Score; passed?: Score; otherwise: number; empty?: number }
  >();
  return (moment) => {
    if (moment.ended) return play(moment);
    const key = moment.position * (search.choices + 1) + moment.left;
    let own = known.get(key);
    if (!own) known.set(key, (own = { otherwise: 0 }));
    if (moment.reach.length === 0) return (own.empty ??= play(moment));
    const score = moment.score();
    if (own.offered !== undefined && reaches(search, score, own.offered)) return 0;
    if (own.passed !== undefined && reaches(search, own.passed, score)) return own.otherwise;
    const move = play(moment);
    Object.assign(own, move === 0 ? { offered: score } : { passed: score, otherwise: move });
    return move;
  };
}
