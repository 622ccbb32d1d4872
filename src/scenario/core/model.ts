import type { Decimal } from "decimal.js";
import { DEFAULT_PRECISION, result } from "../../arithmetic/decimal.js";
import type { Fraction } from "../../arithmetic/fraction.js";

/** The law of the pool's size. A known n has `from === to`, and with no `shape` it is uniform. */
export interface Sizes {
  readonly from: number;
  readonly to: number;
  readonly shape?: { readonly weights: readonly bigint[] } | { readonly poisson: Fraction };
}

/** Amounts are whole numbers of 10^-places, and none is further from 0 than `largest` ≥ 1. */
export interface Units {
  readonly places: number;
  readonly largest: bigint;
}

/** The units of chances and counts. */
export const COUNTS: Units = { places: 0, largest: 1n };

/** What each overall rank pays. `d` is a list of ones. */
export interface Payoffs {
  /** Ranks past this pay 0 in a pool of any size. */
  readonly depth: number;
  /** One list for each size from `from` on, or a single list for them all. */
  readonly lists: readonly (readonly bigint[])[];
  /** Whether a better rank never pays less. Then the best rule offers to the best few ranks. */
  readonly falling: boolean;
}

/** A scenario that has been checked. Higher is better throughout: prices have been negated. */
export interface Model {
  readonly sizes: Sizes;
  /** With `scores`, no rank pays. */
  readonly payoffs: Payoffs;
  /** The distribution, best first. */
  readonly scores: readonly bigint[] | undefined;
  /** −1 where the caller's values are prices. */
  readonly direction: 1n | -1n;
  readonly choices: number;
  /** The chance that an offer is accepted. */
  readonly acceptance: Fraction;
  readonly cost: bigint;
  readonly fallback: bigint;
  readonly recall: number;
  readonly units: Units;
  readonly precision: number;
}

export const NO_PAYOFFS: Payoffs = { depth: 0, lists: [[]], falling: true };

/** What the ranks pay in a pool of this size. Ranks past the end of the list pay 0. */
export function payoffsAt({ lists }: Payoffs, sizes: Sizes, size: number): readonly bigint[] {
  return lists[lists.length === 1 ? 0 : size - sizes.from];
}

/** An amount in the caller's own units, exactly. */
export function amountOf({ units, direction }: Model, whole: bigint): Decimal {
  return result(`${whole * direction}e-${units.places}`, DEFAULT_PRECISION);
}

/** A candidate who can get an offer now. */
export interface Reachable {
  readonly position: number;
  /** Among everyone seen so far. */
  rank: number;
}

/** A moment of a search. */
export interface Moment {
  /** How many candidates have been seen. */
  readonly seen: number;
  readonly left: number;
  readonly reach: readonly Reachable[];
  /** Whether the pool was found to have run out before its largest size. */
  readonly ended: boolean;
}
