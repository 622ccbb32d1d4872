import type { Decimal } from "decimal.js";
import { remembered } from "../../arithmetic/remembered.js";
import { compareScores, numberWrittenAs, type Score } from "../../selection/scores.js";
import { amountOf, GIVE_UP, GO_ON, type Moment, type Player, type Search } from "./model.js";
import { holds, type Rule, type Stretch, stretchAt } from "./rule.js";

/**
 * A score as a plain number if one has exactly its digits, and otherwise unchanged. Numbers compare
 * many times as fast as Decimals.
 */
export function quickScore(score: Decimal): Score {
  return numberWrittenAs(score.toString()) ?? score;
}

/** Whether a score is at least as good as a cutoff. */
export function reaches({ sight }: Search, score: Score, cutoff: Score): boolean {
  return sight.direction * compareScores(score, cutoff) >= 0;
}

/**
 * Follows a rule that is plain data, and so looks at the latest candidate alone. An offer is also
 * made wherever `alsoWants` says so.
 */
export function rulePlayer(
  search: Search,
  { stretches, cutoffs }: Rule,
  alsoWants?: (moment: Moment) => boolean,
): Player {
  const quick = cutoffs?.map((list) => new Array<Score | undefined>(list.length));
  const passesCutoff = (moment: Moment): boolean => {
    if (!cutoffs || !quick) return true;
    const [row, column] = [moment.left - 1, moment.position - 1];
    const cutoff = cutoffs[row][column];
    const least = (quick[row][column] ??= quickScore(cutoff));
    return reaches(search, moment.score(), least);
  };
  // A game moves one position at a time, so the stretch that was used last nearly always serves
  // again.
  const latest = stretches.map((own) => own[0]);
  const stretchFor = (left: number, position: number): Stretch => {
    const { first, last } = latest[left - 1];
    if (position < first || position > last)
      latest[left - 1] = stretchAt(stretches[left - 1], position);
    return latest[left - 1];
  };
  return (moment) => {
    const { position, left, reach, ended } = moment;
    if (reach.length > 0) {
      if (alsoWants?.(moment)) return 0;
      if (holds(stretchFor(left, position).runs, reach[0].rank) && passesCutoff(moment)) return 0;
    }
    return ended || stretchFor(left, position + 1).quits ? GIVE_UP : GO_ON;
  };
}

/**
 * Follows cutoffs in a search with rounds or departures. The best candidate within reach gets an
 * offer if their score reaches the round's cutoff, or the fallback once the pool has run out.
 */
export function cutoffPlayer(search: Search, { stretches, cutoffs = [] }: Rule): Player {
  const quick = cutoffs.map((list) => remembered((round) => quickScore(list[round - 1])));
  const fallback = quickScore(amountOf(search, search.fallback));
  return (moment) => {
    const { round, left, reach, ended } = moment;
    const best = reach.length > 0 ? moment.score(reach[0].position) : undefined;
    if (best !== undefined && reaches(search, best, ended ? fallback : quick[left - 1](round)))
      return 0;
    return ended || stretchAt(stretches[left - 1], round + 1).quits ? GIVE_UP : GO_ON;
  };
}
