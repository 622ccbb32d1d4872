import { outOfRange } from "../../input/errors.js";
import type { Sight } from "../model/sight.js";
import type { Play } from "../types/play.js";
import { WORK_OF_A_SECOND } from "./work.js";

/** `shuffled` comes from about this many plays, where they are cheap enough. */
const WANTED_PLAYS = 10_000;

/** The shuffles of a replay move at most about this many candidates in all. */
const MOST_DEALT = 1e8;

/** The shuffled plays may take this many times the work of the real ones. */
const TIMES_THE_REAL_WORK = 10;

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

/**
 * Gives the most times that the pool at an index is shuffled. If one shuffle of each pool would move
 * too many candidates, only evenly spaced pools get one.
 */
export function shufflesOf(
  { pastSize: past }: Sight,
  sizes: Int32Array,
): (index: number) => number {
  const dealt = sizes.reduce((sum, size) => sum + size + past, 0);
  const share = MOST_DEALT / dealt;
  if (share >= 1) return () => Math.min(Math.ceil(WANTED_PLAYS / sizes.length), Math.floor(share));
  const stride = Math.ceil(1 / share);
  return (index) => Number(index % stride === 0);
}

/** The value of one play, or the mean value of several, and the estimated work of playing. */
export interface Metered {
  readonly value: number;
  readonly work: number;
}

/**
 * The mean value of up to `most` shuffled plays. They stop at ten times `realWork`, or at `share` of
 * a second's work if that is more.
 *
 * The play that passes the limit is left out, unless it is the first. A long play is likelier than a
 * short one to pass it, so counting that play would bias the mean. Those before it are exchangeable,
 * which makes their mean unbiased.
 */
export function meanOfShuffles(
  most: number,
  realWork: number,
  share: number,
  playShuffled: () => Metered,
): number {
  const limit = Math.max(TIMES_THE_REAL_WORK * realWork, share * WORK_OF_A_SECOND);
  let [count, sum, spent] = [0, 0, 0];
  while (count < most && spent <= limit) {
    const { value, work } = playShuffled();
    spent += work;
    if (spent > limit && count > 0) break;
    sum += value;
    count++;
  }
  return sum / count;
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
