// What the types of the scenario calls promise.
import { type Decimal, optimalStrategy } from "../../src/index.js";
import { policyPlot } from "../../src/plot/index.js";
import {
  dealPools,
  decide,
  decider,
  describePolicy,
  type NextStep,
  optimalPolicy,
  type Policy,
  policyOutcomes,
  replayPolicy,
  type SearchScenario,
  simulatePolicy,
} from "../../src/scenario/index.js";

const normal = { normal: { mean: 180, sd: 20 } };
const informed = { n: 27, d: 3, past: 30 };
const fares = { n: 10, distribution: normal, takeLast: true };
const hunt = { rounds: 3, departure: 0.1, d: 1 };

export const left: number = optimalPolicy({ n: 9, d: 2 }).windows[0].left;
export const spread = optimalPolicy({ ...optimalStrategy({ n: 9, d: 2 }), refusal: 0.5 })
  .windows[0];
export const cutoff: Decimal = optimalPolicy(fares).cutoffs[0][0];
export const again = optimalPolicy(optimalPolicy(informed));
export const replayed = replayPolicy({ ...informed, ...dealPools({ ...informed, trials: 2 }) });
export const lead: number = replayed.lead.estimate + replayed.first + replayed.hindsight;
export const dealt: number[] = [
  dealPools({ ...fares, trials: 1 }).pools[0][0],
  dealPools({ ...hunt, trials: 1 }).pools[0][0][0],
];

const step = decider({ n: 9, d: 2, past: [{ rent: 1 }], score: ({ rent }) => rent })({
  seen: [{ rent: 2 }],
});
export const position: number =
  step.action === "offer" ? step.position + step.valueIfOffer.toNumber() : step.doubts.length;
export const steps: NextStep[] = [
  step,
  decide({ ...hunt, seen: [[{ rent: 2 }], []], score: ({ rent }) => rent }),
  decide({ n: 3, d: 1, seen: [["Elm", "940"]], score: (row) => row[1].trim() }),
  decider(hunt)({ seen: [[1], []] }),
];
export const stop: Decimal = decide({ n: 3, d: 1, takeLast: true, seen: [1] }).valueIfStop;

// @ts-expect-error With a past there may be no windows.
export const windows = optimalPolicy(informed).windows[0];
// @ts-expect-error Nor with rounds.
export const held = optimalPolicy(hunt).windows[0];
// @ts-expect-error A normal law has no worst score to stop for.
export const none: Decimal = decide({ ...fares, seen: [170] }).valueIfStop;
// @ts-expect-error With rounds, seen has a list for each.
decider(hunt)({ seen: [1] });

export const all = (scenarios: SearchScenario[]): Policy[] => scenarios.map(optimalPolicy);
export const calls = (scenario: SearchScenario): unknown[] => [
  policyOutcomes(optimalPolicy(scenario)),
  describePolicy(scenario),
  policyPlot(scenario),
  decide({ ...scenario, seen: [] }),
  decider(scenario)({ seen: [] }),
  simulatePolicy({ ...scenario, trials: 9, rule: (ranks, choices) => ranks.length > choices }),
  replayPolicy({ ...scenario, ...dealPools({ ...scenario, trials: 9 }) }),
];
