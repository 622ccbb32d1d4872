// The computed tables about replays and doubts, as rows of cells with the heads first.
import { readFileSync } from "node:fs";
import { dealPools, decider, replayPolicy } from "satisficing-secretary/scenario";

/** @returns {string[][]} */
export function replays() {
  const normal = (mean, sd) => ({ normal: { mean, sd } });
  const goal = { n: 8, prefer: "lower", takeLast: true, distribution: normal(60, 10) };
  const deal = (distribution, seed) =>
    dealPools({ ...goal, distribution, trials: 2000, seed }).pools;
  // A level with an sd of 8 and prices with an sd of 6 about it make up the law's sd of 10.
  const levels = deal(normal(0, 8), 2);
  const rows = Object.entries({
    "1. as expected": deal(normal(60, 10), 1),
    "2. rising": deal(normal(60, 10), 1).map((pool) => pool.sort((a, b) => a - b)),
    "3. 10 dearer": deal(normal(70, 10), 1),
    "4. alike": deal(normal(60, 6), 1).map((pool, index) =>
      pool.map((price) => price + levels[index][0]),
    ),
  }).map(([name, pools]) => {
    const { estimate, shuffled, first } = replayPolicy({ ...goal, pools });
    return [name, ...[estimate, shuffled, first].map((price) => price.toFixed(0))];
  });
  return [["prices", "got", "shuffled", "first"], ...rows];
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
