// The computed tables about scenarios, as rows of cells with the heads first.
import { readFileSync } from "node:fs";
import { optimalStrategy } from "satisficing-secretary";
import {
  decide,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
} from "satisficing-secretary/scenario";

/** @returns {string[][]} */
function conditions() {
  const plain = optimalStrategy({ n: 27, d: 3 });
  const hunt = { n: { from: 15, to: 40 }, refusal: 0.33 };
  const rows = Object.entries({
    "exactly 27 flats": {},
    "15 to 40 flats": { n: hunt.n },
    "27 flats, a third of offers refused": { refusal: hunt.refusal },
    "both: the flat hunt": hunt,
    "the hunt, with `cost: 0.01`": { ...hunt, cost: 0.01 },
    "the hunt, with `fallback: 0.5`": { ...hunt, fallback: 0.5 },
    "the hunt, with `recall: 2`": { ...hunt, recall: 2 },
  }).map(([name, keys]) => [
    name,
    optimalPolicy({ ...plain, ...keys }).value.toFixed(3),
    policyOutcomes({ ...plain, ...keys }).value.toFixed(3),
  ]);
  return [["search", "best rule", "plain rule"], ...rows];
}

/** @returns {(string | number)[][]} */
function past() {
  const counts = [0, 10, 30, 100];
  const chances = counts.map((count) =>
    optimalPolicy({ n: 27, d: 3, past: count, precision: 3 }).value.toFixed(3),
  );
  return [
    ["old listings", ...counts],
    ["chance", ...chances],
  ];
}

/** @returns {string[][]} */
function replays() {
  const goal = { n: 20, d: 3, takeLast: true };
  const rows = Object.entries({ weather: "seattle-highs", earthquakes: "earthquakes" }).flatMap(
    ([name, file]) => {
      const all = readFileSync(`docs/data/${file}.csv`, "utf8").trim().split("\n").slice(1);
      return Object.entries({
        ranks: { ties: "win", series: all.slice(100) },
        past: { ties: "win", past: 100, series: all },
        list: { distribution: all.slice(0, 100), series: all.slice(100) },
      }).map(([rule, keys]) => {
        const { promised, estimate, interval, shuffled } = replayPolicy({ ...goal, ...keys });
        const [said, got, low, high, mixed] = [promised, estimate, ...interval, shuffled].map(
          (chance) => chance.toFixed(2),
        );
        return [`${name}, ${rule}`, said, got, `${low}–${high}`, mixed];
      });
    },
  );
  return [["series, rule", "promised", "got", "95% interval", "shuffled"], ...rows];
}

/** @param {number} length */
const upTo = (length) => Array.from({ length }, (_, index) => index);

/**
 * The refusal of a scenario, if it gets one. At the last position an admitted call has little to do,
 * and after ever worse candidates it meets a tie, which needs the most memory.
 *
 * @param {{ n: number }} scenario
 * @returns {string | undefined}
 */
function refusalOf(scenario) {
  try {
    decide({ ...scenario, seen: upTo(scenario.n).reverse() });
  } catch (error) {
    if (error.key === undefined) throw error;
    return error.message;
  }
}

/** @returns {(string | number)[][]} */
function maxima() {
  const rows = [
    [40, 2],
    [40, 3],
    [40, 5],
    [40, 10],
    [1000, 3],
  ].map(([n, d]) => {
    const games = [6, 20].map((precision) => ({ n, d, precision }));
    const recalls = games.map((game) =>
      upTo(n).findLast((recall) => !refusalOf({ ...game, recall })),
    );
    const pasts = games.map(
      (game) => /at most (\d+)/.exec(refusalOf({ ...game, past: upTo(1e5) }))[1],
    );
    return [n, d, ...[recalls, pasts].map((sizes) => sizes.join("; "))];
  });
  return [["`n`", "`d`", "`recall`", "`past`"], ...rows];
}

export const SCENARIO_TABLES = { conditions, past, replays, maxima };
