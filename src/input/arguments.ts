import { DEFAULT_PRECISION } from "../arithmetic/decimal.js";
import type { EchoedProblem, FinderOptions } from "../model/finder.js";
import type {
  Pool,
  PrecisionOption,
  Problem,
  SeedOption,
  Strategy,
  TakeLastOption,
  ThresholdStrategy,
} from "../model/types.js";
import { mismatch, naming, outOfRange } from "./errors.js";
import { checkOptions } from "./keys.js";
import { checkLimit, type Limit, LIMITS } from "./limits.js";
import { SCENARIO_ENTRY, wrongType } from "./messages.js";
import { readInteger, readRankList, readSafeInteger } from "./primitives.js";

// Reads the options that the root entry's calls share. Scenarios use a few of these readers too.

export function readN(options: Pool, limit: Limit = LIMITS.n, least: number = 1): number {
  const given: unknown = options.n;
  if (typeof given === "object" && given !== null && "to" in given) {
    throw mismatch(
      "n",
      `n must be a number, but is a range: use optimalPolicy, policyOutcomes or replayPolicy in ${SCENARIO_ENTRY}`,
    );
  }
  if (given === Infinity) {
    throw outOfRange(
      "n",
      `n must be a whole number, but is Infinity: use the largest, ${limit.most.toExponential().replace("+", "")}; ${LIMITS.n.wayOut}`,
    );
  }
  const n = readInteger("n", options.n, least);
  checkLimit("n", n, limit);
  return n;
}

export function readD(options: Pick<Problem, "d">, n: number, limit: Limit = LIMITS.d): number {
  const { d: given, payoffs } = options as { d?: unknown; payoffs?: unknown };
  if (given === undefined && payoffs !== undefined) {
    throw mismatch(
      "d",
      "d must be a number, but is undefined: this call counts the best d as a success, so add d, " +
        `or judge payoffs with expectedPayoff, or with simulatePolicy in ${SCENARIO_ENTRY}`,
    );
  }
  const d = readInteger("d", given, 1, n);
  checkLimit("d", d, limit);
  return d;
}

export function readPrecision({ precision = DEFAULT_PRECISION }: PrecisionOption): number {
  checkLimit("precision", readInteger("precision", precision, 1), LIMITS.precision);
  return precision;
}

export function readSeed({ seed = 0 }: SeedOption): number {
  return readSafeInteger("seed", seed);
}

/** `takeLast` as a record to spread into a result: empty where the caller left it out. */
export function readTakeLast({ takeLast }: TakeLastOption): TakeLastOption {
  if (takeLast === undefined) return {};
  if (typeof takeLast !== "boolean") throw wrongType("takeLast", "true or false", takeLast);
  return { takeLast };
}

/** Reads positions from 1 to `n` + 1 that never fall. */
export function readThresholds(
  name: string,
  value: unknown,
  n: number,
  limit: Limit = LIMITS.thresholds,
): number[] {
  const entries = readRankList(name, value, n);
  checkLimit(`the length of ${name}`, entries.length, limit);
  const thresholds: number[] = [];
  let previous = 1;
  for (const entry of entries) {
    if (
      typeof entry !== "number" ||
      !Number.isInteger(entry) ||
      entry < previous ||
      entry > n + 1
    ) {
      throw badThreshold(`${name}[${thresholds.length}]`, entry, previous, n, name);
    }
    thresholds.push(entry);
    previous = entry;
  }
  return thresholds;
}

function badThreshold(
  at: string,
  entry: unknown,
  previous: number,
  n: number,
  name: string,
): Error {
  if (typeof entry !== "number") return wrongType(at, "a number", entry);
  if (Number.isInteger(entry) && entry >= 1 && entry < previous) {
    return naming(
      name,
      new RangeError(`${name} must not decrease, but ${at} = ${entry} follows ${previous}`),
    );
  }
  let hint = entry > 0 && entry < 1 ? ": give positions, not fractions of n" : "";
  if (Number.isInteger(entry) && entry > n + 1) {
    hint = `: to judge a rule in a smaller pool, use policyOutcomes in ${SCENARIO_ENTRY}`;
  }
  const range = n === Infinity ? "of at least 1" : `from 1 to n + 1 = ${n + 1}`;
  return naming(
    name,
    new RangeError(`${at} must be a whole number ${range}, but is ${entry}${hint}`),
  );
}

export function readStrategy(
  options: ThresholdStrategy,
  limits: { readonly n?: Limit; readonly thresholds?: Limit } = {},
): Strategy {
  const n = readN(options, limits.n);
  if ((options.thresholds as unknown) === undefined)
    throw mismatch(
      "thresholds",
      "thresholds must be an array, but is undefined: this call needs a rule, so for the best one spread in optimalStrategy({ n, d }), which also gives its probability",
    );
  const thresholds = readThresholds("thresholds", options.thresholds, n, limits.thresholds);
  return { n, thresholds, takeLast: readTakeLast(options).takeLast ?? false };
}

/** Reads the options of a call that finds the best strategy. */
export function readFinder(
  caller: string,
  options: FinderOptions,
  limit?: Limit,
): { problem: EchoedProblem; precision: number } {
  checkOptions(caller, options);
  const n = readN(options, limit);
  return {
    problem: { n, d: readD(options, n), ...readTakeLast(options) },
    precision: readPrecision(options),
  };
}
