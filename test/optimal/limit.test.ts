import { expect, test } from "vitest";
import { encloseLimits } from "../../src/optimal/limit.js";

test.each([1, 2, 3, 10, 40])("the limits for d = %i at few bits hold those at many", (d) => {
  const [few, many] = [0, 400].map((more) => {
    const { shares, success } = encloseLimits(d, 100 + 6 * d + more, 1n << BigInt(2 * d + 32));
    return [...shares, success];
  });
  for (const [index, [low, high]] of few.entries()) {
    expect(low << 400n).toBeLessThanOrEqual(many[index][0]);
    expect(high << 400n).toBeGreaterThanOrEqual(many[index][1]);
  }
});

test("the last threshold for d = 2 is enclosed around 2/3", () => {
  const [low, high] = encloseLimits(2, 100, 1n << 36n).shares[1];
  expect([3n * low < 2n << 100n, 3n * high > 2n << 100n, high - low < 1000n]).toEqual([
    true,
    true,
    true,
  ]);
});
