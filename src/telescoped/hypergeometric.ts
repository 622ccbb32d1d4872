import { falling, times } from "../arithmetic/integers.js";

// K is how many of the best d of n stand among the first t. There are (n)_d ways to place the best
// d, and C(d, k)·(t)_k·(n − t)_(d−k) of them have K = k. These functions count ways, exactly.

/** The ways with K ≤ m: (n)_d · P(K ≤ m). */
export function waysAtMost(n: number, d: number, t: number, m: number): bigint {
  if (m < Math.max(0, d - (n - t))) return 0n;
  if (m >= Math.min(d, t)) return falling(n, d);
  // Horner's rule on the ratio of neighbouring terms, with the divisions by k put off to the end.
  let sum = 1n;
  let term = 1n;
  for (let k = 1; k <= m; k++) {
    term *= times(d - k + 1, t - k + 1);
    sum = sum * times(k, n - t - d + k) + term;
  }
  return (sum / falling(m, m)) * falling(n - t, d - m);
}

/** The ways with K ≤ m, each counted K times: (n)_d · E[K; K ≤ m], for t ≥ 1. */
export function weightedWaysAtMost(n: number, d: number, t: number, m: number): bigint {
  return times(d, t) * waysAtMost(n - 1, d - 1, t - 1, m - 1);
}
