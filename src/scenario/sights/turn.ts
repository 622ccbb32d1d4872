import { firstTrue } from "../../arithmetic/first-true.js";
import { compareScores, type Score } from "../../selection/scores.js";
import type { Moment, Reachable, Search } from "../model/model.js";
import { roundOf, type Schedule } from "../model/rounds.js";
import type { Pool } from "../model/sight.js";
import { Ranker } from "./ranker.js";

/** A history that simulated plays go on from. Its schedule is that of the candidates seen. */
export interface Start extends Schedule {
  /** The scores seen, in order of arrival. */
  readonly scores: readonly Score[];
  /** How many rounds have been entered. */
  readonly round: number;
  /** How many choices are left. */
  readonly left: number;
  /** The positions of those within reach who may still be there in the next round. */
  readonly staying: ReadonlySet<number>;
}

/**
 * A search under way. A game steps it forward, and live advice resumes it from a history, so both
 * see the same ranks. In a pool that is not ranked, `reach` is in order of score, and every rank is 1.
 */
export class Turn implements Moment {
  position = 0;
  round = 0;
  left: number;
  ended = false;
  readonly reach: Reachable[] = [];
  /** In a ranked pool, each candidate's rank at arrival, newest last. */
  readonly arrivals: number[] = [];
  private readonly ranker: Ranker | undefined;
  /** The merits of the best among the first `boarded` candidates, one for each rank that pays. */
  private readonly leaders: number[] = [];
  /** Where each of the `leaders` stands in the past or in the law. */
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

  /** Sees the next candidate, who comes within reach. Whoever drops off the shortlist is let go. */
  arrive(): void {
    this.see();
    if (this.reach.length > this.search.shortlist) this.reach.pop();
  }

  /** Moves a new turn to the end of a history, with only those within reach who may stay. */
  catchUp({ size, round, left, staying }: Start): void {
    while (this.position < size) {
      const index = this.see();
      if (!staying.has(this.position)) this.release(index);
    }
    this.round = round;
    this.left = left;
  }

  /** Puts the next candidate in their place in `reach`, and gives that index. */
  private see(): number {
    const { reach, ranker } = this;
    const position = ++this.position;
    const rank = ranker?.onArrival(position) ?? 1;
    let index = reach.length;
    if (ranker) {
      this.arrivals.push(rank);
      while (index > 0 && reach[index - 1].rank >= rank) reach[--index].rank++;
    } else if (index > 0) {
      index = this.placeOf(this.score(position));
    }
    for (let at = reach.length; at > index; at--) reach[at] = reach[at - 1];
    reach[index] = { position, rank };
    return index;
  }

  /** How many of those within reach have a better score than this one. */
  private placeOf(score: Score): number {
    const { reach, search } = this;
    const isNoBetter = (index: number): boolean =>
      search.sight.direction * compareScores(this.score(reach[index].position), score) <= 0;
    return firstTrue(0, reach.length - 1, isNoBetter);
  }

  /** Puts the candidate at an index of `reach` out of reach, and gives their position. */
  release(index: number): number {
    const { reach } = this;
    const { position } = reach[index];
    const shared = this.pool.standing?.ties === "share" ? this.pool.standing.order : undefined;
    for (let at = index + 1; at < reach.length; at++) {
      // Under "share", equals who are still within reach move ahead of the one who goes.
      if (shared && shared[reach[at].position - 1] === shared[position - 1]) reach[at].rank--;
      reach[at - 1] = reach[at];
    }
    reach.pop();
    return position;
  }

  /**
   * Moves a new turn to the end of its pool, which is a live history. The candidates at the
   * positions `within` come within reach, as far as the shortlist has room.
   */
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
