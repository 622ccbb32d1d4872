import { tabulate } from "../../../../arithmetic/lists.js";
import type { Stayers } from "../../../model/rounds.js";
import { Boards, countBoards, Prefix, listPrefixes } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import { allCarried, type Dimensions, type States } from "./states.js";

// The states where the score is the goal. A state is the board of the best few within reach, and
// its number is that of the board. Level g is the (g + 1)th best score of the laws, and the last
// level is an empty place (levels/grades.ts has an example). A score pays the same whoever else
// comes, so those who have left need no record.
//
// Each state but the empty one has a single offer, to its best candidate. Take two scores a > b,
// and a chance p of acceptance. An offer to a gains p × (a − b) more than an offer to b, and leaves
// b within reach in place of a. That can lose at most p × (a − b) later, since the one who is left
// gets at most one offer.

export function dimensionsOfShortlist(slots: number, levels: number): Dimensions {
  const states = countBoards(slots, levels);
  const entries = (states * slots * (levels - 1)) / levels;
  return {
    states,
    offers: states,
    carried: states,
    slots,
    seeing: states * (slots + 2) + slots * countBoards(slots - 1, levels),
    listed: entries + slots * countBoards(slots - 1, levels),
    leaving: entries,
    // A law's weight has 3 roundings, and multiplying by it adds one.
    terms: longestSum(slots, levels) + 4,
    // Under `levels` boards lead to a given one by an offer, each by a yes and by a no, and as many by
    // a departure from one place. For a newcomer, a chance joins a running sum over the levels, and
    // then at most one term for each place and one for staying off the board.
    fanIn: 2 * levels + slots,
  };
}

export function listShortlist(slots: number, levels: number, stayers: Stayers): States {
  const boards = new Boards(slots, levels);
  const { count, codes, width } = boards;
  const [worthIndex, without] = [new Int32Array(count - 1), new Int32Array(count - 1)];
  const staying = new Int32Array(count);
  // `leaving` has one section for each place, with a pair for each board that has someone in that
  // place. Entry p is the index at which the next pair of place p goes.
  let pairs = 0;
  const ends = tabulate(slots, (place) => {
    const start = pairs;
    if (stayers !== "everyone") pairs += 2 * (count - countBoards(place, levels));
    return start;
  });
  const leaving = new Int32Array(pairs);
  const prefix = new Prefix(boards);
  const raised = new Int32Array(slots + 1);
  do {
    const { levels: holders, standing } = prefix;
    // Entry p is the sum of the codes that the prefix's levels from place p on would have one place
    // up, which is where they move when someone ahead of them goes.
    for (let place = slots - 2; place > 0; place--)
      raised[place] = raised[place + 1] + codes[(place - 1) * width + holders[place]];
    for (let last = holders[slots - 1]; last < levels; last++) {
      const state = prefix.worstBoard + levels - 1 - last;
      let place = 0;
      // `rest` is the board without the holder of this place, whose followers each move up by one.
      for (; place < slots && (place < slots - 1 ? holders[place] : last) < levels - 1; place++) {
        const rest =
          standing[place] +
          (place < slots - 1 ? raised[place + 1] + codes[(slots - 2) * width + last] : 0);
        if (place === 0) {
          worthIndex[state - 1] = slots > 1 ? holders[0] : last;
          without[state - 1] = rest;
        }
        if (pairs === 0) continue;
        leaving[ends[place]++] = state;
        leaving[ends[place]++] = rest;
      }
      if (stayers === "everyone") staying[state] = place;
    }
  } while (prefix.advance());
  // State s has offer number s − 1.
  const firstOffer = new Int32Array(count + 1).map((_, state) => Math.max(state - 1, 0));
  // A state is a board alone, so there is one group with one pattern, whose number is always 0.
  const groups = [{ entering: new Int32Array(slots), members: new Int32Array(2) }];
  const newcomers = { boards, prefixes: listPrefixes(boards), groups };
  const offers = { firstOffer, worthIndex, without };
  return { ...allCarried(count), ...offers, slots, staying, leaving, run: 1, newcomers };
}
