import { fraction, type Fraction, lowestTerms, toDouble } from "../../arithmetic/fraction.js";
import { abs, larger, tenTo } from "../../arithmetic/integers.js";
import { maxOf, sumOf, tabulate } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import { toWhole } from "../../arithmetic/written.js";
import { readWritten } from "../../input/decimals.js";
import { outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { abridged, invalid } from "../../input/messages.js";
import type { Units } from "../model/model.js";

// Reads amounts and chances exactly as they are written, so 0.1 is one tenth. Amounts that are
// added together are then put in common units, in which each is a whole number.

/** An amount as it was written: `digits` × 10^-decimals. */
export interface Digits {
  readonly digits: bigint;
  readonly decimals: number;
}

const PLAIN = /^-?\d{1,30}(?:\.\d{1,30})?$/;

const DIGITS_IN_ALL: Limit = { most: 2e8, wayOut: "round or rescale them" };

/** The digits of text that has no exponent, or `undefined` for other text. */
function digitsOfText(text: string): Digits | undefined {
  if (!PLAIN.test(text)) return undefined;
  const point = text.indexOf(".");
  if (point < 0) return { digits: BigInt(text), decimals: 0 };
  const digits = BigInt(text.slice(0, point) + text.slice(point + 1));
  return { digits, decimals: text.length - point - 1 };
}

/** Any finite amount. `name` is called only to word an error. */
export function readAmount(name: () => string, value: unknown): Digits {
  // A long list is mostly of plain numbers, which need no Decimal.
  if (Number.isSafeInteger(value)) return { digits: BigInt(value as number), decimals: 0 };
  const plain =
    (typeof value === "number" || typeof value === "string") && digitsOfText(String(value));
  if (plain) return plain;
  const written = readWritten(name(), value, Infinity, -Infinity);
  const decimals = written.decimalPlaces();
  return { digits: toWhole(written, decimals), decimals };
}

export function readPositive(name: string, value: unknown): Digits {
  const amount = readAmount(() => name, value);
  if (amount.digits > 0n) return amount;
  throw invalid(name, "above 0", value);
}

/** Any finite amount from 0 up. */
export function readNotNegative(name: string, value: unknown): Digits {
  const isPlain = typeof value === "number" && value >= 0 && value < Infinity;
  return readAmount(() => name, isPlain ? value : readWritten(name, value));
}

export function readAmounts(name: string, entries: readonly unknown[]): Digits[] {
  return tabulate(entries.length, (index) => readAmount(() => `${name}[${index}]`, entries[index]));
}

/**
 * The coarsest decimal units in which all these amounts are whole. `whole` converts an amount to
 * those units, and `name` is what an error calls the amounts.
 */
export function commonUnits(
  name: string,
  lists: readonly (readonly Digits[])[],
): { units: Units; whole: (amount: Digits) => bigint } {
  const most = maxOf(lists, (list) => maxOf(list, (amount) => amount.decimals));
  const decimals = Math.max(most, 0);
  const places = decimals * sumOf(lists, ({ length }) => length);
  checkLimit(`the number of ${name} times their most decimal places`, places, DIGITS_IN_ALL);
  const powerOfTen = remembered(tenTo);
  const whole = (amount: Digits): bigint =>
    amount.decimals === decimals
      ? amount.digits
      : amount.digits * powerOfTen(decimals - amount.decimals);
  let largest = 1n;
  for (const list of lists)
    for (const amount of list) largest = larger(largest, abs(whole(amount)));
  return { units: { decimals, largest }, whole };
}

export function asFraction({ digits, decimals }: Digits): Fraction {
  return fraction(digits, tenTo(decimals));
}

/** Weights that are not negative and not all 0, as whole numbers in the same proportions. */
export function readWeights(name: string, entries: readonly unknown[]): bigint[] {
  const amounts = readAmounts(name, entries);
  const weights = amounts.map(commonUnits("weights", [amounts]).whole);
  const negative = weights.findIndex((weight) => weight < 0n);
  if (negative >= 0)
    throw new RangeError(
      `${name}[${negative}] must not be negative, but is ${abridged(String(entries[negative]))}`,
    );
  if (weights.every((weight) => weight === 0n)) throw new RangeError(`${name} must not all be 0`);
  return weights;
}

const RATIO = /^\s*(\d{1,300})\s*\/\s*(\d{1,300})\s*$/;

/** How an error words the range of a share: without 0, without 1, and with both ends. */
const RANGES = [
  "above 0 and at most 1",
  "a chance from 0 up to but not including 1",
  "a chance from 0 to 1",
];

/** A share from 0 to 1, which may be text such as "1/3". One of the two ends may be `excluded`. */
export function readShare(name: string, value: unknown, excluded?: 0 | 1): Fraction {
  const ratio = typeof value === "string" ? RATIO.exec(value) : null;
  const share = ratio
    ? fraction(BigInt(ratio[1]), BigInt(ratio[2]))
    : asFraction(readAmount(() => name, value));
  const { numerator, denominator } = share;
  const isWithin = numerator >= 0n && numerator <= denominator && denominator > 0n;
  if (isWithin && (excluded === undefined || numerator !== BigInt(excluded) * denominator))
    return lowestTerms(share);
  const shown = abridged(String(value));
  const isPercent = !ratio && numerator > denominator && numerator < 100n * denominator;
  const meant = Number((toDouble(share) / 100).toPrecision(12));
  const hint = isPercent ? `: for ${shown}%, write ${meant}` : "";
  throw outOfRange(name, `${name} must be ${RANGES[excluded ?? 2]}, but is ${shown}${hint}`);
}
