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

/**
 * Backward induction over positions, in one arithmetic. Its values are at `position`, and may all
 * carry one positive factor, which `unscaled` takes off.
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
  /** Goes back by one position, and on towards `downTo` while it can prove that the moves last. */
  advance(moves: readonly Move[], downTo: number, guide: Guide): void;
  copy(): Walk<N>;
}

/** What steers a walk: a given rule, or the best one as it is found. */
export interface Guide {
  /** The rule, once the walk has ended. */
  readonly rule: Rule;
  /** Whether its stops follow the sign of `seeing`. */
  readonly weighsStopping: boolean;
  /** The move for each number of choices left, where the walk stands. */
  movesAt<N>(walk: Walk<N>): Move[];
  /** The earliest position to which those moves can last. */
  lastsTo(position: number): number;
  /** The ranks whose gains must keep their signs for those moves to last. */
  guarded(left: number): readonly number[];
  /** Told of the moves made at some positions, from the last positions to the first. */
  note(first: number, last: number, moves: readonly Move[]): void;
}

/** Walks back until only the first `passed` candidates lie before it. */
export function walkBack<Own extends Walk<unknown>>(walk: Own, guide: Guide, passed: number): Own {
  let takingAnyone = 0;
  while (walk.position > passed) {
    const { position, depth } = walk;
    const moves = guide.movesAt(walk);
    const anyone = position > depth && moves.some(({ runs }) => holds(runs, position));
    checkAnyoneStretch((takingAnyone = anyone ? takingAnyone + 1 : 0), "n");
    // Down to there, every run of these moves keeps its width.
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
