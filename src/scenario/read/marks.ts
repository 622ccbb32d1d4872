import { checkKeys, checkObject, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Budget } from "../core/budget.js";
import type { Model } from "../core/model.js";
import { type Mark, type Schedule, type Span, stretchesOf } from "../core/schedule.js";

const WINDOW_KEYS = /* @__PURE__ */ wordsOf("left positions ranks");
const QUIT_KEYS = /* @__PURE__ */ wordsOf("left positions");
const MARKS: Limit = { most: 1e6, wayOut: "merge neighbours" };

/** A mark that holds for one number of choices left, or for any. */
export interface LeftMark extends Mark {
  readonly left?: number | undefined;
}

function readSpan(name: string, value: unknown): Span {
  const ends = readArray(name, value);
  if (ends.length !== 2)
    throw new RangeError(`${name} must have 2 entries, but has ${ends.length}`);
  const first = readInteger(`${name}[0]`, ends[0], 1);
  return [first, readInteger(`${name}[1]`, ends[1], first)];
}

export function readMarks(name: "windows" | "quits", value: unknown): LeftMark[] {
  const entries = readArray(name, value);
  checkLimit(`the length of ${name}`, entries.length, MARKS);
  return Array.from(entries, (entry, index) => {
    const at = `${name}[${index}]`;
    checkObject(at, entry);
    checkKeys(at, entry, name === "windows" ? WINDOW_KEYS : QUIT_KEYS);
    return {
      left: entry.left === undefined ? undefined : readInteger(`${at}.left`, entry.left, 1),
      positions: readSpan(`${at}.positions`, entry.positions),
      ...(name === "windows" ? { ranks: readSpan(`${at}.ranks`, entry.ranks) } : {}),
    };
  });
}

export function readWindows(value: unknown, choices: number): LeftMark[] {
  const windows = readMarks("windows", value);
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

/** A strategy from the root, whose thresholds may lie past the end of this pool. */
export function readThresholdMarks(
  value: unknown,
  takeLast: boolean,
  { sizes, choices }: Model,
): LeftMark[] {
  const { from, to } = sizes;
  const entries = readArray("thresholds", value);
  if (entries.length === 0)
    throw new RangeError("thresholds must have at least 1 entry, but has 0");
  checkLimit("the length of thresholds", entries.length, LIMITS.longThresholds);
  const thresholds = Array.from(entries, (entry, index) =>
    readInteger(`thresholds[${index}]`, entry, 1),
  );
  const marks = thresholds.flatMap((first, index): LeftMark[] => {
    const next = thresholds.at(index + 1) ?? Math.max(first, to + 1);
    if (next < first) {
      throw new RangeError(
        `thresholds must not decrease, but thresholds[${index + 1}] = ${next} follows ${first}`,
      );
    }
    return first < next ? [{ positions: [first, next - 1], ranks: [1, index + 1] }] : [];
  });
  if (!takeLast) return marks;
  if (from < to) {
    throw new TypeError(
      "takeLast needs a known n: with a range you never know who is last, so set takeLast: false",
    );
  }
  for (let left = 1; left <= choices; left++)
    marks.push({ left, positions: [to - left + 1, to], ranks: [1, to] });
  return marks;
}

/** The stretches for each number of choices left. Those that no mark names share theirs. */
export function scheduleOf(
  marks: readonly LeftMark[],
  { sizes, choices }: Model,
  budget: Budget,
): Schedule {
  const own = Array.from({ length: choices + 1 }, (): Mark[] => []);
  for (const mark of marks) own.at(mark.left ?? 0)?.push(mark);
  const [any, ...named] = own;
  budget.expect(
    40 * any.length * named.filter((list) => list.length > 0).length,
    "lower choices, or give a shorter rule",
  );
  const shared = stretchesOf(any, sizes.to, budget);
  return named.map((list) =>
    list.length === 0 ? shared : stretchesOf([...any, ...list], sizes.to, budget),
  );
}
