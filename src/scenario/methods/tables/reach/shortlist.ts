import type { ScoreSearch } from "../../../model/model.js";
import { whoStays } from "../../../model/rounds.js";
import { type ErrorScale, scaleOfScores } from "../../../solve/error-scale.js";
import { largestThatFits, shorterSearch } from "../admission.js";
import { Boards, countBoards, Front, listFronts } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import type { Family } from "../plan.js";
import { errorInDoubles } from "./bounds.js";
import { scoredCandidates } from "./candidates.js";
import { scoreValues, sizeOfHeld } from "./held.js";
import { allCarried, type Census, type OnBoards, type States } from "./states.js";
import { type ReachTable, tablesOf } from "./tables.js";

// Where the score is the goal, a state is a board of the best few within reach. Level g is the
// (g + 1)th best score of the laws, and the last level is an empty place.

export function censusOfShortlist(slots: number, scores: number): Census {
  const states = countBoards(slots, scores + 1);
  const entries = (states * slots * scores) / (scores + 1);
  return {
    states,
    offers: states,
    carried: states,
    slots,
    seeing: states * (slots + 2) + slots * countBoards(slots - 1, scores + 1),
    listed: entries + slots * countBoards(slots - 1, scores + 1),
    leaving: entries,
    terms: longestSum(slots, scores + 1) + 4,
    fanIn: scores + slots + 2,
  };
}

export function listShortlist(
  slots: number,
  scores: number,
  stayers: ReturnType<typeof whoStays>,
): States & { readonly newcomers: OnBoards } {
  const boards = new Boards(slots, scores + 1);
  const { count, codes, width } = boards;
  const [cellOf, without] = [new Int32Array(count - 1), new Int32Array(count - 1)];
  const staying = new Int32Array(count);
  // So many boards have someone at each place, and their pairs begin at these indexes.
  let pairs = 0;
  const ends = Array.from({ length: slots }, (_, place) => {
    const start = pairs;
    if (stayers !== "everyone") pairs += 2 * (count - countBoards(place, scores + 1));
    return start;
  });
  const leaving = new Int32Array(pairs);
  const front = new Front(boards);
  const raised = new Int32Array(slots + 1);
  do {
    const { levels, standing } = front;
    // Entry p adds up the codes of the front's places from p on, if each moves one place up.
    for (let place = slots - 2; place > 0; place--)
      raised[place] = raised[place + 1] + codes[(place - 1) * width + levels[place]];
    for (
      let state = front.first + front.length - 1, last = levels[slots - 1];
      state >= Math.max(front.first, 1);
      state--, last++
    ) {
      let place = 0;
      for (; place < slots && (place < slots - 1 ? levels[place] : last) < scores; place++) {
        const rest =
          standing[place] +
          (place < slots - 1 ? raised[place + 1] + codes[(slots - 2) * width + last] : 0);
        if (place === 0)
          [cellOf[state - 1], without[state - 1]] = [slots > 1 ? levels[0] : last, rest];
        if (pairs === 0) continue;
        leaving[ends[place]++] = state;
        leaving[ends[place]++] = rest;
      }
      if (stayers === "everyone") staying[state] = place;
    }
  } while (front.advance());
  const firstOffer = new Int32Array(count + 1);
  for (let state = 1; state <= count; state++) firstOffer[state] = state - 1;
  const groups = [{ entering: new Int32Array(slots), members: new Int32Array(2) }];
  return {
    count,
    slots,
    firstOffer,
    cellOf,
    without,
    staying,
    ...allCarried(count),
    leaving,
    run: 1,
    newcomers: { boards, fronts: listFronts(boards), groups },
  };
}

/** The best few scores of those who have not left. `scores` is how many the laws hold, or would after rounding. */
export function shortlistFamily(
  search: ScoreSearch,
  outcomes: boolean,
  errorScale: ErrorScale = scaleOfScores(search, "allowance"),
  scores: number = search.laws.levels().scores.length,
): Family<ReachTable> {
  const { shortlist, choices, acceptance, sizes, rounds } = search;
  const stayers = whoStays(search);
  // Where no offer is refused and nobody leaves by chance, only those who could all be hired matter.
  const needed = acceptance.denominator === 1n && stayers !== "some" ? choices : shortlist;
  const slots = Math.min(needed, rounds ? Infinity : sizes.to);
  return {
    search,
    errorScale,
    isCounted: false,
    levels: 1,
    table: tablesOf(
      {
        search,
        isComplete: true,
        census: () => censusOfShortlist(slots, scores),
        inDoubles: (census, round, moment) =>
          errorInDoubles(search, census, round, moment ? sizeOfHeld(search, moment) : 0),
        list: () => {
          const states = listShortlist(slots, scores, stayers);
          return {
            states,
            candidates: (arithmetic) => scoredCandidates(search, states.newcomers, arithmetic),
            values: (walk, keep) => scoreValues(search, states.newcomers.boards, walk, keep),
          };
        },
      },
      outcomes,
    ),
    withPrecision: (precision) =>
      shortlistFamily({ ...search, precision }, outcomes, errorScale, scores),
    wayOut: (fits) => {
      const like = (size: number, count: number): Family<ReachTable> =>
        shortlistFamily({ ...search, shortlist: size }, outcomes, errorScale, count);
      const list = largestThatFits(choices, slots - 1, (size, share) =>
        fits(like(size, scores), share),
      );
      if (list) return { key: "shortlist", words: `a shortlist of ${list.join(" ")}` };
      const coarse = largestThatFits(2, scores - 1, (size, share) =>
        fits(like(choices, size), share),
      );
      if (!coarse) return shorterSearch(search, "choices or shortlist");
      return {
        key: "distribution",
        words: `with a shortlist of ${choices}, ${coarse[0]} distinct scores ${coarse[1]}, so round them or use a larger step`,
      };
    },
  };
}
