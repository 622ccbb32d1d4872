import { tabulate } from "../../arithmetic/lists.js";
import { isAnyDecimal } from "../../input/decimals.js";
import { keysWhere } from "../../input/scenario-keys.js";
import { LAW_KEYS, PARAMETER_KEYS } from "./families.js";
import { isList } from "./lists.js";
import { SIZE_RANGE_KEYS } from "./sizes.js";

// Copies the conditions of a call before anything reads them. A caller's getters then run once, and
// a later change to the caller's objects changes nothing.

const CONDITIONS = /* @__PURE__ */ keysWhere((use) => use.isCondition);

/** The keys inside a range or a law. They are copied even where an object inherits them. */
const INNER_KEYS = [...new Set([...SIZE_RANGE_KEYS, ...LAW_KEYS, ...PARAMETER_KEYS, "byPosition"])];

/**
 * No scenario within the limits has this many entries. Lists past it are left uncopied, so that
 * their reader can refuse them at once.
 */
const MOST_COPIED = 2e7;

/**
 * How deep objects and lists are copied. The deepest are the scores or parameters of a law inside
 * `byPosition`.
 */
const DEEPEST = 4;

/**
 * The conditions among some options, as plain data. An object that stands twice is copied once, so
 * a law that many positions share stays one law.
 */
export function copyScenario(options: Record<string, unknown>): Record<string, unknown> {
  const copies = new Map<unknown, unknown>();
  let room = MOST_COPIED;
  function copyKeys(from: object, keys: Iterable<string>, depth: number): Record<string, unknown> {
    const entries: [string, unknown][] = [];
    for (const key of keys) {
      const value = (from as Record<string, unknown>)[key];
      // The candidates of a past may be any objects, so only their list is copied.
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
