import { checkKeys, checkObject, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { readThresholds } from "../../input/arguments.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Span } from "../model/rule.js";

// Reads `windows`, `quits` and `thresholds`. All three become windows: spans of positions in which
// a rule offers to some ranks, or stops.

const WINDOW_KEYS = /* @__PURE__ */ wordsOf("left positions ranks");
const QUIT_KEYS = /* @__PURE__ */ wordsOf("left positions");
const WINDOWS: Limit = { most: 1e6, wayOut: "merge neighbours" };

/** A span of positions at which a rule offers to some `ranks`. A window with no `ranks` quits. */
export interface Window {
  /** `undefined` for any number of choices left. */
  readonly left?: number | undefined;
  readonly positions: Span;
  readonly ranks?: Span;
}

function readSpan(name: string, value: unknown): Span {
  const ends = readArray(name, value);
  if (ends.length !== 2)
    throw new RangeError(`${name} must have 2 entries, but has ${ends.length}`);
  const first = readInteger(`${name}[0]`, ends[0], 1);
  return [first, readInteger(`${name}[1]`, ends[1], first)];
}

export function readWindows(name: "windows" | "quits", value: unknown): Window[] {
  const entries = readArray(name, value);
  checkLimit(`the length of ${name}`, entries.length, WINDOWS);
  return Array.from(entries, (entry, index) => {
    const at = `${name}[${index}]`;
    checkObject(at, entry);
    checkKeys(at, entry, name === "windows" ? WINDOW_KEYS : QUIT_KEYS);
    const { left } = entry;
    return {
      left: left === undefined ? undefined : readInteger(`${at}.left`, left, 1),
      positions: readSpan(`${at}.positions`, entry.positions),
      ...(name === "windows" ? { ranks: readSpan(`${at}.ranks`, entry.ranks) } : {}),
    };
  });
}

/**
 * Reads `windows`. If every window names a number of choices left, no such number may be missing.
 */
export function readOfferWindows(value: unknown, choices: number): Window[] {
  const windows = readWindows("windows", value);
  const named = new Set(windows.map(({ left }) => left));
  if (windows.length === 0 || named.has(undefined)) return windows;
  for (let left = choices; left > 0; left--) {
    if (named.has(left)) continue;
    throw new RangeError(
      `windows has none with left = ${left}, though choices is ${choices}: add one, or leave left out to mean any`,
    );
  }
  return windows;
}

/**
 * The windows of a strategy from the root entry. Its thresholds may lie past `to`, the largest size
 * of the pool.
 */
export function readThresholdWindows(value: unknown, to: number): Window[] {
  const thresholds = readThresholds("thresholds", value, Infinity, LIMITS.longThresholds);
  return thresholds.flatMap((first, index): Window[] => {
    const next = thresholds.at(index + 1) ?? to + 1;
    return first < next ? [{ positions: [first, next - 1], ranks: [1, index + 1] }] : [];
  });
}
