import { type Fraction, remainder, scale, toDouble } from "../../../arithmetic/fraction.js";
import type { Row } from "../../core/arithmetic.js";
import type { States } from "./window.js";

/** What values the states of one position, for one number of choices left. */
export interface Acting<N> {
  readonly states: States;
  readonly position: number;
  readonly ended: boolean;
  readonly acceptance: Fraction;
  /** What a hire gains, by rank. */
  readonly alone: Row<N>;
  /** The value of making no offer, by carried state. */
  readonly pass: Row<N>;
  /** A state with someone in it must make an offer if fewer than this many would stay. */
  readonly needed: number;
  /** The values with one choice fewer. */
  readonly fewer: Row<N>;
}

/** What values going on to `position`, for one number of choices left. */
export interface Going<N> {
  readonly states: States;
  readonly position: number;
  /** The values there, and what their sum over the newcomer's ranks is multiplied by. */
  readonly later: Row<N>;
  readonly factor: Fraction;
  /** The values if the pool has ended, and what they are multiplied by. */
  readonly ended: Row<N> | undefined;
  readonly endFactor: Fraction;
  readonly offset: N;
}

/** The two inner loops of the walk, which are all that differs between the arithmetics. */
export interface Loops<N> {
  /** Fills `values` by state. `after` is room for the value of each state after an offer. */
  act(acting: Acting<N>, values: Row<N>, after: Row<N>): void;
  /** Fills `onward` by carried state. */
  goOn(going: Going<N>, onward: Row<N>): void;
}

export const IN_DOUBLES: Loops<number> = {
  act({ states, position, ended, acceptance, alone, pass, needed, fewer }, values, after) {
    const { firstOffer, rankOf, without, earliest, staying, carriedTo, carried } = states;
    const [yes, no] = [toDouble(acceptance), toDouble(remainder(acceptance))];
    const hire = Float64Array.from(alone, (gain) => yes * gain);
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (earliest[state] > position) continue;
      let best = state > 0 && staying[state] < needed ? -Infinity : pass[carriedTo[state]];
      for (let offer = firstOffer[state], end = firstOffer[state + 1]; offer < end; offer++) {
        const value = hire[rankOf[offer]] + after[without[offer]];
        if (value > best) best = value;
      }
      values[state] = best;
      after[state] = no * best + yes * fewer[state];
    }
  },

  goOn({ states, position, later, factor, ended, endFactor, offset }, onward) {
    const { carried, earliest, next } = states;
    const { depth } = states.shape;
    const listed = Math.min(depth, position);
    const [seeing, ending] = [toDouble(factor), toDouble(endFactor)];
    for (let index = 0, at = 0; index < carried.length; index++, at += depth + 1) {
      if (earliest[carried[index]] >= position) continue;
      let sum = (position - listed) * later[next[at + depth]];
      for (let rank = 0; rank < listed; rank++) sum += later[next[at + rank]];
      onward[index] = sum * seeing + (ended ? ended[carried[index]] * ending : 0) + offset;
    }
  },
};

export const IN_BIGINTS: Loops<bigint> = {
  act({ states, position, ended, acceptance, alone, pass, needed, fewer }, values, after) {
    const { firstOffer, rankOf, without, earliest, staying, carriedTo, carried } = states;
    const refusal = remainder(acceptance);
    const hire = Array.from(alone, (gain) => scale(gain, acceptance));
    for (let index = 0, count = ended ? carried.length : states.count; index < count; index++) {
      const state = ended ? carried[index] : index;
      if (earliest[state] > position) continue;
      let best = state > 0 && staying[state] < needed ? undefined : pass[carriedTo[state]];
      for (let offer = firstOffer[state], end = firstOffer[state + 1]; offer < end; offer++) {
        const value = hire[rankOf[offer]] + after[without[offer]];
        if (best === undefined || value > best) best = value;
      }
      values[state] = best ?? 0n;
      // No offer leads to a state that fills every slot.
      if (firstOffer[state + 1] - firstOffer[state] === states.shape.slots) continue;
      const hired = fewer[state];
      after[state] =
        refusal.numerator === 0n ? hired : hired + scale(values[state] - hired, refusal);
    }
  },

  goOn({ states, position, later, factor, ended, endFactor, offset }, onward) {
    const { carried, earliest, next } = states;
    const { depth } = states.shape;
    const listed = Math.min(depth, position);
    const outsiders = BigInt(position - listed);
    for (let index = 0, at = 0; index < carried.length; index++, at += depth + 1) {
      if (earliest[carried[index]] >= position) continue;
      let sum = outsiders * later[next[at + depth]];
      for (let rank = 0; rank < listed; rank++) sum += later[next[at + rank]];
      const seeing = scale(sum, factor) + offset;
      onward[index] = ended ? seeing + scale(ended[carried[index]], endFactor) : seeing;
    }
  },
};
