import { toDouble } from "../../arithmetic/fraction.js";
import { outOfRange } from "../../input/errors.js";
import { inDoubles } from "../model/law.js";
import { GIVE_UP, GO_ON, type Player, type Search } from "../model/model.js";
import { lastRound, whoStays } from "../model/rounds.js";
import type { Pool } from "../model/sight.js";
import { CERTAIN } from "../model/sizes.js";
import { type Start, Turn } from "../sights/turn.js";
import type { Play } from "../types/play.js";

// The game itself. A player is asked for a move until no choice is left or the search ends. An offer
// is accepted or refused by luck. Going on lets some candidates leave, and brings the next round.
// Nothing here uses a formula for a value, so a simulation is an independent check on the methods.

/**
 * Gives a number from 0 up to 1 that decides one event: whether the candidate at a position leaves
 * after a round or, for round 0, whether that candidate refuses an offer.
 */
export type Luck = (position: number, round: number) => number;

/** Who plays, and the search as they see it, which says who stays within reach and when it ends. */
export interface Searcher {
  readonly view: Search;
  readonly player: Player;
}

/**
 * Plays one pool. With a `start`, the play begins by going on from that moment, and its `value`
 * counts only what comes afterwards.
 */
export type Game = (pool: Pool, luck: Luck, start?: Start) => Play;

/** The same search with no going back, for a rule that looks only at the newest candidate. */
export function withoutReach<Own extends Search>(search: Own): Own {
  return { ...search, recall: 0, departure: CERTAIN };
}

/** The number of rounds that a play entered. Beside `n`, each candidate is a round. */
export function lengthOf({ rounds, seen }: Play): number {
  return rounds ?? seen;
}

/** Gives the game in which `search` sets the payoffs, the costs and the chance of a refusal. */
export function gameOf(search: Search, { view, player }: Searcher): Game {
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

  return (pool, luck, start) => {
    const { size, ends } = pool;
    const turn = new Turn(view, pool);
    if (start) turn.catchUp(start);
    const chosen: Play["chosen"][number][] = [];
    const refused: number[] = [];
    let earned = 0;
    // The discount so far. It multiplies each cost, and what a hire gains over the fallback.
    let weight = 1;
    // The candidates seen and the rounds entered, each counted at its weight.
    let candidates = 0;
    let rounds = 0;
    for (let mustGoOn = start !== undefined; turn.left > 0; mustGoOn = false) {
      const move = mustGoOn ? GO_ON : player(turn);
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
      turn.ended = !ends && turn.position === size;
      if (turn.ended) continue;
      rounds += weight;
      const end = ends ? ends[turn.round] : turn.position + 1;
      for (turn.round++; turn.position < end; candidates += weight) turn.arrive();
    }
    if (turn.left > 0 && search.fallbackIs === "absent")
      throw outOfRange(
        "fallback",
        `${pool.name?.() ?? "a pool"} leaves a choice unused, and nothing says what that pays: give a fallback`,
      );
    // Adding 0 turns a −0 into 0.
    const value = earned + fallback * turn.left - cost * candidates - roundCost * rounds + 0;
    const seen = turn.position;
    return ends
      ? { size, seen, chosen, refused, value, rounds: turn.round }
      : { size, seen, chosen, refused, value };
  };
}
