/**
 * Probabilities, optimal thresholds, searches, simulation, and a rule for real candidates.
 *
 * It also re-exports `Decimal` from [decimal.js](https://mikemcl.github.io/decimal.js/), the type of
 * every rounded result.
 *
 * @module satisficing-secretary
 */

export { Decimal } from "decimal.js";

export type { Fraction } from "./arithmetic/fraction.js";
export type {
  Pool,
  PrecisionOption,
  Problem,
  Progress,
  ProgressOption,
  SeedOption,
  TakeLastOption,
  ThresholdStrategy,
} from "./model/types.js";

export { binomial } from "./paper/binomial.js";
export { classicProbability, type CutoffOptions } from "./paper/classic.js";
export { selectionProbability, type SelectionProbabilityOptions } from "./paper/among-best.js";
export {
  type TopTwoAdaptiveOptions,
  topTwoAdaptiveProbability,
  topTwoRelaxedProbability,
  type TopTwoStrictOptions,
  topTwoStrictProbability,
} from "./paper/top-two.js";

export type { MethodOption } from "./probability/method.js";
export { type PhaseOptions, phaseProbability } from "./probability/phase.js";
export {
  exactSuccessProbability,
  failureProbability,
  type ProbabilityOptions,
  type SuccessOptions,
  successProbability,
} from "./probability/success.js";

export { simulate, type SimulationOptions, type SimulationResult } from "./simulation/simulate.js";

export type { FinderOptions, RatedStrategy } from "./model/finder.js";
export {
  type AsymptoticOptions,
  type AsymptoticStrategy,
  asymptoticStrategy,
} from "./optimal/asymptotic.js";
export { optimalStrategy } from "./optimal/strategy.js";
export {
  type PercentOptions,
  smallestTolerance,
  toleranceForPercent,
  type ToleranceOptions,
} from "./optimal/tolerance.js";

export {
  type AnnealingOptions,
  type AnnealingResult,
  annealingSearch,
} from "./search/annealing.js";
export { bruteForceSearch } from "./search/brute-force.js";
export type { RatedList, SearchOptions, SearchResult } from "./search/result.js";
export type { RandomSearchOptions, RandomSearchResult, TraceRow } from "./search/run.js";
export { searchSpaceSize } from "./search/space.js";
export { particleSwarmSearch, type SwarmOptions } from "./search/swarm.js";

export { backtest, type BacktestOptions, type BacktestResult } from "./selection/backtest.js";
export { describeStrategy } from "./selection/describe.js";
export { type Decision, offer, type SelectionState, startSelection } from "./selection/offer.js";
export type { RankingOptions } from "./selection/ranking.js";
export { relativeRanks } from "./selection/relative-ranks.js";
export type { SelectOptions } from "./selection/rule.js";
export type { Score } from "./selection/scores.js";
export { type Choice, select } from "./selection/select.js";
export { type Advice, type AdviceOptions, advise } from "./optimal/advise.js";

export { type RankOptions, rankProbabilities } from "./probability/ranks.js";
export { stoppingProbabilities } from "./probability/stopping.js";
export { type OutcomeOptions, type OutcomeSummary, outcomeSummary } from "./probability/summary.js";

export {
  expectedPayoff,
  type ExpectedPayoffOptions,
  type PayoffProblem,
  type PayoffsOption,
} from "./probability/payoff.js";
export {
  type OptimalPayoffOptions,
  optimalPayoffStrategy,
  type PayoffStrategy,
} from "./optimal/payoff.js";
export {
  type MinimumRankOptions,
  type MinimumRankStrategy,
  minimumRankStrategy,
} from "./optimal/minimum-rank.js";
