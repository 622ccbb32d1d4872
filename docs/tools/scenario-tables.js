// The computed tables about scenarios, as rows of cells with the heads first.
import { optimalStrategy } from "satisficing-secretary";
import { decide, optimalPolicy, policyOutcomes } from "satisficing-secretary/scenario";

/** @returns {string[][]} */
function conditions() {
  const plain = optimalStrategy({ n: 27, d: 3 });
  const hunt = { n: { from: 15, to: 40 }, refusal: 0.33 };
  const rows = Object.entries({
    "exactly 27 flats": {},
    "15 to 40 flats": { n: hunt.n },
    "27 flats, a third refused": { refusal: hunt.refusal },
    "15 to 40 flats, a third refused": hunt,
    "the same, with `cost: 0.01`": { ...hunt, cost: 0.01 },
    "the same, with `recall: 2` and no cost": { ...hunt, recall: 2 },
  }).map(([name, keys]) => [
    name,
    optimalPolicy({ ...plain, ...keys }).value.toFixed(3),
    policyOutcomes({ ...plain, ...keys }).value.toFixed(3),
  ]);
  return [["search", "best rule", "textbook rule"], ...rows];
}

/**
 * The largest value that a key of a scenario may have. `decide` admits a scenario before it reads the
 * history, so an impossible history spares the work.
 *
 * @param {{ n: number }} scenario
 * @param {"recall" | "past"} key
 * @returns {number}
 */
function largest(scenario, key) {
  const upTo = (length) => Array.from({ length }, (_, index) => index);
  const isAdmitted = (size) => {
    try {
      decide({ ...scenario, [key]: key === "past" ? upTo(size) : size, seen: [], accepted: [1] });
    } catch ({ key: blamed }) {
      return blamed === "accepted";
    }
  };
  let [low, high] = [0, key === "past" ? 1e5 : scenario.n];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = isAdmitted(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

/**
 * A table of the largest `recall` or `past` that some searches admit, with `keys` added to each.
 *
 * @param {"recall" | "past"} key
 * @param {object} [keys]
 * @returns {(string | number)[][]}
 */
function maxima(key, keys) {
  const shown = (count) => count.toLocaleString("en-US");
  const rows = [
    [40, 2],
    [40, 3],
    [40, 5],
    [40, 10],
    [1000, 3],
  ].map(([n, d]) => [
    shown(n),
    d,
    ...[6, 20].map((precision) => shown(largest({ n, d, precision, ...keys }, key))),
  ]);
  return [["`n`", "`d`", "6 digits", "20 digits"], ...rows];
}

export const SCENARIO_TABLES = {
  conditions,
  "largest recall": () => maxima("recall"),
  "longest past": () => maxima("past"),
  "longest past with a penalty": () => maxima("past", { fallback: -1 }),
};
