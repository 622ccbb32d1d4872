import { exp, log } from "../../arithmetic/doubles.js";
import type { Random } from "../../random/generator.js";

// Draws from laws that are cut to a range. Each proposal is accepted at least one time in six,
// however far out the range lies, and only operations that every engine rounds alike are used.

function unitExponential(random: Random): number {
  return log(1 / (1 - random.unit()));
}

/** Marsaglia's polar method. */
function unitNormal(random: Random): number {
  for (;;) {
    const [x, y] = [2 * random.unit() - 1, 2 * random.unit() - 1];
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((2 * log(1 / square)) / square);
  }
}

/** An exponential score of mean 1, given that it is at most `width`. */
export function drawExponential(random: Random, width: number): number {
  for (;;) {
    const x = width < 1 ? width * random.unit() : unitExponential(random);
    if (width < 1 ? random.unit() < exp(-x) : x <= width) return x;
  }
}

/** A standard normal score, given that it is from `low` to `high`. */
export function drawNormal(random: Random, low: number, high: number): number {
  if (-low > high) return -drawNormal(random, -high, -low);
  const nearest = Math.max(low, 0);
  for (;;) {
    if (high * high - nearest * nearest <= 2) {
      // The density is nearly flat here.
      const z = low + (high - low) * random.unit();
      if (random.unit() < exp((nearest * nearest - z * z) / 2)) return z;
    } else if (low < 0.5) {
      const z = unitNormal(random);
      if (z >= low && z <= high) return z;
    } else {
      // Marsaglia's method for a tail.
      const z = Math.sqrt(low * low + 2 * unitExponential(random));
      if (random.unit() * z <= low && z <= high) return z;
    }
  }
}

/** A Poisson number with any mean, by inversion. A large mean is split, so that e^−mean stays a double. */
export function drawPoisson(random: Random, mean: number): number {
  let count = 0;
  for (let rest = mean; rest > 0; rest -= 500) {
    const part = Math.min(rest, 500);
    let chance = exp(-part);
    for (let k = 1, unit = random.unit(); unit >= chance && chance > 0; k++) {
      unit -= chance;
      chance *= part / k;
      count++;
    }
  }
  return count;
}
