import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import type { Loops } from "./loops.js";

/** The running sum along the last place is set aside this often, which keeps its error short. */
const BLOCK = 256;

/** The most roundings that the sum over newcomers puts on any one of its terms. */
export function longestSum(places: number, levels: number): number {
  const alongLast = Math.min(levels, BLOCK + levels / BLOCK);
  return (places > 1 ? levels + places : alongLast) + 2;
}

export const IN_DOUBLES: Loops<number> = {
  weigh: (weights, denominator) => ({
    row: Float64Array.from(weights, (numerator) => toDouble({ numerator, denominator })),
    total: 1n,
  }),

  ramp(first, step, length) {
    const row = new Float64Array(length);
    for (let index = 0; index < length; index++) row[index] = first + step * index;
    return row;
  },

  age({ boards, places, shares, later, final, another }, alone) {
    const { better, rest, stride } = shares;
    const { width } = boards;
    const [goesOn, ends] = [toDouble(another) / Number(shares.total), toDouble(remainder(another))];
    for (let rank = 1; rank <= places; rank++) {
      const [atEnd, isLast] = [ends * final[rank], rank === boards.places];
      for (let level = 0, at = (rank - 1) * width; level < width; level++, at++) {
        const worse = isLast ? final[rank + 1] : later[at + width];
        const share = level + stride * rank;
        alone[at] = atEnd + goesOn * (rest[share] * later[at] + better[share] * worse);
      }
    }
  },

  see(seeing, onward) {
    const { boards, position, hire, outsiderHire, pass, fewer, offset } = seeing;
    const { places, levels, width, codes, levelsOf, bases } = boards;
    const { weights, stride } = seeing.shares;
    const { worths, thresholds, outsiderWorth, tested, untested } = seeing.offers;
    const [yes, no] = [toDouble(seeing.acceptance), toDouble(remainder(seeing.acceptance))];
    const factor = toDouble(seeing.factor);
    const [early, last] = [Math.min(position, places - 1), (places - 1) * width];
    const isFull = position >= places;
    for (let at = 0; at < bases.length; at += places) {
      // A newcomer who enters before the last place pushes its holder off, whoever that is.
      let done = 0;
      let least = 0;
      for (let place = 0; place < early; place++) {
        const base = bases[at + place];
        const most = levelsOf[at + place];
        for (let level = least, cell = place * width + least; level <= most; level++, cell++) {
          const board = base + codes[cell];
          let value = pass[board];
          if (worths[cell] > thresholds[board])
            value = no * value + yes * (hire[cell] + fewer[board]);
          done += weights ? weights[level] * value : value;
        }
        least = most + 1 - stride;
      }
      let sum = 0;
      let level = levelsOf[at + places - 1];
      for (
        let board = bases[at + places - 1] + levels - 1 - level;
        level < levels;
        level++, board--
      ) {
        const own = pass[board];
        const threshold = thresholds[board];
        if (isFull && level >= least) {
          const value =
            worths[last + level] > threshold
              ? no * own + yes * (hire[last + level] + fewer[board])
              : own;
          sum += weights ? weights[level] * value : value;
        }
        const outsider =
          outsiderWorth > threshold ? no * own + yes * (outsiderHire + fewer[board]) : own;
        onward[board] =
          (done + sum + tested[level] * outsider + untested[level] * own) * factor + offset;
        if (level % BLOCK > 0) continue;
        done += sum;
        sum = 0;
      }
    }
  },
};
