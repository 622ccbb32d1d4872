import { firstTrue } from "../arithmetic/first-true.js";
import { Estimate, estimateSurvival } from "../telescoped/estimate.js";
import type { Goal } from "../telescoped/goal.js";

/** Secants settle in a few steps, unless doubles have underflowed. */
const MOST_SECANTS = 8;

/** The first position from `least` to `most` at which rising odds reach 1, or `most` + 1. */
function crossing(
  odds: (position: number) => number,
  least: number,
  most: number,
  near: number,
  spread: number,
): number {
  const clamp = (position: number): number => Math.max(least, Math.min(Math.ceil(position), most));
  let [before, now] = [clamp(near - 1 - spread / 64), clamp(near)];
  let atBefore = Math.log(odds(before));
  for (let step = 0; step < MOST_SECANTS && now !== before; step++) {
    const atNow = Math.log(odds(now));
    if (Math.abs(now - before) === 1 && atNow >= 0 !== atBefore >= 0) return Math.max(now, before);
    const next = now - (atNow * (now - before)) / (atNow - atBefore);
    if (!Number.isFinite(next)) break;
    [before, atBefore, now] = [now, atNow, clamp(next)];
    if (now === before && atNow >= 0) now = clamp(now - 1);
  }
  return firstTrue(least, most, (position) => !(odds(position) < 1), now);
}

/** The optimal thresholds as doubles see them: often right, and far off where they underflow. */
export function guessThresholds({ n, depth, parts, totalWeight }: Goal): number[] {
  const shares = parts.map(({ d, weight }) => ({
    estimate: new Estimate(n, d),
    share: Number((weight << 128n) / totalWeight) / 2 ** 128,
  }));
  const jump = (s: number, t: number): number => {
    let sum = 0;
    for (const { estimate, share } of shares) sum += share * estimate.jump(s, t);
    return sum;
  };

  const thresholds = new Array<number>(depth);
  let excess = shares.reduce(
    (sum, { estimate, share }) => sum + share * estimate.closing(depth),
    0,
  );
  for (let s = depth, end = n; s > 0; s--) {
    const odds = (i: number): number =>
      (excess * estimateSurvival(s, i, end)) / (s * jump(s + 1, i));
    // Thresholds lie on a smooth curve, so the last two point to the next.
    const step = s + 2 <= depth ? thresholds[s + 1] - thresholds[s] : (end - s) / (s + 1);
    const t = crossing(odds, s, end, end + 1 - step, step) - 1;
    thresholds[s - 1] = t + 1;
    if (s > 1) excess = excess * estimateSurvival(s, t, end) + jump(s, t);
    end = t;
  }
  return thresholds;
}
