import type { Fraction } from "../../arithmetic/fraction.js";
import type { Search } from "./model.js";
import type { Span } from "./rule.js";
import { chanceForWalk, isPossible } from "./sizes.js";

/**
 * The counts of candidates that a walk follows, round by round. Beside `n` each candidate is a round,
 * and a round in which nobody comes ends the pool.
 */
export interface Clock {
  readonly last: number;
  readonly endsIfEmpty: boolean;
  /** How many can have been seen by the end of a round. */
  readonly counts: (round: number) => Span;
  /** How many newcomers are followed in the round after this one. Other numbers count as the nearest of these. */
  readonly arrivals: (round: number, count: number) => Span;
  /** The chance that a number is left out from here on. It is 1 for a count that is not followed. */
  readonly omitted: (round: number, count: number) => number;
  /** From a round on: how many counts there are over all rounds, and how many newcomers are followed from them. */
  readonly sizeFrom: (round: number) => { readonly rows: number; readonly steps: number };
}

/** The chance that a round has a kth newcomer, given that it has the one before. It is within 2^-bits. */
export type Hazards = (round: number, k: number) => Fraction;

export function hazardsOf(search: Search, bits: number): Hazards {
  return chanceForWalk(search, bits);
}

export function clockOfPool({ sizes }: Search): Clock {
  return {
    last: sizes.to,
    endsIfEmpty: true,
    counts: (round) => [round, round],
    arrivals: (round) => [isPossible(sizes, round) ? 0 : 1, 1],
    omitted: () => 0,
    sizeFrom: (round) => ({ rows: sizes.to - round + 1, steps: sizes.to - round }),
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
