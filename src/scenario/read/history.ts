import { tabulate } from "../../arithmetic/lists.js";
import { about, outOfRange } from "../../input/errors.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Moment, Reachable, Search } from "../model/model.js";
import { lastRound, type Schedule, whoStays } from "../model/rounds.js";
import type { Equals } from "../model/sight.js";
import { isPossible } from "../model/sizes.js";
import { countAbove } from "../sights/merits.js";
import { Turn } from "../sights/turn.js";
import { errorOfMix, LEAVING_MIX } from "./mixes.js";
import type { RankingKeys } from "./ranking.js";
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
    const position = readInteger(`${name}[${index}]`, entry, 1);
    if (position > count || listed.has(position)) {
      const wrong = position > count ? `but only ${count} have been seen` : "which is listed twice";
      throw outOfRange(name, `${name}[${index}] is position ${position}, ${wrong}`);
    }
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
    const seen = about("seen", () => readSeen(options.seen));
    const { size, ends } = seen;
    const [offered, gone, leaving] = tabulate(3, () => new Set<number>());
    const accepted = readPositions("accepted", options.accepted, size, offered);
    readPositions("refused", options.refused, size, offered);
    readPositions("gone", options.gone, size, gone);
    readPositions("leaving", options.leaving, size, leaving);
    if (accepted > choices)
      throw outOfRange(
        "accepted",
        `accepted must have at most choices = ${choices} entries, but has ${accepted}`,
      );
    const round = ends?.length ?? size;
    const ended = about("ended", () => readEnded(options.ended, round, search));
    const within: number[] = [];
    for (let position = firstInReach(search, seen, ended); position <= size; position++)
      if (!offered.has(position) && !gone.has(position)) within.push(position);
    seen.checkOrder(within);

    const moment = new Turn(search, seen);
    moment.resume(round, within);
    [moment.left, moment.ended] = [Math.max(choices - accepted, 1), ended];
    if (leaving.size > 0 && !search.sight.paysScores) throw errorOfMix(LEAVING_MIX);
    for (const own of moment.reach) own.isLeaving = leaving.has(own.position);
    for (const position of within) leaving.delete(position);
    if (leaving.size > 0)
      throw outOfRange(
        "leaving",
        `leaving has position ${[...leaving][0]}, which is not within reach: list it in gone if it has left`,
      );
    const leftOff = within.length - moment.reach.length;
    return { moment, isDone: accepted === choices, seen, leftOff };
  };
}
