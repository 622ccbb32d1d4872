import fc from "fast-check";
import { expect, test } from "vitest";
import {
  advise,
  Decimal,
  expectedPayoff,
  optimalPayoffStrategy,
  optimalStrategy,
  relativeRanks,
  select,
  smallestTolerance,
  toleranceForPercent,
} from "../../src/index.js";

const rule = { n: 3, thresholds: [2], prefer: "lower" };

test("decimal text is ranked by its exact value", () => {
  const texts = ["1000", " 950.5\t", "+9.505e2", ".5", "-3.", "0.50000000000000000000000001"];
  expect(relativeRanks(texts)).toEqual([1, 2, 3, 4, 5, 4]);
  expect(
    select([{ rent: "1000" }, { rent: "950" }, {}], { ...rule, score: (row) => row.rent }).position,
  ).toBe(2);
});

test.each(["", " ", "n/a", "1,200", "$5", "0x1f", "1_000", "Infinity", "NaN", "1e", ".", "1 2"])(
  "the text %j is refused, with where it stands",
  (text) => {
    const shown = JSON.stringify(text);
    expect(() => select(["9", text, "7"], rule)).toThrow(TypeError);
    expect(() => select(["9", text, "7"], rule)).toThrow(
      `position 2 must be a number, a bigint, a Decimal or decimal text, but is the string ${shown}`,
    );
    expect(() => optimalPayoffStrategy({ n: 9, payoffs: [3, text] })).toThrow(
      /payoffs\[1\].*the string/,
    );
  },
);

test.each(["1e9999999999999999", "1e-9999999999999999"])("%s is not taken for ∞ or 0", (text) => {
  expect(() => relativeRanks([1, text])).toThrow(/position 2 must have an exponent/);
});

test("text goes wherever a Decimal does, so Decimal payoffs survive JSON", () => {
  const best = optimalPayoffStrategy({
    n: 30,
    payoffs: [new Decimal("2.5"), new Decimal("1e-30")],
  });
  const saved = JSON.parse(JSON.stringify(best));
  expect(expectedPayoff(saved)).toEqual(best.payoff);
  expect(optimalPayoffStrategy(saved).payoffs[1].eq("1e-30")).toBe(true);
  expect(advise({ ...saved, position: 29, relativeRank: 1 }).better).toBe("accept");
  expect(smallestTolerance({ n: 100, atLeast: "0.9" }).d).toBe(6);
  expect(toleranceForPercent({ n: 100, percent: " 29 " })).toBe(29);
});

test("the order of scores does not depend on which kind each is", () => {
  const wholes = fc.constantFrom(
    2n ** 53n,
    2n ** 70n,
    10n ** 23n,
    -(2n ** 70n),
    1180591620717411300000n,
    7n,
  );
  const score = fc.tuple(
    wholes,
    fc.constantFrom(Number, BigInt, String, (x) => new Decimal(`${x}`)),
  );
  fc.assert(
    fc.property(fc.array(score), (pairs) => {
      const scores = pairs.map(([value, kind]) => kind(value));
      const written = scores.map((value) => BigInt(new Decimal(`${value}`).toFixed()));
      expect(relativeRanks(scores)).toEqual(relativeRanks(written));
    }),
  );
});

test("a Decimal from an older decimal.js, which isDecimal does not know, is read", () => {
  const older = (text) => ({ toSignificantDigits: () => undefined, toExponential: () => text });
  expect(relativeRanks([2, older("2.5e+0"), older("1e+0")])).toEqual([1, 1, 3]);
  expect(toleranceForPercent({ n: 100, percent: older("2.9e+1") })).toBe(29);
});

test("the keys of results stay ignored with any value that a result could hold", () => {
  for (const payoff of [1.5, "1.5", new Decimal(1.5), null]) {
    expect(optimalStrategy({ n: 9, d: 2, payoff, better: "tie" })).toEqual(
      optimalStrategy({ n: 9, d: 2 }),
    );
  }
});
