import type { Fraction } from "../../arithmetic/fraction.js";
import { writtenFraction } from "../../arithmetic/written.js";
import { isAnyDecimal, readWritten } from "../../input/decimals.js";
import { checkKeys, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Sizes } from "../core/model.js";
import { readWeights } from "./amounts.js";

const RANGE_KEYS = /* @__PURE__ */ wordsOf("from to weights poisson");
const LARGEST: Limit = {
  most: LIMITS.n.most,
  wayOut: "the rule for 1e15 scales to any larger pool",
};
const SHAPED: Limit = { most: 1e5, scope: "weights or poisson", wayOut: "narrow the range" };

function readLargest(name: string, value: unknown): number {
  if (value === Infinity)
    throw new RangeError(
      `${name} must be a whole number, but is Infinity: use 1e15, since ${LARGEST.wayOut}`,
    );
  const size = readInteger(name, value, 1);
  checkLimit(name, size, LARGEST);
  return size;
}

function readSizeWeights(value: unknown, count: number): bigint[] {
  const entries = readArray("n.weights", value);
  if (entries.length !== count) {
    throw new RangeError(
      `n.weights must have one entry for each of the ${count} sizes from n.from to n.to, but has ${entries.length}`,
    );
  }
  const weights = readWeights("n.weights", entries);
  if (weights[count - 1] > 0n) return weights;
  throw new RangeError(
    "the last of n.weights must be positive, but is 0: lower n.to to the largest size that can happen",
  );
}

function readPoisson(value: unknown): Fraction {
  const mean = readWritten("n.poisson", value);
  if (mean.isZero()) throw new RangeError("n.poisson must be a positive mean, but is 0");
  return writtenFraction(mean);
}

export function readSizes(n: unknown): Sizes {
  if (typeof n === "number") return { from: readLargest("n", n), to: n };
  if (typeof n !== "object" || n === null || Array.isArray(n) || isAnyDecimal(n)) {
    throw wrongType("n", "a number or a range such as { from: 15, to: 40 }", n);
  }
  checkKeys("n", n, RANGE_KEYS, (key) =>
    /^(min|max|mean)/.test(key) ? "a range has from, to, and weights or poisson" : undefined,
  );
  const range = n as Record<string, unknown>;
  const from = readInteger("n.from", range.from, 0);
  const to = readLargest("n.to", range.to);
  if (from > to) throw new RangeError(`n.from must be at most n.to = ${to}, but is ${from}`);
  const { weights, poisson } = range;
  if (weights === undefined && poisson === undefined) return { from, to };
  if (weights !== undefined && poisson !== undefined) {
    throw new TypeError("n takes weights or poisson, but not both");
  }
  checkLimit("n.to − n.from", to - from, SHAPED);
  const shape =
    poisson === undefined
      ? { weights: readSizeWeights(weights, to - from + 1) }
      : { poisson: readPoisson(poisson) };
  return { from, to, shape };
}
