import { outOfRange } from "./errors.js";
import { LIMITS } from "./limits.js";

/** Refuses at once a C(n, k) that has too many digits. */
export function checkBinomialSize(n: number, k: number): void {
  const { most, wayOut } = LIMITS.binomialDigits;
  // Every factor is at least 1 and their mean at least 2, so this loop is short.
  const fewer = Math.min(k, n - k);
  for (let i = 1, log = 0; i <= fewer; i++) {
    log += Math.log10((n - i + 1) / i);
    if (log > most) {
      throw outOfRange(
        "n",
        `C(${n}, ${k}) must have at most ${most} digits, but has more: ${wayOut}`,
      );
    }
  }
}
