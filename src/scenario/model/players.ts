import type { Decimal } from "decimal.js";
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

/** Looks up cutoffs, and passes each through {@link quickScore} when it is first needed. */
function quickCutoffs(
  cutoffs: readonly (readonly Decimal[])[],
): (left: number, round: number) => Score {
  const quick = cutoffs.map((list) => new Array<Score | undefined>(list.length));
  return (left, round) => (quick[left - 1][round - 1] ??= quickScore(cutoffs[left - 1][round - 1]));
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
  const cutoffAt = cutoffs && quickCutoffs(cutoffs);
  const passesCutoff = (moment: Moment): boolean =>
    !cutoffAt || reaches(search, moment.score(), cutoffAt(moment.left, moment.position));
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
 * Follows a rule that can go back to earlier candidates. It offers to the best within reach whenever
 * `wantsBest` says so, and otherwise goes on, unless the rule quits before the next round.
 */
export function bestFirstPlayer(
  { stretches }: Rule,
  wantsBest: (moment: Moment) => boolean,
): Player {
  const everQuits = stretches.map((own) => own.some(({ quits }) => quits));
  return (moment) => {
    const { round, left, reach, ended } = moment;
    if (reach.length > 0 && wantsBest(moment)) return 0;
    const quits = everQuits[left - 1] && stretchAt(stretches[left - 1], round + 1).quits;
    return ended || quits ? GIVE_UP : GO_ON;
  };
}

/**
 * Gives a test of whether the best score within reach reaches the round's cutoff, or the fallback
 * once the pool has run out.
 */
export function cutoffTest(search: Search, { cutoffs = [] }: Rule): (moment: Moment) => boolean {
  const cutoffAt = quickCutoffs(cutoffs);
  const fallback = quickScore(amountOf(search, search.fallback));
  return (moment) => {
    const least = moment.ended ? fallback : cutoffAt(moment.left, moment.round);
    return reaches(search, moment.score(moment.reach[0].position), least);
  };
}
