import { choose } from "../arithmetic/integers.js";
import { logRatio } from "../arithmetic/logarithm.js";
import { findRoot } from "../arithmetic/root.js";

// The walk of solve.ts with a share x of the pool in place of a position. K becomes binomial, (t)_s
// becomes x^s, and the harmonic sum becomes a logarithm. In phase s the excess is level·x^s, and
// the threshold is where a falling function, the bar, comes down to the level.

/** A value between two numbers in fixed point. */
export type Interval = readonly [low: bigint, high: bigint];

/** Fixed point in which every operation rounds the same way. No value is negative. */
class Directed {
  readonly one: bigint;
  private readonly shift: bigint;

  constructor(
    bits: number,
    private readonly up: bigint,
  ) {
    this.shift = BigInt(bits);
    this.one = 1n << this.shift;
  }

  times(a: bigint, b: bigint): bigint {
    return ((a * b) >> this.shift) + this.up;
  }

  over(a: bigint, b: bigint): bigint {
    return (a << this.shift) / b + this.up;
  }

  divided(a: bigint, whole: number): bigint {
    return a / BigInt(whole) + this.up;
  }

  power(x: bigint, k: number): bigint {
    if (k === 0) return this.one;
    return k % 2 === 1 ? this.times(x, this.power(x, k - 1)) : this.power(this.times(x, x), k / 2);
  }
}

/**
 * Encloses the x up to 1 at which a falling bar meets a level. Secants only propose it: the ends
 * are moved apart until the bar is proved above the level at one, and below it at the other.
 */
function crossing(
  bar: readonly [(x: bigint) => bigint, (x: bigint) => bigint],
  level: Interval,
  latest: bigint,
  one: bigint,
  noise: bigint,
): Interval {
  // No threshold comes before a quarter of the pool: r_1/n falls from 1/e to 0.290 at d = 100.
  const near = findRoot((x) => level[0] - bar[0](x), one / 4n, latest, noise);
  for (let width = 1n + ((level[1] - level[0]) * one) / (level[0] * 256n); ; width *= 2n) {
    if (bar[0](near - width) > level[1] && bar[1](near + width) < level[0])
      return [near - width, near + width];
  }
}

/** Encloses the limits of r_s/n, and of the chance of success. `noise` is what secants can reach. */
export function encloseLimits(
  d: number,
  bits: number,
  noise: bigint,
): { shares: Interval[]; success: Interval } {
  const [down, up] = [new Directed(bits, 0n), new Directed(bits, 1n)];
  const { one } = down;
  const weights = Array.from({ length: d }, (_, k) => BigInt(k) * choose(d, k) * one);

  /** E[K; K ≤ m] / x^(m+1), which falls as x rises. */
  function lowerMean(way: Directed, x: bigint, m: number): bigint {
    const odds = way.over(one - x, x);
    let sum = 0n;
    for (let k = 1; k <= m; k++) sum = way.times(sum, odds) + weights[k];
    return way.over(way.times(sum, way.power(one - x, d - m)), x);
  }

  /** d times the integral of (1 − y)^(d−1)/y from x to 1, less or plus a bound on its error. */
  function firstBar(side: bigint, x: bigint): bigint {
    let [sum, restPower] = [logRatio(one, x, bits), one];
    for (let j = 1; j < d; j++) sum -= (restPower = down.times(restPower, one - x)) / BigInt(j);
    return BigInt(d) * (sum + side * BigInt(2 * d));
  }

  const shares: Interval[] = [];
  let [level, end]: Interval[] = [
    [one, one],
    [one, one],
  ];
  for (let s = d; s > 1; s--) {
    const bar = (way: Directed) => (x: bigint) => way.divided(lowerMean(way, x, s - 1), s - 1);
    const jump = (way: Directed, x: bigint): bigint =>
      s > 2 ? way.divided(lowerMean(way, x, s - 2), (s - 1) * (s - 2)) : 0n;
    end = crossing([bar(down), bar(up)], level, end[0], one, noise);
    level = [
      down.times(level[0], end[0]) + jump(down, end[1]),
      up.times(level[1], end[1]) + jump(up, end[0]),
    ];
    shares.unshift(end);
  }
  level = [level[0] + firstBar(-1n, end[1]), level[1] + firstBar(1n, end[0])];
  const first = crossing(
    [(x) => firstBar(-1n, x), (x) => firstBar(1n, x)],
    level,
    end[0],
    one,
    noise,
  );
  // At the first threshold, going on is worth what a best-so-far is worth.
  const success: Interval = [
    one - up.power(one - first[0], d),
    one - down.power(one - first[1], d),
  ];
  return { shares: [first, ...shares], success };
}
