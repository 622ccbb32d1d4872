// What a user would write instead of calling the library.
import { Random } from "../../src/random/generator.ts";

/**
 * Backward induction over positions, in doubles. It follows `thresholds`, or finds the best ones.
 * It stops at the first threshold, since nothing changes before it.
 */
export function backwardInduction(n, d, thresholds) {
  const worth = new Float64Array(d + 1).fill(1, 0, d);
  const found = new Float64Array(d);
  let value = 0;
  let s = d;
  for (let i = n; i >= 1; i--) {
    while (s > 0 && (thresholds ? thresholds[s - 1] > i : worth[s - 1] < value)) found[--s] = i + 1;
    if (s === 0) break;
    const share = 1 / i;
    let gain = 0;
    for (let x = 0; x < s; x++) gain += worth[x];
    value += (gain - s * value) * share;
    for (let x = 0; x < d; x++) worth[x] += (x + 1) * share * (worth[x + 1] - worth[x]);
  }
  return { value, thresholds: found };
}

/** Algorithm 1 on typed arrays, with the library's generator, its shuffle stopped at the choice. */
export function algorithmOne({ n, d, thresholds, trials, seed }) {
  const random = new Random(seed);
  const ranks = Int32Array.from({ length: n }, (_, i) => i + 1);
  const from = Int32Array.from(thresholds);
  const best = new Int32Array(d);
  let successes = 0;
  for (let trial = 0; trial < trials; trial++) {
    best.fill(n + 1);
    for (let i = 0; i < n; i++) {
      const pick = i + random.below(n - i);
      const rank = ranks[pick];
      ranks[pick] = ranks[i];
      ranks[i] = rank;
      if (rank > best[d - 1]) continue;
      let at = d - 1;
      for (; at > 0 && best[at - 1] > rank; at--) best[at] = best[at - 1];
      best[at] = rank;
      if (i + 1 < from[at]) continue;
      if (rank <= d) successes++;
      break;
    }
  }
  return successes / trials;
}

export function maximum(iterable) {
  let most = -Infinity;
  for (const value of iterable) if (value > most) most = value;
  return most;
}

/** The scenario walk for the top d with refusals, in doubles, over all n positions. */
export function refusalInduction(n, d, refusal) {
  const worth = new Float64Array(d + 1).fill(1, 0, d);
  let value = 0;
  for (let i = n; i >= 1; i--) {
    const share = 1 / i;
    let gain = 0;
    for (let x = 0; x < d && x < i && worth[x] > value; x++) gain += worth[x] - value;
    value += (1 - refusal) * share * gain;
    for (let x = 0; x < d; x++) worth[x] += (x + 1) * share * (worth[x + 1] - worth[x]);
  }
  return value;
}
