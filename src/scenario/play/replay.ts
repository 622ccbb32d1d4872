import { outOfRange } from "../../input/errors.js";
import type { Sight } from "../model/sight.js";
import type { Play } from "../types/play.js";

// What keeps a replay of very many pools within its time and its memory.

/** Each pool is compared with its whole past, so this limits the pools times the length of the past. */
const MOST_COMPARED = 2e9;

/** Sorting a pool together with its past takes this many times as long as comparing plain numbers. */
const COST_OF_SORTING = 40;

/** In a result with more plays than this, equal lists are shared, which saves most of its memory. */
const MOST_OWN_LISTS = 100_000;

/** Refuses a past that is too long to be compared with so many pools. */
export function checkPast({ pastSize: past }: Sight, pools: number, sorts: boolean): void {
  const most = Math.floor(MOST_COMPARED / (sorts ? COST_OF_SORTING : 1) / pools);
  if (past <= most) return;
  throw outOfRange(
    "past",
    `past must be at most ${most} for ${pools} pools, but is ${past}: use a part of it, or fewer pools`,
  );
}

/** Gives a function that readies a play to be kept among `count` of them, by sharing its lists. */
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
