import { MOST_PRECISION } from "../arithmetic/decimal.js";
import { naming } from "./errors.js";

/** The largest value admitted, what it applies to, and what to do instead. */
export interface Limit {
  readonly most: number;
  readonly scope?: string;
  readonly wayOut: string;
}

/** The limits of the root entry. The limits of scenarios stand beside the code that reads them. */
export const LIMITS = {
  n: { most: 1e15, wayOut: "asymptoticStrategy gives the limit as n grows" },
  d: { most: 1000, wayOut: "the best 1000 already give a lower bound on success" },
  thresholds: {
    most: 1000,
    wayOut: "keep the first 1000, or use outcomeSummary or select, which take more",
  },
  relativeRank: { most: 1000, wayOut: "use a stricter rule" },
  longThresholds: { most: 1e6, wayOut: "keep the first 1000000" },
  precision: { most: MOST_PRECISION, wayOut: "exactSuccessProbability gives the whole fraction" },
  paperN: { most: 10_000, scope: "the printed sums", wayOut: 'use method "telescoped"' },
  paperD: { most: 100, scope: "the printed sums", wayOut: 'use method "telescoped"' },
  specialCaseN: { most: 10_000, scope: "the printed sums", wayOut: "use successProbability" },
  exactN: {
    most: 10_000,
    scope: "an exact fraction",
    wayOut: "successProbability gives up to 1000 right digits",
  },
  binomialDigits: { most: 100_000, wayOut: "work with its logarithm" },
  inputDigits: { most: 3000, wayOut: "round or rescale it" },
  shuffleN: { most: 1e7, scope: 'algorithm "shuffle"', wayOut: 'use algorithm "lazy"' },
  backtestN: { most: 1e5, scope: "backtest", wayOut: "use shorter blocks" },
  series: { most: 1e7, wayOut: "test a part of it" },
  searchN: { most: 1e6, scope: "a search", wayOut: "use optimalStrategy" },
  lists: { most: 2e9, scope: "bruteForceSearch", wayOut: "use optimalStrategy" },
  particles: { most: 10_000, wayOut: "raise iterations instead" },
  asymptoticD: {
    most: 100,
    scope: "asymptoticStrategy",
    wayOut: "use optimalStrategy with a large n",
  },
  payoffs: { most: 100, wayOut: "drop the smallest, or use optimalStrategy for equal payoffs" },
  minimumRankN: {
    most: 1e6,
    scope: "minimumRankStrategy",
    wayOut: "optimalPayoffStrategy takes any n, with payoffs that fall by rank",
  },
  ranks: { most: 1000, wayOut: "ask for fewer ranks with upTo" },
  positions: {
    most: 100_000,
    scope: "stoppingProbabilities",
    wayOut: "outcomeSummary gives the mean at any n",
  },
  summaryFactors: { most: 4e6, scope: "outcomeSummary", wayOut: "use fewer distinct thresholds" },
} as const satisfies Record<string, Limit>;

/**
 * Refuses a value past its limit, and says what to do instead. The error blames the option that
 * `name` speaks of, unless `key` names another.
 */
export function checkLimit(name: string, value: number, limit: Limit, key: string = name): void {
  if (value <= limit.most) return;
  const scope = limit.scope === undefined ? "" : ` for ${limit.scope}`;
  throw naming(
    key,
    new RangeError(
      `${name} must be at most ${limit.most}${scope}, but is ${value}: ${limit.wayOut}`,
    ),
  );
}
