import type { Strategy } from "../model/types.js";
import type { Random } from "../random/generator.js";
import { firstAcceptable, type Game } from "./game.js";

/** The paper's Algorithm 1. The shuffle goes only as far as the first acceptance. */
export function shuffleGame(strategy: Strategy, d: number, random: Random): Game {
  const { n } = strategy;
  const kept = strategy.thresholds.length;
  const acceptedFrom = firstAcceptable(strategy, kept + 1);
  // Any order is a fair start for a shuffle, so one array serves every round.
  const ranks = new Int32Array(n).map((_, index) => index + 1);
  const bestSoFar = new Int32Array(kept + 1);

  return () => {
    for (let seen = 0; seen < n; seen++) {
      const pick = seen + random.below(n - seen);
      const rank = ranks[pick];
      ranks[pick] = ranks[seen];
      ranks[seen] = rank;
      let better = Math.min(seen, kept);
      for (; better > 0 && bestSoFar[better - 1] > rank; better--) {
        bestSoFar[better] = bestSoFar[better - 1];
      }
      bestSoFar[better] = rank;
      if (seen + 1 >= acceptedFrom[better]) return rank <= d;
    }
    return false;
  };
}
