import type { Fraction } from "../../../arithmetic/fraction.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Search, Sizes } from "../../model/model.js";
import type { Span } from "../../model/rule.js";
import { chanceForWalk, isPossible } from "../../model/sizes.js";

// How time passes in a table. In each round some number of candidates arrive, and the walk sees
// them one at a time. A search with `n` is treated as one with rounds of one candidate each. `n`
// can be random, and a round that brings nobody then stands for the end of the pool.
//
// Where ranks pay, a newcomer's chances depend on the count, which is the number of candidates seen
// so far, and which a moment calls its `position`. So each round has a row of values for each count
// that can arise. A clock says which counts and which numbers of arrivals the walk follows. This
// file has the clock for `n`, and round-clock.ts has the clock for `rounds`.

/** How much of a clock a walk covers. */
export interface Extent {
  /** The number of counts that are followed, added up over the rounds. */
  readonly rows: number;
  /** The most counts that are followed in one round. */
  readonly widest: number;
  /** The number of times that the walk takes the mean over a newcomer, from all those counts. */
  readonly steps: number;
  /** The most such steps on the path of any one search. */
  readonly longest: number;
}

/** The counts and the numbers of arrivals that a walk follows, round by round. */
export interface Clock {
  /** The last round. */
  readonly last: number;
  /** Whether a round that brings nobody ends the pool, as it does with `n`. */
  readonly endsIfEmpty: boolean;
  /**
   * The count after k newcomers. Where the score is the goal the count does not matter, and is
   * always 0.
   */
  readonly countAfter: (count: number, k: number) => number;
  /** The least and the most count that are followed at the end of a round. */
  readonly counts: (round: number) => Span;
  /**
   * The fewest and the most newcomers that are followed in the round after this one. Any other
   * number is treated as the nearer of those two.
   */
  readonly arrivals: (round: number, count: number) => Span;
  /**
   * The chance that a later round brings a number that is not followed. It is 1 for a count that is
   * not followed itself.
   */
  readonly omitted: (round: number, count: number) => number;
  /** The size of a walk back to a round. */
  readonly sizeFrom: (round: number) => Extent;
}

/** The chance that a round has a kth newcomer, given that it has had k − 1. */
export type Hazards = (round: number, k: number) => Fraction;

/**
 * The hazards of a search, for a walk whose values have this many bits. With `n`, k is always 1.
 */
export function hazardsOf(search: Search, bits: number): Hazards {
  const { rounds } = search;
  if (!rounds) return chanceForWalk(search, bits);
  const known = remembered((arrivals: Sizes) => chanceForWalk(search, bits, arrivals));
  return (round, k) => known(rounds.at(round))(k);
}

/** The clock of a search with `n`, which leaves nothing out. */
export function clockOfPool({ sizes, sight }: Search): Clock {
  const isCounted = !sight.paysScores;
  return {
    last: sizes.to,
    endsIfEmpty: true,
    countAfter: (count, k) => (isCounted ? count + k : 0),
    counts: (round) => (isCounted ? [round, round] : [0, 0]),
    // The next round can be empty only if the pool can have exactly this size.
    arrivals: (round) => [isPossible(sizes, round) ? 0 : 1, 1],
    omitted: () => 0,
    sizeFrom: (round) => {
      const steps = sizes.to - round;
      return { rows: steps + 1, widest: 1, steps, longest: steps };
    },
  };
}

/**
 * The value of entering a round, as the mean over how many arrive. It works back from the last
 * newcomer to the first, as Horner's rule does, so each possible newcomer takes one step.
 *
 * `valueAfter(k)` is the value at the end of the round if exactly k come. `see(k, later,
 * otherwise)` is the value just before the kth newcomer: `later` holds if they come, and
 * `otherwise` if they do not. `otherwise` is `undefined` where they are sure to come.
 */
export function overArrivals<Value>(
  [least, most]: Span,
  valueAfter: (k: number) => Value,
  see: (k: number, later: Value, otherwise: Value | undefined) => Value,
): Value {
  let value = valueAfter(most);
  for (let k = most; k > 0; k--) value = see(k, value, k > least ? valueAfter(k - 1) : undefined);
  return value;
}
