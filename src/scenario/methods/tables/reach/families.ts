import { largestThatFits } from "../admission.js";
import type { WayOut } from "../../../solve/budget.js";
import { mayWantOutsiders } from "../../../solve/choose.js";
import { errorOfWalk } from "../../../solve/doubles.js";
import {
  type ErrorScale,
  errorScaleOf,
  scaleOfPayoffs,
  scaleOfScores,
} from "../../../solve/error-scale.js";
import type { Payoffs, RankSearch, ScoreSearch, Search } from "../../../model/model.js";
import { whoStays } from "../../../model/rounds.js";
import { cutterOf } from "../cut.js";
import { errorInDoubles } from "./bounds.js";
import { rankedCandidates, scoredCandidates } from "./candidates.js";
import { scoreValues, sizeOfHeld } from "./held.js";
import type { Listing, StateFamily } from "./plan.js";
import { censusOfWindow, shapeOf } from "./shape.js";
import { censusOfShortlist, listShortlist } from "./shortlist.js";
import type { RankStates } from "./states.js";
import { censusOfSubsets, listSubsets } from "./subsets.js";
import { rankValues } from "./table.js";
import { WindowStates } from "./window.js";

// The three lists of states, each with its size, its error bound and the way out of a refusal.

/** Whether the states must count outsiders too, for the values or for the `outcomes`. */
function needsOutsiders(search: RankSearch, outcomes: boolean): boolean {
  if (mayWantOutsiders(search)) return true;
  // Where an outsider is worth the same as the fallback and no hire is worth less, `takeLast` only adds
  // offers that could be made without loss. That fails only if a worse rank pays more, and might stay.
  const mayLose = search.fallback > 0n || (whoStays(search) === "some" && !search.payoffs.falling);
  return search.takeLast && (outcomes || mayLose);
}

function rankListing(search: RankSearch, states: RankStates): Listing {
  return {
    states,
    candidates: (arithmetic) => rankedCandidates(search, states, arithmetic),
    values: (walk, keep) => rankValues(search, states, walk, keep),
  };
}

const ranksIn = ({ key }: Payoffs): string => (key === "d" ? "d" : "the number of payoffs");

/** The last few candidates, for `recall`. */
export function windowFamily(search: RankSearch, outcomes: boolean): StateFamily {
  const shape = shapeOf(search, needsOutsiders(search, outcomes));
  const cause = search.fallback < 0n ? "a negative fallback" : "takeLast";
  const note = shape.keepsOutsiders
    ? `, and note that with ${cause} each step of recall doubles the work`
    : "";
  return {
    search,
    errorScale: errorScaleOf(search.units, "rounded"),
    isCounted: true,
    isComplete: shape.keepsOutsiders,
    cutter: undefined,
    census: () => censusOfWindow(shape),
    inDoubles: ({ terms }, round) => errorOfWalk(search, terms, false, search.sizes.to - round),
    list: () => rankListing(search, new WindowStates(shape)),
    withPrecision: (precision) => windowFamily({ ...search, precision }, outcomes),
    wayOut: () => ({
      key: "recall",
      words: `lower recall, n, choices or ${ranksIn(search.payoffs)}${note}`,
    }),
  };
}

function shorter({ rounds }: Search, others: string): WayOut {
  return rounds
    ? { key: "rounds", words: `use fewer and longer rounds, or lower arrivals, ${others}` }
    : { key: "n", words: `lower n, ${others}` };
}

/** Whoever has not left, where ranks pay. */
export function subsetFamily(search: RankSearch, outcomes: boolean): StateFamily {
  const { payoffs, past, shortlist, choices, sizes, rounds } = search;
  const { depth } = payoffs;
  const isComplete = needsOutsiders(search, outcomes);
  // Beside n, no more can be within reach than come. A round can bring any number.
  const most = rounds ? Infinity : sizes.to;
  const slots = Math.min(shortlist, isComplete ? most : depth);
  const bounds = {
    depth,
    slots,
    outsiders: isComplete ? Math.min(slots, past > 0 ? most : most - depth) : 0,
  };
  const like = (changes: Partial<RankSearch>): StateFamily =>
    subsetFamily({ ...search, ...changes }, outcomes);
  return {
    search,
    errorScale: scaleOfPayoffs(search, "allowance"),
    isCounted: true,
    isComplete,
    cutter: past > 0 ? cutterOf(search) : undefined,
    census: (levels) => censusOfSubsets(bounds, levels),
    inDoubles: (census, round) => errorInDoubles(search, census, round, 0),
    list: (levels) => rankListing(search, listSubsets(bounds, levels, whoStays(search))),
    withPrecision: (precision) => like({ precision }),
    wayOut: (fits) => {
      const part = largestThatFits(1, Math.min(past - 1, 1e5), (size, share) =>
        fits(like({ past: size }), share),
      );
      if (part) return { key: "past", words: `a past of ${part.join(" ")}, so use a part of it` };
      if (past > 0 && fits(like({ past: 0 }), 1)) return { key: "past", words: "leave past out" };
      const list = largestThatFits(choices, slots - 1, (size, share) =>
        fits(like({ past: 0, shortlist: size }), share),
      );
      const besides = past > 0 ? ", without past" : "";
      if (list) return { key: "shortlist", words: `a shortlist of ${list.join(" ")}${besides}` };
      return shorter(search, `choices or ${ranksIn(payoffs)}`);
    },
  };
}

/** The best few scores of those who have not left. `scores` is how many the laws hold, or would after rounding. */
export function shortlistFamily(
  search: ScoreSearch,
  errorScale: ErrorScale = scaleOfScores(search, "allowance"),
  scores: number = search.laws.levels().scores.length,
): StateFamily {
  const { shortlist, choices, acceptance, sizes, rounds } = search;
  const stayers = whoStays(search);
  // Where no offer is refused and nobody leaves by chance, only those who could all be hired matter.
  const needed = acceptance.denominator === 1n && stayers !== "some" ? choices : shortlist;
  const slots = Math.min(needed, rounds ? Infinity : sizes.to);
  return {
    search,
    errorScale,
    isCounted: false,
    isComplete: true,
    cutter: undefined,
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
    withPrecision: (precision) => shortlistFamily({ ...search, precision }, errorScale, scores),
    wayOut: (fits) => {
      const like = (size: number, count: number): StateFamily =>
        shortlistFamily({ ...search, shortlist: size }, errorScale, count);
      const list = largestThatFits(choices, slots - 1, (size, share) =>
        fits(like(size, scores), share),
      );
      if (list) return { key: "shortlist", words: `a shortlist of ${list.join(" ")}` };
      const coarse = largestThatFits(2, scores - 1, (size, share) =>
        fits(like(choices, size), share),
      );
      if (!coarse) return shorter(search, "choices or shortlist");
      return {
        key: "distribution",
        words: `with a shortlist of ${choices}, ${coarse[0]} distinct scores ${coarse[1]}, so round them or use a larger step`,
      };
    },
  };
}
