import type { Fraction } from "../../../arithmetic/fraction.js";
import type { Row } from "../../core/arithmetic.js";
import type { Boards } from "./boards.js";

/** Where the newcomer of one position can fall. Every entry is a chance times `total`. */
export interface Shares<N> {
  readonly total: bigint;
  /** The weight of each level. `undefined` where every gap between those seen has weight 1. */
  readonly weights: Row<N> | undefined;
  /** At level + `stride` × rank: the weight of being better than such a candidate, and the rest. */
  readonly better: Row<N>;
  readonly rest: Row<N>;
  /** 1 where those ahead in the pool take up gaps of their own, and 0 where equals share a level. */
  readonly stride: 0 | 1;
}

/** Who gets an offer at one position: a newcomer whose worth exceeds the threshold of the board that then stands. */
export interface Offers<N> {
  /** By place and level. */
  readonly worths: Row<N>;
  readonly thresholds: Row<N>;
  /** The same for a newcomer who is not on the board. */
  readonly outsiderWorth: N;
  /** By the board's last level: the weight of the outsiders whose worth is compared, and of the others. */
  readonly tested: Row<N>;
  readonly untested: Row<N>;
}

/** What values seeing one candidate, for one number of choices left. */
export interface Seeing<N> {
  readonly boards: Boards;
  readonly position: number;
  readonly shares: Shares<N>;
  readonly offers: Offers<N>;
  readonly acceptance: Fraction;
  /** What a hire adds, by place and level, and for an outsider. */
  readonly hire: Row<N>;
  readonly outsiderHire: N;
  /** By board: the value of making no offer, and the same with one choice fewer. */
  readonly pass: Row<N>;
  readonly fewer: Row<N>;
  /** The result is the weighted sum over newcomers times `factor`, plus `offset`. */
  readonly factor: Fraction;
  readonly offset: N;
}

/** What moves the worth of a hire back by one position. */
export interface Aging<N> {
  readonly boards: Boards;
  /** How many places can be filled at the earlier position. */
  readonly places: number;
  readonly shares: Shares<N>;
  /** By place and level, at the later position. */
  readonly later: Row<N>;
  /** By rank, if the pool ends at the earlier position. The rank past the board comes last. */
  readonly final: Row<N>;
  readonly another: Fraction;
}

/** The inner loops of the walk, which are all that differs between the arithmetics. */
export interface Loops<N> {
  /** Whole weights as a row, and what they are then to be divided by. */
  weigh(weights: readonly bigint[], total: bigint): { row: Row<N>; total: bigint };
  /** The whole numbers `first`, `first` + `step`, and so on. */
  ramp(first: number, step: number, length: number): Row<N>;
  /** Fills `alone` by place and level. */
  age(aging: Aging<N>, alone: Row<N>): void;
  /** Fills `onward` by board. */
  see(seeing: Seeing<N>, onward: Row<N>): void;
}
