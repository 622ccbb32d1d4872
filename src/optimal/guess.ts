import { firstTrue } from "../arithmetic/first-true.js";
import { Estimate, estimateSurvival } from "../telescoped/estimate.js";
import type { Goal } from "../telescoped/goal.js";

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
    const accepts = (i: number): boolean =>
      excess * estimateSurvival(s, i, end) >= s * jump(s + 1, i);
    const t = firstTrue(s, end, accepts) - 1;
    thresholds[s - 1] = t + 1;
    if (s > 1) excess = excess * estimateSurvival(s, t, end) + jump(s, t);
    end = t;
  }
  return thresholds;
}
