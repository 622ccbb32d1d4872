import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../src/index.js";
import { listedLaw, scoresOf } from "../../src/scenario/laws/finite.js";
import { inDoubles } from "../../src/scenario/model/law.js";
import { readAmount } from "../../src/scenario/read/amounts.js";

/** Whole numbers on both sides of where doubles and 64 bits stop being exact. */
const anyWhole = fc
  .integer({ min: 1, max: 70 })
  .chain((bits) => fc.bigInt({ min: -(2n ** BigInt(bits)), max: 2n ** BigInt(bits) }));

test("an amount in whole units becomes the nearest double, and a score keeps every digit", () => {
  fc.assert(
    fc.property(anyWhole, fc.nat(30), (whole, decimals) => {
      const text = `${whole}e-${decimals}`;
      expect(inDoubles({ decimals }, whole)).toBe(Number(text));
      const score = scoresOf([-whole], { direction: -1n, decimals })(0);
      expect(new Decimal(score).eq(text)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test("a number is read as it is written", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      for (const value of [number, Math.round(number) % 1e17, (number % 1e6) + 0.1]) {
        const { digits, decimals } = readAmount(() => "x", value);
        expect(new Decimal(`${digits}e-${decimals}`).eq(value)).toBe(true);
      }
    }),
  );
});

test("a list with no weights is the law in which each entry weighs 1", () => {
  fc.assert(
    fc.property(
      fc.array(anyWhole, { minLength: 1 }),
      fc.constantFrom(1n, -1n),
      (list, direction) => {
        const wholes = [...list, list[0]];
        const [plain, weighed] = [undefined, wholes.map(() => 1n)].map(
          (weights) => listedLaw(wholes, weights, { direction, decimals: 0 }).atoms,
        );
        expect([plain.scores, plain.weights()]).toEqual([weighed.scores, weighed.weights()]);
      },
    ),
  );
});
