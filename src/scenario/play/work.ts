import { learnsMarket, type Moment, type Search } from "../model/model.js";
import { hasPoissonArrivals, hasRoundsOrDeparture, lastRound, whoStays } from "../model/rounds.js";
import type { Pool } from "../model/sight.js";
import { hasOneSize } from "../model/sizes.js";
import type { Play } from "../types/play.js";
import { gameOf, type Luck, type Searcher } from "./game.js";

// Estimates of the work of a game, in units of about a microsecond. A replay adds them up to decide
// how often it can shuffle. Timing the plays instead would give one seed different results.

/** The estimated work of choosing the move at a moment. */
export type MoveWork = (moment: Moment) => number;

export const WORK_OF_A_SECOND = 1e6;

/**
 * The game's own work: shuffling and ranking one candidate, moving a newcomer past one who is within
 * reach, and drawing whether one who is within reach leaves.
 */
const GAME = { candidate: 0.05, overtaking: 0.002, staying: 0.01 };

/** A rule that is plain data looks up one cutoff or one window. */
export const workOfLookUp: MoveWork = () => 0.2;

/** A rule function gets its own copies of two lists, with an entry for each candidate so far. */
export const workOfAsking: MoveWork = ({ position }) => 0.5 + position / 200;

/** The parts of the work of the best rule's move. */
const ADVICE = { move: 1, state: 1, heldScore: 100 };

/** The work of solving one round of a search again. */
const ROUND = {
  /** With one choice under Poisson arrivals, one pass back is enough. */
  poisson: 3,
  /** With no going back, for each choice. */
  batch: 10,
  /** With one choice under other arrivals, passes are repeated until they settle. */
  other: 300,
  /** A pool that may end early also has final offers to value in every round. */
  mayEnd: 2000,
  /** In the induction for several choices, for each pair of choices. */
  pair: 10,
};

/** The work of estimating a market, and what each score seen adds to it. */
const ESTIMATE = { fixed: 300, score: 5 };

/** Gives the work of solving the rest of a search again, where a move needs that. */
function workOfSolving(search: Search): MoveWork {
  const { sight, choices, shortlist } = search;
  const [last, learns] = [lastRound(search), learnsMarket(search)];
  const [isPoisson, goesBack] = [hasPoissonArrivals(search), whoStays(search) !== "nobody"];
  // The induction for several choices is solved for whoever is in hand.
  if (sight.paysScores && shortlist === Infinity && choices > 1 && goesBack && isPoisson)
    return ({ round, left }) => ROUND.pair * (last - round) * (3 + left * Math.min(left, 8));
  if (!learns) return () => 0;
  // A searcher who learns the market solves the search for each new estimate.
  const repeated = search.rounds || hasOneSize(search.sizes) ? ROUND.other : ROUND.mayEnd;
  const withGoingBack = isPoisson && !sight.isByPosition ? ROUND.poisson : repeated;
  const solving = last * (goesBack ? withGoingBack : ROUND.batch * choices);
  return ({ position }) => solving + ESTIMATE.fixed + ESTIMATE.score * position;
}

/** The best rule values each move that it could make. */
export function workOfAdvice(search: Search): MoveWork {
  const { sight, acceptance } = search;
  const weighsScores = sight.paysScores && hasRoundsOrDeparture(search);
  const mayRefuse = acceptance.numerator < acceptance.denominator;
  const holdsScores = weighsScores && whoStays(search) !== "nobody";
  const solving = workOfSolving(search);
  return (moment) => {
    const { reach, left } = moment;
    const count = reach.length;
    // Where the score is the goal, a run of offers is valued for each number of hires in it, and
    // if offers can be refused, for each number of refusals too.
    const states = weighsScores ? Math.min(left, count) * (mayRefuse ? count : 1) : count;
    const held = holdsScores ? count : 0;
    return ADVICE.move + ADVICE.state * states + ADVICE.heldScore * held + solving(moment);
  };
}

/** The value of one play, or the mean value of several, and the estimated work of playing. */
export interface Metered {
  readonly value: number;
  readonly work: number;
}

export type MeteredGame = (pool: Pool, luck: Luck) => Metered & { readonly played: Play };

/** Gives a game that also estimates the work of each play. */
export function meteredGameOf(
  search: Search,
  { view, player }: Searcher,
  moveWork: MoveWork,
): MeteredGame {
  let work = 0;
  let seen = 0;
  const play = gameOf(search, {
    view,
    player: (moment) => {
      const { position, reach } = moment;
      work +=
        moveWork(moment) + reach.length * (GAME.staying + GAME.overtaking * (position - seen));
      seen = position;
      return player(moment);
    },
  });
  return (pool, luck) => {
    work = GAME.candidate * (search.sight.pastSize + pool.size);
    seen = 0;
    const played = play(pool, luck);
    return { played, value: played.value, work };
  };
}
