import { scale } from "../../../arithmetic/fraction.js";
import type { Loops } from "./loops.js";

// A sum over newcomers is kept in two parts, as if nobody got an offer and what the offers add if
// they are accepted. That spares a multiplication for each offer.

export const IN_BIGINTS: Loops<bigint> = {
  weigh: (weights, total) => ({ row: [...weights], total }),

  ramp: (first, step, length) => Array.from({ length }, (_, index) => BigInt(first + step * index)),

  age({ boards, places, shares, later, final, another }, alone) {
    const { better, total, stride } = shares;
    const { width } = boards;
    const mayEnd = another.numerator < another.denominator;
    for (let rank = 1; rank <= places; rank++) {
      for (let level = 0, at = (rank - 1) * width; level < width; level++, at++) {
        const worse = rank === boards.places ? final[rank + 1] : later[at + width];
        const own = later[at] + ((worse - later[at]) * better[level + stride * rank]) / total;
        alone[at] = mayEnd ? final[rank] + scale(own - final[rank], another) : own;
      }
    }
  },

  see(seeing, onward) {
    const { boards, position, acceptance, hire, outsiderHire, pass, fewer, offset } = seeing;
    const { places, levels, width, codes, levelsOf, bases } = boards;
    const { weights, stride } = seeing.shares;
    const { worths, thresholds, outsiderWorth, tested, untested } = seeing.offers;
    const { numerator, denominator } = seeing.factor;
    const [isSure, isPlain] = [acceptance.denominator === 1n, numerator === 1n && offset === 0n];
    const accepted = (gain: bigint): bigint => (isSure ? gain : scale(gain, acceptance));
    const [early, last] = [Math.min(position, places - 1), (places - 1) * width];
    const isFull = position >= places;
    const outsiders = Array.from(tested, (weight, level) => weight + untested[level]);
    for (let at = 0; at < bases.length; at += places) {
      // A newcomer who enters before the last place pushes its holder off, whoever that is.
      let sum = 0n;
      let gains = 0n;
      let least = 0;
      for (let place = 0; place < early; place++) {
        const base = bases[at + place];
        const most = levelsOf[at + place];
        for (let level = least, cell = place * width + least; level <= most; level++, cell++) {
          const board = base + codes[cell];
          sum += weights ? weights[level] * pass[board] : pass[board];
          if (worths[cell] <= thresholds[board]) continue;
          const gain = hire[cell] - pass[board] + fewer[board];
          gains += weights ? weights[level] * gain : gain;
        }
        least = most + 1 - stride;
      }
      sum += accepted(gains);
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
              ? own + accepted(hire[last + level] - own + fewer[board])
              : own;
          sum += weights ? weights[level] * value : value;
        }
        let all = sum + outsiders[level] * own;
        if (outsiderWorth > threshold)
          all += tested[level] * accepted(outsiderHire - own + fewer[board]);
        onward[board] = isPlain ? all / denominator : (all * numerator) / denominator + offset;
      }
    }
  },
};
