import type { Law, Laws } from "../../core/law.js";
import type { RankSearch } from "../../core/model.js";
import type { Loops, Shares } from "./loops.js";

// A past and a finite law differ only here. With a past, a level is how many of it are better. With
// laws, level g is their gth best score, and level 0 is kept for a score above them all.

export function countLevels({ laws, past }: RankSearch): number {
  return 1 + (laws ? laws.levels().scores.length : past);
}

/** The newcomer at a position falls into each gap between the past and the pool with one chance. */
function pastShares<N>(
  past: number,
  places: number,
  loops: Loops<N>,
): (position: number) => Shares<N> {
  const better = loops.ramp(0, 1, past + places + 2);
  return (position) => ({
    total: BigInt(past + position),
    weights: undefined,
    better,
    rest: loops.ramp(past + position, -1, better.length),
    stride: 1,
  });
}

function sharesOfLaw<N>(
  law: Law,
  levels: readonly bigint[],
  bits: number,
  loops: Loops<N>,
): Shares<N> {
  const own = law.atoms?.weights(bits) ?? [];
  let [index, total] = [0, 0n];
  const weights = [
    0n,
    ...levels.map((score) => (law.atoms?.scores[index] === score ? own[index++] : 0n)),
  ];
  const better = [0n, ...weights.map((weight) => (total += weight))];
  const weighed = loops.weigh(weights, total);
  return {
    total: weighed.total,
    weights: weighed.row,
    better: loops.weigh(better, total).row,
    rest: loops.weigh(
      better.map((weight) => total - weight),
      total,
    ).row,
    stride: 0,
  };
}

function lawShares<N>(laws: Laws, bits: number, loops: Loops<N>): (position: number) => Shares<N> {
  let latest: { law: Law; shares: Shares<N> } | undefined;
  return (position) => {
    const law = laws.at(position);
    if (latest?.law !== law)
      latest = { law, shares: sharesOfLaw(law, laws.levels().scores, bits, loops) };
    return latest.shares;
  };
}

/** The chances of each position's newcomer, off by at most 2^-bits in all. */
export function sharesOf<N>(
  { laws, past }: RankSearch,
  places: number,
  bits: number,
  loops: Loops<N>,
): (position: number) => Shares<N> {
  return laws ? lawShares(laws, bits, loops) : pastShares(past, places, loops);
}
