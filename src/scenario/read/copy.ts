import { tabulate } from "../../arithmetic/lists.js";
import { isAnyDecimal } from "../../input/decimals.js";
import { keysWhere } from "../../input/scenario-keys.js";
import { LAW_KEYS, PARAMETER_KEYS } from "./families.js";
import { isList } from "./lists.js";
import { SIZE_RANGE_KEYS } from "./sizes.js";

const CONDITIONS = /* @__PURE__ */ keysWhere((use) => use.isCondition);

/** An object may inherit these, or have getters for them. */
const INNER_KEYS = [...new Set([...SIZE_RANGE_KEYS, ...LAW_KEYS, ...PARAMETER_KEYS, "byPosition"])];

/** More entries than any admitted scenario has. Past this nothing is copied, and the reader refuses it. */
const MOST_COPIED = 2e7;

/** A law by position holds a list of laws, each of which holds an object or a list. */
const DEEPEST = 4;

/**
 * The scenario's keys as plain data of its own. Each is read once, so that what is checked, what is
 * solved and what a result repeats are the same. A part that stands twice is copied once.
 */
export function copyScenario(options: Record<string, unknown>): Record<string, unknown> {
  const copies = new Map<unknown, unknown>();
  let room = MOST_COPIED;
  function copyKeys(from: object, keys: Iterable<string>, depth: number): Record<string, unknown> {
    const entries: [string, unknown][] = [];
    for (const key of keys) {
      const value = (from as Record<string, unknown>)[key];
      // The candidates of a past are the caller's own, and may be anything, so only their list is copied.
      if (value !== undefined) entries.push([key, copy(value, key === "past" ? DEEPEST : depth)]);
    }
    return Object.fromEntries(entries);
  }
  function copy(value: unknown, depth: number): unknown {
    if (typeof value !== "object" || value === null || depth > DEEPEST) return value;
    if (copies.has(value)) return copies.get(value);
    let own: unknown = value;
    if (isList(value)) {
      room -= value.length;
      if (room >= 0) own = tabulate(value.length, (index) => copy(value[index], depth + 1));
    } else if (
      Object.prototype.toString.call(value) === "[object Object]" &&
      !isAnyDecimal(value)
    ) {
      const keys = Object.keys(value);
      const hidden = INNER_KEYS.filter((key) => key in value && !keys.includes(key));
      own = copyKeys(value, [...keys, ...hidden], depth + 1);
    }
    if (own !== value) copies.set(value, own);
    return own;
  }
  return copyKeys(options, CONDITIONS, 0);
}
