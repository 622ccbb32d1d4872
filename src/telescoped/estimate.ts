import { harmonic } from "../arithmetic/doubles.js";
import { reachableThresholds } from "../model/phases.js";
import { survivalFactors } from "./survival.js";

// The recurrence of recurrence.ts once more, in doubles. It guesses, steers and draws, and decides
// nothing. It works with failure, whose terms are positive from phase 2 on, so small values keep
// their digits. Phase 1 subtracts, and loses a few.

/** A series stops here at the latest: near underflow a term can round back to itself for ever. */
const NEGLIGIBLE = 1e-300;

/** (t)_s / (u)_s. */
export function estimateSurvival(s: number, t: number, u: number): number {
  const top = Math.min(t, u - s);
  let ratio = 1;
  for (let i = survivalFactors(s, t, u) - 1; i >= 0; i--) ratio *= (top - i) / (u - i);
  return ratio;
}

/** The top-d goal among n candidates, in doubles. */
export class Estimate {
  /** Entry m is proportional to E[K_t; K_t ≤ m], for the last t asked about. */
  private readonly lowerMeans: Float64Array;
  private total = 1;
  private t = -1;

  constructor(
    readonly n: number,
    readonly d: number,
  ) {
    this.lowerMeans = new Float64Array(d + 1);
  }

  /** The chance that a strategy fails, without `takeLast`. */
  failure(thresholds: readonly number[]): number {
    const starts = reachableThresholds(thresholds, this.n);
    if (starts[0] === 1) return 1 - this.d / this.n;
    let excess = this.closing(starts.length);
    for (let s = starts.length, end = this.n; s > 0; s--) {
      const t = starts[s - 1] - 1;
      excess = excess * estimateSurvival(s, t, end) + this.jump(s, t);
      end = t;
    }
    return excess;
  }

  /** G_s(n), for a rule whose last phase is s. */
  closing(s: number): number {
    return s > this.d + 1 ? this.d / (s - 1) : 1;
  }

  /** B_s(t) − B_(s−1)(t), for t ≥ 1, with B_0 = 0 and B_1 chosen so that phase 1 fits the walk. */
  jump(s: number, t: number): number {
    if (s > 2) return this.lowerMean(t, s - 2) / ((s - 1) * (s - 2));
    const second = ((this.d * t) / this.n) * this.firstPhaseSum(t);
    return s === 2 ? second : estimateSurvival(this.d, this.n - t, this.n) - second;
  }

  /** Σ_{i>t} y_(d−1)(i)/(i − 1), as in first-phase.ts. */
  private firstPhaseSum(t: number): number {
    const { n, d } = this;
    let y = 1;
    let head = 0;
    let j = 1;
    for (; j < d; j++) head += (y *= (n - t - j + 1) / (n - j)) / j;
    if (d * t < 5 * n) return harmonic(t, n) - head;
    // Here that difference would cancel. It equals the rest of the series, which converges fast.
    let tail = 0;
    for (; j <= n - t && y > tail * Number.EPSILON + NEGLIGIBLE; j++) {
      tail += (y *= (n - t - j + 1) / (n - j)) / j;
    }
    return tail;
  }

  /** E[K_t; K_t ≤ m]. */
  private lowerMean(t: number, m: number): number {
    if (t !== this.t) this.tabulate(t);
    return this.lowerMeans[Math.min(m, this.d)] / this.total;
  }

  /** Works outwards from the likeliest K, so that nothing overflows. */
  private tabulate(t: number): void {
    const { n, d, lowerMeans: table } = this;
    const rest = n - t - d;
    const mode = Math.max(Math.min(Math.floor(((d + 1) * (t + 1)) / (n + 2)), d, t), -rest);
    table[mode] = 1;
    for (let k = mode; k < d; k++) {
      table[k + 1] = table[k] * (((d - k) * (t - k)) / ((k + 1) * (rest + k + 1)));
    }
    for (let k = mode; k > 0; k--) {
      table[k - 1] = table[k] * ((k * (rest + k)) / ((d - k + 1) * (t - k + 1)));
    }
    let total = 0;
    for (let k = 0, mean = 0; k <= d; k++) {
      total += table[k];
      table[k] = mean += k * table[k];
    }
    this.total = total;
    this.t = t;
  }
}
