/**
 * Real searches: a deadline or an unknown number of candidates, refusals, costs, several choices, going
 * back, and what you already know about the scores. {@link SearchScenario} is the type of them all.
 *
 * @module satisficing-secretary/scenario
 */

export { optimalPolicy } from "./optimal-policy.js";
export { bestCutoffs } from "./best-cutoffs.js";
export { policyOutcomes } from "./policy-outcomes.js";
export { decide } from "./decide.js";
export { decider } from "./decider.js";
export { describePolicy } from "./describe-policy.js";
export { simulatePolicy } from "./simulate-policy.js";
export { replayPolicy } from "./replay-policy.js";
export { groupByRound } from "./group-by-round.js";
export { fitMarket } from "./fit-market.js";
export * from "./deal-pools.js";
export * from "./percentile.js";
export type * from "./types/scenario.js";
export type * from "./types/law.js";
export type * from "./types/rule.js";
export type * from "./types/step.js";
export type * from "./types/play.js";
export type * from "./types/market.js";
export type * from "./types/inferred.js";
