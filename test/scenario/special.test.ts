import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../src/index.js";
import { fixedExp, fixedLog, standardNormal } from "../../src/scenario/laws/special.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { between } from "../support/arbitraries.js";

const Long = Decimal.clone({ precision: 250 });
const inUnits = (units, bits) => new Long(`${units}`).div(Long.pow(2, bits));
const unitsOff = (units, bits, truth) =>
  truth.times(Long.pow(2, bits)).minus(`${units}`).abs().toNumber();

// Abramowitz and Stegun, tables 26.1 and 26.2. The second table gives logarithms.
test.each([
  [1, "0.158655253931457"],
  [2, "0.022750131948179"],
  [3, "0.001349898031630"],
  [-1, "0.841344746068543"],
])("a standard normal score is above %i with chance %s", (z, digits) => {
  expect(inUnits(standardNormal(BigInt(z) << 80n, 80).above, 80).toFixed(15)).toBe(digits);
});

test.each([
  [5, "6.54265"],
  [10, "23.11805"],
  [20, "88.56010"],
  [30, "197.30921"],
])("the chance of a score above %i is 10^-%s", (z, digits) => {
  const chance = inUnits(standardNormal(BigInt(z) << 800n, 800).above, 800);
  expect(chance.toSignificantDigits(20).log(10).neg().toFixed(5)).toBe(digits);
});

test("each function is within 2 units of the truth, at any number of bits", () => {
  const root = Long.acos(-1).times(2).sqrt();
  fc.assert(
    fc.property(between(-12_000, 12_000), between(20, 300), (numerator, bits) => {
      const x = new Long(numerator).div(1024);
      const exact = { numerator: BigInt(numerator), denominator: 1024n };
      expect(unitsOff(fixedExp(exact, bits), bits, x.exp())).toBeLessThanOrEqual(2);
      if (numerator > 0)
        expect(unitsOff(fixedLog(exact, bits), bits, x.ln())).toBeLessThanOrEqual(2);

      // The alternating series of the error function, which the library does not use.
      let [sum, term] = [new Long(0), x];
      for (let k = 0; k < 20 || term.abs().gt("1e-110"); k++) {
        sum = sum.plus(term.div(2 * k + 1));
        term = term
          .times(x)
          .times(x)
          .div(-2 * (k + 1));
      }
      const { above, density } = standardNormal(BigInt(numerator) << BigInt(bits - 10), bits);
      expect(unitsOff(above, bits, sum.div(root).neg().plus(0.5))).toBeLessThanOrEqual(2);
      expect(unitsOff(density, bits, x.times(x).div(-2).exp().div(root))).toBeLessThanOrEqual(2);
    }),
    { numRuns: 25 },
  );
});

test.each([
  { normal: { mean: 1e9, sd: 3e8 } },
  { normal: { mean: 0, sd: 1 }, from: 15, to: 16 },
  { lognormal: { mu: 20, sigma: 2 }, from: 9 },
  { exponential: { mean: 1e12 }, to: 1e10 },
  { normal: { mean: 0, sd: 1 }, from: 14, to: 17, step: 0.5 },
])("the tails of %j are as close as they promise", (distribution) => {
  const law = readScenario("optimalPolicy", { n: 1, distribution, fallback: 0 }).model.laws.at(1);
  const [few, many] = [law.tails(24, 24n), law.tails(224, 224n)];
  for (const numerator of [151n, 1510n, 10n ** 10n]) {
    const [own, fine] = [few, many].map((tails) => tails({ numerator, denominator: 10n }));
    const share = (part, { total }) => new Long(`${part}`).div(`${total}`);
    expect(share(own.weight, own).minus(share(fine.weight, fine)).abs().toNumber()).toBeLessThan(
      2 ** -24,
    );
    expect(
      share(own.sum, own)
        .minus(share(fine.sum >> 200n, fine))
        .abs()
        .toNumber(),
    ).toBeLessThanOrEqual(1);
  }
});
