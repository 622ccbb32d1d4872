import { tabulate } from "../../../../arithmetic/lists.js";
import type { Stayers } from "../../../model/rounds.js";
import { Boards, countBoards, Prefix, listPrefixes } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import { allCarried, type Dimensions, type States } from "./states.js";

// Where the score is the goal, a state is a board of the best few within reach. Level g is the
// (g + 1)th best score of the laws, and the last level is an empty place.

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
    terms: longestSum(slots, levels) + 4,
    fanIn: levels + slots + 1,
  };
}

export function listShortlist(slots: number, levels: number, stayers: Stayers): States {
  const boards = new Boards(slots, levels);
  const { count, codes, width } = boards;
  const [worthIndex, without] = [new Int32Array(count - 1), new Int32Array(count - 1)];
  const staying = new Int32Array(count);
  // So many boards have someone at each place, and their pairs begin at these indexes.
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
    const { levels: own, standing } = prefix;
    // Entry p adds up the codes of the prefix's places from p on, if each moves one place up.
    for (let place = slots - 2; place > 0; place--)
      raised[place] = raised[place + 1] + codes[(place - 1) * width + own[place]];
    for (let last = own[slots - 1]; last < levels; last++) {
      const state = prefix.first + levels - 1 - last;
      let place = 0;
      for (; place < slots && (place < slots - 1 ? own[place] : last) < levels - 1; place++) {
        const rest =
          standing[place] +
          (place < slots - 1 ? raised[place + 1] + codes[(slots - 2) * width + last] : 0);
        if (place === 0)
          [worthIndex[state - 1], without[state - 1]] = [slots > 1 ? own[0] : last, rest];
        if (pairs === 0) continue;
        leaving[ends[place]++] = state;
        leaving[ends[place]++] = rest;
      }
      if (stayers === "everyone") staying[state] = place;
    }
  } while (prefix.advance());
  const firstOffer = new Int32Array(count + 1).map((_, state) => Math.max(state - 1, 0));
  const groups = [{ entering: new Int32Array(slots), members: new Int32Array(2) }];
  const newcomers = { boards, prefixes: listPrefixes(boards), groups };
  const offers = { firstOffer, worthIndex, without };
  return { ...allCarried(count), ...offers, slots, staying, leaving, run: 1, newcomers };
}
