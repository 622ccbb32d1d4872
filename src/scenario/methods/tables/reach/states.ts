import type { Moment } from "../../../model/model.js";
import type { Boards, PrefixTables } from "../levels/boards.js";

// A state says who is within reach. A window of the last few, a set of places on a board and a
// shortlist of scores are three lists of states, and one walk serves them all.

/** Where each newcomer leads, listed. At (index in `carried`) × (`depth` + 1) + x − 1 is the state after one of rank x. */
export interface Listed {
  readonly depth: number;
  readonly next: Int32Array;
}

/**
 * Patterns that lead to the same ones when a newcomer enters the board, and so share that sum. A state's
 * number is that of its pattern times the number of boards, plus that of its board.
 */
export interface Group {
  /** By place, the first state of the pattern after a newcomer takes it. */
  readonly entering: Int32Array;
  /** Pairs of first states: of a pattern, and of the one after a newcomer who stays off the board. */
  readonly members: Int32Array;
}

/** Where newcomers lead on boards. They are too many to list, so they are summed as they come. */
export interface OnBoards {
  readonly boards: Boards;
  readonly prefixes: PrefixTables;
  readonly groups: readonly Group[];
}

/** Every state with its moves. An offer leads to a lower number, and state 0 is the start. */
export interface States {
  readonly count: number;
  /** How many can be within reach. */
  readonly slots: number;
  /** The offers of state s are numbered from `firstOffer[s]` up to `firstOffer[s + 1]`, the best ranked first. */
  readonly firstOffer: Int32Array;
  /** For each offer, the candidate's index in the row of worths, and the state without that candidate. */
  readonly worthIndex: Int32Array;
  readonly without: Int32Array;
  /** No state can arise with fewer seen than this. */
  readonly earliest: Int32Array;
  /** How many of a state's candidates are sure to stay within reach if you go on. */
  readonly staying: Int32Array;
  /** The states that can follow going on, and for each state the index among them of the one that it becomes. */
  readonly carried: Int32Array;
  readonly carriedTo: Int32Array;
  /**
   * Pairs of a state and the one that it becomes if one candidate leaves by chance: first for each
   * state's best candidate, then for its second, and so on. Each stands for `run` consecutive states.
   */
  readonly leaving: Int32Array;
  readonly run: number;
  readonly newcomers: Listed | OnBoards;
}

/** States of ranks, in which a moment can be found. */
export interface RankStates extends States {
  /** The state of a search, and for each candidate within reach the number of the offer, or −1 if the state leaves them out. */
  locate(moment: Moment): { state: number; offers: number[] };
}

/** How large a list of states is, counted without listing it. */
export interface Dimensions {
  readonly states: number;
  readonly offers: number;
  readonly carried: number;
  readonly slots: number;
  /** The terms of seeing one newcomer from every state, and how many of those are listed. */
  readonly seeing: number;
  readonly listed: number;
  /** The terms of one round's departures. */
  readonly leaving: number;
  /** The longest sum over newcomers, and the most states that lead to one by one kind of move. */
  readonly terms: number;
  readonly fanIn: number;
}

/** The parts of a list in which every state can arise at any time, and can follow going on. */
export function allCarried(
  count: number,
): Pick<States, "count" | "earliest" | "carried" | "carriedTo"> {
  const carried = new Int32Array(count).map((_, state) => state);
  return { count, earliest: new Int32Array(count), carried, carriedTo: carried };
}
