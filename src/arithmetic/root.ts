/** Halvings that bring the root near enough for secants to converge. */
const BISECTIONS = 24;

/**
 * Where a smooth rising function crosses zero between `low` and `high`, all in fixed point. It
 * stops once a step is no longer than `tolerance`, which must exceed the noise in the root.
 */
export function findRoot(
  f: (x: bigint) => bigint,
  low: bigint,
  high: bigint,
  tolerance: bigint,
): bigint {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2n;
    if (f(middle) < 0n) low = middle;
    else high = middle;
  }
  let [previous, x, atPrevious] = [low, high, f(low)];
  while (x - previous > tolerance || previous - x > tolerance) {
    const atX = f(x);
    [previous, x, atPrevious] = [x, x - (atX * (x - previous)) / (atX - atPrevious), atX];
  }
  return x;
}
