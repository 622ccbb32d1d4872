import { fraction, type Fraction } from "../../arithmetic/fraction.js";
import { abs } from "../../arithmetic/integers.js";
import { remembered } from "../../arithmetic/remembered.js";
import { toWhole } from "../../arithmetic/written.js";
import { readWritten } from "../../input/decimals.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import type { Model, Units } from "../core/model.js";

/** `digits` × 10^-places. */
export interface Written {
  readonly digits: bigint;
  readonly places: number;
}

const PLAIN = /^(-?\d{1,30})(?:\.(\d{1,30}))?$/;

const DIGITS_IN_ALL: Limit = { most: 2e8, wayOut: "round or rescale them" };

/** Any finite amount. `name` is called only to word an error. */
export function readAmount(name: () => string, value: unknown): Written {
  // A long list is mostly of plain numbers, which need no Decimal.
  const plain =
    (typeof value === "number" || typeof value === "string") && PLAIN.exec(String(value));
  if (plain) {
    const decimals = plain.at(2) ?? "";
    return { digits: BigInt(plain[1] + decimals), places: decimals.length };
  }
  const written = readWritten(name(), value, Infinity, -Infinity);
  const places = written.decimalPlaces();
  return { digits: toWhole(written, places), places };
}

export function readAmounts(name: string, entries: readonly unknown[]): Written[] {
  return Array.from(entries, (entry, index) => readAmount(() => `${name}[${index}]`, entry));
}

/** The units in which all these amounts are whole, and how to convert to them. */
export function commonUnits(
  name: string,
  lists: readonly (readonly Written[])[],
): { units: Units; whole: (amount: Written) => bigint } {
  let [places, count, largest] = [0, 0, 1n];
  for (const list of lists) {
    count += list.length;
    for (const amount of list) places = Math.max(places, amount.places);
  }
  checkLimit(
    `the number of ${name} times their most decimal places`,
    count * places,
    DIGITS_IN_ALL,
  );
  const tenTo = remembered((power) => 10n ** BigInt(power));
  const whole = (amount: Written): bigint => amount.digits * tenTo(places - amount.places);
  for (const list of lists) {
    for (const amount of list) {
      const size = abs(whole(amount));
      if (size > largest) largest = size;
    }
  }
  return { units: { places, largest }, whole };
}

/** An amount in the model's units and direction, where it need not be whole. */
export function inUnits({ units, direction }: Model, { digits, places }: Written): Fraction {
  return fraction(direction * digits * 10n ** BigInt(units.places), 10n ** BigInt(places));
}
