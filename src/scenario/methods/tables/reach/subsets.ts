import type { Stayers } from "../../../model/rounds.js";
import { boardOf, Boards, countBoards, Prefix, listPrefixes } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import { type PatternShape, countPatterns, Patterns } from "./patterns.js";
import { allCarried, type Dimensions, type Group, type RankStates } from "./states.js";

// The states where ranks pay, with `rounds` or `departure`. A state has two parts. Its board holds
// the levels of the best so far, whether or not they have left, since they still outrank later
// candidates. Its pattern (see patterns.ts) says which ranks are still within reach. With no past
// there is only one board.
//
// A state's number is that of its pattern times the number of boards, plus that of its board.
// Offers and departures change only the pattern, and a newcomer changes both parts.

export function dimensionsOfSubsets(shape: PatternShape, levels: number): Dimensions {
  const { depth, slots } = shape;
  const { patterns, offers, entries } = countPatterns(shape);
  const boards = countBoards(depth, levels);
  const states = patterns * boards;
  const listed = patterns * (depth + 1);
  return {
    states,
    offers: offers * boards,
    carried: states,
    slots,
    // The patterns of a group share much of their work, and the divisors are measured.
    seeing:
      levels > 1
        ? (states * (depth + 3)) / (shape.outsiders > 0 ? 2 : 3) +
          patterns * depth * countBoards(depth - 1, levels)
        : listed,
    listed: listed + 2 * entries + depth * boards,
    leaving: entries * boards,
    terms: levels > 1 ? longestSum(depth, levels) : depth + 1,
    // A newcomer has the most additions. A group has at most 4 patterns, which differ only in the last
    // rank that pays and in an outsider, so its running sum has 4 terms for each level. The newcomer
    // then is one of the new pattern's paying ranks, or none of them. Each of those cases comes from at
    // most depth + 4 patterns, which differ in whoever drops out.
    fanIn: 4 * levels + (Math.min(slots, depth) + 1) * (depth + 4),
  };
}

/**
 * Groups the patterns by where the newcomers who enter the board lead. `boards` is the number of
 * boards.
 */
function groupsOf(next: Int32Array, depth: number, boards: number): Group[] {
  const groups = new Map<string, { entering: Int32Array; members: number[] }>();
  for (let at = 0, pattern = 0; at < next.length; at += depth + 1, pattern++) {
    const entering = next.slice(at, at + depth).map((own) => own * boards);
    const group = groups.get(entering.join()) ?? { entering, members: [] };
    groups.set(entering.join(), group);
    group.members.push(pattern * boards, next[at + depth] * boards);
  }
  return [...groups.values()].map(({ entering, members }) => ({
    entering,
    members: Int32Array.from(members),
  }));
}

/** The pairs of {@link States.leaving}, each for the first board of its pattern. */
function leavingOf({ count, first, without, rankOf, shape }: Patterns, boards: number): Int32Array {
  const leaving = new Int32Array(2 * rankOf.length);
  for (let index = 0, at = 0; index < shape.slots; index++) {
    // Larger patterns have higher numbers.
    for (let own = count - 1; own > 0 && first[own] + index < first[own + 1]; own--) {
      leaving[at++] = own * boards;
      leaving[at++] = without[first[own] + index] * boards;
    }
  }
  return leaving;
}

/** At board × places + place: the index in the row of worths of whoever holds that place. */
function worthIndexesOf(boards: Boards): Int32Array {
  const { places, levels, width } = boards;
  const indexes = new Int32Array(boards.count * places);
  const prefix = new Prefix(boards);
  do {
    for (let index = 0; index < prefix.length; index++) {
      for (let place = 0; place < places; place++)
        indexes[(prefix.worstBoard + index) * places + place] =
          place * width + (place < places - 1 ? prefix.levels[place] : levels - 1 - index);
    }
  } while (prefix.advance());
  return indexes;
}

/** Lists the states: every pattern of this shape, on every board with this many levels. */
export function listSubsets(shape: PatternShape, levels: number, stayers: Stayers): RankStates {
  const { depth, slots } = shape;
  const patterns = new Patterns(shape);
  const { first, rankOf } = patterns;
  const boards = levels > 1 ? new Boards(depth, levels) : undefined;
  const [run, width] = [boards?.count ?? 1, boards?.width ?? 1];
  const indexes = boards
    ? worthIndexesOf(boards)
    : Int32Array.from({ length: depth }, (_, place) => place);
  const count = patterns.count * run;
  const [firstOffer, staying] = [new Int32Array(count + 1), new Int32Array(count)];
  const offers = Math.round(countPatterns(shape).offers) * run;
  const [worthIndex, without] = [new Int32Array(offers), new Int32Array(offers)];
  for (let pattern = 0, state = 0, offer = 0; pattern < patterns.count; pattern++) {
    if (stayers === "everyone")
      staying.fill(first[pattern + 1] - first[pattern], state, state + run);
    for (let board = 0; board < run; board++) {
      for (let entry = first[pattern]; entry < first[pattern + 1]; entry++) {
        const isOutsider = rankOf[entry] > depth;
        worthIndex[offer] = isOutsider ? depth * width : indexes[board * depth + rankOf[entry] - 1];
        without[offer++] = patterns.without[entry] * run + board;
        // Outsiders are alike, so they share one offer.
        if (isOutsider) break;
      }
      firstOffer[++state] = offer;
    }
  }
  const next = patterns.newcomers();
  return {
    slots,
    firstOffer,
    worthIndex,
    without,
    staying,
    ...allCarried(count),
    leaving: stayers === "everyone" ? new Int32Array() : leavingOf(patterns, run),
    run,
    newcomers: boards
      ? { boards, prefixes: listPrefixes(boards), groups: groupsOf(next, depth, run) }
      : { depth, next },
    locate: (moment) => {
      const ranks = moment.reach.map(({ rank }) => rank);
      const state = patterns.numberOf(ranks) * run + (boards ? boardOf(boards, moment.board()) : 0);
      const last = firstOffer[state + 1] - 1;
      const hasOutsiders = last >= firstOffer[state] && worthIndex[last] === depth * width;
      return {
        state,
        offers: ranks.map((rank, index) =>
          rank <= depth ? firstOffer[state] + index : hasOutsiders ? last : -1,
        ),
      };
    },
  };
}
