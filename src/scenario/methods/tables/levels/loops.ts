import type { Fraction } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { Boards, Prefix } from "./boards.js";

// The types of the inner loops over boards. The loops are written twice, in doubles.ts and
// bigints.ts, since one generic loop is several times slower. Everything else is written once.
//
// A candidate's worth is what hiring them gains over the fallback, on average over who may still
// come. It depends on their place and level.
//
// A newcomer who takes no place is off the board. Where a board has one place for each rank that
// pays, those newcomers are the outsiders. A board for a given rule can have more places, and a
// board of scores has no outsiders.

/**
 * The chances of where one newcomer falls. Each entry is a weight, which is a chance times `total`.
 */
export interface Shares<N> {
  readonly total: bigint;
  /** The weight of each level. It is `undefined` with a past, where each gap has weight 1. */
  readonly weights: Row<N> | undefined;
  /**
   * The weight of the newcomer being better than a candidate, at index level + `splits` × rank.
   * With a past, that index is the number of gaps above the candidate.
   */
  readonly better: Row<N>;
  /** Gives `total` less each entry of `better`. Doubles use it so as to subtract nothing. */
  readonly rest: () => Row<N>;
  /**
   * Whether a candidate splits their level in two: 1 with a past, and 0 with a law.
   *
   * With a past, a level starts as one gap between two past candidates. A candidate who falls there
   * splits the gap, so a newcomer at that level can be just above them or just below. A loop over
   * the places then visits a holder's level twice, once for the holder's place and once for the
   * next, and steps back by `splits` to do so.
   *
   * With a law, a level is one score. A newcomer with the holder's score ranks ahead of the holder,
   * so each level is visited once.
   */
  readonly splits: 0 | 1;
}

/** One newcomer, who is the `position`th candidate of the search. */
export interface Newcomer<N> {
  readonly position: number;
  readonly shares: Shares<N>;
  /**
   * Gives the weight of the newcomer staying off a board, by the level in the board's last place.
   */
  readonly offBoard: () => Row<N>;
}

/**
 * Who gets an offer at one position. A newcomer does if their worth is above the threshold, which
 * is the value of the choice that they would use up.
 */
export interface Offers<N> {
  /**
   * The worths that decide the offers, by place and level. They can differ from what a hire adds,
   * to force an offer or to settle a tie. Those off the board have the place after the last.
   */
  readonly compared: Row<N>;
  /**
   * The threshold is `withChoice` less `withoutChoice`, at the board that stands after the
   * newcomer. `withoutChoice` is `undefined` where it is 0.
   */
  readonly withChoice: Row<N>;
  readonly withoutChoice: Row<N> | undefined;
  /**
   * The weight of the newcomers off the board who may get an offer, by the level in the board's
   * last place.
   */
  readonly eligible: Row<N>;
  /** The weight of the other newcomers off the board, who fail the cutoff of a given rule. */
  readonly barred: Row<N> | undefined;
}

/** The inputs of {@link Loops.see}, for one position and one number of choices left. */
export interface Seeing<N> {
  readonly boards: Boards;
  readonly position: number;
  readonly shares: Shares<N>;
  readonly offers: Offers<N>;
  readonly acceptance: Fraction;
  /** What a hire adds to the result, laid out as `offers.compared` is. */
  readonly hire: Row<N>;
  /**
   * By board. It comes in as the value of making no offer at this position, and is overwritten by
   * the value of going on to this position from the one before.
   */
  readonly values: Row<N>;
  /** The value of making no offer with one choice fewer. `undefined` where that is 0. */
  readonly fewer: Row<N> | undefined;
  /**
   * Room for one sum for each prefix. It comes in as zeros, and is zeros again once every prefix is
   * done.
   */
  readonly sums: Row<N>;
  /** The result is the weighted sum over newcomers times `factor`, plus `offset`. */
  readonly factor: Fraction;
  readonly offset: N;
}

/** The inputs of {@link Loops.age}. */
interface Aging<N> {
  /** How many places can be filled at the earlier position. */
  readonly places: number;
  readonly width: number;
  readonly shares: Shares<N>;
  /** The worths at the later position, by place and level. */
  readonly later: Row<N>;
  /** The worths if no newcomer comes. */
  readonly otherwise: Row<N>;
  /** The chance that the newcomer comes. */
  readonly another: Fraction;
}

/** Updates the boards of one prefix, which lie in the rows from index `start` on. */
export type PrefixStep = (prefix: Prefix, start: number) => void;

/**
 * The inner loops over boards, for one kind of number. `see` and `sums` serve only `boards/`, since
 * `reach/` has its own step over a newcomer.
 */
export interface Loops<N> {
  /** Whole weights as a row, with the total by which the row must still be divided. */
  weigh(weights: readonly bigint[], total: bigint): { row: Row<N>; total: bigint };
  /** A whole number as a weight. */
  whole(value: number): N;
  /** The whole numbers `first`, `first` + `step`, and so on. */
  ramp(first: number, step: number, length: number): Row<N>;
  /**
   * Moves the worths back over one newcomer, into `worths`. A better newcomer pushes a candidate
   * one place down, and any other leaves them where they are.
   */
  age(aging: Aging<N>, worths: Row<N>): void;
  /** Raises the values from index `start` up to `end` to 0, which is what stopping gains. */
  floor(values: Row<N>, start: number, end: number): void;
  /** Room for the sums of so many prefixes. */
  sums(prefixes: number): Row<N>;
  /**
   * Prepares the step that takes each board's mean over one newcomer, with the offers made.
   *
   * A newcomer who enters before the last place pushes its holder off, whoever that is. So the sum
   * over such newcomers is the same for all boards of a prefix. Each board adds its own value to
   * the sums of the prefixes that lead to it. A newcomer only improves a board, so when the
   * prefixes are done from the best to the worst, each sum is complete by the time that it is
   * needed. The newcomers who take the last place are a running sum along the prefix's boards.
   */
  see(seeing: Seeing<N>): PrefixStep;
}
