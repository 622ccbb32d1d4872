import type { Payoffs, RankSearch } from "../../../model/model.js";
import { whoStays } from "../../../model/rounds.js";
import { mayWantOutsiders } from "../../../solve/choose.js";
import { errorOfWalk } from "../../../solve/doubles.js";
import { errorScaleOf, scaleOfPayoffs } from "../../../solve/error-scale.js";
import { largestThatFits, shorterSearch } from "../admission.js";
import { cutterOf } from "../cut.js";
import type { Family } from "../plan.js";
import { errorInDoubles } from "./bounds.js";
import { rankedCandidates } from "./candidates.js";
import type { RankStates } from "./states.js";
import { censusOfSubsets, listSubsets } from "./subsets.js";
import { rankValues } from "./table.js";
import { type Listing, type ReachTable, tablesOf } from "./tables.js";
import { censusOfWindow, WindowStates } from "./window.js";

// The two lists of states where ranks pay, each with the way out of a refusal.

/** Whether the states must count outsiders too, for the values or for the `outcomes`. */
export function needsOutsiders(search: RankSearch, outcomes: boolean): boolean {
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
export function windowFamily(search: RankSearch, outcomes: boolean): Family<ReachTable> {
  const shape = {
    slots: Math.min(search.recall + 1, search.sizes.to),
    depth: search.payoffs.depth,
    keepsOutsiders: needsOutsiders(search, outcomes),
  };
  const cause = search.fallback < 0n ? "a negative fallback" : "takeLast";
  const note = shape.keepsOutsiders
    ? `, and note that with ${cause} each step of recall doubles the work`
    : "";
  return {
    search,
    errorScale: errorScaleOf(search.units, "rounded"),
    isCounted: true,
    levels: 1,
    table: tablesOf(
      {
        search,
        isComplete: shape.keepsOutsiders,
        census: () => censusOfWindow(shape),
        inDoubles: ({ terms }, round) => errorOfWalk(search, terms, false, search.sizes.to - round),
        list: () => rankListing(search, new WindowStates(shape)),
      },
      outcomes,
    ),
    withPrecision: (precision) => windowFamily({ ...search, precision }, outcomes),
    wayOut: () => ({
      key: "recall",
      words: `lower recall, n, choices or ${ranksIn(search.payoffs)}${note}`,
    }),
  };
}

/** Whoever has not left, where ranks pay. */
export function subsetFamily(search: RankSearch, outcomes: boolean): Family<ReachTable> {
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
  const like = (changes: Partial<RankSearch>): Family<ReachTable> =>
    subsetFamily({ ...search, ...changes }, outcomes);
  return {
    search,
    errorScale: scaleOfPayoffs(search, "allowance"),
    isCounted: true,
    levels: past > 0 ? cutterOf(search) : 1,
    table: tablesOf(
      {
        search,
        isComplete,
        census: (levels) => censusOfSubsets(bounds, levels),
        inDoubles: (census, round) => errorInDoubles(search, census, round, 0),
        list: (levels) => rankListing(search, listSubsets(bounds, levels, whoStays(search))),
      },
      outcomes,
    ),
    withPrecision: (precision) => like({ precision }),
    wayOut: (fits) => {
      const part = largestThatFits(1, Math.min(past - 1, 1e5), (size, share) =>
        fits(like({ past: size }), share),
      );
      const asLaw = rounds
        ? `to use them all, make the score the goal: leave ${payoffs.key} out, and give the past as distribution with a fallback. Or else `
        : "";
      if (part)
        return { key: "past", words: `${asLaw}a past of ${part.join(" ")}, so use a part of it` };
      if (past > 0 && fits(like({ past: 0 }), 1))
        return { key: "past", words: `${asLaw}leave past out` };
      const list = largestThatFits(choices, slots - 1, (size, share) =>
        fits(like({ past: 0, shortlist: size }), share),
      );
      const besides = past > 0 ? ", without past" : "";
      if (list) return { key: "shortlist", words: `a shortlist of ${list.join(" ")}${besides}` };
      return shorterSearch(search, `choices or ${ranksIn(payoffs)}`);
    },
  };
}
