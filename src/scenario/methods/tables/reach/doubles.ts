import { remainder, toDouble } from "../../../../arithmetic/fraction.js";
import { GO_ON } from "../../../model/model.js";
import { type ReachLoops, UNCLEAR } from "./loops.js";
import { seeListed, seeOnBoards } from "./see-in-doubles.js";

// The inner loops of the walk in doubles. `ReachLoops` in loops.ts says what each computes, and the
// step of see is in see-in-doubles.ts. Chances are read from a typed array, which keeps them
// unboxed.

export const REACH_IN_DOUBLES: ReachLoops<number> = {
  act({ states, position, ended, acceptance, worths, pass, needed, fewer, values, afterOffer }) {
    const { firstOffer, worthIndex, without, earliest, staying, carriedTo, carried } = states;
    const chances = Float64Array.of(toDouble(acceptance), toDouble(remainder(acceptance)));
    const yes = chances[0];
    const no = chances[1];
    // Only a window has states that cannot arise yet, or that are not carried. The other kinds
    // share one list for `carried` and `carriedTo`, and skip both lookups.
    const isWindow = carried !== carriedTo;
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (isWindow && earliest[state] > position) continue;
      let offer = firstOffer[state];
      const end = firstOffer[state + 1];
      let best =
        needed > 0 && offer < end && staying[state] < needed
          ? -Infinity
          : pass[isWindow ? carriedTo[state] : state];
      for (; offer < end; offer++) {
        const value = yes * worths[worthIndex[offer]] + afterOffer[without[offer]];
        if (value > best) best = value;
      }
      values[state] = best;
      afterOffer[state] = no * best + yes * fewer[state];
    }
  },

  seeListed,
  seeOnBoards,

  thin({ leaving, run }, departure, values) {
    if (leaving.length === 0) return;
    const chances = Float64Array.of(toDouble(departure), toDouble(remainder(departure)));
    const leaves = chances[0];
    const stays = chances[1];
    for (let pair = 0; pair < leaving.length; pair += 2) {
      let rest = leaving[pair + 1];
      for (let state = leaving[pair], end = state + run; state < end; state++, rest++)
        values[state] = stays * values[state] + leaves * values[rest];
    }
  },

  clearMoves({ states, acceptance, worths, pass, needed, afterOffer }, tolerance, moves) {
    const { count, firstOffer, worthIndex, without, staying, carriedTo } = states;
    const yes = toDouble(acceptance);
    for (let state = 0; state < count; state++) {
      const first = firstOffer[state];
      const end = firstOffer[state + 1];
      let best = first < end && staying[state] < needed ? -Infinity : pass[carriedTo[state]];
      let second = -Infinity;
      let move = GO_ON;
      for (let offer = first; offer < end; offer++) {
        const value = yes * worths[worthIndex[offer]] + afterOffer[without[offer]];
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
