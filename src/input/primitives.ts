import { naming } from "./errors.js";
import { invalid, show, wrongType } from "./messages.js";

/** A whole number from `least` to `most`. */
export function readInteger(
  name: string,
  value: unknown,
  least: number,
  most: number = Infinity,
): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!Number.isInteger(value) || value < least || value > most) {
    const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
    throw invalid(name, `a whole number ${range}`, value);
  }
  return value;
}

/** A count of repeats, such as trials. It has no limit but what a double can count. */
export function readCount(name: string, value: unknown, fallback?: number): number {
  return readInteger(name, value === undefined ? fallback : value, 1, Number.MAX_SAFE_INTEGER);
}

/** Any whole number that a double holds exactly. */
export function readSafeInteger(name: string, value: unknown): number {
  return readInteger(name, value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

/** One of a few words. The first is the default. */
export function readChoice<Word extends string>(
  name: string,
  value: unknown,
  choices: readonly Word[],
): Word {
  if (value === undefined) return choices[0];
  const choice = choices.find((word) => word === value);
  if (choice !== undefined) return choice;
  const expected = choices.map((word) => `"${word}"`).join(" or ");
  if (typeof value !== "string") throw wrongType(name, expected, value);
  throw naming(name, new RangeError(`${name} must be ${expected}, but is ${show(value)}`));
}

/** Checks a function that may be left out. */
export function checkCallback(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== "function") {
    throw wrongType(name, "a function", value);
  }
}

export function readArray(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw wrongType(name, "an array", value);
}

/** An array with one entry for each of the first few ranks: 1 to `n` entries. */
export function readRankList(name: string, value: unknown, n: number): readonly unknown[] {
  const entries = readArray(name, value);
  if (entries.length < 1 || entries.length > n) {
    const most = n === Infinity ? "at least 1 entry" : `1 to n = ${n} entries`;
    throw naming(name, new RangeError(`${name} must have ${most}, but has ${entries.length}`));
  }
  return entries;
}
