// The computed tables about the paper, as rows of cells with the heads first.
import * as secretary from "satisficing-secretary";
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

export const PAPER_TABLES = {
  "table 1": table1,
  "table 2": table2,
  "120 evaluations": comparison(120),
  "6000 evaluations": comparison(6000),
};
