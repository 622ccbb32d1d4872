import type { Fraction } from "../../arithmetic/fraction.js";
import { checkKeys, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { invalid, wrongType } from "../../input/messages.js";
import { readInteger } from "../../input/primitives.js";
import type { Sizes } from "../model/model.js";
import { asFraction, readNotNegative, readWeights } from "./amounts.js";
import { isRecord, readEach } from "./lists.js";

// Reads a number of candidates that may be uncertain: a whole number, or a range `{ from, to }`
// with `weights` or `poisson` as its shape. `n` has this form, and so have the `arrivals` of a
// round.

export const SIZE_RANGE_KEYS = /* @__PURE__ */ wordsOf("from to weights poisson");
const VAST: Limit = {
  most: LIMITS.n.most,
  wayOut: "use 1e15, whose rule scales to any larger pool",
};
const REAL: Limit = {
  most: LIMITS.n.most,
  wayOut: "give the most candidates that you could really see",
};
const SHAPED: Limit = { most: 1e5, scope: "weights or poisson", wayOut: "narrow the range" };

function readLargest(name: string, value: unknown, limit: Limit): number {
  if (value === Infinity)
    throw new RangeError(`${name} must be a whole number, but is Infinity: ${limit.wayOut}`);
  const size = readInteger(name, value, 1);
  checkLimit(name, size, limit);
  return size;
}

function readSizeWeights(name: string, value: unknown, count: number): bigint[] {
  const entries = readEach(
    `${name}.weights`,
    value,
    count,
    `sizes from ${name}.from to ${name}.to`,
  );
  const weights = readWeights(`${name}.weights`, entries);
  if (weights[count - 1] > 0n) return weights;
  throw new RangeError(
    `the last of ${name}.weights must be positive, but is 0: lower ${name}.to to the largest size that can happen`,
  );
}

export function readPoisson(name: string, value: unknown): Fraction {
  const mean = asFraction(readNotNegative(`${name}.poisson`, value));
  if (mean.numerator > 0n) return mean;
  throw new RangeError(`${name}.poisson must be a positive mean, but is 0`);
}

export function checkSizeRange(
  name: string,
  value: unknown,
  expected: string,
): asserts value is Record<string, unknown> {
  if (!isRecord(value)) throw wrongType(name, expected, value);
  checkKeys(name, value, SIZE_RANGE_KEYS, (key) =>
    /^(min|max|mean)/.test(key) ? "a range has from, to, and weights or poisson" : undefined,
  );
}

/** Reads `{ from, to }` and its shape. `limit` is that of `to`. */
export function readSizeRange(name: string, range: Record<string, unknown>, limit: Limit): Sizes {
  const from = readInteger(`${name}.from`, range.from, 0);
  const to = readLargest(`${name}.to`, range.to, limit);
  if (from > to) throw invalid(`${name}.from`, `at most ${name}.to = ${to}`, from);
  const { weights, poisson } = range;
  if (weights === undefined && poisson === undefined) return { from, to };
  if (weights !== undefined && poisson !== undefined)
    throw new TypeError(`${name} takes weights or poisson, but not both`);
  checkLimit(`${name}.to − ${name}.from`, to - from, SHAPED);
  const shape =
    poisson === undefined
      ? { weights: readSizeWeights(name, weights, to - from + 1) }
      : { poisson: readPoisson(name, poisson) };
  return { from, to, shape };
}

/** Reads `n`. The error for too large an `n` suggests 10^15 only if the search `canBeVast`. */
export function readSizes(n: unknown, canBeVast: boolean): Sizes {
  if (typeof n === "number") return { from: readLargest("n", n, canBeVast ? VAST : REAL), to: n };
  checkSizeRange("n", n, "a number or a range such as { from: 15, to: 40 }");
  const isEven = n.weights === undefined && n.poisson === undefined;
  return readSizeRange("n", n, canBeVast && isEven ? VAST : REAL);
}
