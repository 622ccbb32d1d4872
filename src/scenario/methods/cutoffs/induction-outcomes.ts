// What the rule of induction.ts leads to. One pass forward carries the chance of each depth and
// number of choices left through the rounds. The moves of a round are found again from the values of
// the round after it, which takes far less memory than keeping them.

import { tabulate } from "../../../arithmetic/lists.js";
import { END_ROUND, Induction, type Level, raiseToTop, valuesBelow } from "./induction.js";
import { type Market, quitsFor, type Valued } from "./market.js";

/**
 * Carries `chances`, by choices left, through the offers at one level. The chances of ending the
 * round before the level are moved to `ended`.
 */
function stepDown(
  chances: Float64Array,
  { moreThan }: Level,
  moves: Int16Array,
  ended: Float64Array,
): void {
  // Going from the fewest choices to the most moves no chance twice.
  for (let left = 1; left < chances.length; left++) {
    const chance = chances[left];
    if (moves[left] === END_ROUND) {
      ended[left] += chance;
      chances[left] = 0;
    }
    for (let taken = 0; taken < moves[left]; taken++) {
      chances[left - taken] -= chance * moreThan[taken];
      chances[left - taken - 1] += chance * moreThan[taken];
    }
  }
}

function chancesOf(induction: Induction): ReturnType<Valued["chances"]> {
  const { market, cells } = induction;
  const { last, search } = market;
  const [size, width] = [cells.lows.length, search.choices + 1];
  const rowOf = (all: Float64Array, depth: number): Float64Array =>
    all.subarray(depth * width, (depth + 1) * width);
  const { descentIn } = induction.descentsFrom(0, [], search.choices);
  const everyDepth = tabulate(size + 1, (depth) => depth);
  // Entry r is what going on from round r gains.
  const onward = new Array<Float64Array>(last + 1);
  onward[last] = new Float64Array((size + 1) * width);
  for (let round = last; round > 0; round--) {
    const ends = induction.endsFor(onward[round]);
    onward[round - 1] = induction.enter(round, descentIn(round), ends, everyDepth);
  }

  const entering = new Array<number>(last).fill(0);
  const ending = new Array<number>(width).fill(0);
  const [movesAbove, movesBelow] = [0, 1].map(() => tabulate(size, () => new Int16Array(width)));
  let states = new Float64Array((size + 1) * width);
  states[search.choices] = 1;
  for (let round = 1; round <= last; round++) {
    const [descent, ends] = [descentIn(round), induction.endsFor(onward[round])];
    const below = valuesBelow(descent, ends, movesBelow);
    const next = new Float64Array(states.length);
    /** The chances of those who are going down among everyone, and have come to the present depth. */
    const deep = new Float64Array(width);
    for (const depth of everyDepth) {
      const own = rowOf(states, depth);
      for (let left = 0; left < width; left++) {
        if (left > 0 && !quitsFor(market, onward[round - 1][depth * width + left])) {
          entering[round - 1] += own[left];
        } else {
          ending[left] += own[left];
          own[left] = 0;
        }
      }
      if (own.some((chance) => chance > 0)) {
        raiseToTop(descent, depth, rowOf(below, depth), ends, movesAbove);
        for (let level = 0; level < depth; level++)
          stepDown(own, descent.newcomers[level], movesAbove[level], rowOf(next, depth));
        for (let left = 0; left < width; left++) deep[left] += own[left];
      }
      if (depth < size)
        stepDown(deep, descent.everyone[depth], movesBelow[depth], rowOf(next, depth));
    }
    for (let left = 0; left < width; left++) next[size * width + left] += deep[left];
    states = next;
  }
  for (const [at, chance] of states.entries()) ending[at % width] += chance;
  return { entering, ending };
}

/** The values of the induction's rule. */
export function valuedInduction(market: Market): Valued {
  const { choices } = market.search;
  const induction = new Induction(market);
  return {
    gain: () => {
      const gain = induction.onward(0, [], choices)(0, choices);
      return quitsFor(market, gain) ? 0 : gain;
    },
    onward: (round, inHand, left) => induction.onward(round, inHand, left),
    chances: () => chancesOf(induction),
  };
}
