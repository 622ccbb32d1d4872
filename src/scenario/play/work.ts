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

/**
 * The work of solving one round again, which a searcher who learns the market does at each move. One
 * pass back is enough where nobody stays or the arrivals are Poisson. Otherwise passes are repeated
 * until they settle, and a pool that may end early has final offers to value in every round.
 */
function workOfSolvingRound(search: Search): number {
  if (whoStays(search) === "nobody" || hasPoissonArrivals(search)) return 20;
  return search.rounds || hasOneSize(search.sizes) ? 300 : 5000;
}

/** The best rule values each move that it could make. */
export function workOfAdvice(search: Search): MoveWork {
  const { sight, acceptance } = search;
  const weighsScores = sight.paysScores && hasRoundsOrDeparture(search);
  const mayRefuse = acceptance.numerator < acceptance.denominator;
  const holdsScores = weighsScores && whoStays(search) !== "nobody";
  const last = lastRound(search);
  const perRound = learnsMarket(search) ? workOfSolvingRound(search) : 0;
  return ({ reach, left, round }) => {
    const count = reach.length;
    // Where the score is the goal, a run of offers is valued for each number of hires in it, and
    // if offers can be refused, for each number of refusals too.
    const states = weighsScores ? Math.min(left, count) * (mayRefuse ? count : 1) : count;
    const held = holdsScores ? count : 0;
    const solving = perRound * (last - round) * left * left;
    return ADVICE.move + ADVICE.state * states + ADVICE.heldScore * held + solving;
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
