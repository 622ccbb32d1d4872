// The induction over levels for one choice, which finds the best of all schedules of cutoffs that
// never rise. It treats the arrivals of every round as Poisson, with their true mean.
//
// Under Poisson arrivals, those who have had no offer are a Poisson number at each level, whatever
// has happened so far. So the state is only the _depth_: how many levels, from the top, have had
// offers. In a round, the levels above the depth, which have the better scores, hold that round's newcomers, who all get offers.
// The levels below it also hold everyone who came earlier and stayed. Before each of those, the
// searcher either goes down one more level or ends the round.
//
// The induction compares all schedules, so it cannot stall at one that is only locally best. Its
// cutoffs are known only to within a level, and pass-back.ts or improve.ts then makes them precise.

import { oneLessExp } from "../../../arithmetic/doubles.js";
import { clamp } from "../../../arithmetic/lists.js";
import { mayQuit } from "../../solve/choose.js";
import { acceptorsFrom, type Cells, cellsOf, ROUGH } from "./cells.js";
import { isForced, type Market } from "./market.js";

/** The number of cells where scores are merged. It need only find the right one of several local bests. */
const CELLS = 32;

/** A finite law keeps its own scores as levels while the rounds times the scores are at most this. */
const MOST_STATES = 2e6;

/** A schedule of cutoffs to within a level. Both lists are indexed by the round − 1. */
export interface LevelSchedule {
  readonly cells: Cells;
  /** How many levels get offers in each round. */
  readonly depths: readonly number[];
  readonly quits: readonly boolean[];
}

/** The bits of a decision: to go down one more level, and to stop instead of entering the round. */
const [DOWN, QUIT] = [1, 2];

/** The best schedule for the rounds after `start`. Its entries for earlier rounds mean nothing. */
export function scheduleOnLevels(market: Market, start: number = 0): LevelSchedule {
  const { search, last, spread } = market;
  const mostScores = clamp(MOST_STATES / last, CELLS, 2000);
  const cells = cellsOf(market, mostScores, CELLS, ROUGH);
  const size = cells.lows.length;
  // Those who came before `start` count too, since the cutoffs are those of the whole search.
  const acceptorsIn = acceptorsFrom(market, cells, 0);
  const decisions = new Uint8Array(last * (size + 1));
  const canQuit = mayQuit(search);
  // By depth: what ending the present round gains. Within a round it is overwritten by what the
  // rest of the round gains, and then by what ending the round before gains.
  const values = new Float64Array(size + 1);
  for (let round = last; round > start; round--) {
    const { newcomers, everyone } = acceptorsIn(round);
    const { another, discount, cost } = market.roundAt(round);
    const row = (round - 1) * (size + 1);
    const mustGoDown = isForced(market, round, 1);
    for (let depth = size - 1; depth >= 0; depth--) {
      const hired = oneLessExp(everyone.counts[depth]);
      const down = values[depth + 1] + hired * (everyone.gains[depth] - values[depth + 1]);
      // A tie within the roundings goes to the offer.
      if (mustGoDown || down >= values[depth] - 1e-14 * (spread + Math.abs(down))) {
        values[depth] = down;
        decisions[row + depth] = DOWN;
      }
    }
    // `gain` and `unsold` are what the newcomers above a depth bring, and the chance that they fail.
    for (let depth = 0, gain = -cost, unsold = 1; depth <= size; depth++) {
      values[depth] = another * discount * (gain + unsold * values[depth]);
      if (canQuit && values[depth] < 0) {
        values[depth] = 0;
        decisions[row + depth] |= QUIT;
      }
      const hired = depth < size ? unsold * oneLessExp(newcomers.counts[depth]) : 0;
      if (hired > 0) gain += hired * newcomers.gains[depth];
      unsold -= hired;
    }
  }
  const [depths, quits]: [number[], boolean[]] = [[], []];
  for (let row = 0, depth = 0; depths.length < last; row += size + 1) {
    quits.push((decisions[row + depth] & QUIT) > 0);
    while (decisions[row + depth] & DOWN) depth++;
    depths.push(depth);
  }
  return { cells, depths, quits };
}
