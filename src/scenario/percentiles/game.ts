// Gilbert and Mosteller's game: the searcher sees each of n candidates' percentile, and wins only
// by choosing the very best. The best rule takes a best-so-far whose percentile reaches a cutoff.
// With k candidates still to come, that cutoff is 1/x, where x > 1 solves Σ_(j=1..k) (x^j − 1)/j =
// 1. Bigints here are fixed-point numbers that count units of 2^-bits.

/**
 * The root x for k candidates to come, by Newton's method in doubles. It starts from `above`, which
 * must lie above the root, as the root for k − 1 does.
 */
function guessRoot(k: number, above: number): number {
  for (let x = above; ;) {
    let [excess, slope] = [-1, 0];
    for (let j = 1, power = 1; j <= k; j++) {
      slope += power;
      excess += ((power *= x) - 1) / j;
    }
    if (excess / slope < 1e-14) return x;
    x -= excess / slope;
  }
}

/**
 * The root x for k candidates to come, by Newton's method in fixed point from a close `guess`. The
 * sum is convex, so every step after the first comes from above, and at least halves the distance
 * from so close a start. Each power x^j is under 3, and so is under 3j units off. The sum is then
 * under 4k units off, and its slope is at least k.
 */
function exactRoot(k: number, guess: number, bits: number): bigint {
  const shift = BigInt(bits);
  const one = 1n << shift;
  for (let x = BigInt(guess * 2 ** 52) << (shift - 52n); ;) {
    let [excess, slope] = [-one, 0n];
    for (let j = 1n, power = one; j <= k; j++) {
      slope += power;
      power = (power * x) >> shift;
      excess += (power - one) / j;
    }
    const step = (excess << shift) / slope;
    x -= step;
    // The error that remains after a step is at most k times the step's square.
    if ((step * step) >> shift === 0n) return x;
  }
}

/**
 * How many units a best cutoff can be off. Newton's last step divides a sum that is under 4k units
 * off by a slope of at least k, and leaves at most k units undone, so the root x is under k + 5 off.
 * The cutoff 1/x is off by no more than x is, since x ≥ 1, and by one unit for its division.
 */
export function errorOfCutoffs(n: number): number {
  return n + 6;
}

/** The best cutoff for each position. `bits` is at least 52. */
export function bestCutoffs(n: number, bits: number): bigint[] {
  const cutoffs = [0n];
  for (let k = 1, guess = 2; k < n; k++) {
    guess = guessRoot(k, guess);
    cutoffs.push((1n << BigInt(2 * bits)) / exactRoot(k, guess, bits));
  }
  return cutoffs.reverse();
}

/**
 * How many units the chance of success can be off, for each unit by which the cutoffs are off. A
 * cutoff b is at most 1, so each factor of b^r adds its own error and one rounding: under 2r units
 * in all. The rth term of the formula has r such powers over r, which is 2r units; r of the nth
 * powers over n, which is 2r more; and one nth power over n, which is 2. With its four divisions
 * that is under 8n, for each of n terms.
 */
export function errorOfSuccess(n: number): number {
  return 8 * n * n;
}

/**
 * The chance of success with cutoffs that never rise, by Gilbert and Mosteller's formula. The
 * appendix on scenarios states it, under "Known percentiles".
 */
export function percentileSuccess(cutoffs: readonly bigint[], bits: number): bigint {
  const shift = BigInt(bits);
  const n = cutoffs.length;
  // Entry r of `leading` is the sum of the rth powers of the first r cutoffs.
  const leading = new Array<bigint>(n + 1).fill(0n);
  const lastPowers = cutoffs.map((cutoff, index) => {
    let power = 1n << shift;
    for (let r = 1; r <= n && power > 0n; r++) {
      power = (power * cutoff) >> shift;
      if (r > index) leading[r] += power;
    }
    return power;
  });
  const size = BigInt(n);
  let [total, passed] = [((1n << shift) - lastPowers[0]) / size, 0n];
  for (let r = 1; r < n; r++) {
    passed += lastPowers[r - 1];
    total += (leading[r] / BigInt(r) - passed / size) / BigInt(n - r) - lastPowers[r] / size;
  }
  return total;
}
