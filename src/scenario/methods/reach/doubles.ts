import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import type { Row } from "../../core/arithmetic.js";
import { GO_ON } from "../../core/model.js";
import { Front } from "../boards/boards.js";
import { BLOCK } from "../boards/doubles.js";
import { type Going, type ReachLoops, UNCLEAR } from "./loops.js";
import type { Listed, OnBoards } from "./states.js";

function seeListed(going: Going<number>, { depth, next }: Listed, onward: Row<number>): void {
  const { later, otherwise, offset } = going;
  const { carried, earliest } = going.states;
  const { position } = going.newcomer;
  const listed = Math.min(depth, position);
  const outsiders = position - listed;
  const [seeing, staying] = [toDouble(going.factor), toDouble(going.otherFactor)];
  for (let index = 0, at = 0; index < carried.length; index++, at += depth + 1) {
    if (earliest[carried[index]] >= position) continue;
    let sum = outsiders * later[next[at + depth]];
    for (let rank = 0; rank < listed; rank++) sum += later[next[at + rank]];
    onward[index] = sum * seeing + (otherwise ? otherwise[carried[index]] * staying : 0) + offset;
  }
}

/** Fills `sums` by last level with the weighted values after a newcomer enters a front's boards. */
function sumEntering(
  { later, newcomer }: Going<number>,
  front: Front,
  entering: Int32Array,
  sums: Row<number>,
): void {
  const { places, levels, width, codes } = front.boards;
  const { position } = newcomer;
  const { weights, stride } = newcomer.shares;
  let done = 0;
  for (let place = 0, level = 0; place < places - 1 && place < position; place++) {
    const base = entering[place] + front.entered(place);
    const most = front.levels[place];
    for (let cell = place * width + level; level <= most; level++, cell++)
      done += weights ? weights[level] * later[base + codes[cell]] : later[base + codes[cell]];
    level = most + 1 - stride;
  }
  const least = position < places ? levels : front.leastLast(stride);
  const worst = entering[places - 1] + front.first + levels - 1;
  for (let level = levels - front.length, sum = 0; level < levels; level++) {
    if (level >= least)
      sum += weights ? weights[level] * later[worst - level] : later[worst - level];
    sums[level] = done + sum;
    if ((level & (BLOCK - 1)) > 0) continue;
    done += sum;
    sum = 0;
  }
}

/** Listing where each newcomer leads would cost a term for every level, so boards keep their running sums. */
function seeOnBoards(
  going: Going<number>,
  { boards, groups }: OnBoards,
  onward: Row<number>,
): void {
  const { later, otherwise, offset } = going;
  const outsiders = going.newcomer.outsiders();
  const sums = new Float64Array(boards.levels);
  const [seeing, staying] = [toDouble(going.factor), toDouble(going.otherFactor)];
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
            (sums[level] + outsiders[level] * later[state + shift]) * seeing +
            (otherwise ? otherwise[state] * staying : 0) +
            offset;
      }
    }
  } while (front.advance());
}

export const REACH_IN_DOUBLES: ReachLoops<number> = {
  act({ states, position, ended, acceptance, alone, pass, needed, fewer }, values, after) {
    const { firstOffer, cellOf, without, earliest, staying, carriedTo, carried } = states;
    const [yes, no] = [toDouble(acceptance), toDouble(remainder(acceptance))];
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (earliest[state] > position) continue;
      let offer = firstOffer[state];
      const end = firstOffer[state + 1];
      let best =
        needed > 0 && offer < end && staying[state] < needed ? -Infinity : pass[carriedTo[state]];
      for (; offer < end; offer++) {
        const value = yes * alone[cellOf[offer]] + after[without[offer]];
        if (value > best) best = value;
      }
      values[state] = best;
      after[state] = no * best + yes * fewer[state];
    }
  },

  see(going, onward) {
    const { newcomers } = going.states;
    if ("next" in newcomers) seeListed(going, newcomers, onward);
    else seeOnBoards(going, newcomers, onward);
  },

  thin({ leaving, run }, departure, values) {
    const [leaves, stays] = [toDouble(departure), toDouble(remainder(departure))];
    for (let pair = 0; pair < leaving.length; pair += 2) {
      for (
        let state = leaving[pair], rest = leaving[pair + 1], end = state + run;
        state < end;
        state++, rest++
      )
        values[state] = stays * values[state] + leaves * values[rest];
    }
  },

  clearMoves({ states, acceptance, alone, pass, needed }, after, tolerance, moves) {
    const { count, firstOffer, cellOf, without, staying, carriedTo } = states;
    const yes = toDouble(acceptance);
    for (let state = 0; state < count; state++) {
      const first = firstOffer[state];
      const end = firstOffer[state + 1];
      let best = first < end && staying[state] < needed ? -Infinity : pass[carriedTo[state]];
      let second = -Infinity;
      let move = GO_ON;
      for (let offer = first; offer < end; offer++) {
        const value = yes * alone[cellOf[offer]] + after[without[offer]];
        if (value > best) {
          second = best;
          best = value;
          move = offer - first;
        } else if (value > second) second = value;
      }
      moves[state] = best - second > tolerance ? move : UNCLEAR;
    }
  },

  times: (value, weight) => value * weight,

  scaler(chance) {
    const factor = toDouble(chance);
    return (value) => value * factor;
  },
};
