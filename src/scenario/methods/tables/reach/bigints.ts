import { remainder, scale } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { ReachSeeing, ReachLoops } from "./loops.js";
import type { Listed, OnBoards } from "./states.js";

// The inner loops of the walk in bigints. `ReachLoops` in loops.ts says what each computes. Weights
// stay whole numbers, so that a state's sum over newcomers is divided only once.

function seeListed(
  seeing: ReachSeeing<bigint>,
  { depth, next }: Listed,
  onward: Row<bigint>,
): void {
  const { later, otherwise, offset, factor, otherFactor } = seeing;
  const { carried, earliest } = seeing.states;
  const { position } = seeing.newcomer;
  const listed = Math.min(depth, position);
  const outsiders = BigInt(position - listed);

  for (let index = 0, at = 0; index < carried.length; index++, at += depth + 1) {
    if (earliest[carried[index]] >= position) continue;
    let sum = outsiders * later[next[at + depth]];
    for (let rank = 0; rank < listed; rank++) sum += later[next[at + rank]];
    onward[index] =
      scale(sum, factor) +
      (otherwise ? scale(otherwise[carried[index]], otherFactor) + offset : offset);
  }
}

/**
 * The step of see on boards. For each prefix, it first adds up the newcomers who enter before the
 * last place. It then goes along the prefix's boards with a running sum of those who take the last
 * place. Each member of a group adds its own newcomers off the board to that shared sum.
 * `Shares.splits` says why a level can be visited for two places.
 */
function seeOnBoards(
  seeing: ReachSeeing<bigint>,
  { boards, prefixes, groups }: OnBoards,
  onward: Row<bigint>,
): void {
  const { later, otherwise, offset, factor, otherFactor, newcomer } = seeing;
  const { position } = newcomer;
  const { weights, splits } = newcomer.shares;
  const { places, levels, width, codes } = boards;
  const { levelsOf, bases } = prefixes;
  const offBoard = newcomer.offBoard();
  const weighed = (level: number, state: number): bigint =>
    weights ? weights[level] * later[state] : later[state];
  for (const { entering, members } of groups) {
    for (let at = 0; at < bases.length; at += places) {
      let [sum, least] = [0n, 0];
      for (let place = 0; place < Math.min(places - 1, position); place++, least -= splits) {
        const base = entering[place] + bases[at + place];
        for (; least <= levelsOf[at + place]; least++)
          sum += weighed(least, base + codes[place * width + least]);
      }
      let level = levelsOf[at + places - 1];
      for (; level < levels; level++) {
        const board = bases[at + places - 1] + levels - 1 - level;
        if (position >= places && level >= least)
          sum += weighed(level, entering[places - 1] + board);
        for (let member = 0; member < members.length; member += 2) {
          const state = members[member] + board;
          const ifSeen =
            scale(sum + offBoard[level] * later[members[member + 1] + board], factor) + offset;
          onward[state] = otherwise ? ifSeen + scale(otherwise[state], otherFactor) : ifSeen;
        }
      }
    }
  }
}

export const REACH_IN_BIGINTS: ReachLoops<bigint> = {
  act({ states, position, ended, acceptance, worths, pass, needed, fewer, values, afterOffer }) {
    const { firstOffer, worthIndex, without, earliest, staying, carriedTo, carried, slots } =
      states;
    const refusal = remainder(acceptance);
    const hire = Array.from(worths, (gain) => scale(gain, acceptance));
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (earliest[state] > position) continue;
      const first = firstOffer[state];
      const end = firstOffer[state + 1];
      let best = first < end && staying[state] < needed ? undefined : pass[carriedTo[state]];
      for (let offer = first; offer < end; offer++) {
        const value = hire[worthIndex[offer]] + afterOffer[without[offer]];
        if (best === undefined || value > best) best = value;
      }
      values[state] = best ?? 0n;
      // No offer leads to a state that fills every slot, so such a state needs no `afterOffer`.
      if (end - first === slots) continue;
      const hired = fewer[state];
      afterOffer[state] =
        refusal.numerator === 0n ? hired : hired + scale(values[state] - hired, refusal);
    }
  },

  seeListed,
  seeOnBoards,

  thin({ leaving, run }, departure, values) {
    for (let pair = 0; pair < leaving.length; pair += 2) {
      let rest = leaving[pair + 1];
      for (let state = leaving[pair], end = state + run; state < end; state++, rest++)
        values[state] += scale(values[rest] - values[state], departure);
    }
  },

  times: (value, weight) => value * weight,

  scaler: (chance) => (value) => scale(value, chance),
};
