import { scale } from "../../../arithmetic/fraction.js";
import type { Attempt } from "../../core/attempts.js";
import { weightOf } from "../../core/budget.js";
import { GIVE_UP, GO_ON, type RankSearch } from "../../core/model.js";
import { chanceOfAnother, isPossible } from "../../core/sizes.js";
import { fixedPointOfPass, roundTally, type Tally } from "../../core/tally.js";
import type { Actions } from "./actions.js";
import { censusOf } from "./shape.js";

/** Follows the chance of each state and number of choices left through every position. */
export function tallyRecall(search: RankSearch, { states, at }: Actions, attempt: Attempt): Tally {
  const { sizes, choices, acceptance } = search;
  const { count, firstOffer, without, carried, carriedTo, next } = states;
  const { depth } = states.shape;
  // A chance is split by an offer in each state, before and after the pool ends, and in a carried
  // state by whether a candidate comes and by each rank. That is at most twice for each move.
  const splits = 2 * censusOf(states.shape).moves * choices;
  const arithmetic = fixedPointOfPass(search, splits, "rounded", attempt);
  attempt.budget.spend(0.05 * splits * sizes.to * weightOf(arithmetic.bits));
  const another = chanceOfAnother(sizes, Number(arithmetic.shift));
  const blank = (): bigint[][] =>
    Array.from({ length: choices + 1 }, () => new Array<bigint>(count).fill(0n));
  const finished = new Array<bigint>(choices + 1).fill(0n);
  let [interviews, offers] = [0n, 0n];

  /** Makes the offers of one position, and gives the chance of going on from each carried state. */
  function act(chances: bigint[][], position: number, ended: boolean): bigint[][] {
    const [onward, actions] = [blank(), at(position, ended)];
    for (let left = choices; left >= 0; left--) {
      for (let state = count - 1; state >= 0; state--) {
        const chance = chances[left][state];
        if (chance === 0n) continue;
        const action = left === 0 ? GIVE_UP : actions[(left - 1) * count + state];
        if (action === GIVE_UP) finished[left] += chance;
        else if (action === GO_ON) onward[left][carried[carriedTo[state]]] += chance;
        else {
          const [rest, hired] = [without[firstOffer[state] + action], scale(chance, acceptance)];
          chances[left - 1][rest] += hired;
          chances[left][rest] += chance - hired;
          offers += chance;
        }
      }
    }
    return onward;
  }

  let chances = blank();
  chances[choices][0] = arithmetic.of(1n);
  for (let position = 1; position <= sizes.to; position++) {
    const onward = act(chances, position - 1, false);
    const [exists, ranks] = [another(position), BigInt(position)];
    const listed = Math.min(depth, position);
    chances = blank();
    for (let left = 1; left <= choices; left++) {
      for (const [index, state] of carried.entries()) {
        if (onward[left][state] === 0n) continue;
        const seeing = scale(onward[left][state], exists);
        const [each, first] = [seeing / ranks, index * (depth + 1)];
        onward[left][state] -= seeing;
        interviews += seeing;
        // The worst rank that the newcomer can have takes what the divisions left over.
        const worst = position > listed ? listed : listed - 1;
        for (let rank = 0; rank < worst; rank++) chances[left][next[first + rank]] += each;
        chances[left][next[first + worst]] += seeing - BigInt(worst) * each;
      }
    }
    if (isPossible(sizes, position - 1)) act(onward, position - 1, true);
  }
  act(chances, sizes.to, false);
  return roundTally(arithmetic, interviews, offers, finished);
}
