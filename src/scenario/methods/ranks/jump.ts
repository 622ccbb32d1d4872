import { times } from "../../../arithmetic/integers.js";
import type { Move } from "../../model/rule.js";
import { type Rewards, Vector } from "./vector.js";

// A jump crosses many positions in the time of a few steps. While no decision changes, a step back
// from position i adds A·y/i to the vector y, for a constant matrix A. By Newton's series, the
// vector k steps back from position u is then the sum of the terms
//
//     term_0 = y,    term_(r+1) = (A + r)·term_r · (k − r) / ((r + 1)(u − r)).
//
// The terms soon shrink by about k/u each, so a few give all the digits. The same terms bound how
// far each gain moves on the way, which proves that no decision changed.
// docs/scenario-mathematics.md derives this, and the bound on its error.

/**
 * A quantity that is linear in the vector. A decision might change if it moved by `margin` in the
 * direction that it must not.
 */
export interface Guard {
  readonly of: (vector: Vector) => bigint;
  readonly mustNot: "rise" | "fall";
  readonly margin: bigint;
}

/** A stretch of the walk that begins at `position` and keeps the same moves. */
export interface Segment {
  readonly rewards: Rewards;
  readonly start: Vector;
  readonly position: number;
  readonly moves: readonly Move[];
  /** How many ranks each move offers to. */
  readonly widths: readonly number[];
  /** What each rank pays, where the pool can end at every position of the segment. */
  readonly ending: readonly bigint[] | undefined;
  readonly guards: readonly Guard[];
  /** Is called for each term, to run the meter. */
  readonly onTerm: () => void;
}

/** A term with nothing further from 0 than this is dropped, and ends the series. */
const NEGLIGIBLE = 16n;

/** A jump from position u covers at most LEAP × u/ν positions, where ν is the norm of A. */
const LEAP = 4;

/**
 * A bound on the units of error that one term adds to a jump. Its divisions lose under 2 units, and
 * the later terms, which are computed from it, multiply that by at most 4^LEAP. The dropped term
 * loses 16 times 4^LEAP in the same way, and at least three terms share that loss.
 */
export const ERROR_OF_TERM = 2 ** 12;

/** A bound on the sum of the sizes of the entries in any row of A. */
export function normOf(depth: number, widest: number): number {
  return Math.max(2 * depth, 3 * widest, 2 * LEAP);
}

export function longestJump(position: number, norm: number): number {
  return Math.floor((position * LEAP) / norm);
}

/** About how many terms a jump needs. */
export function termsOf(position: number, length: number, bits: number): number {
  return Math.min(length, 3 + bits / Math.log2(position / length));
}

/** Term r + 1 of a jump of `length` positions. */
function nextTerm(segment: Segment, term: Vector, r: number, length: number): Vector {
  const { rewards, start, position, moves, widths, ending } = segment;
  const [above, below, order] = [BigInt(length - r), times(r + 1, position - r), BigInt(r)];

  // The entries m·i, T and i·T are polynomials in i, where m is the mass of each size. So their
  // terms are exact, and only the first two are not 0.
  const [k, u, m] = [BigInt(length), BigInt(position), ending ? 1n : 0n];
  const mass = ending && r < 2 ? (r === 0 ? u : -k) : 0n;
  const survival = r === 0 ? k * m : 0n;
  const exposure = r === 0 ? k * (m * (u - 1n) - start.survival) : r === 1 ? -m * k * (k - 1n) : 0n;

  const worth: bigint[] = [];
  const depth = ending && r < 2 ? ending.length : term.worth.length;
  for (let x = 1, rank = 1n; x <= depth; x++, rank++) {
    const own = term.worthOf(x);
    let rate = (term.worthOf(x + 1) - own) * rank + own * order;
    if (ending && r < 2) rate += ending[x - 1] * mass;
    worth.push((rate * above) / below);
  }
  while (worth.at(-1) === 0n) worth.pop();

  const going = [0n];
  for (let left = 1; left <= moves.length; left++) {
    const { runs, quits } = moves[left - 1];
    const rate = quits ? 0n : term.rate(rewards, left, runs, widths[left - 1], position);
    going.push(((rate + term.going[left] * order) * above) / below);
  }
  segment.onTerm();
  return new Vector(worth, going, survival, exposure);
}

/** How far a term moves a guarded quantity the wrong way. */
function harm({ of, mustNot }: Guard, term: Vector): bigint {
  const change = mustNot === "rise" ? of(term) : -of(term);
  return change > 0n ? change : 0n;
}

/** The length of jump that uses up no guard's margin, if each harm grows evenly over `length`. */
function lengthWithin(guards: readonly Guard[], harms: readonly bigint[], length: number): number {
  return guards.reduce((least, { margin }, index) => {
    if (harms[index] < margin) return least;
    if (margin <= 0n) return 0;
    return Math.min(least, Number(((margin - 1n) * BigInt(length)) / harms[index]));
  }, length);
}

/**
 * A length up to `most` that is likely to be proved safe. It is a little short of the point at
 * which a guard would fail if it kept its present slope.
 */
export function guessLength(segment: Segment, most: number, norm: number): number {
  if (segment.guards.length === 0) return most;
  const far = 4 * most;
  const slope = nextTerm(segment, segment.start, 0, far);
  const harms = segment.guards.map((guard) => harm(guard, slope));
  const length = lengthWithin(segment.guards, harms, far);
  return Math.min(most, Math.floor(length / (1 + (norm * length) / (4 * segment.position))));
}

const isNegligible = (value: bigint): boolean => value <= NEGLIGIBLE && value >= -NEGLIGIBLE;

/**
 * The vector `length` positions back, if the jump is proved to change no decision. Otherwise it
 * gives a shorter length to try. Each term's coefficient grows with the length, so on the way a
 * guarded quantity moves by no more than the sum of its harmful terms.
 */
export function jump(segment: Segment, length: number): Vector | number {
  const { start, guards } = segment;
  const [worth, going] = [[...start.worth], [...start.going]];
  const harms = guards.map(() => 0n);
  for (let r = 0, term = start; r < length; r++) {
    term = nextTerm(segment, term, r, length);
    if (r >= 2 && term.going.every(isNegligible) && term.worth.every(isNegligible)) break;
    for (let index = 0; index < term.worth.length; index++) worth[index] += term.worth[index];
    for (let left = 1; left < going.length; left++) going[left] += term.going[left];
    for (let index = 0; index < guards.length; index++) harms[index] += harm(guards[index], term);
  }
  const proved = lengthWithin(guards, harms, length);
  // The length `proved` is sure to pass, but is far too short where the harm lies in later terms.
  if (proved < length) return Math.max(proved, Math.floor(length / 8));
  const survival = start.survival + (segment.ending ? BigInt(length) : 0n);
  return new Vector(worth, going, survival, survival * BigInt(segment.position - length));
}
