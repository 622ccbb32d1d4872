// The computed tables about replays and doubts, as rows of cells with the heads first.
import { readFileSync } from "node:fs";
import { dealPools, decider, replayPolicy } from "satisficing-secretary/scenario";

/** @returns {string[][]} */
export function replays() {
  const normal = (mean, sd) => ({ normal: { mean, sd } });
  const goal = { n: 10, prefer: "lower", takeLast: true, distribution: normal(180, 20) };
  const deal = (distribution, seed) =>
    dealPools({ ...goal, distribution, trials: 2000, seed }).pools;
  const levels = deal(normal(0, 16), 2);
  const rows = Object.entries({
    "as the law says": deal(normal(180, 20), 1),
    "dearer each day": deal(normal(180, 20), 1).map((pool) => pool.sort((a, b) => a - b)),
    "20 above the law": deal(normal(200, 20), 1),
    "moving together": deal(normal(180, 12), 1).map((pool, index) =>
      pool.map((fare) => fare + levels[index][0]),
    ),
  }).map(([name, pools]) => {
    const { promised, estimate, shuffled, first, hindsight } = replayPolicy({ ...goal, pools });
    return [
      name,
      ...[promised, estimate, shuffled, first, hindsight].map((fare) => fare.toFixed(0)),
    ];
  });
  return [["fares", "promised", "got", "shuffled", "first", "hindsight"], ...rows];
}

/** @returns {string[][]} */
export function doubts() {
  const [n, before] = [27, 30];
  const rows = Object.entries({
    "Seattle's highs": "seattle-highs",
    earthquakes: "earthquakes",
  }).map(([name, file]) => {
    const series = readFileSync(`docs/data/${file}.csv`, "utf8").trim().split("\n").slice(1);
    const goal = { n, d: 3, ties: "win", precision: 4 };
    const { plays } = replayPolicy({ ...goal, past: before, series });
    const doubted = plays.filter(({ seen }, index) => {
      const own = series.slice(index * n, index * n + before + seen);
      const advise = decider({ ...goal, past: own.splice(0, before) });
      return own.some((_, last) => advise({ seen: own.slice(0, last + 1) }).doubts.length > 0);
    });
    const won = (list) => `${list.filter(({ value }) => value > 0).length} of ${list.length}`;
    return [name, won(doubted), won(plays.filter((play) => !doubted.includes(play)))];
  });
  return [["series", "successes after a doubt", "successes with no doubt"], ...rows];
}
