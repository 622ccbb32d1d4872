import { fraction, type Fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";

/** One top-d goal, and what meeting it adds to the reward. */
export interface GoalPart {
  readonly d: number;
  readonly weight: bigint;
  /** What one of this part's (n)_d ways adds to a numerator over the goal's denominator. */
  readonly share: bigint;
  /** k·C(d, k). */
  readonly weightedChoose: (k: number) => bigint;
}

/** The row of k·C(d, k), made as far as it is asked for. */
function weightedRow(d: number): (k: number) => bigint {
  const row = [0n, BigInt(d)];
  return (k) => {
    for (let last = row.length - 1; last < k; last++)
      row.push((row[last] * BigInt(d - last)) / BigInt(last));
    return row[k];
  };
}

/**
 * What a chooser wants, as a weighted mean of top-d goals. Every falling list of payoffs is one,
 * so a single recurrence serves both probabilities and payoffs. Rank 1 is worth 1.
 */
export interface Goal {
  readonly n: number;
  /** The number of ranks that have a payoff. No part has a larger d. */
  readonly depth: number;
  /** In order of rising d. */
  readonly parts: readonly GoalPart[];
  readonly totalWeight: bigint;
  /** totalWeight · (n)_depth: a common denominator for all the parts. */
  readonly denominator: bigint;
}

export function goalOf(
  n: number,
  depth: number,
  weights: readonly Pick<GoalPart, "d" | "weight">[],
): Goal {
  const parts = weights.map(({ d, weight }) => ({
    d,
    weight,
    share: weight * falling(n - d, depth - d),
    weightedChoose: weightedRow(d),
  }));
  // A goal in which nothing pays has no parts, and any denominator will do.
  const totalWeight = parts.reduce((total, { weight }) => total + weight, 0n) || 1n;
  return { n, depth, parts, totalWeight, denominator: totalWeight * falling(n, depth) };
}

export function topGoal(n: number, d: number): Goal {
  return goalOf(n, d, [{ d, weight: 1n }]);
}

/** The goal's weighted mean of ways(d) / (n)_d, divided by `divisor`. */
export function meanOfWays(
  goal: Goal,
  ways: (d: number) => bigint,
  divisor: bigint = 1n,
): Fraction {
  let numerator = 0n;
  for (const { d, share } of goal.parts) numerator += share * ways(d);
  return { numerator, denominator: goal.denominator * divisor };
}

/** What a candidate of uniformly random rank is worth. */
export function valueOfAnyone({ n, parts, totalWeight }: Goal): Fraction {
  const total = parts.reduce((sum, { d, weight }) => sum + weight * BigInt(d), 0n);
  return fraction(total, totalWeight * BigInt(n));
}
