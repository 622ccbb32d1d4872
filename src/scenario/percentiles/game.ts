// Gilbert and Mosteller's game, in units of 2^-bits.

/** The root of Σ_(j=1..k) (x^j − 1)/j = 1 in doubles, from the root for k − 1, which lies above it. */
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
 * The same root by Newton's method. The sum is convex, so every step after the
 * first comes from above, and at least halves the distance once it is this near. Each power is
 * under 3 and so under 3j units off, the sum under 4k, and the slope is at least k.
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
    // What remains after a step is at most k times its square.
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
 * How many units the chance of success can be off, for each unit that the cutoffs are. A cutoff is at
 * most 1, so each factor of a power b^r adds its own error and one cut: under 2r units in all. The rth
 * term has r such powers over r, which is 2r units; r of the nth powers over n, which is 2r more; and
 * one nth power over n, which is 2. With its four divisions that is under 8n, for each of n terms.
 */
export function errorOfSuccess(n: number): number {
  return 8 * n * n;
}

/** The chance of success with cutoffs that never rise. */
export function percentileSuccess(cutoffs: readonly bigint[], bits: number): bigint {
  const shift = BigInt(bits);
  const n = cutoffs.length;
  // Entry r of `leading` is the sum of b_i^r over i ≤ r.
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
