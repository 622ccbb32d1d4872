import { toDouble } from "../../arithmetic/fraction.js";
import { outOfRange } from "../../input/errors.js";
import { inDoubles } from "../model/law.js";
import { GIVE_UP, type Player, type Search } from "../model/model.js";
import { lastRound, whoStays } from "../model/rounds.js";
import type { Pool } from "../model/sight.js";
import { CERTAIN } from "../model/sizes.js";
import { Turn } from "../sights/turn.js";
import type { Play } from "../types/play.js";

/**
 * A number from 0 up to 1 for one event of a pool: whether the candidate at a position leaves after a
 * round, or for round 0 whether they refuse.
 */
export type Luck = (position: number, round: number) => number;

/** Who plays, and the search as they see it: who stays within reach, and when it must end. */
export interface Searcher {
  readonly view: Search;
  readonly player: Player;
}

/** A search in which nobody can go back, as a given rule sees it. */
export function withoutReach<Own extends Search>(search: Own): Own {
  return { ...search, recall: 0, departure: CERTAIN };
}

/** Gives a function that plays one pool and scores it, by no formula. */
export function gameOf(
  search: Search,
  { view, player }: Searcher,
): (pool: Pool, luck: Luck) => Play {
  const { sight, units, direction } = search;

  const inTerms = (whole: bigint): number => inDoubles(units, direction * whole);
  const [cost, roundCost, fallback] = [search.cost, search.roundCost, search.fallback].map(inTerms);
  const [acceptance, discount] = [search.acceptance, search.discount].map(toDouble);
  const departure = toDouble(view.departure);
  const [last, stayers] = [lastRound(view), whoStays(view)];

  const leave = (turn: Turn, luck: Luck): void => {
    for (let index = turn.reach.length - 1; stayers !== "everyone" && index >= 0; index--) {
      const { position } = turn.reach[index];
      const isTooOld = position <= turn.position - view.recall;
      if (stayers === "some" ? luck(position, turn.round) < departure : isTooOld)
        turn.release(index);
    }
  };

  return (pool, luck) => {
    const turn = new Turn(view, pool);
    const [chosen, refused]: [Play["chosen"][number][], number[]] = [[], []];
    // `weight` is what the delays so far have left of a gain, and `paid` and `entered` count candidates and rounds by their weights.
    let [earned, weight, paid, entered] = [0, 1, 0, 0];
    while (turn.left > 0) {
      const move = player(turn);
      if (move >= 0) {
        const position = turn.release(move);
        if (acceptance < 1 && luck(position, 0) >= acceptance) {
          refused.push(position);
          continue;
        }
        const rank = turn.finalRank(position);
        earned += weight * sight.payoffOf(pool, position, rank) + (1 - weight) * fallback;
        chosen.push({ position, rank });
        turn.left--;
        continue;
      }
      if (move === GIVE_UP || turn.ended || turn.round === last) break;
      if (turn.round > 0) weight *= discount;
      leave(turn, luck);
      turn.ended = !pool.ends && turn.position === pool.size;
      if (turn.ended) continue;
      entered += weight;
      const end = pool.ends ? pool.ends[turn.round] : turn.position + 1;
      for (turn.round++; turn.position < end; paid += weight) turn.arrive();
    }
    if (turn.left > 0 && search.fallbackIs === "absent")
      throw outOfRange(
        "fallback",
        `${pool.name?.() ?? "a pool"} leaves a choice unused, and nothing says what that pays: give a fallback`,
      );
    // Adding 0 turns a −0 into 0.
    const value = earned + fallback * turn.left - cost * paid - roundCost * entered + 0;
    const played = { size: pool.size, seen: turn.position, chosen, refused, value };
    return pool.ends ? { ...played, rounds: turn.round } : played;
  };
}
