import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { harmonicSum } from "../../src/arithmetic/harmonic.js";
import { logRatio } from "../../src/arithmetic/logarithm.js";
import { compare, exactly, SLACK, toFraction } from "../../src/arithmetic/real.js";
import { roundFraction, roundReal } from "../../src/arithmetic/round.js";
import { between, precisions } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { plus, ratio } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";

const Wide = Decimal.clone({ defaults: true, precision: 200 });
const unitsOff = (fixed, truth, bits) =>
  truth.times(Wide.pow(2, bits)).minus(`${fixed}`).abs().toNumber();

test("the logarithm is within its stated error", () => {
  fc.assert(
    fc.property(between(1, 1e15), between(1, 1e15), between(1, 500), (x, y, bits) => {
      const [a, b] = [Math.min(x, y), Math.max(x, y)];
      const fixed = logRatio(BigInt(b), BigInt(a), bits);
      expect(unitsOff(fixed, Wide.div(b, a).ln(), bits)).toBeLessThanOrEqual(2);
    }),
  );
});

test("harmonic sums, short and long, are within their stated error", () => {
  const partial = [new Wide(0), new Wide(0)];
  for (const i of range(1, 6000)) partial.push(partial[i].plus(Wide.div(1, i)));
  fc.assert(
    fc.property(between(1, 3000), between(0, 3000), between(1, 500), (from, length, bits) => {
      const truth = partial[from + length].minus(partial[from]);
      expect(unitsOff(harmonicSum(from, from + length, bits), truth, bits)).toBeLessThanOrEqual(2);
    }),
  );
});

/** A fraction whose approximations are pushed as far as the contract allows. */
const skewed = (value, direction) => ({
  ...exactly(value),
  approximate: (bits) => exactly(value).approximate(bits) + (direction > 0 ? SLACK : 1n - SLACK),
});

test("rounding is right on, just below and just above a boundary", () => {
  const nudges = fc.constantFrom(-1, 0, 1);
  fc.assert(
    fc.property(between(0, 9999), between(0, 60), nudges, nudges, (digits, zeros, nudge, skew) => {
      const boundary = ratio(digits * 10 + 5, 10n ** BigInt(zeros));
      const value = plus(boundary, ratio(nudge, 3n ** 700n));
      const precision = String(digits).length;
      expect(roundReal(skewed(value, skew), precision).toString()).toBe(rounded(value, precision));
      expect(compare(skewed(value, skew), skewed(boundary, -skew))).toBe(nudge);
    }),
  );
});

test("fractions of any size round as decimal.js divides, and come back whole", () => {
  const whole = fc.bigInt({ min: 1n, max: 10n ** 80n });
  fc.assert(
    fc.property(whole, whole, precisions, (above, below, precision) => {
      const value = ratio(above - 1n, below);
      expect(roundFraction(value, precision).toString()).toBe(rounded(value, precision));
      expect(toFraction(skewed(value, 1), below * 6n)).toEqual(value);
    }),
  );
});

test("a negative value rounds as its size does, so a half goes away from zero", () => {
  fc.assert(
    fc.property(
      between(1, 9999),
      fc.constantFrom(1, 8, 40, 7000),
      between(1, 4),
      between(0, 1),
      (above, below, precision, skew) => {
        const value = ratio(-above, below);
        const size = skewed(ratio(above, below), skew);
        const negative = { ...size, approximate: (bits) => -size.approximate(bits) };
        expect(roundReal(negative, precision).toString()).toBe(rounded(value, precision));
        expect(roundFraction(value, precision).toString()).toBe(rounded(value, precision));
      },
    ),
  );
});
