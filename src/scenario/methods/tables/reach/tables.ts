import { once } from "../../../../arithmetic/remembered.js";
import type { Moment, Search } from "../../../model/model.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import type { WalkSize } from "../../../solve/arithmetic.js";
import type { DoubleError } from "../../../solve/doubles.js";
import type { Extent } from "../clock.js";
import type { Family, Table, Values } from "../plan.js";
import { errorInBigints } from "./bounds.js";
import type { Census } from "./states.js";
import { type Course, ReachWalk } from "./walk.js";

export interface ReachTable extends Table {
  readonly census: Census;
  readonly course: () => Course;
}

/** The states of a family, once they are listed, and what depends on them. */
export interface Listing extends Pick<Course, "states" | "candidates"> {
  readonly values: (walk: ReachWalk<unknown>, keep: boolean) => Values;
}

/** One kind of list of states. */
export interface List extends Pick<Course, "search" | "isComplete"> {
  readonly census: (levels: number) => Census;
  readonly inDoubles: (census: Census, round: number, moment?: Moment) => DoubleError;
  readonly list: (levels: number) => Listing;
}

/** The size of a walk. With `outcomes`, it also decides every state and counts what the moves lead to. */
function sizeOf(
  search: Search,
  census: Census,
  { rows, widest, steps }: Extent,
  bits: number,
  keep: boolean,
  outcomes: boolean,
): WalkSize {
  const { choices, sizes, rounds, sight } = search;
  const { states, offers, carried, seeing, listed, leaving } = census;
  // A past is cut to about 30 levels.
  const worths = sight.paysScores ? 0 : sight.depth * (sight.pastSize > 0 ? 30 : 1);
  const [layers, entries] = [keep ? rows : 2 * widest, states + offers + listed];
  const scratch =
    (sizes.from < sizes.to ? widest + 1 : 1) * choices + 2 + (rounds ? 2 * choices : 0);
  return {
    // Counting the outcomes takes as long again as deciding, and in bigints four times as long.
    updates:
      choices * ((rows - 1) * (states + offers + leaving) + steps * seeing) * (outcomes ? 2 : 1),
    by: bitsOfFactors(search) + (rounds ? bits : sizes.shape ? bits / 4 : 0),
    products: outcomes ? 2.5 : 1,
    numbers: scratch * states + layers * (worths + choices * carried),
    besides: {
      // Each entry of a list is made once. A step has its fractions, its worths, and a row for each choice.
      work: entries + steps * ((rounds ? 25 : 10) + 0.3 * worths + 8 * choices),
      // An entry is three indexes. A layer and each of its rows are objects, and a decision takes two bytes.
      bytes:
        12 * entries +
        layers * (300 + 200 * choices) +
        (outcomes ? choices * (rows * (2 * states + 400) + 100 * states) : 0),
    },
  };
}

/** The tables of a list of states. Attempts with the same levels share one listing. */
export function tablesOf(list: List, outcomes: boolean): Family<ReachTable>["table"] {
  const { search, isComplete } = list;
  let latest: { levels: number; listing: Listing } | undefined;
  return (levels, clock, first) => {
    const census = list.census(levels);
    const listing = once(() => {
      if (latest?.levels !== levels) latest = { levels, listing: list.list(levels) };
      return latest.listing;
    });
    const course = (): Course => ({ search, clock, isComplete, ...listing() });
    return {
      census,
      course,
      inDoubles: (round, moment) => list.inDoubles(census, round, moment),
      inBigints: errorInBigints(search, census, clock.sizeFrom(first)),
      size: ({ bits }, round, keep) =>
        sizeOf(search, census, clock.sizeFrom(round), bits, keep, outcomes),
      values: (arithmetic, keep) => listing().values(new ReachWalk(course(), arithmetic), keep),
    };
  };
}
