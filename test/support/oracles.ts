// Slow, obvious answers that share no code with the library.
import { plus, ratio, times } from "./ratio.js";

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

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

export const exactRank = (strategy, rank) =>
  induct({ ...strategy, payoffs: range(1, rank).map((a) => Number(a === rank)) }).value;

/** Walks forward in fractions over every position from `first`, before which nobody is taken. */
export function walkForward(strategy, first = 1) {
  const { n } = strategy;
  let [reached, interviews, ranks] = [ratio(1), ratio(first - 1), ratio(0)];
  const stops = range(first, n).map((i) => {
    const s = Math.min(acceptedAt(strategy, i), i);
    const stop = times(reached, ratio(s, i));
    interviews = plus(interviews, reached);
    ranks = plus(ranks, times(stop, ratio(BigInt(s + 1) * BigInt(n + 1), 2 * (i + 1))));
    reached = times(reached, ratio(i - s, i));
    return stop;
  });
  const chosen = stops.reduce(plus);
  const rank = chosen.numerator
    ? times(ranks, ratio(chosen.denominator, chosen.numerator))
    : undefined;
  return { stops, summary: [reached, interviews, rank] };
}

const choose = (n, k) =>
  k < 0 || k > n ? 0n : range(1, k).reduce((ways, i) => (ways * BigInt(n - k + i)) / BigInt(i), 1n);

/** The chance of failing, position by position, for a rule that starts near the end of any pool. */
export function lateFailure({ d, ...strategy }) {
  const { n, thresholds } = strategy;
  let [reached, failure] = [ratio(1), ratio(0)];
  for (const i of range(Math.min(thresholds[0], n), n)) {
    const s = acceptedAt(strategy, i);
    // With k of the best d among the first i, the relative ranks above k are outside the goal.
    const ways = range(0, Math.min(d, s)).map(
      (k) => BigInt(s - k) * choose(i, k) * choose(n - i, d - k),
    );
    const misses = ratio(
      ways.reduce((a, b) => a + b),
      choose(n, d) * BigInt(i),
    );
    failure = plus(failure, times(reached, misses));
    reached = times(reached, ratio(i - s, i));
  }
  return plus(failure, reached);
}
