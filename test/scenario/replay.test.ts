import fc from "fast-check";
import { expect, test } from "vitest";
import { backtest, optimalStrategy } from "../../src/index.js";
import {
  dealPools,
  decide,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import {
  gradedGoals,
  listGoals,
  namedGoals,
  pastGoals,
  scenarios,
  scoreGoals,
  withRecall,
} from "../support/scenarios.js";
import { THOROUGH } from "../support/thorough.js";

const everyKind = fc.oneof(
  scenarios(1, 8),
  scenarios(1, 6, listGoals).chain(withRecall),
  scenarios(1, 8, scoreGoals),
  scenarios(1, 8, namedGoals),
  scenarios(1, 8, (to) => gradedGoals(to, listGoals)),
  scenarios(1, 8, pastGoals(12, listGoals)),
);

/** Follows `decide` through one pool, in which those at the positions `refusers` say no. */
function follow(scenario, pool, refusers) {
  const [past, candidates] = [pool.slice(0, scenario.past ?? 0), pool.slice(scenario.past ?? 0)];
  const search = { past, seen: [], accepted: [], refused: [], ended: false, precision: 6 };
  for (;;) {
    const { action, position } = decide({ ...scenario, ...search });
    if (action === "stop") return [search.seen.length, search.accepted, search.refused];
    if (action === "offer")
      (refusers.includes(position) ? search.refused : search.accepted).push(position);
    else if (search.seen.length === candidates.length) search.ended = true;
    else search.seen.push(candidates[search.seen.length]);
  }
}

test("a replay makes the moves of decide, with ties and with scores outside the law", () => {
  fc.assert(
    fc.property(everyKind, fc.nat(), fc.constantFrom("lose", "win"), (given, seed, ties) => {
      const scenario = { ...given, ties };
      const pools = dealPools({ ...given, trials: 3, seed }).pools.map((pool) =>
        pool.map((score) => (seed % 2 ? score : Math.round(score / 2) - 1)),
      );
      const { plays } = replayPolicy({ ...scenario, pools, seed });
      for (const [index, { seen, chosen, refused }] of plays.entries())
        expect([seen, chosen.map(({ position }) => position), refused]).toEqual(
          follow(scenario, pools[index], refused),
        );
    }),
    { numRuns: THOROUGH ? 300 : 40 },
  );
});

test("a replay of a root strategy makes the choices of backtest", () => {
  fc.assert(
    fc.property(
      between(3, 12),
      between(1, 3),
      fc.array(between(0, 15), { minLength: 12, maxLength: 60 }),
      fc.boolean(),
      (n, d, series, takeLast) => {
        const rule = { ...optimalStrategy({ n, d }), takeLast, prefer: "lower" };
        const [ours, root] = [replayPolicy({ ...rule, series }), backtest(series, rule)];
        expect([ours.estimate, ours.unused]).toEqual([
          expect.closeTo(root.estimate, 12),
          root.unused,
        ]);
        expect(ours.plays.map(({ chosen }) => chosen[0]?.position)).toEqual(
          root.picks.map((pick) => pick?.position),
        );
      },
    ),
    { numRuns: 15 },
  );
});

test("in a series, each pool's past is the entries just before it", () => {
  const game = { n: 5, d: 2, past: 3 };
  const series = range(1, 25).map((i) => (i * 11) % 26);
  const pools = range(0, 3).map((index) => series.slice(5 * index, 5 * index + 8));
  const replay = replayPolicy({ ...game, series });
  expect([replay.plays, replay.unused]).toEqual([replayPolicy({ ...game, pools }).plays, 2]);
});

test("a trend shows as a gap between the replay and its shuffles, which keep the promise", () => {
  const reports = [];
  const onProgress = ({ done, total }) => reports.push([done, total]);
  const { estimate, shuffled, promised } = replayPolicy({
    n: 30,
    d: 3,
    series: range(1, 300),
    onProgress,
  });
  expect([estimate, promised]).toEqual([
    0,
    optimalPolicy({ n: 30, d: 3, precision: 6 }).value.toNumber(),
  ]);
  // Five standard errors of a chance, over 10,000 plays.
  expect(Math.abs(shuffled - promised)).toBeLessThan(5 * 0.005);
  expect(reports.at(-1)).toEqual([10, 10]);
});

test("a rule function sees the scores, and plays as the same cutoffs do", () => {
  const game = {
    n: 6,
    distribution: { normal: { mean: 180, sd: 20 } },
    prefer: "lower",
    takeLast: true,
  };
  const line = (position) => 160 + 5 * position;
  const rule = (_, __, scores) => scores.at(-1) <= line(scores.length);
  const cutoffs = [range(1, 6).map(line)];
  const { pools } = dealPools({ ...game, trials: 50 });
  const [byFunction, byData] = [{ rule }, { cutoffs }].map((own) =>
    replayPolicy({ ...game, ...own, pools }),
  );
  expect([byFunction.plays, byFunction.promised]).toEqual([byData.plays, undefined]);
  const graded = { ...game, d: 2, distribution: range(150, 210), trials: 99 };
  expect(simulatePolicy({ ...graded, rule })).toEqual(simulatePolicy({ ...graded, cutoffs }));
});

test("it gets no scores in a simulation on ranks, or under compare", () => {
  const given = new Set();
  const rule = (_, __, scores) => given.add(scores) && false;
  simulatePolicy({ n: 3, d: 1, rule, trials: 2 });
  replayPolicy({ n: 3, d: 1, rule, series: [1, 2, 3], compare: (a, b) => a - b });
  expect([...given]).toEqual([undefined]);
});

test.each([
  { from: -1, to: 3 },
  { scores: [1, 2, 5], weights: [1, 8, 2.5] },
  { normal: { mean: 1, sd: 2 } },
  { normal: { mean: 0, sd: 1 }, from: 8 },
  { normal: { mean: 0, sd: 1 }, from: -9, to: -8.5 },
  { normal: { mean: 0, sd: 1 }, from: -0.2, to: 0.9 },
  { normal: { mean: 3, sd: 1 }, from: 1, to: 5, step: 1 },
  { lognormal: { mu: 1, sigma: 0.7 }, to: 5 },
  { exponential: { mean: 2 }, from: 30 },
  { exponential: { mean: 2 }, from: 1, to: 2 },
])("scores dealt from %j fit their law", (distribution) => {
  const trials = 20_000;
  const game = { n: 1, distribution, fallback: 0, precision: 6 };
  const scores = dealPools({ ...game, trials })
    .pools.flat()
    .sort((a, b) => a - b);
  // By the inequality of Dvoretzky, Kiefer and Wolfowitz, a fair deal is further off once in a million.
  const tolerance = Math.sqrt(Math.log(2e6) / (2 * trials));
  for (const tenth of range(1, 9)) {
    const cutoff = scores[(tenth * trials) / 10];
    const chance = policyOutcomes({ ...game, cutoffs: [[cutoff]] }).chosen[1].toNumber();
    expect(Math.abs(1 - scores.indexOf(cutoff) / trials - chance)).toBeLessThan(tolerance);
  }
});

test("without a law, a deal is 1, 2, 3 and so on in random order, with its past first", () => {
  const game = { n: { from: 2, to: 4 }, d: 1, past: 2, trials: 30, seed: 7 };
  const { pools } = dealPools(game);
  expect(new Set(pools.map(({ length }) => length))).toEqual(new Set([4, 5, 6]));
  for (const pool of pools) expect(pool.toSorted()).toEqual(range(1, pool.length));
  expect(dealPools(game).pools).toEqual(pools);
  expect(dealPools({ ...game, seed: 8 }).pools).not.toEqual(pools);
});

test("random ties favour nobody, and lots are drawn afresh for each pool", () => {
  const pools = new Array(4000).fill([5, 5]);
  const { estimate } = replayPolicy({ n: 2, d: 1, thresholds: [2], ties: "random", pools });
  // Five standard errors of a fair coin.
  expect(Math.abs(estimate - 0.5)).toBeLessThan(2.5 / Math.sqrt(pools.length));
});

test.each([
  ["lose", undefined],
  ["win", 290],
])("ties that %s do so late in a long pool too", (ties, position) => {
  const { plays } = replayPolicy({
    n: 300,
    d: 1,
    thresholds: [290],
    ties,
    series: new Array(300).fill(5),
  });
  expect(plays[0].chosen[0]?.position).toBe(position);
});

test("a pool is shuffled together with its past", () => {
  // Left in its place, a past that beats the whole pool would make every candidate look poor.
  const { shuffled, promised } = replayPolicy({
    n: 5,
    d: 1,
    past: range(101, 120),
    pools: [range(1, 5)],
  });
  expect(Math.abs(shuffled - promised)).toBeLessThan(5 * 0.005);
});

test("the plays of over 100,000 pools keep their own ranks", () => {
  const pools = range(0, 100_001).map((index) => (index % 3 === 0 ? [1, 2] : [2, 1]));
  const { plays } = replayPolicy({ n: 2, d: 1, thresholds: [1], pools });
  expect(plays.findIndex(({ chosen }, index) => chosen[0].rank !== (index % 3 === 0 ? 2 : 1))).toBe(
    -1,
  );
});

test("a stream that gives one object again and again is scored as it comes", () => {
  function* rows(prices) {
    const row = {};
    for (const price of prices) yield Object.assign(row, { price });
  }
  const [prices, score] = [[3, 1, 4, 2, 6, 5], (row) => row.price];
  const [game, days] = [
    { n: 6, d: 1 },
    { rounds: 1, arrivals: 6, departure: 1, d: 1 },
  ];
  const third = [{ position: 3, rank: 3 }];
  expect(replayPolicy({ ...game, score, series: rows(prices) }).plays[0].chosen).toEqual(third);
  expect(replayPolicy({ ...game, score, pools: [rows(prices)] }).plays[0].chosen).toEqual(third);
  expect(replayPolicy({ ...days, score, pools: [[rows(prices)]] }).plays[0].chosen).toEqual([
    { position: 5, rank: 1 },
  ]);
  expect(decide({ ...game, score, seen: rows([3, 1, 4]) }).action).toBe("offer");
  expect(decide({ ...days, score, seen: [rows(prices)] }).position).toBe(5);
});
