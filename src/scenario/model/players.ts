import type { Decimal } from "decimal.js";
import { remembered } from "../../arithmetic/remembered.js";
import { compareScores, numberWrittenAs, type Score } from "../../selection/scores.js";
import { amountOf, GIVE_UP, GO_ON, type Moment, type Player, type Search } from "./model.js";
import { holds, type Rule, type Stretch, stretchAt } from "./rule.js";

/** A Decimal as a number, if one is written alike. Comparing two numbers is many times as fast. */
export function quickScore(score: Decimal): Score {
  return numberWrittenAs(score.toString()) ?? score;
}

/** Whether a score is at least as good as a cutoff. */
export function reaches({ sight }: Search, score: Score, cutoff: Score): boolean {
  return sight.direction * compareScores(score, cutoff) >= 0;
}

/**
 * Follows a rule that is plain data, which looks at the latest candidate alone. `alsoWants` adds
 * offers to the rule's own.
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
  // A game moves by one position, so it is nearly always still in the stretch that it was in.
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

/** Follows cutoffs where candidates are held: it offers to the best within reach, if they reach the cutoff of the round. */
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
