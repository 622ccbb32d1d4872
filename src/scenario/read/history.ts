import { about, outOfRange } from "../../input/errors.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import type { Moment, Reachable, Search, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { countAbove } from "../sights/merits.js";
import { Turn } from "../sights/turn.js";
import type { RankingKeys } from "./ranking.js";
import { type Seen, seenReader } from "./seen.js";

/** A search so far. */
export interface History {
  /** Once the search `isDone`, it is as if one choice were left. */
  readonly moment: Moment;
  readonly isDone: boolean;
  readonly seen: Seen;
}

/** How many others seen equal a candidate, and how many equals, the past included, rank above them. */
export function equalsOf(
  { seen }: History,
  { position, rank }: Reachable,
): { tied: number; above: number } {
  const { merits } = seen.standing;
  const [better, asGood] = [false, true].map((orEqual) =>
    countAbove(merits, 0, seen.size, merits[position - 1], orEqual),
  );
  const past = seen.inPast(position);
  return { tied: asGood - better - 1, above: rank - 1 - better + past.above - past.better };
}

/** Reads a list of positions into `offered`, and gives its length. */
function readOffers(name: string, value: unknown, count: number, offered: Set<number>): number {
  const entries = value === undefined ? [] : readArray(name, value);
  for (const [index, entry] of entries.entries()) {
    const at = `${name}[${index}]`;
    const position = readInteger(at, entry, 1);
    if (position > count)
      throw new RangeError(`${at} is position ${position}, but only ${count} have been seen`);
    if (offered.has(position))
      throw new RangeError(`${at} is position ${position}, which is listed twice`);
    offered.add(position);
  }
  return entries.length;
}

function readEnded(value: unknown, count: number, sizes: Sizes): boolean {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongType("ended", "true or false", value);
  if (value !== true || count === sizes.to) return false;
  if (isPossible(sizes, count)) return true;
  throw new RangeError(
    `ended is true after ${count} candidates, but n does not allow a pool of that size`,
  );
}

/** Gives a reader of histories, which all follow the `given` past. */
export function historyReader(
  search: Search,
  keys: RankingKeys,
  given: unknown,
): (options: Record<string, unknown>) => History {
  const { sizes, choices, recall } = search;
  const readSeen = seenReader(search, keys, given);

  return (options) => {
    const { size: count, rank } = readSeen(options.seen);
    const offered = new Set<number>();
    const accepted = about("accepted", () =>
      readOffers("accepted", options.accepted, count, offered),
    );
    about("refused", () => readOffers("refused", options.refused, count, offered));
    if (accepted > choices)
      throw outOfRange(
        "accepted",
        `accepted must have at most choices = ${choices} entries, but has ${accepted}`,
      );
    const ended = about("ended", () => readEnded(options.ended, count, sizes));
    const within: number[] = [];
    for (let position = Math.max(1, count - recall + Number(ended)); position <= count; position++)
      if (!offered.has(position)) within.push(position);

    const seen = rank(within);
    const moment = new Turn(search, seen);
    moment.resume(count, within);
    [moment.left, moment.ended] = [Math.max(choices - accepted, 1), ended];
    return { moment, isDone: accepted === choices, seen };
  };
}
