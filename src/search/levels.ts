import type { Problem } from "../model/types.js";
import { Estimate, estimateSurvival } from "../telescoped/estimate.js";

/**
 * What threshold s does to a list's failure. Starting from 1 and going from s = d down to 1, the
 * threshold s + 1 + j turns x into `slope[j]` · x + `offset[j]`, and the last x is the failure.
 * In a strictly increasing list, j never rises on the way down.
 */
export interface Level {
  readonly slope: Float64Array;
  readonly offset: Float64Array;
}

/**
 * The jumps at thresholds 1 and 2 for every t, as running sums of positive terms. That keeps each
 * one's relative error below a few n·ε, which their closed forms do not.
 */
function earlyJumps({ n, d }: Problem): [Float64Array, Float64Array] {
  const noneSeen = new Float64Array(n + 1);
  noneSeen[0] = 1;
  for (let t = 1; t <= n - d; t++) noneSeen[t] = (noneSeen[t - 1] * (n - d - t + 1)) / (n - t + 1);
  const jumps: [Float64Array, Float64Array] = [new Float64Array(n), new Float64Array(n)];
  for (let t = n - 1, first = 0, second = 0; t > 0; t--) {
    first += noneSeen[t + 1] / (t * (t + 1));
    second += (noneSeen[t] * d) / ((n - t) * t);
    jumps[0][t] = t * first;
    jumps[1][t] = t * second;
  }
  return jumps;
}

/** The phase recurrence in doubles, tabulated: entry s − 1 is for threshold s. */
export function tabulateLevels(problem: Problem): Level[] {
  const { n, d } = problem;
  const choices = n - d;
  const estimate = new Estimate(n, d);
  const early = earlyJumps(problem);
  // x is the excess that phase s would have at its latest end, so it does not depend on the end.
  const shrink = (s: number, t: number): number => estimateSurvival(s, t, choices + s);
  return Array.from({ length: d }, (_, index) => {
    const s = index + 1;
    const level = { slope: new Float64Array(choices), offset: new Float64Array(choices) };
    for (let j = 0, t = s; j < choices; j++, t++) {
      const below = shrink(s - 1, t);
      level.slope[j] = shrink(s, t) / below;
      level.offset[j] = (s > 2 ? estimate.jump(s, t) : early[index][t]) / below;
    }
    return level;
  });
}
