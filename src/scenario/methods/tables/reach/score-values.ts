import { type Fraction, fraction } from "../../../../arithmetic/fraction.js";
import { remembered } from "../../../../arithmetic/remembered.js";
import type { Score } from "../../../../selection/scores.js";
import { inWholeUnits } from "../../../model/law.js";
import type { Reachable, ScoreSearch } from "../../../model/model.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { appraiseOffers } from "../../../solve/offers.js";
import type { Boards } from "../levels/boards.js";
import { levelAtOrBelow } from "../levels/grades.js";
import type { Values } from "../plan.js";
import type { OnBoards } from "./states.js";
import { layersOf, type ReachWalk } from "./walk.js";

// Appraises a moment of a search in which the score is the goal. A live search can have scores that
// are not among the table's levels, so a moment need not be a state. An offer pays the score that
// was seen. For the value of going on, each such score counts as a lottery between the levels on
// either side, with the same mean. The value is convex in each score, so that flatters going on a
// little.

/** A score within reach, as the table sees it. */
interface Lottery {
  /** The true score, in whole units. */
  readonly score: Fraction;
  /** The best level that is no better than the score, or the worst level if there is none. */
  readonly level: number;
  /**
   * The chance that the score counts as the next better level. It is `undefined` where it never
   * does.
   */
  readonly better: Fraction | undefined;
}

function lotteryOf({ laws }: ScoreSearch, seen: Score): Lottery {
  const { scores, gradeOf } = laws.levels();
  const grade = gradeOf(seen);
  // A table of scores numbers its levels from the best score, so they are one less (grades.ts).
  const level = levelAtOrBelow(grade) - 1;
  // An even grade is a score at a level, and an odd one is a score between two levels or beyond
  // them.
  if (grade % 2 === 0) return { score: fraction(scores[level]), level, better: undefined };
  const score = inWholeUnits(laws, seen);
  if (level === 0 || level === scores.length)
    return { score, level: Math.min(level, scores.length - 1), better: undefined };
  const above = score.numerator - scores[level] * score.denominator;
  const better = fraction(above, (scores[level - 1] - scores[level]) * score.denominator);
  return { score, level, better };
}

/**
 * The mean of a row of values over the boards that these lotteries can give. The lotteries are
 * drawn one by one, and draws that lead to the same board share their result.
 */
function meanOver<N>(
  arithmetic: Arithmetic<N>,
  boards: Boards,
  lotteries: readonly Lottery[],
  row: Row<N>,
): N {
  const known = new Map<number, N>();
  const from = (levels: readonly number[]): N => {
    const board = boards.numberOf(levels);
    if (levels.length === lotteries.length) return row[board];
    const { level, better } = lotteries[levels.length];
    const adding = (own: number): N => from([...levels, own].sort((a, b) => a - b));
    const value =
      known.get(board) ??
      (better ? arithmetic.mix(adding(level), adding(level - 1), better) : adding(level));
    known.set(board, value);
    return value;
  };
  return from([]);
}

/** The best rule's values where the score is the goal. */
export function scoreValues(search: ScoreSearch, walk: ReachWalk<unknown>, keep: boolean): Values {
  const { boards } = walk.problem.states.newcomers as OnBoards;
  const layerAt = layersOf(walk, keep);
  return (moment, arithmetic) => {
    const { onward } = layerAt(moment);
    const lotteryAt = remembered((position) => lotteryOf(search, moment.score(position)));
    const fallback = arithmetic.of(search.fallback);
    const gainOf = ({ position }: Reachable): unknown =>
      arithmetic.subtract(arithmetic.ofFraction(lotteryAt(position).score), fallback);
    return appraiseOffers(search, arithmetic, moment, gainOf, (staying) => {
      if (!onward) return undefined;
      return (first, left) => {
        const lotteries = staying
          .slice(first, first + boards.places)
          .map(({ position }) => lotteryAt(position));
        return meanOver(arithmetic, boards, lotteries, onward[left - 1]);
      };
    });
  };
}
