import { isAnyDecimal } from "../../input/decimals.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { show } from "../../input/messages.js";
import { readArray } from "../../input/primitives.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import type { RankingKeys } from "./ranking.js";

// Helpers for options that hold lists: telling a list from an object, checking a length, and
// collecting candidates from any iterable.

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Whether a value is a list whose first entry is an amount, and not a list again. */
export function isFlat(value: unknown): boolean {
  if (!isList(value) || value.length === 0) return false;
  return typeof value[0] !== "object" || isAnyDecimal(value[0]);
}

/** Refuses a count of candidates, or of pools or records, that is past the limit of a series. */
export function checkCandidates(name: string, count: number): void {
  checkLimit(`the number of ${name}`, count, LIMITS.series);
}

/**
 * Collects the entries of any iterable, or their scores if `score` is given. Each entry is scored
 * as it comes, since a stream may give one object again and again. `check` gets the count as soon
 * as it is known and as it grows, so that it can refuse an endless stream.
 */
export function listOf(
  name: string,
  value: unknown,
  score?: RankingKeys["score"],
  check?: (count: number) => void,
): ArrayLike<unknown> {
  check ??= (count) => {
    checkCandidates(`candidates in ${name}`, count);
  };
  checkIterable(value, name);
  check(knownLength(value) ?? 0);
  if (isList(value) && !score) return value;
  const entries: unknown[] = [];
  for (const entry of value as Iterable<unknown>) {
    check(entries.length + 1);
    entries.push(score ? score(entry) : entry);
  }
  return entries;
}

/**
 * The candidates of all the rounds in one list. Entry r of `ends` counts those of the first r + 1
 * rounds.
 */
export interface InRounds {
  readonly all: unknown[];
  readonly ends: number[];
}

/**
 * Joins one list for each round into one list. The lists before index `first` hold a past, which
 * goes in `all` and is not counted in `ends`.
 */
export function flattened(
  name: string,
  lists: ArrayLike<unknown>,
  first: number,
  score: RankingKeys["score"],
): InRounds {
  const [all, ends]: [unknown[], number[]] = [[], []];
  let before = 0;
  for (let index = 0; index < lists.length; index++) {
    const entry = lists[index];
    if (typeof entry !== "object" || entry === null || !(Symbol.iterator in entry))
      throw new TypeError(
        `with rounds, ${name} must have one list for each round, as in [[1040], [], [990, 1120]], but ${name}[${index}] is ${show(entry)}`,
      );
    const list = listOf(`${name}[${index}]`, entry, score);
    checkCandidates(`candidates in ${name}`, all.length + list.length);
    for (let at = 0; at < list.length; at++) all.push(list[at]);
    if (index < first) before = all.length;
    else ends.push(all.length - before);
  }
  return { all, ends };
}

/**
 * Checks that a list has `count` entries, or with `orMore` at least that many. `plural` says what
 * is counted, as "rounds" does in the error "must have one entry for each of the 8 rounds".
 */
export function readEach(
  name: string,
  value: unknown,
  count: number,
  plural: string,
  orMore: boolean = false,
): readonly unknown[] {
  const entries = readArray(name, value);
  if (orMore ? entries.length >= count : entries.length === count) return entries;
  throw new RangeError(
    `${name} must have one entry for each of the ${count} ${plural}, but has ${entries.length}`,
  );
}

/** Whether a value can have keys of its own, as a range or a law has. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    !isAnyDecimal(value) &&
    !(Symbol.iterator in value)
  );
}
