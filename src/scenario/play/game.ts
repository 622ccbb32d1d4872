import { toDouble } from "../../arithmetic/fraction.js";
import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import {
  GIVE_UP,
  type Moment,
  payoffsAt,
  type Player,
  type Reachable,
  type Search,
} from "../core/model.js";
import { Ranker } from "../sights/ranker.js";
import type { Pool } from "./pools.js";

/** What one search came to. */
export interface Played {
  readonly size: number;
  readonly seen: number;
  readonly chosen: readonly { readonly position: number; readonly rank: number }[];
  readonly refused: readonly number[];
  readonly value: number;
}

/** A search under way. In a pool that is not ranked, every rank is 1. */
export class Turn implements Moment {
  position = 0;
  left: number;
  ended = false;
  readonly reach: Reachable[] = [];
  /** Each candidate's rank at arrival, newest last. */
  readonly arrivals: number[] = [];
  readonly ranker: Ranker | undefined;
  private readonly places: number[] = [];
  private placed = 0;

  constructor(
    private readonly search: Search,
    readonly pool: Pool,
  ) {
    this.left = search.choices;
    this.ranker = pool.standing && new Ranker(pool.standing, search.past);
  }

  score(position: number = this.position): Score {
    if (!this.pool.scoreAt) throw new Error("this pool shows no scores");
    return this.pool.scoreAt(position);
  }

  board(): readonly number[] {
    const { places, search } = this;
    const depth = search.payoffs?.depth ?? 0;
    while (this.placed < this.position) {
      const rank = this.arrivals[this.placed++];
      if (rank > depth) continue;
      const place = search.laws?.levels().gradeOf(this.score(this.placed));
      places.splice(rank - 1, 0, place ?? 2 * (this.ranker?.pastAbove(this.placed) ?? 0));
      if (places.length > depth) places.pop();
    }
    return places;
  }

  /** Goes on from the latest candidate, and tells whether another came. */
  goOn(recall: number): boolean {
    const { reach } = this;
    const leaving =
      recall === 0
        ? reach.length - 1
        : reach.findIndex(({ position }) => position === this.position - recall);
    if (leaving >= 0) reach.copyWithin(leaving, leaving + 1).pop();
    this.ended = this.position === this.pool.size;
    if (this.ended) return false;
    const position = ++this.position;
    const rank = this.ranker?.onArrival(position) ?? 1;
    let place = reach.push({ position, rank }) - 1;
    for (; place > 0 && reach[place - 1].rank >= rank; place--) {
      reach[place - 1].rank++;
      [reach[place - 1], reach[place]] = [reach[place], reach[place - 1]];
    }
    this.arrivals.push(rank);
    return true;
  }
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
  const { sizes, payoffs, units, direction } = search;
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
        const [{ position }] = turn.reach.splice(move, 1);
        if (acceptance < 1 && random.unit() >= acceptance) {
          refused.push(position);
          continue;
        }
        const rank = turn.ranker?.inTheEnd(position) ?? 1;
        const payoff = payoffs
          ? toNumber(payoffsAt(payoffs, sizes, pool.size).at(rank - 1) ?? 0n)
          : Number(turn.score(position));
        earned += weight * payoff + (1 - weight) * fallback;
        chosen.push({ position, rank });
        turn.left--;
        continue;
      }
      if (move === GIVE_UP || turn.ended || turn.position === sizes.to) break;
      if (turn.position > 0) weight *= discount;
      if (turn.goOn(recall)) paid += weight;
    }
    // Adding 0 turns a −0 into 0.
    const value = earned + fallback * turn.left - cost * paid + 0;
    return { size: pool.size, seen: turn.position, chosen, refused, value };
  };
}
