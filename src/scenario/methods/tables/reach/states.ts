import type { Moment } from "../../../model/model.js";
import type { Boards, PrefixTables } from "../levels/boards.js";

// A state says who is within reach, which means that they can still get an offer. There are three
// kinds of state:
//
// - window.ts, for `recall`: the ranks and ages of the last few candidates.
// - subsets.ts, where ranks pay and candidates leave by chance: the ranks that are still there.
// - shortlist.ts, where the score is the goal: the levels of the best few who are still there.
//
// Each kind numbers its states and lists their transitions in flat arrays, in the form that this
// file describes. So one walk serves all three. The round, the count and the choices left are not
// part of these states, since the walk has a row of values for each.
//
// A new kind needs its `Dimensions`, its `States` and a branch in `kindOf` in space.ts. Where ranks
// pay, rank-values.ts takes the states to be `RankStates`, and where the score is the goal,
// score-values.ts takes them to be boards. A window also has its own accuracy and way out in
// space.ts, and its own bound in bounds.ts.

/** Where each newcomer leads, as a plain list. This serves states of ranks with no past. */
export interface Listed {
  /** How many ranks pay. */
  readonly depth: number;
  /**
   * The state after a newcomer of rank x, at (index in `carried`) × (`depth` + 1) + x − 1. An x of
   * `depth` + 1 stands for every outsider.
   */
  readonly next: Int32Array;
}

/**
 * Patterns that share their sum over the newcomers who enter the board. A pattern lists the ranks
 * that are within reach (patterns.ts). Two patterns are in one group if, whichever place a newcomer
 * takes, both become the same pattern. For example, if two ranks pay and outsiders are left out,
 * [1] and [1, 2] are in one group, since the newcomer pushes the second best off in any case.
 *
 * A state's number is that of its pattern times the number of boards, plus that of its board. So a
 * pattern is given here as its number times the number of boards.
 */
export interface Group {
  /** For each place, the pattern after a newcomer takes that place. */
  readonly entering: Int32Array;
  /** Pairs of patterns: a member, and what it becomes after a newcomer who stays off the board. */
  readonly members: Int32Array;
}

/**
 * Where newcomers lead when states have boards. A list would need an entry for every level of every
 * state, so the loops work the transitions out from the prefixes.
 */
export interface OnBoards {
  readonly boards: Boards;
  readonly prefixes: PrefixTables;
  readonly groups: readonly Group[];
}

/** Every state with its transitions. State 0 is the start, and an offer leads to a lower number. */
export interface States {
  readonly count: number;
  /** How many can be within reach. */
  readonly slots: number;
  /**
   * The offers of state s are numbered from `firstOffer[s]` up to `firstOffer[s + 1]`, the best
   * ranked first.
   */
  readonly firstOffer: Int32Array;
  /** For each offer, the index of its candidate in the row of worths. */
  readonly worthIndex: Int32Array;
  /** For each offer, the state without that candidate, who is out of reach whatever they answer. */
  readonly without: Int32Array;
  /** For each state, the fewest candidates who must have been seen for it to arise. */
  readonly earliest: Int32Array;
  /**
   * For each state, how many of its candidates are sure to stay within reach if the search goes on.
   */
  readonly staying: Int32Array;
  /**
   * The carried states, which are those that can be taken into the next round. A window drops its
   * oldest candidate first, so only some of its states are carried. In the other kinds all are.
   */
  readonly carried: Int32Array;
  /** For each state, the index in `carried` of the state that it becomes if the search goes on. */
  readonly carriedTo: Int32Array;
  /**
   * Pairs of a state and the state that it becomes if one candidate leaves by chance. The pairs for
   * each state's best candidate come first, then those for its second best, and so on.
   */
  readonly leaving: Int32Array;
  /**
   * Each pair in `leaving` stands for this many consecutive states, which differ only in their
   * boards.
   */
  readonly run: number;
  readonly newcomers: Listed | OnBoards;
}

/** States that hold ranks. Each moment of a live search is exactly one of them. */
export interface RankStates extends States {
  /**
   * The state at a moment, and the number of the offer to each candidate within reach. That number
   * is −1 for a candidate whom the state leaves out.
   */
  locate(moment: Moment): { state: number; offers: number[] };
}

/**
 * How large a list of states is, counted without listing it. The estimate of work and the bounds on
 * rounding errors need only this.
 */
export interface Dimensions {
  readonly states: number;
  readonly offers: number;
  readonly carried: number;
  readonly slots: number;
  /**
   * The work of the mean over one newcomer, in terms added up over the states. It is an estimate
   * that only the cost uses.
   */
  readonly seeing: number;
  /** About how many indexes are stored for the transitions, apart from the offers. */
  readonly listed: number;
  /** The number of terms in the mean over one round's departures, added up over the states. */
  readonly leaving: number;
  /**
   * The most roundings that one state's mean over a newcomer puts on a term. The error bound of the
   * walk back rests on it (bounds.ts).
   */
  readonly terms: number;
  /**
   * The most additions that a chance goes through in one transition of the pass forward, as it
   * joins the others that lead to the same state. The error bound of the outcomes rests on it
   * (tally.ts).
   */
  readonly fanIn: number;
}

/**
 * The parts of {@link States} for a kind in which every state is carried, and can arise at any
 * time.
 */
export function allCarried(
  count: number,
): Pick<States, "count" | "earliest" | "carried" | "carriedTo"> {
  const carried = new Int32Array(count).map((_, state) => state);
  return { count, earliest: new Int32Array(count), carried, carriedTo: carried };
}
