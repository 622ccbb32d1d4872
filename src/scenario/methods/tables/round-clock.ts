import { firstTrue } from "../../../arithmetic/first-true.js";
import { clamp } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { ArrivalLaw, Rounds, Search } from "../../model/model.js";
import type { Span } from "../../model/rule.js";
import { type Clock, clockOfPool, type Extent } from "./clock.js";
import { LEAST_CHANCE, MARGIN } from "./omitted.js";

// The clock of a search with `rounds`. Very many counts of candidates can arise, but most almost
// never do. So from each count, a walk follows only the numbers of arrivals whose chance, times the
// chance of that count, is not negligible.
//
// One pass forward finds the chance of each count, and chooses the numbers to follow from it. One
// pass back then gives, for each round and count, the chance of ever meeting a number that is not
// followed. That chance is the clock's error.

/** Past this many steps a walk is sure to be refused, so its clock is not worked out. */
const MOST_STEPS = 1e7;

/** One round of a clock. Its `rows`, `steps` and `longest` add up the rounds before it. */
interface Tick extends Omit<Extent, "widest"> {
  /** The least count that is followed. Entry i of each list below is for the count `low` + i. */
  readonly low: number;
  /** The fewest and the most newcomers that are followed in the next round. */
  readonly least: Int32Array;
  readonly most: Int32Array;
  /** The chance that any later round brings a number that is not followed. */
  readonly omitted: Float64Array;
}

/** The round and the count at which a clock starts. */
export interface Origin {
  readonly round: number;
  readonly count: number;
  /**
   * The clock also starts from each count within this of `count`, so that it serves more histories.
   */
  readonly slack: number;
}

/**
 * Entry i of `below` is P(arrivals < `from` + i), and entry i of `above` is P(arrivals > `from` +
 * i).
 */
function tailsOf({ chances }: ArrivalLaw): Record<"below" | "above", number[]> {
  const sums = (list: readonly number[]): number[] => {
    let sum = 0;
    return [0, ...list.slice(0, -1).map((chance) => (sum += chance))];
  };
  return { below: sums(chances), above: sums([...chances].reverse()).reverse() };
}

/**
 * The fewest and the most arrivals to follow, so that each side leaves out a chance of at most
 * `tail`. `isBehind` says that the count is among the lower half of its round.
 */
function followed(
  { from, to, mean, below, above }: ArrivalLaw & ReturnType<typeof tailsOf>,
  tail: number,
  isBehind: boolean,
): Span {
  if (tail < LEAST_CHANCE) return [from, to];
  const first = firstTrue(from, to, (count) => below[count - from] > tail) - 1;
  const last = firstTrue(from, to, (count) => above[count - from] <= tail);
  const [least, most] = [Math.min(first, Math.ceil(mean)), clamp(Math.floor(mean), last, to)];
  if (least <= most) return [least, most];
  // The two ends have crossed, at the whole numbers on either side of the mean. The count is then
  // so unlikely that one number will do. A low count gets a high number and a high count a low one,
  // so that the next round has few counts.
  return isBehind ? [least, least] : [most, most];
}

/**
 * The first few clocks made for some rounds. A refusal plans many sizes of one search, and those
 * plans share their clocks.
 */
const CLOCKS = /* @__PURE__ */ new WeakMap<Rounds, Map<string, Clock>>();

const MOST_CLOCKS = 8;

/** The clock of a search from an origin on, which leaves out at most `chance` from there. */
export function clockOf(search: Search, origin: Origin, chance: number): Clock {
  const { rounds } = search;
  if (!rounds) return clockOfPool(search);
  const known = CLOCKS.get(rounds) ?? new Map<string, Clock>();
  const key = [origin.round, origin.count, origin.slack, chance].join();
  const clock = known.get(key) ?? smallestClock(search, rounds, origin, chance);
  if (known.size < MOST_CLOCKS) CLOCKS.set(rounds, known.set(key, clock));
  return clock;
}

/** The multiples of the chance to try. Each clock is checked, so they affect only its size. */
const MULTIPLES = [24, 12, 5];

function smallestClock(search: Search, rounds: Rounds, origin: Origin, chance: number): Clock {
  // Each count may leave out an equal share of the chance, but most use little of theirs. So a
  // smaller clock that is allowed several times the chance often stays within the chance itself.
  if (origin.slack === 0 && chance > 100 * LEAST_CHANCE) {
    for (const multiple of MULTIPLES) {
      const clock = clockWithin(search, rounds, origin, multiple * chance);
      if (clock.omitted(origin.round, clock.countAfter(0, origin.count)) <= chance) return clock;
    }
  }
  return clockWithin(search, rounds, origin, chance);
}

/** A clock in which each count of each round leaves out at most an equal share of `chance`. */
function clockWithin(search: Search, rounds: Rounds, origin: Origin, chance: number): Clock {
  const { countAfter } = clockOfPool(search);
  const withTails = remembered((arrivals: ArrivalLaw) => ({ ...arrivals, ...tailsOf(arrivals) }));
  const ticks: Tick[] = [];
  const tickAt = (round: number): Tick => ticks[round - origin.round];
  /**
   * Visits each count that follows from one count of a round, with its chance. The first and the
   * last also get the chance of the numbers of arrivals that are left out beyond them.
   */
  const eachNumber = (
    round: number,
    index: number,
    visit: (count: number, chance: number) => void,
  ): void => {
    const tick = tickAt(round);
    const { from, chances, below, above } = withTails(rounds.at(round + 1));
    const [least, most] = [tick.least[index] - from, tick.most[index] - from];
    for (let at = least; at <= most; at++) {
      const own = chances[at] + (at === least ? below[at] : 0) + (at === most ? above[at] : 0);
      visit(countAfter(tick.low + index, from + at), own);
    }
  };

  // The pass forward. `weights` has the chance of each count in the present round.
  let [rows, steps, longest, widest] = [0, 0, 0, 0];
  let low = countAfter(0, origin.count - origin.slack);
  let weights = new Float64Array(countAfter(0, 2 * origin.slack) + 1).fill(1);
  for (let round = origin.round; ; round++) {
    const { length } = weights;
    const [least, most] = [new Int32Array(length), new Int32Array(length)];
    ticks.push({ low, least, most, omitted: new Float64Array(length), rows, steps, longest });
    rows += length;
    widest = Math.max(widest, length);
    if (round === rounds.count) break;
    const arrivals = withTails(rounds.at(round + 1));
    // Each count has two tails. One MARGIN covers the rounding of these chances, and the other is
    // the one by which `omitted` multiplies its result.
    const share =
      (chance - LEAST_CHANCE) / (2 * MARGIN * MARGIN * length * (rounds.count - origin.round));
    let [nextLow, nextHigh] = [Infinity, -Infinity];
    for (let index = 0; index < length; index++) {
      const tail = share / Math.max(weights[index], LEAST_CHANCE);
      [least[index], most[index]] = followed(arrivals, tail, 2 * index < length);
      nextLow = Math.min(nextLow, countAfter(low + index, least[index]));
      nextHigh = Math.max(nextHigh, countAfter(low + index, most[index]));
      steps += Math.max(most[index], 1);
    }
    longest += most.reduce((a, b) => Math.max(a, b), 1);
    if (steps > MOST_STEPS) {
      // This stand-in is never walked. Only its size matters, which makes admission refuse it.
      const size = { rows: MOST_STEPS, widest: 1, steps: 10 * MOST_STEPS, longest: rounds.count };
      return { ...clockOfPool(search), last: rounds.count, sizeFrom: () => size };
    }
    const next = new Float64Array(nextHigh - nextLow + 1);
    for (const [index, weight] of weights.entries())
      eachNumber(round, index, (count, own) => (next[count - nextLow] += weight * own));
    [low, weights] = [nextLow, next];
  }

  // The pass back, which fills in `omitted`.
  for (let round = rounds.count - 1; round >= origin.round; round--) {
    const [{ least, most, omitted }, later] = [tickAt(round), tickAt(round + 1)];
    const { from, to, isUnbounded, below, above } = withTails(rounds.at(round + 1));
    for (const index of omitted.keys()) {
      // Chances that are too small for a double are covered by adding a share of LEAST_CHANCE.
      if (least[index] > from || most[index] < to || isUnbounded)
        omitted[index] =
          below[least[index] - from] + above[most[index] - from] + LEAST_CHANCE / rounds.count;
      eachNumber(
        round,
        index,
        (count, own) => (omitted[index] += own * later.omitted[count - later.low]),
      );
    }
  }

  return {
    last: rounds.count,
    endsIfEmpty: false,
    countAfter,
    counts: (round) => {
      const { low: first, least } = tickAt(round);
      // Slack can take the least count below 0, but no real history leads to such a count.
      return [Math.max(first, 0), first + least.length - 1];
    },
    arrivals: (round, count) => {
      const tick = tickAt(round);
      return [tick.least[count - tick.low], tick.most[count - tick.low]];
    },
    omitted: (round, count) => {
      const index = round < origin.round ? -1 : count - tickAt(round).low;
      return index < 0 ? 1 : MARGIN * (tickAt(round).omitted.at(index) ?? 1);
    },
    sizeFrom: (round) => {
      const before = tickAt(Math.max(round, origin.round));
      return {
        rows: rows - before.rows,
        widest,
        steps: steps - before.steps,
        longest: longest - before.longest,
      };
    },
  };
}
