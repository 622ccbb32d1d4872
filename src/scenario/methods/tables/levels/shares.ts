import { runningSums } from "../../../../arithmetic/lists.js";
import { once } from "../../../../arithmetic/remembered.js";
import type { Law, Laws } from "../../../model/law.js";
import type { RankSearch } from "../../../model/model.js";
import type { Loops, Shares } from "./loops.js";

// The chance that a newcomer falls at each level. A past and a finite law give their chances in one
// form, `Shares`, whose `splits` tells the loops which of the two they have.
//
// With a past, all orders are equally likely, so a newcomer falls into each gap between those
// already known with the same chance. With a law, a level's chance is that of its score. grades.ts
// shows how the levels are numbered.

/** The number of levels where ranks pay, with none cut. Ranks alone have one. */
export function countLevels({ laws, past }: RankSearch): number {
  return 1 + (laws ? laws.levels().scores.length : past);
}

/**
 * Gives the shares under the law of each position. There is one level for each of `scores`, and
 * then one for all worse scores. No newcomer falls at a level whose score is `undefined`. Only the
 * latest law's shares are remembered, since laws can be many and long.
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
    return { total: divisor, weights, better: above, rest: () => rest, splits: 0 };
  };
  let latest: { law: Law; shares: Shares<N> } | undefined;
  return (position) => {
    const law = laws.at(position);
    if (latest?.law !== law) latest = { law, shares: sharesOfLaw(law) };
    return latest.shares;
  };
}

/**
 * Gives the shares of each position's newcomer where ranks pay. They are off by at most 2^-bits in
 * all. The last of the `levels` holds all worse levels too.
 */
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
  // Each gap has weight 1, and level + rank gaps lie above a candidate.
  const better = loops.ramp(0, 1, levels + places + 1);
  return (position) => {
    const rest = once(() => loops.ramp(past + position, -1, better.length));
    return { total: BigInt(past + position), weights: undefined, better, rest, splits: 1 };
  };
}
