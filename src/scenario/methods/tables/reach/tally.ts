import { fraction, multiplied, remainder } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import { GIVE_UP, GO_ON } from "../../../model/model.js";
import { meanToCome } from "../../../model/rounds.js";
import { CERTAIN, NEVER } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { byStage, firstAnswer, type Stage } from "../../../solve/attempts.js";
import { Doubles, isUseful } from "../../../solve/doubles.js";
import type { ErrorScale } from "../../../solve/error-scale.js";
import { FixedPoint } from "../../../solve/fixed-point.js";
import { roundTally, type Tally } from "../../../solve/tally.js";
import { hazardsOf } from "../clock.js";
import type { Decided, Moves } from "./moves.js";
import { depart, addNewcomer } from "./forward.js";
import { candidatesOf, type Problem, reachLoopsFor } from "./walk.js";

// The outcomes of the best rule: its mean numbers of interviews, offers and rounds, and the chance
// of each number of hires. Once every state's move is known, the search is a Markov chain. One pass
// forward follows the chance of each state through it, and adds up the outcomes on the way. A walk
// back for each outcome would take over twice as long.

/** Follows the chance of each count, state and number of choices left through every round. */
function passForward<N>(problem: Problem, moves: Moves, arithmetic: Arithmetic<N>): Tally {
  const { search, states, clock } = problem;
  const { choices, acceptance } = search;
  const { firstOffer, without, carried, carriedTo } = states;
  const [loops, candidates] = [reachLoopsFor(arithmetic), candidatesOf(problem, arithmetic)];
  const hazard = hazardsOf(search, arithmetic.bits);
  const [accepts, refuses] = [loops.scaler(acceptance), loops.scaler(remainder(acceptance))];
  const blank = (length: number = states.count): Row<N>[] =>
    tabulate(choices, () => arithmetic.row(length));
  const add = (row: Row<N>, at: number, chance: N): void => {
    row[at] = arithmetic.add(row[at], chance);
  };
  let [interviews, offers, rounds] = tabulate(3, () => arithmetic.zero);
  /** Entry j is the chance of ending with j choices left. */
  const finished = tabulate(choices + 1, () => arithmetic.zero);

  /** Makes the offers of one layer, and gives the chance of going on from each carried state. */
  const act = (rows: Row<N>[], round: number, count: number, ended: boolean): Row<N>[] => {
    const onward = blank(carried.length);
    // An offer leads to a lower state and perhaps to fewer choices, so both go from the top down.
    for (let index = choices - 1; index >= 0; index--) {
      const [row, own] = [rows[index], moves(round, count, ended)[index]];
      let [stopped, offered] = [arithmetic.zero, arithmetic.zero];
      for (let state = states.count - 1; state >= 0; state--) {
        const chance = row[state];
        if (chance === arithmetic.zero) continue;
        if (own[state] === GIVE_UP) stopped = arithmetic.add(stopped, chance);
        else if (own[state] === GO_ON) add(onward[index], carriedTo[state], chance);
        else {
          const rest = without[firstOffer[state] + own[state]];
          add(row, rest, refuses(chance));
          if (index > 0) add(rows[index - 1], rest, accepts(chance));
          offered = arithmetic.add(offered, chance);
        }
      }
      finished[index + 1] = arithmetic.add(finished[index + 1], stopped);
      if (index === 0) finished[0] = arithmetic.add(finished[0], accepts(offered));
      offers = arithmetic.add(offers, offered);
    }
    return onward;
  };

  /**
   * Takes the chances in `start` into the next round: some candidates leave, and others arrive. The
   * chances of the states if exactly k arrive are added to `rowAfter(k)`.
   */
  const goOn = (
    start: Row<N>,
    round: number,
    count: number,
    rowAfter: (k: number) => Row<N>,
  ): void => {
    let total = arithmetic.zero;
    for (let at = 0; at < start.length; at++) total = arithmetic.add(total, start[at]);
    if (total === arithmetic.zero) return;
    rounds = arithmetic.add(rounds, total);
    depart(arithmetic, states, search.departure, start);
    const [least, most] = clock.arrivals(round, count);
    // The chances after k newcomers are `row` times `pending`. That factor is put off until the row
    // is next scaled, which spares one pass over it.
    for (let k = 0, row = start, pending = CERTAIN; ; k++) {
      const comes = k === most ? NEVER : k < least ? CERTAIN : hazard(round + 1, k + 1);
      if (k >= least) {
        const [into, ending] = [rowAfter(k), loops.scaler(multiplied(pending, remainder(comes)))];
        for (let at = 0; at < row.length; at++)
          if (row[at] !== arithmetic.zero) add(into, k === 0 ? carried[at] : at, ending(row[at]));
      }
      if (k === most) return;
      total = loops.scaler(comes)(total);
      interviews = arithmetic.add(interviews, total);
      const scaled = loops.scaler(multiplied(pending, comes));
      for (let at = 0; at < row.length; at++) row[at] = scaled(row[at]);
      const newcomer = candidates.newcomer(round + 1, count + k + 1);
      row = addNewcomer(arithmetic, states, newcomer, row);
      pending = fraction(1n, newcomer.shares.total);
    }
  };

  const first = blank();
  first[choices - 1][0] = arithmetic.of(1n);
  // `chances` has the rows of each count that the present round can end with.
  for (let round = 0, chances = new Map([[0, first]]); round <= clock.last; round++) {
    const next = new Map<number, Row<N>[]>();
    for (const [count, rows] of chances) {
      const onward = act(rows, round, count, false);
      if (round === clock.last) continue;
      let ended: Row<N>[] | undefined;
      const rowsAfter = (k: number): Row<N>[] => {
        if (k === 0 && clock.endsIfEmpty) return (ended ??= blank());
        const own = next.get(clock.countAfter(count, k)) ?? blank();
        next.set(clock.countAfter(count, k), own);
        return own;
      };
      for (const [index, start] of onward.entries())
        goOn(start, round, count, (k) => rowsAfter(k)[index]);
      if (ended) act(ended, round, count, true);
    }
    chances = next;
  }
  const tally = roundTally(arithmetic, interviews, offers, finished);
  return search.rounds ? { ...tally, expectedRounds: arithmetic.round(rounds) } : tally;
}

/**
 * The arithmetic of a pass forward, with its error bound. It is `undefined` where doubles are too
 * coarse. No number in the pass is negative, and none is subtracted.
 */
function countingFor(
  { plan, strayed }: Decided,
  errorScale: ErrorScale,
  stage: Stage,
): Arithmetic<unknown> | undefined {
  const { search, clock } = plan.problem();
  const { states, offers, leaving, slots, fanIn } = plan.dimensions;
  const { rows, steps, longest } = clock.sizeFrom(0);
  // No outcome has a mean above this.
  const most = meanToCome(search, 0) + clock.last;
  const omitted = strayed * most;
  if (stage !== "doubles") {
    // Multiplying by a chance loses under 2 units, one for the division and one for a chance that
    // is not exact. Later steps move that loss between states but never enlarge it, and an outcome
    // adds it up at most `most` times.
    const products = 2 * search.choices * (rows * (states + offers + leaving) + 2 * steps * states);
    return new FixedPoint(stage, errorScale, 2 * products * (most + 1), 1, { omitted });
  }
  // One transition adds a chance to at most `fanIn` others, and multiplies it with 8 roundings. A
  // chance passes one transition for each newcomer, and in each round one for each offer and each
  // departure. An outcome then adds up over the states and the steps.
  const onItsWay = (longest + 2 * slots * (clock.last + 1)) * (fanIn + 8);
  const relative = (onItsWay + states + search.choices * (rows + 2 * steps)) * Number.EPSILON;
  const error = { absolute: relative * most, relative };
  return isUseful(error, errorScale) ? new Doubles(errorScale, error, omitted) : undefined;
}

/** The outcomes of these moves, in the cheapest numbers that settle their digits. */
export function tallyMoves(decided: Decided, errorScale: ErrorScale): Tally {
  const attempts = byStage((stage) => countingFor(decided, errorScale, stage));
  return firstAnswer(attempts, (own) => passForward(decided.plan.problem(), decided.moves, own));
}
