import type { Row } from "../../../solve/arithmetic.js";
import type { Law, Laws } from "../../../model/law.js";
import type { RankSearch } from "../../../model/model.js";
import type { Boards } from "./boards.js";
import type { Loops, Shares } from "./loops.js";

// A past and a finite law differ only here. With a past, a level is how many of it are better. With
// laws, level g is their gth best score, and level 0 is kept for a score above them all.

export function countLevels({ laws, past }: RankSearch): number {
  return 1 + (laws ? laws.levels().scores.length : past);
}

/** The newcomer at a position falls into each gap between the past and the pool with one chance. */
function pastShares<N>(
  past: number,
  length: number,
  loops: Loops<N>,
): (position: number) => Shares<N> {
  const better = loops.ramp(0, 1, length);
  return (position) => ({
    total: BigInt(past + position),
    weights: undefined,
    better,
    rest: () => loops.ramp(past + position, -1, length),
    stride: 1,
  });
}

/** The weight of each of some scores in a law, and their total. */
export function weightsOn(
  law: Law,
  scores: readonly bigint[],
  bits: number,
): { weights: bigint[]; total: bigint } {
  const own = law.atoms?.weights(bits) ?? [];
  let index = 0;
  const weights = scores.map((score) => (law.atoms?.scores[index] === score ? own[index++] : 0n));
  return { weights, total: own.reduce((sum, weight) => sum + weight, 0n) };
}

/** The shares of levels with these weights, after which one more level has the rest of the total. */
export function sharesOfWeights<N>(
  listed: readonly bigint[],
  total: bigint,
  loops: Loops<N>,
): Shares<N> {
  let sum = 0n;
  const better = [0n, ...listed.map((weight) => (sum += weight)), total];
  const weighed = loops.weigh([...listed, total - sum], total);
  const rest = loops.weigh(
    better.map((weight) => total - weight),
    total,
  ).row;
  return {
    total: weighed.total,
    weights: weighed.row,
    better: loops.weigh(better, total).row,
    rest: () => rest,
    stride: 0,
  };
}

/** Gives the shares of the law at each position. Only the latest are remembered, since laws can be many and long. */
export function sharesByLaw<N>(
  laws: Laws,
  sharesOfLaw: (law: Law) => Shares<N>,
): (position: number) => Shares<N> {
  let latest: { law: Law; shares: Shares<N> } | undefined;
  return (position) => {
    const law = laws.at(position);
    if (latest?.law !== law) latest = { law, shares: sharesOfLaw(law) };
    return latest.shares;
  };
}

/** The chances of each position's newcomer, off by at most 2^-bits in all. The last of the `levels` holds all worse ones too. */
export function sharesOf<N>(
  { laws, past }: RankSearch,
  places: number,
  levels: number,
  bits: number,
  loops: Loops<N>,
): (position: number) => Shares<N> {
  if (!laws) return pastShares(past, levels + places + 1, loops);
  const scores = laws.levels().scores.slice(0, levels - 2);
  return sharesByLaw(laws, (law) => {
    const { weights, total } = weightsOn(law, scores, bits);
    return sharesOfWeights([0n, ...weights], total, loops);
  });
}

/** The weight of the newcomers who stay off the board, by its last level. `lost` counts the levels that are cut, beside the one that holds them. */
export function outsidersOf<N>(
  { rest, stride }: Shares<N>,
  { places, levels }: Boards,
  position: number,
  lost: number,
  loops: Loops<N>,
): Row<N> {
  const first = stride === 1 ? places : 1;
  if (position > places) return rest().slice(first, first + levels);
  // The board has room, so only the gaps of the levels that are cut lie outside it.
  return loops.ramp(0, 0, levels).fill(loops.ramp(stride * lost, 0, 1)[0], levels - 1);
}
