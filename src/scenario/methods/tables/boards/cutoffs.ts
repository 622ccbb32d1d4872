import { result } from "../../../../arithmetic/decimal.js";
import { firstTrue } from "../../../../arithmetic/first-true.js";
import type { Laws } from "../../../model/law.js";
import { type RankSearch, startOf } from "../../../model/model.js";
import { chooseMove, firstForced } from "../../../solve/choose.js";
import { type Solution, valueAtStart } from "../../../solve/method.js";
import { appraiseBoard, foundIn } from "./values.js";
import type { BoardWalk } from "./walk.js";

// The one search on boards whose best rule is plain data: one choice, a finite law, and only the
// best of all pays. Only the best so far can then deserve an offer, and the board is just that
// candidate's level. So the rule is one cutoff for each position, which is read off the walk.

/**
 * Whether the best rule is a list of cutoffs: only the best so far is ever worth an offer, and
 * stopping early never pays.
 */
export function hasCutoffs({ laws, payoffs, choices, cost, fallback }: RankSearch): boolean {
  // The goal was given as `d: 1`, so the best pays exactly 1 in a pool of any size.
  const wantsTheBest = payoffs.key === "d" && payoffs.depth === 1;
  return laws !== undefined && wantsTheBest && choices === 1 && cost === 0n && fallback >= 0n;
}

/**
 * The best rule and its value. A position's cutoff is the worst score that gets an offer there, if
 * it is the best so far.
 */
export function solveForCutoffs<N>(walk: BoardWalk<N>, laws: Laws): Solution {
  const { search, arithmetic, boards } = walk;
  const { sizes, precision } = search;
  const { scores } = laws.levels();
  const cutoffs = [];
  let layer = walk.last();
  for (; layer.position > 0; layer = walk.back(layer)) {
    const here = layer;
    const { position } = here;
    const reach = [{ position, rank: 1 }];
    // A better score is worth more and makes going on worth less. So the offers go to the best few
    // levels, and a binary search finds the first level that is passed over.
    const passes = (level: number): boolean => {
      const moment = { ...startOf(search), position, reach, board: () => [2 * level] };
      const found = foundIn(here, boards.numberOf([level]));
      return chooseMove(search, appraiseBoard(walk, arithmetic, found, moment), false) < 0;
    };
    const isForced = position >= firstForced(search, 1);
    const offered = isForced ? 0 : firstTrue(1, scores.length, passes) - 1;
    const beyond = (isForced ? -Infinity : Infinity) * Number(laws.direction);
    const cutoff =
      offered === 0 ? beyond : `${laws.direction * scores[offered - 1]}e-${laws.decimals}`;
    cutoffs.push(result(cutoff, precision));
  }
  const stretch = { first: 1, last: sizes.to, runs: [[1, 1] as const], quits: false };
  return {
    value: valueAtStart(search, arithmetic, layer.onward[0][0]),
    rule: { stretches: [[stretch]], onRanks: true, cutoffs: [cutoffs.reverse()] },
  };
}
