import { runningSums } from "../../../../arithmetic/lists.js";
import { once } from "../../../../arithmetic/remembered.js";
import type { Law, Laws } from "../../../model/law.js";
import type { RankSearch } from "../../../model/model.js";
import type { Loops, Shares } from "./loops.js";

// A past and a finite law differ only here. With a past, a level is how many of it are better. With
// laws, level g is their gth best score, and level 0 is kept for a score above them all.

export function countLevels({ laws, past }: RankSearch): number {
  return 1 + (laws ? laws.levels().scores.length : past);
}

/**
 * Gives the shares of some scores under the law of each position, after which one more level has the rest. A level with no
 * score has none. Only the latest are remembered, since laws can be many and long.
 */
export function sharesByLaw<N>(
  laws: Laws,
  scores: readonly (bigint | undefined)[],
  bits: number,
  loops: Loops<N>,
): (position: number) => Shares<N> {
  const sharesOfLaw = ({ atoms }: Law): Shares<N> => {
    const own = atoms?.weights(bits) ?? [];
    const total = own.reduce((sum, weight) => sum + weight, 0n);
    let index = 0;
    const listed = scores.map((score) =>
      score !== undefined && atoms?.scores[index] === score ? own[index++] : 0n,
    );
    const better = [...runningSums(listed), total];
    const { row: weights, total: divisor } = loops.weigh(
      [...listed, total - better[listed.length]],
      total,
    );
    const others = better.map((weight) => total - weight);
    const [above, rest] = [better, others].map((list) => loops.weigh(list, total).row);
    return { total: divisor, weights, better: above, rest: () => rest, stride: 0 };
  };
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
  if (laws)
    return sharesByLaw(
      laws,
      [undefined, ...laws.levels().scores.slice(0, levels - 2)],
      bits,
      loops,
    );
  // The newcomer falls into each gap between the past and the pool with one chance.
  const better = loops.ramp(0, 1, levels + places + 1);
  return (position) => {
    const rest = once(() => loops.ramp(past + position, -1, better.length));
    return { total: BigInt(past + position), weights: undefined, better, rest, stride: 1 };
  };
}
