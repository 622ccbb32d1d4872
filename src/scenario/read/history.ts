import { about, outOfRange } from "../../input/errors.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Moment, Reachable, Search } from "../model/model.js";
import { lastRound, type Schedule, whoStays } from "../model/rounds.js";
import type { Equals } from "../model/sight.js";
import { isPossible } from "../model/sizes.js";
import { countAbove } from "../sights/merits.js";
import { Turn } from "../sights/turn.js";
import { checkMix } from "./mixes.js";
import type { RankingKeys } from "./ranking.js";
import { checkArrivals } from "./rounds.js";
import { type Seen, seenReader } from "./seen.js";

/** A search so far. */
export interface History {
  /** Once the search `isDone`, it is as if one choice were left. */
  readonly moment: Moment;
  readonly isDone: boolean;
  readonly seen: Seen;
  /** How many are within reach but not on the shortlist. */
  readonly leftOff: number;
}

export function equalsOf({ seen }: History, { position, rank }: Reachable): Equals {
  const { merits } = seen.standing;
  const [better, asGood] = [false, true].map((orEqual) =>
    countAbove(merits, 0, seen.size, merits[position - 1], orEqual),
  );
  const past = seen.inPast(position);
  return { tied: asGood - better - 1, above: rank - 1 - better + past.above - past.better };
}

/** Reads a list of positions into `listed`, and gives its length. */
function readPositions(name: string, value: unknown, count: number, listed: Set<number>): number {
  const entries = value === undefined ? [] : readArray(name, value);
  for (const [index, entry] of entries.entries()) {
    const at = `${name}[${index}]`;
    const position = readInteger(at, entry, 1);
    if (position > count)
      throw new RangeError(`${at} is position ${position}, but only ${count} have been seen`);
    if (listed.has(position))
      throw new RangeError(`${at} is position ${position}, which is listed twice`);
    listed.add(position);
  }
  return entries.length;
}

function readEnded(value: unknown, round: number, search: Search): boolean {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongType("ended", "true or false", value);
  if (value !== true || round === lastRound(search)) return false;
  if (search.rounds)
    throw new RangeError(
      `ended is true after ${round} of ${search.rounds.count} rounds: for a round in which nobody came, add an empty list to seen`,
    );
  if (isPossible(search.sizes, round)) return true;
  throw new RangeError(
    `ended is true after ${round} candidates, but n does not allow a pool of that size`,
  );
}

/** The first position that can still be within reach. */
function firstInReach(search: Search, { size, ends }: Schedule, ended: boolean): number {
  if (whoStays(search) !== "nobody") return 1;
  if (ends) return 1 + (ends.length > 1 ? ends[ends.length - 2] : 0);
  return Math.max(1, size - search.recall + Number(ended));
}

/** Gives a reader of histories, which all follow the `given` past. */
export function historyReader(
  search: Search,
  keys: RankingKeys,
  given: unknown,
): (options: Record<string, unknown>) => History {
  const { choices } = search;
  const readSeen = seenReader(search, keys, given);

  return (options) => {
    const unranked = readSeen(options.seen);
    const { size, ends } = unranked;
    about("seen", () => {
      checkArrivals(search, "seen", ends ?? []);
    });
    const [offered, gone] = [new Set<number>(), new Set<number>()];
    const accepted = about("accepted", () =>
      readPositions("accepted", options.accepted, size, offered),
    );
    about("refused", () => readPositions("refused", options.refused, size, offered));
    about("gone", () => readPositions("gone", options.gone, size, gone));
    if (accepted > choices)
      throw outOfRange(
        "accepted",
        `accepted must have at most choices = ${choices} entries, but has ${accepted}`,
      );
    const round = ends?.length ?? size;
    const ended = about("ended", () => readEnded(options.ended, round, search));
    const within: number[] = [];
    for (let position = firstInReach(search, unranked, ended); position <= size; position++)
      if (!offered.has(position) && !gone.has(position)) within.push(position);

    const seen = unranked.rank(within);
    const moment = new Turn(search, seen);
    moment.resume(round, within);
    about("leaving", () => {
      const [leaving, reachable] = [new Set<number>(), new Set(within)];
      readPositions("leaving", options.leaving, size, leaving);
      if (leaving.size === 0) return;
      checkMix({ leaving: true, "the score as the goal": search.sight.paysScores });
      const absent = [...leaving].find((position) => !reachable.has(position));
      if (absent)
        throw new RangeError(
          `leaving has position ${absent}, which is not within reach: list it in gone if it has left`,
        );
      for (const own of moment.reach) own.isLeaving = leaving.has(own.position);
    });
    [moment.left, moment.ended] = [Math.max(choices - accepted, 1), ended];
    return {
      moment,
      isDone: accepted === choices,
      seen,
      leftOff: within.length - moment.reach.length,
    };
  };
}
