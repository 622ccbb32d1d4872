import type { Strategy } from "../model/types.js";
import type { Random } from "../random/generator.js";
import { firstAcceptable, type Game } from "./game.js";

/**
 * Plays without a shuffle. Candidates are placed best first, each at a random free position, so
 * each one's relative rank is known at once: 1 + the number already placed before it. The choice
 * so far is the earliest acceptable one. A round takes at most d + L draws, for L thresholds.
 */
export function lazyGame(strategy: Strategy, d: number, random: Random): Game {
  const { n } = strategy;
  const size = d + strategy.thresholds.length + 1;
  const acceptedFrom = firstAcceptable(strategy, size);
  // The positions taken before the choice, in order. Those after it cannot matter.
  const placed = new Float64Array(size);

  return () => {
    let choice = n + 1;
    let count = 0;
    // Once `count` reaches the number of thresholds before the choice, nobody can displace it.
    for (let rank = 1; acceptedFrom[count] < choice && count < choice - 1; rank++) {
      const free = choice - 1 - count;
      if (rank > d && choice > n) return false;
      // After the best d, only the order of the draws before the choice matters.
      const slot = random.below(rank > d ? free : n - rank + 1);
      if (slot >= free) continue;
      let before = count;
      for (; before > 0 && placed[before - 1] - before > slot; before--) {
        placed[before] = placed[before - 1];
      }
      const position = slot + before + 1;
      if (position < acceptedFrom[before]) {
        placed[before] = position;
        count++;
      } else if (rank > d) {
        return false;
      } else {
        choice = position;
        count = before;
      }
    }
    return choice <= n;
  };
}
