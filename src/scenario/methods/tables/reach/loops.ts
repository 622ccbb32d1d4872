import type { Fraction } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { Newcomer } from "../levels/loops.js";
import type { Listed, OnBoards, States } from "./states.js";

// The types of the inner loops for the steps of act, see and thin, which walk.ts explains. The
// loops are written twice, in doubles.ts and bigints.ts, since one generic loop is several times
// slower.

/** The inputs of the step of act, for one layer and one number of choices left. */
export interface Acting<N> {
  readonly states: States;
  /** How many have been seen. */
  readonly position: number;
  /**
   * Whether the pool has ended. The searcher learns that only after going on, so only carried
   * states can then arise.
   */
  readonly ended: boolean;
  readonly acceptance: Fraction;
  /** The row of worths. */
  readonly worths: Row<N>;
  /** The value of making no offer, by carried state. */
  readonly pass: Row<N>;
  /** A state with someone in it must make an offer if fewer than this many would stay. */
  readonly needed: number;
  /** The value of each state with one choice fewer. */
  readonly fewer: Row<N>;
  /** An output: the value of each state. */
  readonly values: Row<N>;
  /**
   * An output: the value of coming to each state by an offer, without the worth of the hire. It is
   * the mean of `fewer` and `values` over acceptance and refusal.
   */
  readonly afterOffer: Row<N>;
}

/**
 * The inputs of the step of see, for one number of choices left. The result for a state is
 *
 *     factor × (the weighted sum of `later` over newcomers) + otherFactor × otherwise + offset.
 */
export interface ReachSeeing<N> {
  readonly states: States;
  readonly newcomer: Newcomer<N>;
  /** The value of each state after the newcomer. */
  readonly later: Row<N>;
  readonly factor: Fraction;
  /** The value of each state if nobody comes. It is `undefined` if the newcomer is sure to come. */
  readonly otherwise: Row<N> | undefined;
  readonly otherFactor: Fraction;
  readonly offset: N;
}

/**
 * Stands in for a move where two are too close to call, so that the rules for ties must decide. It
 * differs from `GO_ON`, `GIVE_UP` and the index of any offer.
 */
export const UNCLEAR = -3;

/** The inner loops of the walk, for one kind of number. */
export interface ReachLoops<N> {
  /**
   * Fills `values` and `afterOffer`, from the lowest state up, since an offer leads to a lower one.
   */
  act(acting: Acting<N>): void;
  /** The step of see, for each form of transitions. Both fill `onward`, by carried state. */
  seeListed(seeing: ReachSeeing<N>, listed: Listed, onward: Row<N>): void;
  seeOnBoards(seeing: ReachSeeing<N>, onBoards: OnBoards, onward: Row<N>): void;
  /** Replaces each value by its mean over who leaves. */
  thin(states: States, departure: Fraction, values: Row<N>): void;
  /**
   * A quick way to decide most states, just after {@link act}. It writes each state's best move, if
   * that beats every other by more than `tolerance`, and otherwise {@link UNCLEAR}.
   */
  clearMoves?(acting: Acting<N>, tolerance: N, moves: Int8Array): void;
  /** Multiplies a value by a weight from a newcomer's shares. */
  times(value: N, weight: N): N;
  /** Gives a function that multiplies by a chance. */
  scaler(chance: Fraction): (value: N) => N;
}
