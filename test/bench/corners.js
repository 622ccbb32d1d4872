// The costliest calls that the limits admit, and calls built to lie near a rounding boundary.
import * as library from "../../src/browser.ts";
import { alone, duration, heading, row } from "./measure.js";
import { falling, prices, spread } from "./scaling.js";

const n = 1e15;
const precision = 1000;
const run = (first, count) => Array.from({ length: count }, (_, i) => first + i);
const widest = (size, d) => ({ n: size, d, thresholds: spread(size, d), precision });
const steep = falling(100).map((i) => new library.Decimal(`1e${59 * i - 2950}`));

const CALLS = [
  ["successProbability", "n = 10^15, d = 1,000", () => widest(n, 1000)],
  [
    "successProbability",
    "within 10^-1824 of a boundary",
    () => ({ n, d: 1000, thresholds: [985e12 + 1], precision: 1 }),
  ],
  [
    "successProbability",
    "exactly on a boundary",
    () => ({ n, d: 950, thresholds: new Array(1000).fill(n), precision: 1 }),
  ],
  [
    "successProbability",
    '"paper", n = 10,000, d = 100',
    () => ({ ...widest(1e4, 100), method: "paper" }),
  ],
  [
    "successProbability",
    '"paper", one long last phase',
    () => ({ n: 1e4, d: 100, thresholds: run(200, 100), precision, method: "paper" }),
  ],
  ["failureProbability", "n = 10^15, d = 1,000", () => widest(n, 1000)],
  ["exactSuccessProbability", "n = 10,000, d = 1,000", () => widest(1e4, 1000)],
  [
    "phaseProbability",
    "n = 10^15, d = s = 1,000",
    () => ({ n, d: 1000, s: 1000, start: 5e14, end: 6e14, precision }),
  ],
  ["optimalStrategy", "n = 10^15, d = 1,000", () => ({ n, d: 1000, precision })],
  ["optimalStrategy", "n = 1,100, d = 1,000", () => ({ n: 1100, d: 1000, precision })],
  [
    "smallestTolerance",
    "n = 10^15, 140 nines",
    () => ({ n, atLeast: new library.Decimal(`0.${"9".repeat(140)}`) }),
  ],
  [
    "smallestTolerance",
    "n = 1,010, 1,500 nines",
    () => ({ n: 1010, atLeast: new library.Decimal(`0.${"9".repeat(1500)}`) }),
  ],
  ["asymptoticStrategy", "d = 100", () => ({ d: 100, precision })],
  ["bruteForceSearch", "n = 63,001, d = 2", () => ({ n: 63_001, d: 2 })],
  ["bruteForceSearch", "n = 35, d = 19", () => ({ n: 35, d: 19 })],
  ["bruteForceSearch", "n = 467, d = 462", () => ({ n: 467, d: 462 })],
  ["particleSwarmSearch", "n = 10^6, d = 1,000", () => ({ n: 1e6, d: 1000 })],
  [
    "rankProbabilities",
    "n = 10^15, 1,000 ranks and thresholds",
    () => ({ ...widest(n, 1000), upTo: 1000 }),
  ],
  [
    "rankProbabilities",
    "ranks as unlikely as 10^-12000",
    () => ({ n, thresholds: run(n - 1500, 1000), upTo: 1000, precision }),
  ],
  [
    "rankProbabilities",
    "1,000 ranks, each exactly on a boundary",
    () => ({ n: 4e14, thresholds: new Array(1000).fill(4e14), upTo: 1000, precision: 1 }),
  ],
  [
    "stoppingProbabilities",
    "n = 100,000, 1,000 early thresholds",
    () => ({ n: 1e5, thresholds: run(2, 1000), precision }),
  ],
  [
    "outcomeSummary",
    "n = 10^15, 10^6 thresholds",
    () => ({ n, thresholds: run(1e6, 1e6).map((r) => 3 * r), precision }),
  ],
  [
    "outcomeSummary",
    "10^6 equal thresholds, near a boundary",
    () => ({ n: n - 1, thresholds: new Array(1e6).fill(4e14), precision: 2 }),
  ],
  [
    "optimalPayoffStrategy",
    "n = 10^15, payoffs from 10^2950 to 10^-2891",
    () => ({ n, payoffs: steep, precision }),
  ],
  ["minimumRankStrategy", "n = 10^6", () => ({ n: 1e6, precision })],
  [
    "policyOutcomes",
    "n = 10^15, d = 30, 10 choices",
    () => ({ n, d: 30, choices: 10, refusal: 0.33 }),
  ],
  [
    "policyOutcomes",
    "n from 1 to 10^15, d = 30, a cost",
    () => ({ n: { from: 1, to: n }, d: 30, cost: 1e-15 }),
  ],
  ["optimalPolicy", "n = 10^15, d = 30, 1,000 digits", () => ({ n, d: 30, precision })],
  ["policyOutcomes", "n = 10,000, d = 1,000", () => ({ n: 1e4, d: 1000 })],
  ["policyOutcomes", "n = 10,000, d = 100, 100 choices", () => ({ n: 1e4, d: 100, choices: 100 })],
  [
    "policyOutcomes",
    "a Poisson n up to 10,000, d = 1,000",
    () => ({ n: { from: 0, to: 1e4, poisson: 5000 }, d: 1000 }),
  ],
  [
    "policyOutcomes",
    "n from 1 to 10^6, d = 3, fallback −1",
    () => ({ n: { from: 1, to: 1e6 }, d: 3, fallback: -1 }),
  ],
  [
    "policyOutcomes",
    "n from 1 to 2,000, a function",
    () => ({ n: { from: 1, to: 2000 }, payoffs: (rank, size) => Number(10 * rank <= size) }),
  ],
  ["policyOutcomes", "10^5 scores, n = 10^5", () => ({ n: 1e5, distribution: prices(1e5) })],
  ...[
    [100, 10, 3],
    [100, 5, 5],
    [200, 3, 20],
    [1000, 1, 100],
  ].flatMap(([size, d, recall]) =>
    ["optimalPolicy", "policyOutcomes"].map((call) => [
      call,
      `n = ${size}, d = ${d}, recall ${recall}`,
      () => ({ n: size, d, recall, refusal: 0.33 }),
    ]),
  ),
  ["percentileStrategy", "n = 1,000, 1,000 digits", () => ({ n: 1000, precision })],
];

export const CORNERS = Object.fromEntries(
  CALLS.map(([call, what, options]) => [`\`${call}\`, ${what}`, () => library[call](options())]),
);

export function corners() {
  heading("Corners", "call", "time", "peak memory");
  for (const name of Object.keys(CORNERS)) {
    const { ms, megabytes } = alone(name);
    row(name, duration(ms), `${Math.round(megabytes)} MB`);
  }
}
