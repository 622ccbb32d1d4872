import { remainder, scale } from "../../../arithmetic/fraction.js";
import type { Row } from "../../core/arithmetic.js";
import { Front } from "../boards/boards.js";
import type { Going, ReachLoops } from "./loops.js";
import type { Listed, OnBoards } from "./states.js";

function seeListed(going: Going<bigint>, { depth, next }: Listed, onward: Row<bigint>): void {
  const { later, otherwise, offset, factor, otherFactor } = going;
  const { carried, earliest } = going.states;
  const { position } = going.newcomer;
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

/** Fills `sums` by last level with the weighted values after a newcomer enters a front's boards. */
function sumEntering(
  { later, newcomer }: Going<bigint>,
  front: Front,
  entering: Int32Array,
  sums: Row<bigint>,
): void {
  const { places, levels, width, codes } = front.boards;
  const { position } = newcomer;
  const { weights, stride } = newcomer.shares;
  let done = 0n;
  for (let place = 0, level = 0; place < places - 1 && place < position; place++) {
    const base = entering[place] + front.entered(place);
    const most = front.levels[place];
    for (let cell = place * width + level; level <= most; level++, cell++)
      done += weights ? weights[level] * later[base + codes[cell]] : later[base + codes[cell]];
    level = most + 1 - stride;
  }
  const least = position < places ? levels : front.leastLast(stride);
  const worst = entering[places - 1] + front.first + levels - 1;
  for (let level = levels - front.length; level < levels; level++) {
    if (level >= least)
      done += weights ? weights[level] * later[worst - level] : later[worst - level];
    sums[level] = done;
  }
}

/** Listing where each newcomer leads would cost a term for every level, so boards keep their running sums. */
function seeOnBoards(
  going: Going<bigint>,
  { boards, groups }: OnBoards,
  onward: Row<bigint>,
): void {
  const { later, otherwise, offset, factor, otherFactor } = going;
  const outsiders = going.newcomer.outsiders();
  const sums = new Array<bigint>(boards.levels).fill(0n);

  const front = new Front(boards);
  do {
    for (const { entering, members } of groups) {
      sumEntering(going, front, entering, sums);
      for (let member = 0; member < members.length; member += 2) {
        const start = members[member] + front.first;
        const shift = members[member + 1] - members[member];
        for (
          let state = start, end = start + front.length, level = boards.levels - 1;
          state < end;
          state++, level--
        )
          onward[state] =
            scale(sums[level] + outsiders[level] * later[state + shift], factor) +
            (otherwise ? scale(otherwise[state], otherFactor) + offset : offset);
      }
    }
  } while (front.advance());
}

export const REACH_IN_BIGINTS: ReachLoops<bigint> = {
  act({ states, position, ended, acceptance, alone, pass, needed, fewer }, values, after) {
    const { firstOffer, cellOf, without, earliest, staying, carriedTo, carried, slots } = states;
    const refusal = remainder(acceptance);
    const hire = Array.from(alone, (gain) => scale(gain, acceptance));
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (earliest[state] > position) continue;
      const first = firstOffer[state];
      const end = firstOffer[state + 1];
      let best = first < end && staying[state] < needed ? undefined : pass[carriedTo[state]];
      for (let offer = first; offer < end; offer++) {
        const value = hire[cellOf[offer]] + after[without[offer]];
        if (best === undefined || value > best) best = value;
      }
      values[state] = best ?? 0n;
      // No offer leads to a state that fills every slot.
      if (end - first === slots) continue;
      const hired = fewer[state];
      after[state] =
        refusal.numerator === 0n ? hired : hired + scale(values[state] - hired, refusal);
    }
  },

  see(going, onward) {
    const { newcomers } = going.states;
    if ("next" in newcomers) seeListed(going, newcomers, onward);
    else seeOnBoards(going, newcomers, onward);
  },

  thin({ leaving, run }, departure, values) {
    for (let pair = 0; pair < leaving.length; pair += 2) {
      for (
        let state = leaving[pair], rest = leaving[pair + 1], end = state + run;
        state < end;
        state++, rest++
      )
        values[state] += scale(values[rest] - values[state], departure);
    }
  },

  times: (value, weight) => value * weight,

  scaler: (chance) => (value) => scale(value, chance),
};
