// A program that compiled against 1.2.0. Each variable takes its type from a call, and is then given a stored result.
import type { Decimal } from "../../src/index.js";
import { policyPlot } from "../../src/plot/index.js";
import {
  type AnyPolicy,
  type AnyScenario,
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  type Recommendation,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";

const informed = { n: 9, d: 2, past: [1, 2] };

export function restore(value: Decimal): unknown[] {
  let step = decide({ ...informed, seen: [3] });
  let later = decider(informed)({ seen: [3] });
  let replay = replayPolicy({ ...informed, series: [1, 2, 3] });
  let dealt = dealPools({ ...informed, past: 2, trials: 2 });
  const before = [step.valueIfStop.toFixed(2), later, replay, dealt.pools[0][0].toFixed()];
  step = later = {
    action: "offer",
    position: 1,
    relativeRank: 1,
    valueIfOffer: value,
    valueIfContinue: undefined,
    valueIfStop: value,
    reason: "",
    left: 1,
    forced: false,
    tied: 0,
  };
  const plays = [{ size: 9, seen: 9, chosen: [], refused: [], value: 0 }];
  replay = {
    plays,
    unused: 0,
    estimate: 0,
    standardError: 0,
    interval: [0, 1],
    promised: 1,
    shuffled: 0,
    seed: 0,
  };
  dealt = { pools: [[1]], seed: 0 };
  return [before, step, later, replay, dealt];
}

export const largest = ({ n }: AnyScenario): number => (typeof n === "number" ? n : n.to);
export const solve = (scenario: AnyScenario): AnyPolicy => optimalPolicy(scenario);
export const calls = (scenario: AnyScenario<number>): unknown[] => [
  policyOutcomes(scenario),
  describePolicy(scenario),
  policyPlot(scenario),
  simulatePolicy({ ...scenario, trials: 9 }),
  replayPolicy({ ...scenario, ...dealPools({ ...scenario, trials: 9 }) }),
];
export const sizes = [
  (options: Parameters<typeof policyOutcomes>[0]) => options.n,
  (options: Parameters<typeof simulatePolicy>[0]) => largest(options),
  (options: Parameters<typeof dealPools>[0]) => largest(options),
  (options: Parameters<typeof replayPolicy>[0]) => largest(options),
];
export const step = (result: ReturnType<typeof decide>): Recommendation => result;
export const fare: Decimal = decide({
  n: 5,
  distribution: { normal: { mean: 1, sd: 1 } },
  fallback: 0,
  seen: [1],
}).valueIfStop;
