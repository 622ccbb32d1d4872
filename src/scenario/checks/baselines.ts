import { compareScores } from "../../selection/scores.js";
import { amountOf, GO_ON, type Search } from "../model/model.js";
import { quickScore, reaches } from "../model/players.js";
import type { Pool, Standing } from "../model/sight.js";
import { type Game, gameOf, type Luck, type Searcher, withoutReach } from "../play/game.js";
import { Mean } from "../play/mean.js";
import { mustOffer } from "../solve/choose.js";
import type { Play, PolicyReplay } from "../types/play.js";

// What a replay holds a rule against: taking whoever comes first, knowing the whole pool beforehand,
// and a rival rule of the caller's.

/**
 * Offers to everyone as they come, the best of a round first. Where the score is the goal, it passes
 * over scores that are worse than a given fallback.
 */
function firstSearcher(search: Search): Searcher {
  const { sight, fallbackIs, takeLast } = search;
  const isChoosy = sight.paysScores && fallbackIs === "real";
  const least = quickScore(amountOf(search, search.fallback));
  return {
    // This searcher goes back to someone who was passed over only if `takeLast` forces that.
    view: takeLast ? search : withoutReach(search),
    player: (moment) => {
      const best = moment.reach.at(0);
      if (!best) return GO_ON;
      const isEnough = !isChoosy || reaches(search, moment.score(best.position), least);
      return isEnough || mustOffer(search, moment) ? 0 : GO_ON;
    },
  };
}

/** The `count` best payoffs in a pool, the best first, in the caller's terms. */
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
  private readonly play: Game;
  private readonly fallback: number;
  /** −1 where lower values are better. */
  private readonly side: number;
  private readonly means = { first: new Mean(), hindsight: new Mean(), lead: new Mean(false) };
  private rival: Mean | undefined;

  constructor(private readonly search: Search) {
    this.play = gameOf(search, firstSearcher(search));
    this.fallback = amountOf(search, search.fallback).toNumber();
    this.side = Number(search.direction);
  }

  /** Adds a pool, with what the rule did there under this luck, and what a rival did if there is one. */
  add(pool: Pool, luck: Luck, played: Play, byRival?: Play): void {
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

    if (byRival) (this.rival ??= new Mean()).add(byRival.value);
    const other = byRival ?? first;
    const moreUnused = other.chosen.length - played.chosen.length;
    const flattery = moreUnused && moreUnused * this.flattery(pool);
    // Adding 0 turns a −0 into 0.
    means.lead.add(side * (played.value - other.value) - flattery + 0);
  }

  get summary(): Pick<PolicyReplay, "first" | "hindsight" | "rival" | "lead"> {
    const { first, hindsight, lead } = this.means;
    return {
      first: first.summary.estimate,
      hindsight: hindsight.summary.estimate,
      ...(this.rival && { rival: this.rival.summary.estimate }),
      lead: lead.summary,
    };
  }

  /**
   * With no fallback given, an unused choice pays the law's worst score. This gives how much better
   * that is than the pool's own worst score. The lead leaves that amount out, so that a rule cannot
   * lead by buying nothing in a pool of high prices.
   */
  private flattery(pool: Pool): number {
    const { search, fallback, side } = this;
    let most = 0;
    for (let position = 1; search.fallbackIs === "a stand-in" && position <= pool.size; position++)
      most = Math.max(most, side * (fallback - search.sight.payoffOf(pool, position, 1)));
    return most;
  }
}
