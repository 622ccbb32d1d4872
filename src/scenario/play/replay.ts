import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import { outOfRange } from "../core/errors.js";
import type { Search } from "../core/model.js";
import { drawLots, meritsBy, meritsOfScores } from "../sights/merits.js";
import type { Played } from "./game.js";
import { type Pool, shuffleEnd, swapIn } from "./pools.js";

const LEAST_PLAYS = 10_000;
const MOST_DEALT = 1e8;

/** Each pool is compared with its past, so the two numbers multiply. Sorting them costs this many times as much. */
const MOST_COMPARED = 2e9;
const COST_OF_SORTING = 40;

/** Past this many plays, equal lists in them are one list, which saves most of a result's memory. */
const MOST_OWN_LISTS = 100_000;

/** How the keys of a user's candidates are ranked. */
export interface Order {
  /** −1 where lower scores are better. */
  readonly direction: number;
  readonly ties: "lose" | "win" | "random";
  /** Where the keys are no scores, this orders them. */
  readonly compare: ((a: unknown, b: unknown) => number) | undefined;
}

/** Refuses a past that is too long to be held against so many pools. */
export function checkPast({ past }: Search, pools: number, sorts: boolean): void {
  const most = Math.floor(MOST_COMPARED / (sorts ? COST_OF_SORTING : 1) / pools);
  if (past <= most) return;
  throw outOfRange(
    "past",
    `past must be at most ${most} for ${pools} pools, but is ${past}: use a part of it, or fewer pools`,
  );
}

/** Gives how often each pool is shuffled. That may be 0 for some, if once each would deal too many. */
export function roundsOf({ past }: Search, sizes: Int32Array): (index: number) => number {
  const dealt = sizes.reduce((sum, size) => sum + size + past, 0);
  const share = MOST_DEALT / dealt;
  if (share >= 1) return () => Math.min(Math.ceil(LEAST_PLAYS / sizes.length), Math.floor(share));
  const stride = Math.ceil(1 / share);
  return (index) => Number(index % stride === 0);
}

/** A pool of the user's own, and a function that shuffles it together with its past. It takes `keys` over. */
export function poolOf(
  search: Search,
  keys: unknown[],
  { direction, ties, compare }: Order,
  random: Random,
): { pool: Pool; shuffle: (random: Random) => void } {
  const { past, laws } = search;
  const merits = compare
    ? meritsBy(keys.length, (a, b) => compare(keys[a], keys[b]))
    : meritsOfScores(keys as Score[], direction);
  const order = ties === "random" && !laws ? drawLots(merits, random) : merits;
  const standing = {
    merits,
    order,
    winsTies: ties === "win" || laws !== undefined,
    isPermutation: false,
  };
  const swap = (a: number, b: number): void => {
    swapIn(keys, a, b);
    const [merit, place] = [merits[a], order[a]];
    merits[a] = merits[b];
    if (order !== merits) order[a] = order[b];
    [merits[b], order[b]] = [merit, place];
  };
  const size = keys.length - past;
  return {
    pool: {
      size,
      standing,
      scoreAt: compare ? undefined : (position) => keys[past + position - 1] as Score,
    },
    shuffle: (by) => {
      shuffleEnd(keys.length, size, by, swap);
    },
  };
}

/** Gives a function that makes a play small enough to be kept among `count` of them. */
export function packerFor(count: number): (played: Played) => Played {
  if (count <= MOST_OWN_LISTS) return (played) => played;
  const known = new Map<string, readonly unknown[]>();
  const shared = <Entry>(list: readonly Entry[], name: string): readonly Entry[] => {
    const own = known.get(name) ?? list.slice();
    if (known.size < MOST_OWN_LISTS) known.set(name, own);
    return own as readonly Entry[];
  };
  return ({ size, seen, chosen, refused, value }) => ({
    size,
    seen,
    chosen: shared(chosen, chosen.map(({ position, rank }) => `${position}:${rank}`).join()),
    refused: shared(refused, refused.join()),
    value,
  });
}
