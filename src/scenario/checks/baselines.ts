import { compareScores } from "../../selection/scores.js";
import { amountOf, GO_ON, type Search } from "../model/model.js";
import { quickScore, reaches } from "../model/players.js";
import type { Pool, Standing } from "../model/sight.js";
import { gameOf, type Luck, type Searcher, withoutReach } from "../play/game.js";
import { Mean } from "../play/mean.js";
import { mustOffer } from "../solve/choose.js";
import type { Play } from "../types/play.js";

// What a rule is held against in a replay: doing nothing clever, and knowing everything.

/** Offers to everyone as they come, the best of a round first. It passes over scores worse than a given fallback. */
function firstSearcher(search: Search): Searcher {
  const { sight, fallbackIs, takeLast } = search;
  const isChoosy = sight.paysScores && fallbackIs === "real";
  const least = quickScore(amountOf(search, search.fallback));
  return {
    // Only `takeLast` can send it back to someone whom it passed over.
    view: takeLast ? search : withoutReach(search),
    player: (moment) => {
      const best = moment.reach.at(0);
      if (!best) return GO_ON;
      const isEnough = !isChoosy || reaches(search, moment.score(best.position), least);
      return isEnough || mustOffer(search, moment) ? 0 : GO_ON;
    },
  };
}

/** What the best `count` of a pool pay, the best first, in the caller's terms. */
function bestPayoffs({ sight, direction }: Search, pool: Pool, count: number): number[] {
  const { merits } = pool.standing as Standing;
  if (pool.size === 0) return [];
  if (count === 1 && sight.isMonotone) {
    let best = 0;
    for (let index = 1; index < pool.size; index++) if (merits[index] > merits[best]) best = index;
    return [sight.payoffOf(pool, best + 1, 1)];
  }
  const order = Array.from(merits.keys()).sort((a, b) => compareScores(merits[b], merits[a]));
  let rank = 0;
  const payoffs = order.slice(0, sight.isMonotone ? count : undefined).map((index, at) => {
    if (at === 0 || merits[index] !== merits[order[at - 1]]) rank = at + 1;
    return sight.payoffOf(pool, index + 1, rank);
  });
  return payoffs.sort((a, b) => Number(direction) * (b - a)).slice(0, count);
}

/** The baselines of a replay, pool by pool. */
export class Baselines {
  private readonly play: ReturnType<typeof gameOf>;
  private readonly fallback: number;
  /** −1 where lower values are better. */
  private readonly side: number;
  private readonly means = { first: new Mean(), hindsight: new Mean(), lead: new Mean(false) };

  constructor(private readonly search: Search) {
    this.play = gameOf(search, firstSearcher(search));
    this.fallback = amountOf(search, search.fallback).toNumber();
    this.side = Number(search.direction);
  }

  /** Adds a pool, on which the rule came to `played` with this luck. */
  add(pool: Pool, luck: Luck, played: Play): void {
    const { search, means, fallback, side } = this;
    const { choices, fallbackIs, takeLast } = search;
    const first = this.play(pool, luck);
    means.first.add(first.value);

    const best = bestPayoffs(search, pool, choices);
    const mayDecline = fallbackIs === "real" && !takeLast;
    let hindsight = (choices - best.length) * fallback;
    for (const payoff of best)
      hindsight += mayDecline && side * fallback > side * payoff ? fallback : payoff;
    means.hindsight.add(hindsight);

    const unused = first.chosen.length - played.chosen.length;
    const flattery = unused && unused * this.flattery(pool);
    means.lead.add(side * (played.value - first.value) - flattery + 0);
  }

  get summary(): { first: number; hindsight: number; lead: Mean["summary"] } {
    const { first, hindsight, lead } = this.means;
    return {
      first: first.summary.estimate,
      hindsight: hindsight.summary.estimate,
      lead: lead.summary,
    };
  }

  /** How much better a stand-in for the fallback is than the pool's worst score. Buying nothing must not lead for that. */
  private flattery(pool: Pool): number {
    const { search, fallback, side } = this;
    let most = 0;
    for (let position = 1; search.fallbackIs === "a stand-in" && position <= pool.size; position++)
      most = Math.max(most, side * (fallback - search.sight.payoffOf(pool, position, 1)));
    return most;
  }
}
