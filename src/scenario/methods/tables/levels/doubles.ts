import { remainder, toDouble } from "../../../../arithmetic/fraction.js";
import type { PrefixStep, Loops, Offers, Seeing } from "./loops.js";

// The inner loops over boards, in doubles. `Loops` in loops.ts says what each computes. The step
// over one newcomer is split into small functions, which engines compile better than one large one.
//
// `factors` holds the chance of acceptance, the chance of refusal, and the factor of the result.

/**
 * The running sum over the last place is moved into a total after this many levels. Adding in
 * blocks keeps the bound on its rounding error small.
 */
export const BLOCK = 256;

/**
 * The most roundings that the sum over newcomers puts on any one of its terms. The bounds on the
 * error in doubles use it.
 */
export function longestSum(places: number, levels: number): number {
  return (places > 1 ? levels + places : Math.min(levels, BLOCK + levels / BLOCK)) + 2;
}

/**
 * The least threshold on the boards of one prefix. A candidate who is worth no more gets no offer
 * on any of them, which spares the comparisons.
 */
function lowestThreshold(
  { withChoice, withoutChoice }: Offers<number>,
  start: number,
  end: number,
): number {
  let lowest = Infinity;
  for (let board = start; board < end; board++) {
    const threshold = withoutChoice ? withChoice[board] - withoutChoice[board] : withChoice[board];
    if (threshold < lowest) lowest = threshold;
  }
  return lowest;
}

/**
 * Adds the boards from `start` up to `end` to the sums from `to` on. The newcomer who leads to
 * these boards has this `weight`, and this `entry` in the row of worths.
 */
function addToSums(
  step: Seeing<number>,
  factors: Float64Array,
  entry: number,
  weight: number,
  lowest: number,
  start: number,
  end: number,
  to: number,
): void {
  const { values, sums } = step;
  const worth = step.offers.compared[entry];
  if (worth <= lowest) {
    for (let board = start; board < end; board++, to++) sums[to] += weight * values[board];
    return;
  }
  const { fewer } = step;
  const yes = factors[0];
  const no = factors[1];
  const { withChoice, withoutChoice } = step.offers;
  const hire = step.hire[entry];
  for (let board = start; board < end; board++, to++) {
    let value = values[board];
    if (worth > (withoutChoice ? withChoice[board] - withoutChoice[board] : withChoice[board]))
      value = no * value + yes * (fewer ? hire + fewer[board] : hire);
    sums[to] += weight * value;
  }
}

/**
 * Writes the results for the boards of one prefix. `done` is the sum over the newcomers who enter
 * before the last place. Those who take the last place, from level `least` on, are added as a
 * running sum, and the other newcomers leave the board as it is.
 */
function finish(
  step: Seeing<number>,
  factors: Float64Array,
  done: number,
  least: number,
  lowest: number,
  start: number,
  end: number,
): void {
  const { values, fewer, hire, offset } = step;
  const yes = factors[0];
  const no = factors[1];
  const scale = factors[2];
  const { compared, withChoice, withoutChoice, eligible, barred } = step.offers;
  const { weights } = step.shares;
  const { places, levels, width } = step.boards;
  const offEntry = places * width;
  const last = offEntry - width;
  const isPlain = compared[offEntry] <= lowest && !barred;
  let sum = 0;
  for (let board = end - 1, level = levels - end + start; board >= start; board--, level++) {
    const pass = values[board];
    let entering = pass;
    let offBoard = eligible[level] * pass;
    if (!isPlain || compared[last + level] > lowest) {
      const threshold = withChoice[board] - (withoutChoice ? withoutChoice[board] : 0);
      const withFewer = fewer ? fewer[board] : 0;
      if (compared[last + level] > threshold)
        entering = no * pass + yes * (hire[last + level] + withFewer);
      if (compared[offEntry] > threshold)
        offBoard = eligible[level] * (no * pass + yes * (hire[offEntry] + withFewer));
      if (barred) offBoard += barred[level] * pass;
    }
    if (level >= least) sum += weights ? weights[level] * entering : entering;
    values[board] = (done + sum + offBoard) * scale + offset;
    if ((level & (BLOCK - 1)) > 0) continue;
    done += sum;
    sum = 0;
  }
}

function see(step: Seeing<number>): PrefixStep {
  // Numbers that are read from a typed array stay unboxed in the loops.
  const factors = Float64Array.from(
    [step.acceptance, remainder(step.acceptance), step.factor],
    toDouble,
  );
  const { places, levels, width } = step.boards;
  const { weights, splits } = step.shares;
  const { sums, position } = step;
  return (prefix, start) => {
    const holders = prefix.levels;
    const end = start + prefix.lengthAt(position);
    const lowest = lowestThreshold(step.offers, start, end);
    for (let place = 0; place < places - 1 && place < position; place++) {
      const level = holders[place];
      // With a law, a newcomer goes ahead of equals, so only the first of equal places is theirs.
      if (splits === 0 && place > 0 && level === holders[place - 1]) continue;
      const weight = weights ? weights[level] : 1;
      addToSums(
        step,
        factors,
        place * width + level,
        weight,
        lowest,
        start,
        end,
        prefix.without(place),
      );
    }
    const done = sums[prefix.number];
    sums[prefix.number] = 0;
    const least = position < places ? levels : prefix.leastLast(splits);
    finish(step, factors, done, least, lowest, start, end);
  };
}

export const IN_DOUBLES: Loops<number> = {
  weigh: (weights, denominator) => ({
    row: Float64Array.from(weights, (numerator) => toDouble({ numerator, denominator })),
    total: 1n,
  }),

  whole: (value) => value,

  ramp(first, step, length) {
    const row = new Float64Array(length);
    for (let index = 0; index < length; index++) row[index] = first + step * index;
    return row;
  },

  age({ places, width, shares, later, otherwise, another }, worths) {
    const { better, splits } = shares;
    const rest = shares.rest();
    const [goesOn, ends] = [toDouble(another) / Number(shares.total), toDouble(remainder(another))];
    for (let rank = 1, at = 0; rank <= places; rank++) {
      for (let share = splits * rank; at < rank * width; share++, at++)
        worths[at] =
          ends * otherwise[at] +
          goesOn * (rest[share] * later[at] + better[share] * later[at + width]);
    }
  },

  floor(values, start, end) {
    for (let at = start; at < end; at++) if (values[at] < 0) values[at] = 0;
  },

  sums: (prefixes) => new Float64Array(prefixes),

  see,
};
