import type { Decimal } from "decimal.js";
import { readWritten } from "./decimals.js";
import { checkLimit, LIMITS } from "./limits.js";
import { readRankList } from "./primitives.js";

/** Payoffs that are never negative and never rise. */
export function readFallingPayoffs(value: unknown, n: number): Decimal[] {
  const entries = readRankList("payoffs", value, n);
  checkLimit("the length of payoffs", entries.length, LIMITS.payoffs);
  const payoffs = Array.from(entries, (entry, index) => readWritten(`payoffs[${index}]`, entry));
  const rise = payoffs.findIndex((payoff, index) => index > 0 && payoff.gt(payoffs[index - 1]));
  if (rise >= 0) {
    const [before, after] = [payoffs[rise - 1].toString(), payoffs[rise].toString()];
    throw new RangeError(
      `payoffs must not increase, but payoffs[${rise}] = ${after} follows ${before}`,
    );
  }
  return payoffs;
}
