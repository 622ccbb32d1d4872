import type { Score } from "../../selection/scores.js";
import type { Moment, Reachable, Search } from "../model/model.js";
import { roundOf } from "../model/rounds.js";
import type { Pool } from "../model/sight.js";
import { Ranker } from "./ranker.js";

/**
 * A search under way. A game steps it forward, and live advice resumes it from a history, so the two
 * see the same ranks and boards. In a pool that is not ranked, every rank is 1.
 */
export class Turn implements Moment {
  position = 0;
  round = 0;
  left: number;
  ended = false;
  readonly reach: Reachable[] = [];
  /** Each candidate's rank at arrival, newest last. */
  readonly arrivals: number[] = [];
  private readonly ranker: Ranker | undefined;
  /** The best so far among the first `boarded` candidates, as merits and as grades. */
  private readonly leaders: number[] = [];
  private readonly grades: number[] = [];
  private boarded = 0;

  constructor(
    private readonly search: Search,
    readonly pool: Pool,
  ) {
    this.left = search.choices;
    this.ranker = pool.standing && new Ranker(pool.standing);
  }

  score(position: number = this.position): Score {
    if (!this.pool.scoreAt) throw new Error("this pool shows no scores");
    return this.pool.scoreAt(position);
  }

  roundOf(position: number): number {
    return roundOf(this.pool, position);
  }

  board(): readonly number[] {
    const { leaders, grades, pool } = this;
    const { sight } = this.search;
    if (!pool.standing) throw new Error("this pool is not ranked");
    const { order, ties } = pool.standing;
    const beats = (a: number, b: number): boolean => a > b || (a === b && ties !== "lose");
    while (this.boarded < this.position) {
      const merit = order[this.boarded++];
      let place = leaders.length;
      while (place > 0 && beats(merit, leaders[place - 1])) place--;
      if (place >= sight.depth) continue;
      leaders.splice(place, 0, merit);
      grades.splice(place, 0, sight.gradeOf(pool, this.boarded));
      leaders.length = grades.length = Math.min(leaders.length, sight.depth);
    }
    return grades;
  }

  /** 1 plus the number in the whole pool who are strictly better than the candidate at a position. */
  finalRank(position: number): number {
    return this.ranker?.inTheEnd(position) ?? 1;
  }

  /** Sees the next candidate, who comes within reach. Whoever then drops off the shortlist is let go. */
  arrive(): void {
    const { reach } = this;
    const position = ++this.position;
    const rank = this.ranker?.onArrival(position) ?? 1;
    let index = reach.push({ position, rank }) - 1;
    for (; index > 0 && reach[index - 1].rank >= rank; index--) {
      reach[index - 1].rank++;
      [reach[index - 1], reach[index]] = [reach[index], reach[index - 1]];
    }
    this.arrivals.push(rank);
    if (reach.length > this.search.shortlist) reach.pop();
  }

  /** Puts the candidate at an index of `reach` out of reach, and gives their position. */
  release(index: number): number {
    const { reach } = this;
    const { position } = reach[index];
    const shared = this.pool.standing?.ties === "share" ? this.pool.standing.order : undefined;
    for (let at = index + 1; at < reach.length; at++) {
      if (shared && shared[reach[at].position - 1] === shared[position - 1]) reach[at].rank--;
      reach[at - 1] = reach[at];
    }
    reach.pop();
    return position;
  }

  /** Skips to where the whole pool has been seen, and those at these positions are within reach, as far as the shortlist has room. */
  resume(round: number, within: readonly number[]): void {
    const { reach, ranker, pool } = this;
    if (!pool.standing || !ranker) throw new Error("this pool is not ranked");
    const { order, ties } = pool.standing;
    [this.position, this.round] = [pool.size, round];
    const best = [...within].sort(
      (a, b) => order[b - 1] - order[a - 1] || (ties === "lose" ? a - b : b - a),
    );
    for (const position of best.slice(0, this.search.shortlist)) {
      const [merit, before] = [order[position - 1], reach.at(-1)];
      if (ties !== "share") reach.push({ position, rank: ranker.among(pool.size, position) });
      else if (before && order[before.position - 1] === merit)
        reach.push({ position, rank: before.rank + 1 });
      else reach.push({ position, rank: ranker.inTheEnd(position) });
    }
  }
}
