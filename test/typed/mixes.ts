// What the types promise, and the mixes that they refuse.
import type { Decimal } from "../../src/index.js";
import {
  dealPools,
  decide,
  decider,
  type LawScenario,
  optimalPolicy,
  replayPolicy,
} from "../../src/scenario/index.js";

const normal = { normal: { mean: 180, sd: 20 } };
const informed = { n: 27, d: 3, past: 30 };
const fares = { n: 10, distribution: normal, takeLast: true };

export const cutoff: Decimal = optimalPolicy(fares).cutoffs[0][0];
export const replayed = replayPolicy({ ...informed, ...dealPools({ ...informed, trials: 2 }) });
export const again = optimalPolicy(optimalPolicy(informed));

const step = decider({ n: 9, d: 2, past: [{ rent: 1 }], score: ({ rent }) => rent })({
  seen: [{ rent: 2 }],
});
export const position: number = step.action === "offer" ? step.position : 0;

// @ts-expect-error With a past there may be no windows.
export const windows = optimalPolicy(informed).windows[0];
// @ts-expect-error A normal law has no worst score to stop for.
export const stop: Decimal = decide({ ...fares, seen: [170] }).valueIfStop;
// @ts-expect-error Ranks need a finite law.
optimalPolicy({ ...fares, d: 1 });
// @ts-expect-error A past does not go with recall.
optimalPolicy({ ...informed, recall: 2 });
// @ts-expect-error A past does not go with a law.
optimalPolicy({ ...informed, distribution: [1, 2] });
// @ts-expect-error Live advice needs the past itself.
decide({ ...informed, seen: [1] });
// @ts-expect-error A deal needs a count.
dealPools({ n: 3, d: 1, past: [1, 2], trials: 1 });
// @ts-expect-error A replay takes pools or a series.
replayPolicy({ ...informed, series: [1], pools: [[1]] });

declare const lawful: LawScenario;
// @ts-expect-error Its law may be a normal one, with no value for stopping.
decide({ ...lawful, seen: [1] }).valueIfStop.toFixed(2);
// @ts-expect-error The same from a decider.
decider(lawful)({ seen: [1] }).valueIfStop.toFixed(2);
export const stops: Decimal[] = [
  decide({ ...lawful, fallback: 0, seen: [1] }).valueIfStop,
  decide({ n: 3, distribution: { from: 0, to: 1 }, takeLast: true, seen: [1] }).valueIfStop,
  decide({ n: 3, d: 1, past: [2], takeLast: true, seen: [1] }).valueIfStop,
];
export const dealt = dealPools({ ...fares, d: 1, trials: 1 });
