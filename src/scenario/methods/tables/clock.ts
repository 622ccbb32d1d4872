import type { Fraction } from "../../../arithmetic/fraction.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Search, Sizes } from "../../model/model.js";
import type { Span } from "../../model/rule.js";
import { chanceForWalk, isPossible } from "../../model/sizes.js";

export interface Extent {
  /** How many counts there are over all rounds, and in the round with the most. */
  readonly rows: number;
  readonly widest: number;
  /** How many newcomers are followed from all those counts, and at most in one search. */
  readonly steps: number;
  readonly longest: number;
}

/**
 * The counts of candidates that a walk follows, round by round. Beside `n` each candidate is a round,
 * and a round in which nobody comes ends the pool.
 */
export interface Clock {
  readonly last: number;
  readonly endsIfEmpty: boolean;
  /** The count after k newcomers. Where the number seen does not matter, it is always 0. */
  readonly after: (count: number, k: number) => number;
  /** How many can have been seen by the end of a round. */
  readonly counts: (round: number) => Span;
  /** How many newcomers are followed in the round after this one. Other numbers count as the nearest of these. */
  readonly arrivals: (round: number, count: number) => Span;
  /** The chance that a number is left out from here on. It is 1 for a count that is not followed. */
  readonly omitted: (round: number, count: number) => number;
  /** The size of a walk back to a round. */
  readonly sizeFrom: (round: number) => Extent;
}

/** The chance that a round has a kth newcomer, given that it has the one before. It is within 2^-bits. */
export type Hazards = (round: number, k: number) => Fraction;

export function hazardsOf(search: Search, bits: number): Hazards {
  const { rounds } = search;
  if (!rounds) return chanceForWalk(search, bits);
  const known = remembered((arrivals: Sizes) => chanceForWalk(search, bits, arrivals));
  return (round, k) => known(rounds.at(round))(k);
}

export function clockOfPool({ sizes, sight }: Search): Clock {
  const isCounted = !sight.paysScores;
  return {
    last: sizes.to,
    endsIfEmpty: true,
    after: (count, k) => (isCounted ? count + k : 0),
    counts: (round) => (isCounted ? [round, round] : [0, 0]),
    arrivals: (round) => [isPossible(sizes, round) ? 0 : 1, 1],
    omitted: () => 0,
    sizeFrom: (round) => {
      const steps = sizes.to - round;
      return { rows: steps + 1, widest: 1, steps, longest: steps };
    },
  };
}

/**
 * The mean over a round's newcomers, by Horner's rule. `after(k)` is the value if k come, and
 * `see(k, later, otherwise)` the value before the kth, who is sure to come if there is no `otherwise`.
 */
export function overArrivals<Value>(
  [least, most]: Span,
  after: (k: number) => Value,
  see: (k: number, later: Value, otherwise: Value | undefined) => Value,
): Value {
  let value = after(most);
  for (let k = most; k > 0; k--) value = see(k, value, k > least ? after(k - 1) : undefined);
  return value;
}
