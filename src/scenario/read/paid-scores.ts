import { readWritten } from "../../input/decimals.js";
import { about, outOfRange } from "../../input/errors.js";
import type { Score } from "../../selection/scores.js";
import { learnsMarket, type Search } from "../model/model.js";
import { hasRoundsOrDeparture } from "../model/rounds.js";

// Checks the size of a real candidate's score where the score is the goal. A score that is only
// ranked may be of any size, but one that a choice pays is computed with.

/** Cutoffs, estimates and games square scores in doubles, which is safe up to this size. */
const LARGEST_IN_DOUBLES = 1e100;

/**
 * A score too large for doubles is still allowed if it is under about 10^DIGITS_PAST_LAW times a
 * usual score of the law. The law is then vast too, so a table solves the search in bigints.
 */
const DIGITS_PAST_LAW = 20;

/** Checks a score, and gives it back. `where` words its place for an error. */
type ScoreCheck = (score: Score, where: () => string) => Score;

/** The check for a score that advice is given on. An error blames the `option`. */
export function paidScoreCheck(search: Search, option: string): ScoreCheck {
  const { sight } = search;
  const mayUseCutoffs = hasRoundsOrDeparture(search) && search.shortlist === Infinity;
  // Arrivals with no upper end are cut off where their chances get too small for doubles. A vast
  // score could make those chances matter, so such a search limits its scores too.
  const mayUseDoubles = mayUseCutoffs || learnsMarket(search) || search.sizes.to === Infinity;
  return (score, where) => {
    // Nearly every score is a plain number, which needs no Decimal.
    if (typeof score === "number" && Math.abs(score) <= LARGEST_IN_DOUBLES) return score;
    const name = `the score at ${where()}`;
    const written = typeof score === "bigint" ? `${score}` : score;
    const amount = about(option, () => readWritten(name, written, Infinity, -Infinity));
    if (!mayUseDoubles || amount.abs().lte(LARGEST_IN_DOUBLES)) return amount;
    if (amount.e < (sight.magnitude() ?? 0) + DIGITS_PAST_LAW) return amount;
    throw outOfRange(
      option,
      `${name} is ${amount.toExponential(2)}, which is over 1e100 in size and far outside the distribution: mend or drop that entry`,
    );
  };
}

/** The check for a score that a game is played on, which also adds its payoffs up in doubles. */
export function playedScoreCheck(search: Search, option: string): ScoreCheck {
  const checkPaid = paidScoreCheck(search, option);
  return (score, where) => {
    if (Math.abs(Number(score)) <= LARGEST_IN_DOUBLES) return checkPaid(score, where);
    throw outOfRange(
      option,
      `the score at ${where()} is what a choice pays, so it must be finite and at most 1e100 in size`,
    );
  };
}
