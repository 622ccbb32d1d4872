import type { Moment, Search } from "../model/model.js";
import { hasRoundsOrDeparture, lastRound, whoStays } from "../model/rounds.js";

// Estimates of what a move of a game costs, in about a microsecond each. A replay counts these to
// decide how often it can shuffle. A clock would give different results for one seed.

/** The estimated work of choosing the move at a moment. */
export type MoveWork = (moment: Moment) => number;

export const WORK_OF_A_SECOND = 1e6;

/** The work of moving one candidate in a shuffle, or of ranking one on arrival. */
export const WORK_PER_CANDIDATE = 0.05;

/** A rule that is plain data looks up one cutoff or one window. */
export const workOfLookUp: MoveWork = () => 0.2;

/** A rule function gets its own copies of two lists, with an entry for each candidate so far. */
export const workOfAsking: MoveWork = ({ position }) => 0.5 + position / 200;

/** The parts of the work of the best rule's move. */
const ADVICE = { move: 1, state: 1, heldScore: 100, roundSolved: 20 };

/** The best rule values each move that it could make. */
export function workOfAdvice(search: Search): MoveWork {
  const { sight, acceptance, meanError } = search;
  const weighsScores = sight.paysScores && hasRoundsOrDeparture(search);
  const mayRefuse = acceptance.numerator < acceptance.denominator;
  const holdsScores = weighsScores && whoStays(search) !== "nobody";
  const last = lastRound(search);
  return ({ reach, left, round }) => {
    const count = reach.length;
    // Where the score is the goal, a run of offers is valued for each number of hires in it, and
    // if offers can be refused, for each number of refusals too.
    const states = weighsScores ? Math.min(left, count) * (mayRefuse ? count : 1) : count;
    const held = holdsScores ? count : 0;
    // A searcher who learns the market solves the rest of the search again.
    const solved = meanError > 0 ? (last - round) * left * left : 0;
    return (
      ADVICE.move + ADVICE.state * states + ADVICE.heldScore * held + ADVICE.roundSolved * solved
    );
  };
}
