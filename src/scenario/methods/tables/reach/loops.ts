import type { Fraction } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { Newcomer } from "../levels/loops.js";
import type { Listed, OnBoards, States } from "./states.js";

/** What values the states at one count, for one number of choices left. */
export interface Acting<N> {
  readonly states: States;
  /** How many have been seen. */
  readonly position: number;
  /** Once the pool has ended, only carried states can arise. */
  readonly ended: boolean;
  readonly acceptance: Fraction;
  /** What a hire gains, by entry. */
  readonly alone: Row<N>;
  /** The value of making no offer, by carried state. */
  readonly pass: Row<N>;
  /** A state with someone in it must make an offer if fewer than this many would stay. */
  readonly needed: number;
  /** The values with one choice fewer. */
  readonly fewer: Row<N>;
  /** Room for the value of each state, and for its value after an offer. */
  readonly values: Row<N>;
  readonly after: Row<N>;
}

/** What values the chance of one more newcomer, for one number of choices left. */
export interface Going<N> {
  readonly states: States;
  readonly newcomer: Newcomer<N>;
  /** The values after the newcomer, and what their weighted sum is multiplied by. */
  readonly later: Row<N>;
  readonly factor: Fraction;
  /** The values if nobody comes, and what they are multiplied by. */
  readonly otherwise: Row<N> | undefined;
  readonly otherFactor: Fraction;
  readonly offset: N;
}

/** In place of a move: only the rules for ties can tell. */
export const UNCLEAR = -3;

/** The inner loops of the walk, which are all that differs between the arithmetics. */
export interface ReachLoops<N> {
  act(acting: Acting<N>): void;
  /** Each fills `onward` by carried state. */
  seeListed(going: Going<N>, listed: Listed, onward: Row<N>): void;
  seeOnBoards(going: Going<N>, onBoards: OnBoards, onward: Row<N>): void;
  /** Replaces each value by its mean over who leaves. */
  thin(states: States, departure: Fraction, values: Row<N>): void;
  /** Just after {@link act}: writes down each offer or {@link GO_ON} that beats every other move by more than `tolerance`. */
  clearMoves?(acting: Acting<N>, tolerance: N, moves: Int8Array): void;
  /** The exact product with a weight, and a function that multiplies by a chance. */
  times(value: N, weight: N): N;
  scaler(chance: Fraction): (value: N) => N;
}
