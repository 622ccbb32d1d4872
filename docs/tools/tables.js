// The manual's computed tables, as rows of cells with the heads first.
import * as secretary from "satisficing-secretary";
import { optimalPolicy, policyOutcomes } from "satisficing-secretary/scenario";
import { TABLE_1, TABLE_2 } from "../../test/support/paper.js";

const SEEDS = 50;
const PARTICLES = 30;

const table1 = () => [
  ["$(r_1, r_2)$", "formula", "as printed", "simulation", "as printed"],
  ...TABLE_1.map(([thresholds, formula, simulation], seed) => [
    thresholds.join(", "),
    secretary.topTwoAdaptiveProbability({ n: 100, thresholds }).toFixed(5),
    formula,
    secretary.simulate({ n: 100, d: 2, thresholds, trials: 100_000, seed }).estimate.toFixed(5),
    simulation,
  ]),
];

const table2 = () => [
  ["d", "n", "annealing", "thresholds", "brute force", "thresholds", "as printed"],
  ...TABLE_2.map(({ n, d, printed }) => [
    d,
    n,
    ...[secretary.annealingSearch, secretary.bruteForceSearch]
      .map((search) => search({ n, d }))
      .flatMap(({ probability, thresholds }) => [probability.toFixed(6), thresholds.join(", ")]),
    printed,
  ]),
];

const small = (value) => (value.isZero() ? "0" : value.toExponential(1));

/** The median and the worst gap to the optimum, over the seeds. */
function gaps(search, options, best) {
  const sorted = Array.from({ length: SEEDS }, (_, seed) =>
    best.minus(search({ ...options, seed }).probability),
  ).sort((a, b) => a.cmp(b));
  return [small(sorted[SEEDS / 2]), small(sorted.at(-1))];
}

const comparison = (evaluations) => () => [
  ["d", "n", "least failure", "annealing, median", "worst", "swarm, median", "worst"],
  ...[2, 10, 25, 50].flatMap((d) =>
    [100, 1e6].map((n) => {
      const problem = { n, d, precision: 40 };
      const best = secretary.optimalStrategy(problem);
      const swarm = { ...problem, particles: PARTICLES, iterations: evaluations / PARTICLES - 1 };
      return [
        d,
        n.toLocaleString("en-US"),
        small(secretary.failureProbability(best)),
        ...gaps(
          secretary.annealingSearch,
          { ...problem, iterations: evaluations - 1 },
          best.probability,
        ),
        ...gaps(secretary.particleSwarmSearch, swarm, best.probability),
      ];
    }),
  ),
];

/** @returns {string[][]} */
function conditions() {
  const plain = secretary.optimalStrategy({ n: 27, d: 3 });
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
    policyOutcomes({ ...plain, ...keys, recall: 0 }).value.toFixed(3),
  ]);
  return [["search", "best rule", "plain rule"], ...rows];
}

export const TABLES = {
  conditions,
  "table 1": table1,
  "table 2": table2,
  "120 evaluations": comparison(120),
  "6000 evaluations": comparison(6000),
};
