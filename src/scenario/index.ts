/**
 * Real searches: a deadline or an unknown number of candidates, refusals, costs, several choices, going
 * back, and what you already know about the scores. {@link SearchScenario} is the type of them all.
 *
 * @module satisficing-secretary/scenario
 */

export {
  type AnyPolicy,
  type LawPolicy,
  optimalPolicy,
  type Policy,
  type RankPolicy,
  type ScorePolicy,
} from "./optimal-policy.js";
export { type PolicyOutcomes, policyOutcomes } from "./policy-outcomes.js";
export { decide } from "./decide.js";
export { decider } from "./decider.js";
export { describePolicy } from "./describe-policy.js";
export {
  type AssumedOption,
  type PlayOptions,
  type PolicySimulation,
  simulatePolicy,
} from "./simulate-policy.js";
export {
  type Play,
  type PolicyReplay,
  type ReplayOptions,
  type ScenarioReplayOptions,
  replayPolicy,
} from "./replay-policy.js";
export { dealPools, type DealtPools, type DealtRounds } from "./deal-pools.js";
export {
  type PercentileOptions,
  percentileProbability,
  type PercentileRuleOptions,
  type PercentileStrategy,
  percentileStrategy,
} from "./percentile.js";
export type { Amount } from "./types/amount.js";
export type {
  AnyScenario,
  BoundedScenario,
  PlayableScenario,
  Conditions,
  GradedScenario,
  LawScenario,
  PastScenario,
  RankGoal,
  RankScenario,
  Scenario,
  ScoreScenario,
  SizeRange,
  UnboundedScenario,
} from "./types/scenario.js";
export type { ContinuousLaw, Distribution, FiniteLaw, NamedLaw, ScoreList } from "./types/law.js";
export type {
  Arrivals,
  Departures,
  DepartureScenario,
  HeldGoal,
  RoundScenario,
  SearchScenario,
  Valued,
} from "./types/rounds.js";
export type {
  Doubt,
  Recommendation,
  ScenarioRanking,
  HistoryOptions,
  NextStep,
  SearchSoFar,
} from "./types/step.js";
export type {
  GivenQuit,
  GivenWindow,
  OfferWindow,
  PolicyOptions,
  Quit,
  RuleOptions,
} from "./types/rule.js";
