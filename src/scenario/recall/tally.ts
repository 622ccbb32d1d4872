import { scale } from "../../arithmetic/fraction.js";
import { weightOf } from "../core/budget.js";
import { roundTally, type Tally } from "../core/forward.js";
import { type Attempt, Gauge } from "../core/gauge.js";
import { COUNTS, type Model } from "../core/model.js";
import { chanceOfAnother, isPossible } from "../core/sizes.js";
import { GIVE_UP, GO_ON, type RecallTable } from "./solve.js";
import { countStates } from "./states.js";

/** Follows the chance of each state and number of choices left through every position. */
export function tallyRecall(
  model: Model,
  { states, actionAt }: RecallTable,
  attempt: Attempt,
): Tally {
  const { sizes, choices, acceptance, payoffs } = model;
  const { count, firstOffer, without, carried, next } = states;
  // Chance is only moved about, so the errors of its parts add up: under 4 units for each move,
  // position and number left. The interviews and the offers count them once for each candidate.
  const moves = countStates(model).moves * choices * sizes.to;
  const gauge = new Gauge(attempt, COUNTS, 4 * moves * sizes.to, 1);
  attempt.budget.spend(0.3 * moves * weightOf(gauge.bits));
  const another = chanceOfAnother(sizes, gauge.bits);
  const finished = new Array<bigint>(choices + 1).fill(0n);
  let [interviews, offers] = [0n, 0n];

  /** Makes the offers of one position, and gives the chance of going on from each carried state. */
  function act(chances: bigint[][], position: number, ended: boolean): bigint[][] {
    const onward = states.blank(choices);
    for (let left = choices; left >= 0; left--) {
      for (let state = count - 1; state >= 0; state--) {
        const chance = chances[left][state];
        if (chance === 0n) continue;
        const action = left === 0 ? GIVE_UP : actionAt(position, ended, left, state);
        if (action === GIVE_UP) finished[left] += chance;
        else if (action === GO_ON) onward[left][carried[state]] += chance;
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

  let chances = states.blank(choices);
  chances[choices][0] = gauge.of(1n);
  for (let position = 1; position <= sizes.to; position++) {
    const onward = act(chances, position - 1, false);
    const [exists, ranks] = [another(position), BigInt(position)];
    const listed = Math.min(payoffs.depth, position);
    chances = states.blank(choices);
    for (let left = 1; left <= choices; left++) {
      for (let state = 0; state < count; state++) {
        const after = next[state];
        if (!after || onward[left][state] === 0n) continue;
        const seeing = scale(onward[left][state], exists);
        const each = seeing / ranks;
        onward[left][state] -= seeing;
        interviews += seeing;
        for (let index = 0; index < listed; index++) chances[left][after[index]] += each;
        if (position > listed) chances[left][after[listed]] += seeing - BigInt(listed) * each;
      }
    }
    if (isPossible(sizes, position - 1)) act(onward, position - 1, true);
  }
  act(chances, sizes.to, false);
  return roundTally(gauge, interviews, offers, finished);
}
