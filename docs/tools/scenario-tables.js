// The computed tables about scenarios, as rows of cells with the heads first.
import { buildSync } from "esbuild";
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

// The table that the readers refuse by is no part of the package's exports, so it is built from its source.
const [source] = buildSync({
  entryPoints: ["src/scenario/read/mixes.ts"],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { MIXES, LEAVING_MIX } = await import(
  `data:text/javascript,${encodeURIComponent(source.text)}`
);

/** @returns {string[][]} */
function mixes() {
  const keys =
    /\b(n|d|rounds|arrivals|departure|payoffs|past|distribution|recall|shortlist|compare|discount|fallback|cutoffs|windows|thresholds|bestCutoffs|meanError|leaving)\b|^rule$/g;
  const all = [...MIXES, LEAVING_MIX];
  const rows = [...new Set(all.map(({ subject }) => subject))].map((subject) => {
    const own = all.filter((mix) => mix.subject === subject);
    const needed = own.flatMap(({ needs = [] }) => needs);
    const refused = own.flatMap(({ excludes = [] }) => excludes);
    const parts = [
      needed.length > 0 && `needs ${needed.join(", ")}`,
      refused.length > 0 && `not with ${refused.join(", ")}`,
    ];
    return [subject, parts.filter(Boolean).join("; ")].map((cell) => cell.replace(keys, "`$&`"));
  });
  return [["what you give", "its terms"], ...rows];
}

export const SCENARIO_TABLES = {
  conditions,
  "largest recall": () => maxima("recall"),
  "longest past": () => maxima("past"),
  "longest past with a penalty": () => maxima("past", { fallback: -1 }),
  mixes,
};
