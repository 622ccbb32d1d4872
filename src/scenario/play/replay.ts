import { outOfRange } from "../../input/errors.js";
import type { Sight } from "../model/sight.js";
import type { Play } from "../types/play.js";

const LEAST_PLAYS = 10_000;
const MOST_DEALT = 1e8;

/** Each pool is compared with its past, so the two numbers multiply. Sorting them costs this many times as much. */
const MOST_COMPARED = 2e9;
const COST_OF_SORTING = 40;

/** Past this many plays, equal lists in them are one list, which saves most of a result's memory. */
const MOST_OWN_LISTS = 100_000;

/** Refuses a past that is too long to be held against so many pools. */
export function checkPast({ pastSize: past }: Sight, pools: number, sorts: boolean): void {
  const most = Math.floor(MOST_COMPARED / (sorts ? COST_OF_SORTING : 1) / pools);
  if (past <= most) return;
  throw outOfRange(
    "past",
    `past must be at most ${most} for ${pools} pools, but is ${past}: use a part of it, or fewer pools`,
  );
}

/** Gives how often each pool is shuffled. That may be 0 for some, if once each would deal too many. */
export function shufflesOf(
  { pastSize: past }: Sight,
  sizes: Int32Array,
): (index: number) => number {
  const dealt = sizes.reduce((sum, size) => sum + size + past, 0);
  const share = MOST_DEALT / dealt;
  if (share >= 1) return () => Math.min(Math.ceil(LEAST_PLAYS / sizes.length), Math.floor(share));
  const stride = Math.ceil(1 / share);
  return (index) => Number(index % stride === 0);
}

/** Gives a function that makes a play small enough to be kept among `count` of them. */
export function packerFor(count: number): (played: Play) => Play {
  if (count <= MOST_OWN_LISTS) return (played) => played;
  const known = new Map<string, readonly unknown[]>();
  const shared = <Entry>(list: readonly Entry[], name: string): readonly Entry[] => {
    const own = known.get(name) ?? list.slice();
    if (known.size < MOST_OWN_LISTS) known.set(name, own);
    return own as readonly Entry[];
  };
  return (played) => {
    const name = played.chosen.map(({ position, rank }) => `${position}:${rank}`).join();
    const refused = shared(played.refused, played.refused.join());
    return { ...played, chosen: shared(played.chosen, name), refused };
  };
}
