import { firstTrue } from "../../../arithmetic/first-true.js";
import { LIMITS } from "../../../input/limits.js";
import type { RankSearch } from "../../model/model.js";
import { type Appraisal, passValue, prospectOf } from "../../solve/choose.js";
import type { Appraising } from "../../solve/method.js";
import { BestGuide } from "./best.js";
import { type Walk, walkBack } from "./walk.js";

// Appraises a moment of a search on ranks, by walking the best rule back to its position. A pool
// can be too large to store every position, so a kept appraiser saves copies of the walk at a few,
// and resumes from the nearest.

/**
 * A kept appraiser saves the walk each time that the position has fallen by this share. An answer
 * then walks over at most that share of the candidates seen, and about 250 copies cover any
 * history.
 */
const SAVE_EVERY = 1 / 16;

/** The best rule's values. `atEnd` is a walk that stands at the last position. */
export function appraisingRanks<N>(search: RankSearch, atEnd: Walk<N>, keep: boolean): Appraising {
  const { arithmetic } = atEnd;
  /** The saved walks, from the last position down to the earliest that has been asked for. */
  const saved = [atEnd];
  /**
   * The walk at a position. Its last step never quits, so that the value of going on shows a loss
   * where the best rule would stop.
   */
  const walkTo = (position: number): Walk<N> => {
    const guide = new BestGuide(search);
    while (keep) {
      const from = saved[saved.length - 1];
      const next = Math.min(Math.floor(from.position * (1 - SAVE_EVERY)), LIMITS.series.most + 1);
      if (next <= position) break;
      saved.push(walkBack(from.copy(), guide, next));
    }
    const nearest = firstTrue(0, saved.length - 1, (at) => saved[at].position <= position) - 1;
    const walk = walkBack(saved[nearest].copy(), guide, position + 1);
    const moves = guide.movesAt(walk).map(({ runs }) => ({ runs, quits: false }));
    walk.advance(moves, position, guide);
    return walk;
  };
  return ({ position, left, reach, ended }): Appraisal<N> => {
    const walk = position === search.sizes.to ? atEnd : walkTo(position);
    const going = (choices: number): N => walk.unscaled(walk.going(choices));
    const [pass, fewer] = [left, left - 1].map((own) => passValue(search, arithmetic, going(own)));
    const offers = reach.map(({ rank }) =>
      prospectOf(search, arithmetic, walk.unscaled(walk.alone(left, rank)), pass, fewer),
    );
    return { arithmetic, offers, onward: walk === atEnd || ended ? undefined : going(left) };
  };
}
