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

// Reads a search so far: who was seen, who has had an offer, and who has left. From those it works
// out who is within reach now.

/** A search so far. */
interface History {
  /** The present decision. Where no choice is left, it is as if one were, and `isDone` says so. */
  readonly moment: Moment;
  /** Whether every choice has been used. */
  readonly isDone: boolean;
  readonly seen: Seen;
  /** How many are within reach but not on the shortlist. */
  readonly leftOff: number;
}

/**
 * Counts the others with the same score as a candidate. `tied` counts those in `seen`, and `above`
 * counts those who win the tie against the candidate, in `seen` or in the past.
 */
export function equalsOf({ seen }: History, { position, rank }: Reachable): Equals {
  const { merits } = seen.standing;
  const [better, asGood] = [false, true].map((orEqual) =>
    countAbove(merits, 0, seen.size, merits[position - 1], orEqual),
  );
  const past = seen.inPast(position);
  // In `seen` and in the past, the equals ahead are all who are ahead, less the strictly better.
  return { tied: asGood - better - 1, above: rank - 1 - better + past.above - past.better };
}

/**
 * Reads a list of positions among the `count` that were seen. None may be in it twice, or `taken`
 * already.
 */
function readPositions(
  name: string,
  value: unknown,
  count: number,
  taken?: ReadonlySet<number>,
): Set<number> {
  const positions = new Set<number>();
  const entries = value === undefined ? [] : readArray(name, value);
  for (let index = 0; index < entries.length; index++) {
    const at = `${name}[${index}]`;
    const position = readInteger(at, entries[index], 1);
    if (position > count)
      throw outOfRange(name, `${at} is position ${position}, but only ${count} have been seen`);
    if (positions.has(position) || taken?.has(position))
      throw outOfRange(name, `${at} is position ${position}, which is listed twice`);
    positions.add(position);
  }
  return positions;
}

function readAccepted(value: unknown, count: number, { choices }: Search): Set<number> {
  const accepted = readPositions("accepted", value, count);
  if (accepted.size <= choices) return accepted;
  throw outOfRange(
    "accepted",
    `accepted must have at most choices = ${choices} entries, but has ${accepted.size}`,
  );
}

/** Reads who will be gone if the search goes on. Each must be `within` reach now. */
function readLeaving(
  value: unknown,
  count: number,
  within: readonly number[],
  { sight }: Search,
): Set<number> {
  const leaving = readPositions("leaving", value, count);
  if (leaving.size === 0) return leaving;
  if (!sight.paysScores) throw errorOfMix(LEAVING_MIX);
  const reachable = new Set(within);
  const absent = [...leaving].find((position) => !reachable.has(position));
  if (absent === undefined) return leaving;
  throw outOfRange(
    "leaving",
    `leaving has position ${absent}, which is not within reach: list it in gone if it has left`,
  );
}

/** Whether the pool ran out early. After the last round it has ended anyway, which is not early. */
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
  // With rounds and no going back, only the latest round is within reach.
  if (ends) return 1 + (ends.length > 1 ? ends[ends.length - 2] : 0);
  // Finding that the pool has ended took one more step, which put one more candidate out of reach.
  return Math.max(1, size - search.recall + Number(ended));
}

/** Gives a reader of histories. They all follow the same `past`, which is sorted only once. */
export function historyReader(
  search: Search,
  keys: RankingKeys,
  past: unknown,
): (options: Record<string, unknown>) => History {
  const { choices } = search;
  const readSeen = seenReader(search, keys, past);

  return (options) => {
    const seen = about("seen", () => readSeen(options.seen));
    const { size, ends } = seen;
    const accepted = readAccepted(options.accepted, size, search);
    const refused = readPositions("refused", options.refused, size, accepted);
    const gone = readPositions("gone", options.gone, size);
    const round = ends?.length ?? size;
    const ended = about("ended", () => readEnded(options.ended, round, search));

    const within: number[] = [];
    for (let position = firstInReach(search, seen, ended); position <= size; position++)
      if (!accepted.has(position) && !refused.has(position) && !gone.has(position))
        within.push(position);
    seen.checkOrder(within);
    const leaving = readLeaving(options.leaving, size, within, search);

    const moment = new Turn(search, seen);
    moment.resume(round, within);
    moment.left = Math.max(choices - accepted.size, 1);
    moment.ended = ended;
    for (const own of moment.reach) own.isLeaving = leaving.has(own.position);
    const leftOff = within.length - moment.reach.length;
    return { moment, isDone: accepted.size === choices, seen, leftOff };
  };
}
