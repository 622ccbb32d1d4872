import { type Fraction, remainder } from "../../../../arithmetic/fraction.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { loopsFor } from "../levels/candidates.js";
import type { Newcomer } from "../levels/loops.js";
import type { Listed, OnBoards, States } from "./states.js";
import { reachLoopsFor } from "./walk.js";

// The steps of see and thin, run forward. The walk back replaces each state's value by a mean over
// the states that it leads to. Here each state hands its chance on to those same states, with the
// same weights, so each step is the transpose of the one in the walk back.

/** Adds a weighted chance to a state. */
type Adder<N> = (state: number, chance: N, weight?: N) => void;

function addListed<N>(
  arithmetic: Arithmetic<N>,
  { depth, next }: Listed,
  { position }: Newcomer<N>,
  from: Row<N>,
  add: Adder<N>,
): void {
  const listed = Math.min(depth, position);
  const outsiders = loopsFor(arithmetic).whole(position - listed);
  for (let index = 0, at = 0; index < from.length; index++, at += depth + 1) {
    const chance = from[index];
    if (chance === arithmetic.zero) continue;
    for (let rank = 0; rank < listed; rank++) add(next[at + rank], chance);
    add(next[at + depth], chance, outsiders);
  }
}

function addOnBoards<N>(
  arithmetic: Arithmetic<N>,
  { boards, prefixes, groups }: OnBoards,
  newcomer: Newcomer<N>,
  from: Row<N>,
  add: Adder<N>,
): void {
  const { places, levels, width, codes } = boards;
  const { position, shares } = newcomer;
  const { weights, splits } = shares;
  const offBoard = newcomer.offBoard();
  const { levelsOf, bases } = prefixes;
  for (let at = 0; at < bases.length; at += places) {
    const best = levelsOf[at + places - 1];
    const least = position < places ? levels : places > 1 ? best + 1 - splits : 0;
    for (const { entering, members } of groups) {
      // A newcomer takes the last place of each board whose last level is no better than theirs.
      let sum = arithmetic.zero;
      for (let level = levels - 1; level >= best; level--) {
        const board = bases[at + places - 1] + levels - 1 - level;
        for (let member = 0; member < members.length; member += 2) {
          const chance = from[members[member] + board];
          if (chance === arithmetic.zero) continue;
          sum = arithmetic.add(sum, chance);
          add(members[member + 1] + board, chance, offBoard[level]);
        }
        if (level >= least && sum !== arithmetic.zero)
          add(entering[places - 1] + board, sum, weights?.[level]);
      }
      // `Shares.splits` says why a level can be visited for two places.
      const early = sum === arithmetic.zero ? 0 : Math.min(places - 1, position);
      for (let place = 0, level = 0; place < early; place++, level -= splits) {
        const base = entering[place] + bases[at + place];
        for (; level <= levelsOf[at + place]; level++)
          add(base + codes[place * width + level], sum, weights?.[level]);
      }
    }
  }
}

/**
 * The chance of each state after one newcomer, from the chances of the carried states. The result
 * is still to be divided by the total of the newcomer's weights.
 */
export function addNewcomer<N>(
  arithmetic: Arithmetic<N>,
  { count, newcomers }: States,
  newcomer: Newcomer<N>,
  from: Row<N>,
): Row<N> {
  const loops = reachLoopsFor(arithmetic);
  const into = arithmetic.row(count);
  const add: Adder<N> = (state, chance, weight) => {
    const weighed = weight === undefined ? chance : loops.times(chance, weight);
    into[state] = arithmetic.add(into[state], weighed);
  };
  if ("next" in newcomers) addListed(arithmetic, newcomers, newcomer, from, add);
  else addOnBoards(arithmetic, newcomers, newcomer, from, add);
  return into;
}

/**
 * Lets each candidate leave by chance, and updates `chances` in place. It takes the pairs in the
 * reverse of their order in the walk back. The worst candidate then goes first, so the better ones
 * keep their places in the state.
 */
export function depart<N>(
  arithmetic: Arithmetic<N>,
  { leaving, run }: States,
  departure: Fraction,
  chances: Row<N>,
): void {
  const loops = reachLoopsFor(arithmetic);
  const [leaves, stays] = [loops.scaler(departure), loops.scaler(remainder(departure))];
  for (let pair = leaving.length - 2; pair >= 0; pair -= 2) {
    let rest = leaving[pair + 1];
    for (let state = leaving[pair], end = state + run; state < end; state++, rest++) {
      const chance = chances[state];
      if (chance === arithmetic.zero) continue;
      chances[rest] = arithmetic.add(chances[rest], leaves(chance));
      chances[state] = stays(chance);
    }
  }
}
