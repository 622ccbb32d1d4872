import { once } from "../../../../arithmetic/remembered.js";
import type { WayOut } from "../../../model/budget.js";
import { type RankSearch, ranksIn, type Search } from "../../../model/model.js";
import { whoStays } from "../../../model/rounds.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import { mayWantOutsiders } from "../../../solve/choose.js";
import {
  type ErrorScale,
  errorScaleOf,
  scaleOfPayoffs,
  scaleOfScores,
} from "../../../solve/error-scale.js";
import type { WalkSize } from "../../../solve/estimate.js";
import type { Extent } from "../clock.js";
import { cutterOf } from "../cut.js";
import { countLevels } from "../levels/shares.js";
import type { StateSpace, Table } from "../plan.js";
import { errorInBigints, errorInDoubles } from "./bounds.js";
import { scoreValues } from "./score-values.js";
import { dimensionsOfShortlist, listShortlist } from "./shortlist.js";
import type { Dimensions, States } from "./states.js";
import { dimensionsOfSubsets, listSubsets } from "./subsets.js";
import { rankValues } from "./rank-values.js";
import { type Problem, ReachWalk, type TableSearch } from "./walk.js";
import { dimensionsOfWindow, listWindow } from "./window.js";

// A search that can go back, as a `StateSpace`. This file chooses the kind of state, and says what
// walking it costs. The states are counted at once, but listed only when a walk starts, so a search
// that is too large is refused before it takes any memory. The factors in the costs are measured,
// and `WalkSize` in solve/estimate.ts explains their fields.

export interface ReachTable extends Table {
  readonly dimensions: Dimensions;
  /** Lists the states, the first time that it is called. */
  readonly problem: () => Problem;
}

/** A kind of state, which can be counted or listed for any number of levels. */
interface StateKind {
  readonly dimensions: (levels: number) => Dimensions;
  readonly states: (levels: number) => States;
}

/**
 * Whether the states must hold outsiders too, who are those whose rank pays nothing. Counting the
 * `outcomes` can need them where the values do not.
 */
export function needsOutsiders(search: RankSearch, outcomes: boolean): boolean {
  if (mayWantOutsiders(search)) return true;
  // `takeLast` can force an offer to an outsider. That changes the outcomes, but it changes the
  // value only if such an offer can lose. It can if the fallback pays more than an outsider, or if
  // candidates leave by chance and a worse rank can pay more than a better one.
  const mayLose = search.fallback > 0n || (whoStays(search) === "some" && !search.payoffs.falling);
  return search.takeLast && (outcomes || mayLose);
}

/** The kind of state for a search. `holdsOutsiders` says whether the states must hold outsiders. */
function kindOf(search: TableSearch, holdsOutsiders: boolean): StateKind {
  const { shortlist, choices, acceptance, sizes, rounds, recall, sight } = search;
  const { depth } = sight;
  const stayers = whoStays(search);
  // With `n`, no more can be within reach than the pool holds. A live round can bring any number.
  const most = rounds ? Infinity : sizes.to;
  if (recall > 0) {
    const shape = { slots: Math.min(recall + 1, most), depth, keepsOutsiders: holdsOutsiders };
    return { dimensions: () => dimensionsOfWindow(shape), states: () => listWindow(shape) };
  }
  if (sight.paysScores) {
    // If no offer is refused and nobody leaves by chance, only the best `choices` can ever be
    // hired.
    const isSure = acceptance.denominator === 1n && stayers !== "some";
    const slots = Math.min(isSure ? choices : shortlist, most);
    return {
      dimensions: (levels) => dimensionsOfShortlist(slots, levels),
      states: (levels) => listShortlist(slots, levels, stayers),
    };
  }
  const slots = Math.min(shortlist, holdsOutsiders ? most : depth);
  const outsiders = holdsOutsiders ? Math.min(slots, sight.pastSize > 0 ? most : most - depth) : 0;
  return {
    dimensions: (levels) => dimensionsOfSubsets({ depth, slots, outsiders }, levels),
    states: (levels) => listSubsets({ depth, slots, outsiders }, levels, stayers),
  };
}

/**
 * The size of a walk. With `outcomes`, the walk also decides every state, and a pass forward
 * follows.
 */
function sizeOf(
  search: Search,
  dimensions: Dimensions,
  { rows, widest, steps }: Extent,
  bits: number,
  keep: boolean,
  outcomes: boolean,
): WalkSize {
  const { choices, sizes, rounds, sight } = search;
  const { states, offers, carried, seeing, listed, leaving } = dimensions;
  // This is about the length of a row of worths, since a past is usually cut to about 30 levels.
  const worths = sight.paysScores ? 0 : sight.depth * (sight.pastSize > 0 ? 30 : 1);
  const layers = keep ? rows : 2 * widest;
  const entries = states + offers + listed;
  // These rows have an entry for every state, and are reused from round to round.
  const scratch =
    (sizes.from < sizes.to ? widest + 1 : 1) * choices + 2 + (rounds ? 2 * choices : 0);
  return {
    // The pass forward takes as long again as the walk back, and in bigints four times as long. So
    // the updates double, and in bigints `products` brings that to 2 × 2.5 = 1 + 4.
    updates:
      choices * ((rows - 1) * (states + offers + leaving) + steps * seeing) * (outcomes ? 2 : 1),
    by: bitsOfFactors(search) + (rounds ? bits : sizes.shape ? bits / 4 : 0),
    products: outcomes ? 2.5 : 1,
    numbers: scratch * states + layers * (worths + choices * carried),
    besides: {
      // Each entry of the lists is made once. Each newcomer also needs its fractions, its worths,
      // and a row for each choice.
      work: entries + steps * ((rounds ? 25 : 10) + 0.3 * worths + 8 * choices),
      // An entry takes three indexes. Each layer and each row is an object, and a move takes two
      // bytes.
      bytes:
        12 * entries +
        layers * (300 + 200 * choices) +
        (outcomes ? choices * (rows * (2 * states + 400) + 100 * states) : 0),
    },
  };
}

function wayOutOfReach(search: TableSearch, holdsOutsiders: boolean): WayOut {
  const others = `choices or ${"payoffs" in search ? ranksIn(search.payoffs) : "shortlist"}`;
  if (search.rounds)
    return { key: "rounds", words: `use fewer and longer rounds, or lower arrivals, ${others}` };
  if (search.recall === 0) return { key: "n", words: `lower n, ${others}` };
  const cause = search.fallback < 0n ? "a negative fallback" : "takeLast";
  const note = `, and note that with ${cause} each step of recall doubles the work`;
  return { key: "recall", words: `lower recall, n, ${others}${holdsOutsiders ? note : ""}` };
}

function scaleOf(search: TableSearch): ErrorScale {
  if (search.recall > 0) return errorScaleOf(search, "rounded");
  return "payoffs" in search
    ? scaleOfPayoffs(search, "allowance")
    : scaleOfScores(search, "allowance");
}

/** The states of who is within reach. With `outcomes`, they serve to count the outcomes too. */
export function reachSpace(search: TableSearch, outcomes: boolean = false): StateSpace<ReachTable> {
  const byRank = "payoffs" in search;
  const holdsOutsiders = !byRank || needsOutsiders(search, outcomes);
  const kind = kindOf(search, holdsOutsiders);
  /** The states that were listed last. Attempts with the same number of levels share them. */
  let latest: { levels: number; states: States } | undefined;
  return {
    search,
    errorScale: scaleOf(search),
    levels: byRank ? countLevels(search) : search.laws.levels().scores.length + 1,
    cutter: byRank && search.past > 0 ? cutterOf(search) : undefined,
    table: (levels, clock, first) => {
      const dimensions = kind.dimensions(levels);
      const problem = once((): Problem => {
        if (latest?.levels !== levels) latest = { levels, states: kind.states(levels) };
        return { search, clock, holdsOutsiders, states: latest.states };
      });
      return {
        dimensions,
        problem,
        inDoubles: (moment) => errorInDoubles(search, dimensions, moment),
        inBigints: errorInBigints(search, dimensions, clock.sizeFrom(first)),
        size: ({ bits }, round, keep) =>
          sizeOf(search, dimensions, clock.sizeFrom(round), bits, keep, outcomes),
        values: (arithmetic, keep) => {
          const walk = new ReachWalk(problem(), arithmetic);
          return byRank ? rankValues(search, walk, keep) : scoreValues(search, walk, keep);
        },
      };
    },
    like: (changes) => reachSpace({ ...search, ...changes }, outcomes),
    wayOut: wayOutOfReach(search, holdsOutsiders),
  };
}
