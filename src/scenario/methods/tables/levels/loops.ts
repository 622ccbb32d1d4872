import type { Fraction } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { Boards, Prefix } from "./boards.js";

/** Where the newcomer of one position can fall. Every entry is a chance times `total`. */
export interface Shares<N> {
  readonly total: bigint;
  /** The weight of each level. `undefined` where every gap between those seen has weight 1. */
  readonly weights: Row<N> | undefined;
  /** At level + `stride` × rank: the weight of being better than such a candidate, and the rest. */
  readonly better: Row<N>;
  readonly rest: () => Row<N>;
  /** 1 where those ahead in the pool take up gaps of their own, and 0 where equals share a level. */
  readonly stride: 0 | 1;
}

/** Where the newcomer at a position can fall. */
export interface Newcomer<N> {
  readonly position: number;
  readonly shares: Shares<N>;
  /** On boards, the weight of staying off one, by its last level. */
  readonly outsiders: () => Row<N>;
}

/** Who gets an offer at one position: a newcomer who is worth more than the choice that they would use up. */
export interface Offers<N> {
  /** By place and level. The outsiders have the place after the last. */
  readonly worths: Row<N>;
  /** By the board that then stands. The choice is worth the first row less the second, if there is one. */
  readonly withChoice: Row<N>;
  readonly withoutChoice: Row<N> | undefined;
  /** By the board's last level: the weight of the outsiders whose worth is compared, and of those who get no offer. */
  readonly tested: Row<N>;
  readonly untested: Row<N> | undefined;
}

/** What values seeing one candidate, for one number of choices left. */
export interface Seeing<N> {
  readonly boards: Boards;
  readonly position: number;
  readonly shares: Shares<N>;
  readonly offers: Offers<N>;
  readonly acceptance: Fraction;
  /** What a hire adds, laid out as `worths` is. */
  readonly hire: Row<N>;
  /** By board: the value of making no offer, which is overwritten by that of going on to this position. */
  readonly values: Row<N>;
  /** The value of making no offer with one choice fewer. `undefined` where that is 0. */
  readonly fewer: Row<N> | undefined;
  /** Zeros from {@link Loops.sums}, which are zeros again once every prefix has been done. */
  readonly sums: Row<N>;
  /** The result is the weighted sum over newcomers times `factor`, plus `offset`. */
  readonly factor: Fraction;
  readonly offset: N;
}

/** What moves the worth of a hire back by one position. */
interface Aging<N> {
  /** How many places can be filled at the earlier position, and how many entries each has. */
  readonly places: number;
  readonly width: number;
  readonly shares: Shares<N>;
  /** By place and level: at the later position, and if nobody comes to it. */
  readonly later: Row<N>;
  readonly otherwise: Row<N>;
  readonly another: Fraction;
}

/** Does the boards of one prefix, which lie in the rows from index `start` on. */
export type PrefixStep = (prefix: Prefix, start: number) => void;

/** The inner loops of the walk, which are all that differs between the arithmetics. */
export interface Loops<N> {
  /** Whole weights as a row, and what they are then to be divided by. */
  weigh(weights: readonly bigint[], total: bigint): { row: Row<N>; total: bigint };
  /** The whole numbers `first`, `first` + `step`, and so on. */
  ramp(first: number, step: number, length: number): Row<N>;
  /** Fills `alone` by place and level. */
  age(aging: Aging<N>, alone: Row<N>): void;
  /** Raises the values from index `start` up to `end` to 0, which is what stopping gains. */
  floor(values: Row<N>, start: number, end: number): void;
  /** Room for the sums of so many prefixes. */
  sums(prefixes: number): Row<N>;
  /**
   * A newcomer who enters before the last place pushes its holder off, whoever that is. So the sum over
   * such newcomers belongs to a prefix. Each board adds its value to the sums of the prefixes that lead to
   * it. None of those comes before its own, so the prefixes must be done in order.
   */
  see(seeing: Seeing<N>): PrefixStep;
}
