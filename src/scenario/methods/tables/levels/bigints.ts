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
  const { weights, stride } = seeing.shares;
  const { worths, withChoice, withoutChoice, tested, untested } = offers;
  const { numerator, denominator } = seeing.factor;
  const isSure = acceptance.denominator === 1n;
  const isPlain = numerator === 1n && offset === 0n;
  const accepted = (gain: bigint): bigint => (isSure ? gain : scale(gain, acceptance));
  // A newcomer can take `early` places before the last, whose worths begin at index `last`.
  const early = Math.min(position, places - 1);
  const last = (places - 1) * width;
  const gainsAt = sums.length / 2;
  const [outsiderWorth, outsiderHire] = [worths[places * width], hire[places * width]];
  const outsiders = untested
    ? Array.from(tested, (weight, level) => weight + untested[level])
    : tested;
  const room = withoutChoice && new Array<bigint>(levels).fill(0n);
  const thresholds = room ?? withChoice;

  return (prefix, start) => {
    const own = prefix.levels;
    const length = prefix.lengthAt(position);
    // Find the thresholds of this prefix's boards, and the least of them.
    for (let at = 0; room && at < length; at++)
      room[at] = withChoice[start + at] - withoutChoice[start + at];
    const first = room ? 0 : start;
    let lowest = thresholds[first];
    for (let at = 1; at < length; at++)
      if (thresholds[first + at] < lowest) lowest = thresholds[first + at];
    // Add these boards to the sums of the prefixes that lead to them.
    for (let place = 0; place < early; place++) {
      const level = own[place];
      if (stride === 0 && place > 0 && level === own[place - 1]) continue;
      const to = prefix.without(place);
      const weight = weights?.[level];
      for (let at = 0; at < length; at++)
        sums[to + at] += weight === undefined ? values[start + at] : weight * values[start + at];
      const [worth, hired] = [worths[place * width + level], hire[place * width + level]];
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
    const least = position < places ? levels : prefix.leastLast(stride);
    const wantsOutsiders = outsiderWorth > lowest;
    for (let at = length - 1, level = levels - length; at >= 0; at--, level++) {
      const pass = values[start + at];
      if (level >= least) {
        let value = pass;
        if (worths[last + level] > thresholds[first + at]) {
          const hired = fewer ? hire[last + level] + fewer[start + at] : hire[last + level];
          value += accepted(hired - pass);
        }
        sum += weights ? weights[level] * value : value;
      }
      let all = sum + outsiders[level] * pass;
      if (wantsOutsiders && outsiderWorth > thresholds[first + at])
        all += tested[level] * accepted(outsiderHire - pass + (fewer?.[start + at] ?? 0n));
      values[start + at] = isPlain ? all / denominator : (all * numerator) / denominator + offset;
    }
  };
}

export const IN_BIGINTS: Loops<bigint> = {
  weigh: (weights, total) => ({ row: [...weights], total }),

  ramp: (first, step, length) => Array.from({ length }, (_, index) => BigInt(first + step * index)),

  age({ places, width, shares, later, otherwise, another }, alone) {
    const { better, total, stride } = shares;
    const mayEnd = another.numerator < another.denominator;
    for (let rank = 1, at = 0; rank <= places; rank++) {
      for (let share = stride * rank; at < rank * width; share++, at++) {
        const own = later[at] + ((later[at + width] - later[at]) * better[share]) / total;
        alone[at] = mayEnd ? otherwise[at] + scale(own - otherwise[at], another) : own;
      }
    }
  },

  floor(values, start, end) {
    for (let at = start; at < end; at++) if (values[at] < 0n) values[at] = 0n;
  },

  sums: (prefixes) => new Array<bigint>(2 * prefixes).fill(0n),

  see,
};
