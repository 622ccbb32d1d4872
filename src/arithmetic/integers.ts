/** Below this many factors a running product beats splitting in halves. */
const SHORT_PRODUCT = 32;

/** The product of `factor(i)` for `from` ≤ i < `to`. Each factor is a safe integer. */
export function product(from: number, to: number, factor: (i: number) => number): bigint {
  if (to - from > SHORT_PRODUCT) {
    const middle = from + Math.floor((to - from) / 2);
    return product(from, middle, factor) * product(middle, to, factor);
  }
  // Factors gather in a double while it stays exact, which saves most bigint operations.
  let whole = 1n;
  let gathered = 1;
  for (let i = from; i < to; i++) {
    const next = factor(i);
    if (Math.abs(gathered * next) <= Number.MAX_SAFE_INTEGER) {
      gathered *= next;
    } else {
      whole *= BigInt(gathered);
      gathered = next;
    }
  }
  return whole * BigInt(gathered);
}

/** The falling factorial (a)_k = a(a − 1)…(a − k + 1), for a ≥ 0 or k = 0. */
export function falling(a: number, k: number): bigint {
  return k > Math.max(a, 0) ? 0n : product(0, k, (i) => a - i);
}

/** The exact product of two safe integers. */
export function times(a: number, b: number): bigint {
  return Math.abs(a * b) <= Number.MAX_SAFE_INTEGER ? BigInt(a * b) : BigInt(a) * BigInt(b);
}

/** So many factors of 53 bits, times any admitted binomial, fit the smallest engine's bigint. */
const BINOMIAL_BLOCK = 4096;

/** C(n, k), or 0 where k is outside 0 to n. */
export function choose(n: number, k: number): bigint {
  const fewer = Math.min(k, n - k);
  let ways = fewer < 0 ? 0n : 1n;
  for (let done = 0; done < fewer; done += BINOMIAL_BLOCK) {
    const more = Math.min(BINOMIAL_BLOCK, fewer - done);
    ways = (ways * falling(n - done, more)) / falling(done + more, more);
  }
  return ways;
}

const SMALL_POWERS = /* @__PURE__ */ Array.from({ length: 64 }, (_, zeros) =>
  BigInt(`1${"0".repeat(zeros)}`),
);

/** 10^power. Babel turns `**` into Math.pow for old targets, and that throws on a bigint. */
export function tenTo(power: number): bigint {
  if (power < SMALL_POWERS.length) return SMALL_POWERS[power];
  const root = tenTo(power >> 1);
  return power % 2 === 0 ? root * root : root * root * 10n;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of bits in `value` ≥ 0, or up to three more. */
export function bitLength(value: bigint): number {
  const near = Number(value);
  return near < Infinity ? Math.floor(Math.log2(near + 1)) + 2 : 4 * value.toString(16).length;
}

/** A whole number of bits above log2(`value`), with one to spare for the logarithm's rounding. */
export function bitsOf(value: number): number {
  return Math.ceil(Math.log2(value + 1)) + 1;
}

/** A bound on the bits in lcm(1, …, m), which is less than 3^m (Hanson, 1972). */
export function lcmBits(m: number): number {
  return Math.ceil(1.6 * m);
}

export const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
