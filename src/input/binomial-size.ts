import { outOfRange } from "./errors.js";
import { LIMITS } from "./limits.js";

/** Refuses at once a C(n, k) that has too many digits. */
export function checkBinomialSize(n: number, k: number): void {
  const { most, wayOut } = LIMITS.binomialDigits;
  // The first i factors multiply to at least 2^i, so the loop passes the limit or ends soon.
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
