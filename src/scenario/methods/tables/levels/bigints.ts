import { scale } from "../../../../arithmetic/fraction.js";
import type { PrefixStep, Loops, Seeing } from "./loops.js";

// The inner loops over boards, in bigints. `Loops` in loops.ts says what each computes, and
// doubles.ts has the same steps in smaller pieces. Weights stay whole numbers here, so that a
// board's sum is divided only once.

/**
 * The sum of a prefix is kept in two halves of `sums`: the value if nobody got an offer, and what
 * the offers add if they are accepted. The chance of acceptance is then applied once for each
 * prefix, and not once for each offer.
 */
function see(seeing: Seeing<bigint>): PrefixStep {
  const { position, acceptance, hire, values, fewer, sums, offset, offers } = seeing;
  const { places, levels, width } = seeing.boards;
  const { weights, splits } = seeing.shares;
  const { compared, withChoice, withoutChoice, eligible, barred } = offers;
  const { numerator, denominator } = seeing.factor;
  const isSure = acceptance.denominator === 1n;
  const isPlain = numerator === 1n && offset === 0n;
  const accepted = (gain: bigint): bigint => (isSure ? gain : scale(gain, acceptance));
  // A newcomer can take `early` places before the last, whose worths begin at index `last`.
  const early = Math.min(position, places - 1);
  const last = (places - 1) * width;
  const gainsAt = sums.length / 2;
  const [offWorth, offHire] = [compared[places * width], hire[places * width]];
  const offBoard = barred
    ? Array.from(eligible, (weight, level) => weight + barred[level])
    : eligible;
  const differences = withoutChoice && new Array<bigint>(levels).fill(0n);
  const thresholds = differences ?? withChoice;

  return (prefix, start) => {
    const holders = prefix.levels;
    const length = prefix.lengthAt(position);
    // Find the thresholds of this prefix's boards, and the least of them.
    for (let at = 0; differences && at < length; at++)
      differences[at] = withChoice[start + at] - withoutChoice[start + at];
    const first = differences ? 0 : start;
    let lowest = thresholds[first];
    for (let at = 1; at < length; at++)
      if (thresholds[first + at] < lowest) lowest = thresholds[first + at];
    // Add these boards to the sums of the prefixes that lead to them.
    for (let place = 0; place < early; place++) {
      const level = holders[place];
      if (splits === 0 && place > 0 && level === holders[place - 1]) continue;
      const to = prefix.without(place);
      const weight = weights?.[level];
      for (let at = 0; at < length; at++)
        sums[to + at] += weight === undefined ? values[start + at] : weight * values[start + at];
      const [worth, hired] = [compared[place * width + level], hire[place * width + level]];
      if (worth <= lowest) continue;
      for (let at = 0; at < length; at++) {
        if (worth <= thresholds[first + at]) continue;
        const gain = (fewer ? hired + fewer[start + at] : hired) - values[start + at];
        sums[gainsAt + to + at] += weight === undefined ? gain : weight * gain;
      }
    }

    // Finish these boards, with a running sum over the newcomers who take the last place.
    let sum = sums[prefix.number] + accepted(sums[gainsAt + prefix.number]);
    sums[prefix.number] = sums[gainsAt + prefix.number] = 0n;
    const least = position < places ? levels : prefix.leastLast(splits);
    const mayOfferOffBoard = offWorth > lowest;
    for (let at = length - 1, level = levels - length; at >= 0; at--, level++) {
      const pass = values[start + at];
      if (level >= least) {
        let value = pass;
        if (compared[last + level] > thresholds[first + at]) {
          const hired = fewer ? hire[last + level] + fewer[start + at] : hire[last + level];
          value += accepted(hired - pass);
        }
        sum += weights ? weights[level] * value : value;
      }
      let all = sum + offBoard[level] * pass;
      if (mayOfferOffBoard && offWorth > thresholds[first + at])
        all += eligible[level] * accepted(offHire - pass + (fewer?.[start + at] ?? 0n));
      values[start + at] = isPlain ? all / denominator : (all * numerator) / denominator + offset;
    }
  };
}

export const IN_BIGINTS: Loops<bigint> = {
  weigh: (weights, total) => ({ row: [...weights], total }),

  whole: (value) => BigInt(value),

  ramp: (first, step, length) => Array.from({ length }, (_, index) => BigInt(first + step * index)),

  age({ places, width, shares, later, otherwise, another }, worths) {
    const { better, total, splits } = shares;
    const mayEnd = another.numerator < another.denominator;
    for (let rank = 1, at = 0; rank <= places; rank++) {
      for (let share = splits * rank; at < rank * width; share++, at++) {
        const own = later[at] + ((later[at + width] - later[at]) * better[share]) / total;
        worths[at] = mayEnd ? otherwise[at] + scale(own - otherwise[at], another) : own;
      }
    }
  },

  floor(values, start, end) {
    for (let at = start; at < end; at++) if (values[at] < 0n) values[at] = 0n;
  },

  sums: (prefixes) => new Array<bigint>(2 * prefixes).fill(0n),

  see,
};
