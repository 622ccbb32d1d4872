import { toDouble } from "../../arithmetic/fraction.js";
import type { Random } from "../../random/generator.js";
import { GIVE_UP, type Player, type Search } from "../core/model.js";
import type { Pool } from "../core/sight.js";
import { Turn } from "../sights/turn.js";

/** What one search came to. */
export interface Played {
  readonly size: number;
  readonly seen: number;
  readonly chosen: readonly { readonly position: number; readonly rank: number }[];
  readonly refused: readonly number[];
  readonly value: number;
}

/**
 * Gives a function that plays one pool and scores it, by no formula. `random` draws the refusals.
 * `recall` is 0 for a given rule, which looks at the latest candidate alone.
 */
export function gameOf(
  search: Search,
  player: Player,
  recall: number,
): (pool: Pool, random: Random) => Played {
  const { sizes, sight, units, direction } = search;
  const toNumber = (whole: bigint): number => Number(`${whole}e-${units.decimals}`);
  const [cost, fallback] = [
    toNumber(direction * search.cost),
    toNumber(direction * search.fallback),
  ];
  const [acceptance, discount] = [toDouble(search.acceptance), toDouble(search.discount)];

  return (pool, random) => {
    const turn = new Turn(search, pool);
    const [chosen, refused]: [Played["chosen"][number][], number[]] = [[], []];
    // `weight` is what the delays so far have left of a gain, and `paid` counts costs by their weights.
    let [earned, weight, paid] = [0, 1, 0];
    while (turn.left > 0) {
      const move = player(turn);
      if (move >= 0) {
        const position = turn.release(move);
        if (acceptance < 1 && random.unit() >= acceptance) {
          refused.push(position);
          continue;
        }
        const rank = turn.finalRank(position);
        earned += weight * sight.payoffOf(pool, position, rank) + (1 - weight) * fallback;
        chosen.push({ position, rank });
        turn.left--;
        continue;
      }
      if (move === GIVE_UP || turn.ended || turn.position === sizes.to) break;
      if (turn.position > 0) weight *= discount;
      const oldest = turn.reach.findIndex(({ position }) => position === turn.position - recall);
      if (oldest >= 0) turn.release(oldest);
      turn.ended = turn.position === pool.size;
      if (turn.ended) continue;
      turn.round++;
      turn.arrive();
      paid += weight;
    }
    // Adding 0 turns a −0 into 0.
    const value = earned + fallback * turn.left - cost * paid + 0;
    return { size: pool.size, seen: turn.position, chosen, refused, value };
  };
}
