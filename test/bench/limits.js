// The stated limits of searches with scores, and inputs that are built to be awkward.
import * as library from "../../src/browser.ts";
import { alone, duration, heading, row } from "./measure.js";
import { CLOCK } from "./rounds.js";
import { prices } from "./scaling.js";

const {
  backtest,
  dealPools,
  decide,
  decider,
  optimalPolicy,
  optimalStrategy,
  policyOutcomes,
  replayPolicy,
} = library;
const list = (length, entry) => Array.from({ length }, (_, index) => entry(index));
const normal = { normal: { mean: 180, sd: 20 } };
const lognormal = { lognormal: { mu: 7, sigma: 0.2 } };
const oddRanks = (count, positions) =>
  list(count, (i) => ({ positions: positions(i), ranks: [2 * i + 1, 2 * i + 1] }));

const BOARDS = [
  [1, 100_000],
  [2, 1000],
  [3, 150],
  [5, 30],
  [10, 10],
];

/** At 6 digits a board limit holds for the whole of its second number, and at 20 for half. */
const boards = BOARDS.flatMap(([d, most]) =>
  [
    [6, most],
    [20, most / 2],
  ].flatMap(([precision, count]) => {
    const name = `d = ${d}, ${precision} digits`;
    const game = { n: 100, d, precision, refusal: 0.33 };
    const distribution = { from: 1, to: count, step: 1 };
    return [
      [`\`optimalPolicy\`, ${name}, past ${count}`, () => optimalPolicy({ ...game, past: count })],
      [`\`decider\`, ${name}, past ${count}`, () => decider({ ...game, past: prices(count) })],
      [
        `\`policyOutcomes\`, ${name}, ${count} scores`,
        () => policyOutcomes({ ...game, distribution }),
      ],
    ];
  }),
);

const cutBoards = [
  [100, 3, 1000],
  [30, 3, 365],
  [100, 5, 100],
].flatMap(([n, d, count]) => {
  const [name, game] = [
    `n = ${n}, d = ${d}, past ${count}, 6 digits`,
    { n, d, precision: 6, refusal: 0.33 },
  ];
  const past = list(count, (index) => index);
  return [
    [`\`optimalPolicy\`, ${name}`, () => optimalPolicy({ ...game, past })],
    [`\`decide\`, ${name}`, () => decide({ ...game, past, seen: [count / 2 + 0.5] })],
  ];
});

const leaving = { departure: 0.1, refusal: 0.33 };
const law = (to) => ({ distribution: { from: 1, to, step: 1 }, fallback: 0 });

/** Every call with rounds or departures admits these, and those that keep or count them with half the past. */
const holding = Object.entries({
  "n = 10,000, d = 10": { n: 1e4, d: 10, ...leaving },
  "365 rounds, d = 5": { rounds: 365, arrivals: { poisson: 1.5 }, d: 5, ...leaving },
  "10 rounds of 20, d = 8, 5 choices": { rounds: 10, arrivals: 20, d: 8, choices: 5, ...leaving },
  "the hunt": { ...CLOCK, d: 3, past: 30 },
  "the hunt, fallback −1": { ...CLOCK, d: 3, past: 15, fallback: -1 },
  "n = 100, d = 3, departures": { n: 100, d: 3, past: 100, ...leaving },
  "n = 40, d = 5, departures": { n: 40, d: 5, past: 15, ...leaving },
  ...Object.fromEntries(
    [26, 630, 1e5].flatMap((count) => [
      [`the hunt's clock, ${count} scores`, { ...CLOCK, ...law(count) }],
      [`n = 300, departures, ${count} scores`, { n: 300, ...leaving, ...law(count) }],
    ]),
  ),
}).flatMap(([name, scenario]) => {
  const { past = 0 } = scenario;
  const [whole, half] = [past, Math.ceil(past / 2)].map((count) => ({
    ...scenario,
    past: prices(count),
    takeLast: true,
  }));
  const [all, some] = [whole, half].map(
    (own) => `${name}${past > 0 ? `, past ${own.past.length}` : ""}`,
  );
  return [
    [`\`optimalPolicy\`, ${all}`, () => optimalPolicy(whole)],
    [`\`decide\`, ${all}`, () => decide({ ...whole, seen: [scenario.rounds ? [7] : 7] })],
    [`\`decider\`, ${some}`, () => decider(half)],
    [`\`policyOutcomes\`, ${some}`, () => policyOutcomes(half)],
  ];
});

export const LIMITS = {
  ...Object.fromEntries([...boards, ...cutBoards, ...holding]),
  "`decide`, n = 100, d = 3, past 1000, 85 worse in a row": () =>
    decide({
      n: 100,
      d: 3,
      precision: 6,
      past: list(1000, (index) => index),
      seen: list(85, (index) => -1 - index),
    }),
  "`optimalPolicy`, a normal law, n = 100,000": () =>
    optimalPolicy({ n: 1e5, distribution: normal, takeLast: true }),
  "`policyOutcomes`, a lognormal law, n = 100,000": () =>
    policyOutcomes({ n: 1e5, distribution: lognormal }),
  "`optimalPolicy`, 100,000 normal laws by position": () =>
    optimalPolicy({
      n: 1e5,
      takeLast: true,
      distribution: { byPosition: list(1e5, (i) => ({ normal: { mean: 180 + i / 1e4, sd: 20 } })) },
    }),
  "`optimalPolicy`, 10^6 steps of a normal law": () =>
    optimalPolicy({ n: 100, distribution: { ...normal, from: 130, to: 230, step: 0.0001 } }),
  "`optimalPolicy`, 10^6 steps of a lognormal law": () =>
    optimalPolicy({ n: 100, distribution: { ...lognormal, from: 500, to: 2500, step: 0.002 } }),
  "`optimalPolicy`, 10^6 scores with weights": () =>
    optimalPolicy({
      n: 100,
      distribution: { scores: prices(1e6), weights: list(1e6, (i) => 1 + (i % 7)) },
    }),
  "`policyOutcomes`, a discount, n = 10^6, d = 10": () =>
    policyOutcomes({ n: 1e6, d: 10, discount: 0.999999 }),
  "`policyOutcomes`, a function as payoffs, n = 10,000": () =>
    policyOutcomes({ n: 1e4, payoffs: (rank) => -rank, takeLast: true }),
  "`optimalPolicy`, best or worst of 10,000": () =>
    optimalPolicy({ n: 1e4, payoffs: (rank, n) => Number(rank === 1 || rank === n) }),
  "`optimalPolicy`, n = 30, d = 10, recall 5, 6 digits": () =>
    optimalPolicy({ n: 30, d: 10, recall: 5, precision: 6 }),
  "`policyOutcomes`, n = 30, d = 10, recall 5, 6 digits": () =>
    policyOutcomes({ n: 30, d: 10, recall: 5, precision: 6 }),
  ...Object.fromEntries(
    [
      [40, 3, "past", 1100, 6],
      [40, 3, "past", 270, 20],
      [40, 5, "recall", 15, 20],
      [1000, 3, "recall", 90, 6],
      [1000, 3, "recall", 43, 20],
    ].map(([n, d, key, most, precision]) => [
      `\`optimalPolicy\`, n = ${n}, d = ${d}, the largest ${key} at ${precision} digits`,
      () => optimalPolicy({ n, d, [key]: most, precision, refusal: 0.33 }),
    ]),
  ),
  "`dealPools`, 10^7 normal scores": () =>
    dealPools({ n: 100, distribution: normal, takeLast: true, trials: 1e5 }),
  "`replayPolicy`, 10^7 numbers, past 30": () =>
    replayPolicy({ n: 27, d: 3, past: 30, series: prices(1e7) }),
  "`replayPolicy`, 10^7 numbers, a normal law": () =>
    replayPolicy({
      n: 20,
      distribution: normal,
      takeLast: true,
      series: list(1e7, () => 150 + 60 * Math.random()),
    }),
  "`replayPolicy`, 10^7 numbers, n = 1": () => replayPolicy({ n: 1, d: 1, series: prices(1e7) }),
  "`replayPolicy`, 100,000 equal scores, d = 1,000": () =>
    replayPolicy({ ...optimalStrategy({ n: 1e5, d: 1000 }), series: list(1e5, () => 1) }),
  "`backtest`, 100,000 equal scores, d = 1,000": () =>
    backtest(
      list(1e5, () => 1),
      optimalStrategy({ n: 1e5, d: 1000 }),
    ),
  "`backtest`, 100,000 marks out of five, d = 100": () =>
    backtest(
      list(1e5, (i) => (7 * i) % 5),
      optimalStrategy({ n: 1e5, d: 100 }),
    ),
  "`backtest`, 10^7 numbers, n = 1": () => backtest(prices(1e7), { n: 1, d: 1, thresholds: [1] }),
  "`policyOutcomes`, n = 100,001, d = 10, 50 choices": () =>
    policyOutcomes({ n: 100_001, d: 10, choices: 50 }),
  "`policyOutcomes`, 8,000 nested windows": () =>
    policyOutcomes({ n: 2e4, d: 1, windows: oddRanks(8000, (i) => [i + 1, 2e4]) }),
  "`policyOutcomes`, 1,000 separate ranks, n = 10^15": () =>
    policyOutcomes({ n: 1e15, d: 1, windows: oddRanks(1000, () => [1, 1e15]) }),
  "`policyOutcomes`, weights from 1e-3000 to 1e2999": () =>
    policyOutcomes({
      n: { from: 1, to: 1e4, weights: list(1e4, (i) => (i % 2 ? "1e2999" : "1e-3000")) },
      d: 100,
    }),
  "`decide`, 7 × 10^6 scores as text": () =>
    decide({ n: 1e8, d: 3, seen: list(7e6, () => String(Math.random())) }),
};

/** With a pattern, only the rows whose names match it. */
export function limits(pattern = "") {
  heading("Limits", "call", "time", "peak memory");
  for (const name of Object.keys(LIMITS).filter((own) => new RegExp(pattern).test(own))) {
    const { ms, megabytes } = alone(name);
    row(name, duration(ms), `${Math.round(megabytes)} MB`);
  }
}
