import { followed, type Tails, tailsOf } from "./arrival-tails.js";
import type { Clock } from "./clock.js";
import type { ArrivalLaw, Rounds } from "../../model/model.js";
import { LEAST_CHANCE } from "./omitted.js";

// Rounds can bring any of many counts, most of which almost never arise. So from each count a walk
// follows only the numbers of arrivals whose chance, times that of the count, is not negligible.

/** Past this many steps a walk is sure to be refused, so its clock is not worked out. */
const MOST_STEPS = 1e7;

/** Covers the roundings of chances that are only added and multiplied, in at most that many steps. */
const MARGIN = 1.001;

/** The counts that are followed in one round, from `low` on. */
interface Tick {
  readonly low: number;
  readonly least: Int32Array;
  readonly most: Int32Array;
  readonly omitted: Float64Array;
}

/** Where a clock starts, and how far on either side of that count it serves as well. */
export interface Origin {
  readonly round: number;
  readonly count: number;
  readonly slack: number;
}

/** The clock of the rounds from an origin on, which leaves out at most `chance` from there. */
export function clockOfRounds(
  rounds: Rounds,
  isCounted: boolean,
  origin: Origin,
  chance: number,
): Clock {
  // Each count is allowed an equal share, and most use little of it. So a clock that is allowed more may still do.
  for (const allowed of origin.slack === 0 && chance > 100 * LEAST_CHANCE ? [24, 12, 5] : []) {
    const clock = clockWithin(rounds, isCounted, origin, allowed * chance);
    if (clock.omitted(origin.round, isCounted ? origin.count : 0) <= chance) return clock;
  }
  return clockWithin(rounds, isCounted, origin, chance);
}

function clockWithin(rounds: Rounds, isCounted: boolean, origin: Origin, chance: number): Clock {
  const known = new Map<ArrivalLaw, Tails>();
  const lawAfter = (round: number): [ArrivalLaw, Tails] => {
    const arrivals = rounds.at(round + 1);
    const tails = known.get(arrivals) ?? tailsOf(arrivals);
    known.set(arrivals, tails);
    return [arrivals, tails];
  };
  const after = (count: number, k: number): number => (isCounted ? count + k : 0);
  /** Tells of each number that is followed from a count, with its chance and that of the numbers that count as it. */
  const eachNumber = (
    round: number,
    tick: Tick,
    index: number,
    visit: (count: number, chance: number) => void,
  ): void => {
    const [{ from, chances }, { below, above }] = lawAfter(round);
    const [least, most] = [tick.least[index] - from, tick.most[index] - from];
    for (let at = least; at <= most; at++)
      visit(
        after(tick.low + index, from + at),
        chances[at] + (at === least ? below[at] : 0) + (at === most ? above[at] : 0),
      );
  };

  const ticks: Tick[] = [];
  const sizes = [{ rows: 0, steps: 0, longest: 0 }];
  let widest = 0;
  let low = isCounted ? origin.count - origin.slack : 0;
  let weights = new Float64Array(isCounted ? 2 * origin.slack + 1 : 1).fill(1);
  for (let round = origin.round; round <= rounds.count; round++) {
    const { length } = weights;
    const tick = {
      low,
      least: new Int32Array(length),
      most: new Int32Array(length),
      omitted: new Float64Array(length),
    };
    ticks.push(tick);
    let { rows, steps, longest } = sizes[sizes.length - 1];
    rows += length;
    widest = Math.max(widest, length);
    if (round < rounds.count) {
      const [arrivals, tails] = lawAfter(round);
      const share =
        (chance - LEAST_CHANCE) / (2 * MARGIN * MARGIN * length * (rounds.count - origin.round));
      let [nextLow, nextHigh] = [Infinity, -Infinity];
      for (let index = 0; index < length; index++) {
        const span = followed(
          arrivals,
          tails,
          share / Math.max(weights[index], LEAST_CHANCE),
          2 * index < length,
        );
        const [least, most] = span.map((at) => arrivals.from + at);
        [tick.least[index], tick.most[index]] = [least, most];
        nextLow = Math.min(nextLow, after(low + index, least));
        nextHigh = Math.max(nextHigh, after(low + index, most));
        steps += Math.max(most, 1);
      }
      longest += tick.most.reduce((a, b) => Math.max(a, b), 1);
      if (steps > MOST_STEPS) return tooLong(rounds, after);
      const next = new Float64Array(nextHigh - nextLow + 1);
      for (const [index, weight] of weights.entries())
        eachNumber(round, tick, index, (count, own) => (next[count - nextLow] += weight * own));
      [low, weights] = [nextLow, next];
    }
    sizes.push({ rows, steps, longest });
  }

  for (let round = rounds.count - 1; round >= origin.round; round--) {
    const [tick, later] = ticks.slice(round - origin.round, round - origin.round + 2);
    const [{ from, to, isUnbounded }, { below, above }] = lawAfter(round);
    for (let index = 0; index < tick.omitted.length; index++) {
      const [least, most] = [tick.least[index], tick.most[index]];
      // Chances too small for a double are covered by a share of the least one.
      const isWhole = least === from && most === to && !isUnbounded;
      let omitted = isWhole
        ? 0
        : below[least - from] + above[most - from] + LEAST_CHANCE / rounds.count;
      eachNumber(
        round,
        tick,
        index,
        (count, own) => (omitted += own * later.omitted[count - later.low]),
      );
      tick.omitted[index] = omitted;
    }
  }

  const tickAt = (round: number): Tick => ticks[round - origin.round];
  const all = sizes[sizes.length - 1];
  return {
    last: rounds.count,
    endsIfEmpty: false,
    after,
    // Slack can reach below 0, but no count that can be seen leads there.
    counts: (round) => [
      Math.max(tickAt(round).low, 0),
      tickAt(round).low + tickAt(round).least.length - 1,
    ],
    arrivals: (round, count) => {
      const tick = tickAt(round);
      return [tick.least[count - tick.low], tick.most[count - tick.low]];
    },
    omitted: (round, count) => {
      const index = round < origin.round ? -1 : count - tickAt(round).low;
      return index < 0 || index >= tickAt(round).least.length
        ? 1
        : MARGIN * tickAt(round).omitted[index];
    },
    sizeFrom: (round) => {
      const before = sizes[Math.max(round - origin.round, 0)];
      return {
        rows: all.rows - before.rows,
        widest,
        steps: all.steps - before.steps,
        longest: all.longest - before.longest,
      };
    },
  };
}

/** A clock that can only be refused. */
function tooLong({ count }: Rounds, after: Clock["after"]): Clock {
  return {
    last: count,
    endsIfEmpty: false,
    after,
    counts: () => [0, 0],
    arrivals: () => [0, 0],
    omitted: () => 0,
    sizeFrom: () => ({ rows: MOST_STEPS, widest: 1, steps: 10 * MOST_STEPS, longest: count }),
  };
}
