import type { Decimal } from "decimal.js";
import { readWritten } from "./decimals.js";
import { naming } from "./errors.js";
import { checkLimit, LIMITS } from "./limits.js";
import { abridged } from "./messages.js";
import { readRankList } from "./primitives.js";

export function checkNeverRising(name: string, values: readonly Decimal[]): void {
  const rise = values.findIndex((value, index) => index > 0 && value.gt(values[index - 1]));
  if (rise < 0) return;
  const [before, after] = [values[rise - 1], values[rise]].map((value) =>
    abridged(value.toString()),
  );
  throw naming(
    name,
    new RangeError(`${name} must not increase, but ${name}[${rise}] = ${after} follows ${before}`),
  );
}

/** Payoffs that are never negative and never rise. */
export function readFallingPayoffs(value: unknown, n: number): Decimal[] {
  const entries = readRankList("payoffs", value, n);
  checkLimit("the length of payoffs", entries.length, LIMITS.payoffs);
  const payoffs = Array.from(entries, (entry, index) => readWritten(`payoffs[${index}]`, entry));
  checkNeverRising("payoffs", payoffs);
  return payoffs;
}
