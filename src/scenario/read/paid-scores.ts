import { once } from "../../arithmetic/remembered.js";
import { readWritten } from "../../input/decimals.js";
import { about, outOfRange } from "../../input/errors.js";
import type { Score } from "../../selection/scores.js";
import { learnsMarket, type Search } from "../model/model.js";
import { hasRoundsOrDeparture } from "../model/rounds.js";

// Checks the size of a real candidate's score where the score is the goal. A score that is only
// ranked may be of any size, but one that a choice pays is computed with.

/**
 * With rounds, going back or learning, a score may be up to 10^this times a usual score of the law.
 * A larger one would overflow in doubles, or make a table's numbers so long that it takes minutes.
 */
const DIGITS_PAST_LAW = 20;

/**
 * A game squares its values for a standard error, and scores up to this size keep that in a double.
 */
const LARGEST_PLAYED = 1e100;

/** Checks a score, and gives it back. `where` words its place for an error. */
type ScoreCheck = (score: Score, where: () => string) => Score;

/** The check for a score that advice is given on. An error blames the `option`. */
export function paidScoreCheck(search: Search, option: string): ScoreCheck {
  const { sight } = search;
  const isLimited = learnsMarket(search) || hasRoundsOrDeparture(search);
  // Nearly every score is a number of the law's own size, which needs no Decimal.
  const surelyFits = once(() =>
    isLimited ? Math.min(1e9 * sight.spread(), LARGEST_PLAYED) : Number.MAX_VALUE,
  );
  return (score, where) => {
    if (typeof score === "number" && Math.abs(score) <= surelyFits()) return score;
    const name = `the score at ${where()}`;
    const written = typeof score === "bigint" ? `${score}` : score;
    const amount = about(option, () => readWritten(name, written, Infinity, -Infinity));
    if (!isLimited || amount.abs().lte(surelyFits())) return amount;
    if (amount.e < (sight.magnitude() ?? 0) + DIGITS_PAST_LAW) return amount;
    throw outOfRange(
      option,
      `${name} is ${amount.toExponential(2)}, which is over 1e${DIGITS_PAST_LAW} times a usual score of the distribution: mend or drop that entry`,
    );
  };
}

/** The check for a score that a game is played on, which also adds its payoffs up in doubles. */
export function playedScoreCheck(search: Search, option: string): ScoreCheck {
  const checkPaid = paidScoreCheck(search, option);
  return (score, where) => {
    if (Math.abs(Number(score)) <= LARGEST_PLAYED) return checkPaid(score, where);
    throw outOfRange(
      option,
      `the score at ${where()} is what a choice pays, so it must be finite and at most 1e100 in size`,
    );
  };
}
