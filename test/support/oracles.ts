// Slow, obvious answers that share no code with the library.
import { ratio } from "./ratio.js";

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const factorial = (n) => range(1, n).reduce((product, i) => product * BigInt(i), 1n);

/** Every order of the ranks 1 to n. */
export function permutations(n) {
  if (n === 0) return [[]];
  return permutations(n - 1).flatMap((order) =>
    range(0, n - 1).map((at) => [...order.slice(0, at), n, ...order.slice(at)]),
  );
}

/** Every list of `length` thresholds from `least` to `most` that does not decrease. */
export function thresholdLists(length, least, most) {
  if (length === 0) return [[]];
  return range(least, most).flatMap((first) =>
    thresholdLists(length - 1, first, most).map((rest) => [first, ...rest]),
  );
}

/** The worst relative rank that a strategy takes at a position. */
export const acceptedAt = ({ n, thresholds, takeLast }, position) =>
  takeLast && position === n ? n : thresholds.filter((r) => r <= position).length;

/** The position that a strategy picks from an order of ranks, or 0. */
export function play(strategy, order) {
  const taken = (rank, index) =>
    order.slice(0, index).filter((earlier) => earlier < rank).length <
    acceptedAt(strategy, index + 1);
  return order.findIndex(taken) + 1;
}

/**
 * Backward induction over every position, with whole payoffs. Values at position i are kept over
 * the denominator n!/i!, which makes them whole. Without thresholds it finds the optimal ones.
 */
export function induct({ n, payoffs, thresholds = undefined, takeLast = false, after = 0 }) {
  let worth = range(1, n).map((rank) => BigInt(payoffs[rank - 1] ?? 0));
  let value = 0n;
  let denominator = 1n;
  const optimal = payoffs.map(() => n + 1);
  for (let i = n; i > after; i--) {
    const limit = thresholds ? acceptedAt({ n, thresholds, takeLast }, i) : 0;
    let total = 0n;
    for (let x = 1; x <= i; x++) {
      const take = thresholds ? x <= limit : worth[x - 1] >= value;
      if (take && x <= payoffs.length) optimal[x - 1] = i;
      total += take ? worth[x - 1] : value;
    }
    value = total;
    denominator *= BigInt(i);
    worth = range(1, i - 1).map((x) => BigInt(x) * worth[x] + BigInt(i - x) * worth[x - 1]);
  }
  return {
    thresholds: optimal,
    value: ratio(value, denominator),
    worthOfRank: (x) => ratio(worth[x - 1], denominator),
  };
}

export const ones = (d) => new Array(d).fill(1);

export const exactSuccess = ({ d, ...strategy }) => induct({ ...strategy, payoffs: ones(d) }).value;
