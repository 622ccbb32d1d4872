import * as root from "../../src/index.js";
import * as plots from "../../src/plot/index.js";

export const library = { ...root, ...plots };

const problem = { n: 12, d: 2 };
const rule = { n: 12, thresholds: [4, 9], takeLast: true };
const precision = 25;
const random = { seed: 3, onProgress: () => undefined };
const payoffs = [3, 0.1];
const ranking = { prefer: "lower", ties: "random", seed: 3 };

/** A good call to every function that takes one object, with every key that it reads. */
export const CALLS = {
  selectionProbability: { s: 2, k: 7, m: 3, precision },
  phaseProbability: { ...problem, s: 2, start: 4, end: 9, method: "paper", precision },
  successProbability: { ...problem, ...rule, method: "telescoped", precision },
  failureProbability: { ...problem, ...rule, precision },
  exactSuccessProbability: { ...problem, ...rule },
  classicProbability: { n: 12, start: 5, precision },
  topTwoStrictProbability: { n: 12, start: 5, end: 9, precision },
  topTwoRelaxedProbability: { n: 12, start: 5, precision },
  topTwoAdaptiveProbability: { n: 12, thresholds: [4, 9], precision },
  simulate: { ...problem, ...rule, ...random, trials: 50, algorithm: "shuffle" },
  optimalStrategy: { ...problem, takeLast: true, precision },
  bruteForceSearch: { ...problem, takeLast: true, precision, onProgress: random.onProgress },
  annealingSearch: {
    ...problem,
    ...random,
    takeLast: true,
    precision,
    iterations: 9,
    rescaleFactor: 50,
    initial: [3, 5],
  },
  particleSwarmSearch: {
    ...problem,
    ...random,
    takeLast: true,
    precision,
    iterations: 9,
    particles: 4,
  },
  searchSpaceSize: problem,
  asymptoticStrategy: { d: 2, takeLast: true, precision },
  smallestTolerance: { n: 12, atLeast: 0.777777, takeLast: true, precision },
  toleranceForPercent: { n: 123_456, percent: 29.123 },
  startSelection: { ...rule, ...ranking, score: Number },
  advise: { ...problem, ...rule, position: 5, relativeRank: 2, precision },
  describeStrategy: rule,
  rankProbabilities: { ...rule, upTo: 5, precision },
  stoppingProbabilities: { ...rule, precision },
  outcomeSummary: { ...rule, precision },
  expectedPayoff: { ...rule, payoffs, precision },
  optimalPayoffStrategy: { n: 12, payoffs, takeLast: true, precision },
  minimumRankStrategy: { n: 12, takeLast: true, precision },
  successCurvePlot: { ...problem, trials: 5, seed: 3 },
  thresholdMapPlot: { n: 12 },
  strategyPlot: { ...rule, width: 400 },
  outcomePlot: { ...problem, ...rule },
  searchTracePlot: { ...problem, trace: [{ iteration: 0, current: 0.5, best: 0.5 }] },
};

/** Every Decimal inside a result. */
export function decimalsIn(value) {
  if (root.Decimal.isDecimal(value)) return [value];
  return typeof value === "object" && value !== null
    ? Object.values(value).flatMap(decimalsIn)
    : [];
}
