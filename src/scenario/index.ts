/**
 * Real searches: an unknown number of candidates, refusals, costs, several choices, going back and
 * known scores, in any mix.
 *
 * @module satisficing-secretary/scenario
 */

export { optimalPolicy, type Policy, type RankPolicy, type ScorePolicy } from "./optimal-policy.js";
export { type PolicyOutcomes, policyOutcomes } from "./policy-outcomes.js";
export { decide, type HistoryOptions, type NextStep } from "./decide.js";
export { describePolicy } from "./describe-policy.js";
export { type PlayOptions, type PolicySimulation, simulatePolicy } from "./simulate-policy.js";
export {
  type PercentileOptions,
  percentileProbability,
  type PercentileRuleOptions,
  type PercentileStrategy,
  percentileStrategy,
} from "./percentile.js";
export type {
  Amount,
  Conditions,
  RankScenario,
  Scenario,
  ScoreScenario,
  SizeRange,
} from "./types.js";
export type {
  GivenQuit,
  GivenWindow,
  OfferWindow,
  PolicyOptions,
  Quit,
  RuleOptions,
} from "./rule-types.js";
