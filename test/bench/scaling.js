import * as library from "../../src/browser.ts";
import { alone, duration, figure, heading, row } from "./measure.js";

export const spread = (n, count) =>
  Array.from({ length: count }, (_, i) => Math.ceil(n * (0.3 + (0.7 * i) / count)));
export const falling = (count) => Array.from({ length: count }, (_, i) => count - i);
export const prices = (length) => Array.from({ length }, (_, i) => ((i * 7919) % 1_000_003) / 100);
const rule = (n) => ({ n, d: 10, thresholds: spread(n, 10) });

function* stream() {
  for (;;) yield Math.random();
}

/** Each job takes a size: 1, or 0.1 for a tenth of it. */
const HUNT = { arrivals: { poisson: 0.5 }, departure: 0.1, refusal: 0.33 };

export const SCALING = {
  "nothing (Node and the library)": () => undefined,
  "`successProbability`, d = 10, **n = 10^15**": (size) =>
    library.successProbability(rule(1e15 * size)),
  "`simulate`, n = 10^15, d = 10, **10^7 trials**": (size) =>
    library.simulate({ ...rule(1e15), trials: 1e7 * size }),
  "`optimalStrategy`, n = 10^9, **d = 1,000**": (size) =>
    library.optimalStrategy({ n: 1e9, d: 1000 * size }),
  "`bruteForceSearch`, d = 6, **n = 100** (70 has a tenth of the lists)": (size) =>
    library.bruteForceSearch({ n: size === 1 ? 100 : 70, d: 6 }),
  "`select`, a stream of **10^8 numbers**": (size) =>
    library.select(stream(), { n: 1e8 * size, thresholds: new Array(10).fill(1e8 * size) }),
  "`minimumRankStrategy`, **n = 10^6**": (size) => library.minimumRankStrategy({ n: 1e6 * size }),
  "`rankProbabilities`, 10 thresholds, **n = 1,000**": (size) =>
    library.rankProbabilities(rule(1000 * size)),
  "`stoppingProbabilities`, 10 thresholds, **n = 100,000**": (size) =>
    library.stoppingProbabilities(rule(1e5 * size)),
  "`optimalPayoffStrategy`, n = 10^15, **100 payoffs**": (size) =>
    library.optimalPayoffStrategy({ n: 1e15, payoffs: falling(100 * size) }),
  "`optimalPolicy`, d = 10, refusal 0.33, **n = 10^15**": (size) =>
    library.optimalPolicy({ n: 1e15 * size, d: 10, refusal: 0.33 }),
  "`optimalPolicy`, d = 10, **n from 1 to 10^15**": (size) =>
    library.optimalPolicy({ n: { from: 1, to: 1e15 * size }, d: 10 }),
  "`optimalPolicy`, n = 10^6, refusal 0.33, **d = 100**": (size) =>
    library.optimalPolicy({ n: 1e6, d: 100 * size, refusal: 0.33 }),
  "`optimalPolicy`, n = 10^6, d = 10, **30 choices**": (size) =>
    library.optimalPolicy({ n: 1e6, d: 10, choices: 30 * size }),
  "`optimalPolicy`, **10^6 scores and n = 10^6**": (size) =>
    library.optimalPolicy({ n: 1e6 * size, distribution: prices(1e6 * size) }),
  "`optimalPolicy`, n = 40, d = 3, **182,104 boards** (a past of 101, or 46)": (size) =>
    library.optimalPolicy({ n: 40, d: 3, past: size === 1 ? 101 : 46 }),
  "`optimalPolicy`, d = 3, past 30, **n = 2,000**": (size) =>
    library.optimalPolicy({ n: 2000 * size, d: 3, past: 30 }),
  "`optimalPolicy`, a normal law, **n = 100,000**": (size) =>
    library.optimalPolicy({
      n: 1e5 * size,
      distribution: { normal: { mean: 180, sd: 20 } },
      takeLast: true,
    }),
  "`optimalPolicy`, the hunt with past 10, **300 rounds**": (size) =>
    library.optimalPolicy({ ...HUNT, rounds: 300 * size, d: 3, past: 10 }),
  "`optimalPolicy`, the hunt with 100 scores, **300 rounds**": (size) =>
    library.optimalPolicy({
      ...HUNT,
      rounds: 300 * size,
      distribution: prices(100),
      fallback: 0,
      shortlist: 3,
    }),
  "`replayPolicy`, n = 100, **10^7 numbers**": (size) =>
    library.replayPolicy({ ...rule(100), series: prices(1e7 * size) }),
  "`backtest`, n = 100, **10^7 numbers**": (size) =>
    library.backtest(prices(1e7 * size), rule(100)),
};

export function scaling() {
  heading("Scaling", "call", "time", "at a tenth", "ratio", "peak memory", "at a tenth");
  for (const name of Object.keys(SCALING)) {
    const [full, tenth] = [1, 0.1].map((size) => alone(name, size));
    const memory = [full, tenth].map(({ megabytes }) => `${Math.round(megabytes)} MB`);
    row(name, duration(full.ms), duration(tenth.ms), `${figure(full.ms / tenth.ms)}×`, ...memory);
  }
}
