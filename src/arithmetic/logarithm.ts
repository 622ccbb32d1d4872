import { bitLength, bitsOf } from "./integers.js";
import { guarded } from "./real.js";

/** ln(b/a) for a ≤ b ≤ 2a, as 2·atanh((b − a)/(b + a)). Under 2·bits + 8 units off. */
function logNearOne(b: bigint, a: bigint, bits: number): bigint {
  // The ratio x is at most 1/3. So a power is under 9/8 units off and a term under 3, there are
  // at most bits/3 + 1 terms, and the terms left out sum to less than 2 units.
  const above = (b - a) * (b - a);
  const below = (b + a) * (b + a);
  let sum = 0n;
  let power = ((b - a) << BigInt(bits + 1)) / (b + a);
  for (let odd = 1n; power > 0n; odd += 2n) {
    sum += power / odd;
    power = (power * above) / below;
  }
  return sum;
}

/** ln(b/a) for 0 < a ≤ b, in units of 2^-bits, at most 2 units off. */
export function logRatio(b: bigint, a: bigint, bits: number): bigint {
  let doublings = 0n;
  while (a << (doublings + 1n) < b) doublings++;
  const guard = bitLength(doublings + 1n) + bitsOf(2 * bits + 256);
  return guarded(guard, (working) => {
    const rest = logNearOne(b, a << doublings, working);
    return doublings === 0n ? rest : rest + doublings * logNearOne(2n, 1n, working);
  })(bits);
}
