import { maxOf } from "../../../arithmetic/lists.js";
import {
  holds,
  type Move,
  type Rule,
  runFrom,
  type Span,
  type Stretch,
  stretchAt,
} from "../../model/rule.js";
import type { Arithmetic } from "../../solve/arithmetic.js";
import { checkAnyoneStretch } from "./work.js";

// Backward induction on ranks alone. A newcomer's rank so far is equally likely to be any of 1 to
// i, whatever came before. So the state is only the position i and the number j of choices left.
//
// The walk holds two rows. The worth H_x is the mean payoff of whoever has rank x so far, and a
// newcomer pushes that candidate down to rank x + 1 with chance x/i. The value V_j is what going on
// gains over the fallback f. If the ranks in a set S get an offer, which is accepted with chance p,
//
//     V_j(i − 1) = V_j(i) − cost + (p/i) × Σ over x in S of (H_x − f − V_j + V_(j−1))(i),
//
// times the chance that there is a candidate i, and times the discount. The term in the sum is the
// gain of rank x. The best rule offers to the ranks whose gain is positive.
//
// A `Walk` does the arithmetic, and a `Guide` chooses the set S. So the same walk finds the best
// rule and judges a given one. docs/scenario-mathematics.md has the derivation.

/**
 * The recurrence in one arithmetic, standing at `position`. All its values may carry one positive
 * factor, which changes no comparison and which `unscaled` takes off.
 */
export interface Walk<N> {
  readonly arithmetic: Arithmetic<N>;
  readonly position: number;
  /** How many ranks pay. */
  readonly depth: number;
  /** What hiring this rank with `left` choices gains over the fallback. */
  alone(left: number, rank: number): N;
  /** What hiring this rank gains over passing. */
  gain(left: number, rank: number): N;
  /** What going on from here gains over the fallback. */
  going(left: number): N;
  /** What seeing this position's candidate gains, if these ranks get an offer. */
  seeing(left: number, runs: readonly Span[]): N;
  unscaled(value: N): N;
  /**
   * Goes back by one position with these moves. It goes further towards `downTo`, for as long as it
   * can prove that the guide would choose the same moves.
   */
  advance(moves: readonly Move[], downTo: number, guide: Guide): void;
  copy(): Walk<N>;
}

/** What steers a walk: a given rule, or the best one as it is found. */
export interface Guide {
  /** The rule, once the walk has ended. */
  readonly rule: Rule;
  /**
   * Whether the guide stops just where `seeing` is negative, so that the walk must watch that sign.
   */
  readonly weighsStopping: boolean;
  /** The move for each number of choices left, where the walk stands. */
  movesAt<N>(walk: Walk<N>): Move[];
  /** The earliest position to which the moves at this position can last. */
  lastsTo(position: number): number;
  /** The ranks whose gains must keep their signs, for the guide to keep its latest moves. */
  guarded(left: number): readonly number[];
  /** Is called with the moves that were made at some positions. The last positions come first. */
  note(first: number, last: number, moves: readonly Move[]): void;
}

/** Walks back to the position after `passed` candidates, which is 0 for the start. */
export function walkBack<Own extends Walk<unknown>>(walk: Own, guide: Guide, passed: number): Own {
  let takingAnyone = 0;
  while (walk.position > passed) {
    const { position, depth } = walk;
    const moves = guide.movesAt(walk);
    const anyone = position > depth && moves.some(({ runs }) => holds(runs, position));
    takingAnyone = anyone ? takingAnyone + 1 : 0;
    checkAnyoneStretch(takingAnyone, "n");
    // A run that reaches past the position holds fewer ranks at each step back. Down to `steadyTo`,
    // every run keeps its width.
    const steadyTo = maxOf(moves, ({ runs }) => runFrom(runs, position)?.[1] ?? 0);
    const downTo = Math.max(passed, depth, guide.lastsTo(position) - 1, steadyTo);
    walk.advance(moves, downTo, guide);
    guide.note(walk.position + 1, position, moves);
  }
  return walk;
}

const STOP: Move = { runs: [], quits: true };

/** Steers a walk by a given rule. */
export function followRule(rule: Rule): Guide {
  const at = (position: number): Stretch[] => rule.stretches.map((own) => stretchAt(own, position));
  return {
    rule,
    weighsStopping: false,
    movesAt: ({ position }) => at(position).map((stretch) => (stretch.quits ? STOP : stretch)),
    lastsTo: (position) => maxOf(at(position), ({ first }) => first),
    guarded: () => [],
    note: () => undefined,
  };
}
