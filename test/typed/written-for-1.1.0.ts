// A program that compiled against 1.1.0. It must go on compiling.
import { type Decimal, optimalStrategy } from "../../src/index.js";
import { policyPlot } from "../../src/plot/index.js";
import {
  decide,
  describePolicy,
  type HistoryOptions,
  type NextStep,
  optimalPolicy,
  type PlayOptions,
  type Policy,
  type PolicyOptions,
  policyOutcomes,
  type RankPolicy,
  type Scenario,
  type ScoreScenario,
  simulatePolicy,
} from "../../src/scenario/index.js";

interface LoggedStep extends NextStep {
  readonly at: Date;
}

export function log(scenario: Scenario, history: HistoryOptions<number>): LoggedStep {
  return { ...decide({ ...scenario, ...history }), at: new Date() };
}

export const built = (zero: Decimal): NextStep => ({
  action: "stop",
  position: undefined,
  relativeRank: undefined,
  valueIfOffer: undefined,
  valueIfContinue: undefined,
  valueIfStop: zero,
  reason: "",
});

const sale: ScoreScenario = { n: 5, distribution: [1, "2"] };
export const scores: string[] = optimalPolicy(sale).distribution.map(String);
export const cutoff: Decimal = optimalPolicy(sale).cutoffs[0][0];
export const ranked: RankPolicy = optimalPolicy({ n: { from: 1, to: 9 }, d: 2 });
export const all = (scenarios: Scenario[]): Policy[] => scenarios.map(optimalPolicy);
export const last = (policy: ReturnType<typeof optimalPolicy>): Policy => policy;
export const first = (options: Parameters<typeof optimalPolicy>[0]): Scenario => options;
export const stop: Decimal = decide({ ...sale, seen: [1] }).valueIfStop;
export const step = (result: ReturnType<typeof decide>): NextStep => result;

const mine: PlayOptions = { trials: 9, rule: (ranks, left) => ranks.length > left };
export const asked: boolean | undefined = mine.rule?.([1], 1);
export const calls = (options: PolicyOptions): unknown[] => [
  policyOutcomes(options),
  describePolicy(options),
  policyPlot(options),
  simulatePolicy({ ...options, ...mine }),
  policyOutcomes({ ...optimalStrategy({ n: 9, d: 2 }), refusal: 0.5 }),
];

export function restore(value: Decimal): unknown[] {
  let outcomes = policyOutcomes(sale);
  let run = simulatePolicy({ ...sale, trials: 9 });
  const before = [outcomes, run];
  outcomes = { value, expectedInterviews: value, expectedOffers: value, chosen: [value] };
  run = { estimate: 0, standardError: 0, interval: [0, 1], trials: 9, seed: 0 };
  return [before, outcomes, run];
}
