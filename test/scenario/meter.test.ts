// The two guards that stand behind the estimate of work.
import { afterEach, expect, test, vi } from "vitest";
import { decide, optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { Budget } from "../../src/scenario/model/budget.js";
import { range } from "../support/oracles.js";

afterEach(() => vi.restoreAllMocks());

/** The work that a call puts on the meter. */
function metered(call) {
  const spend = vi.spyOn(Budget.prototype, "spend");
  call();
  return spend.mock.calls.reduce((sum, [work]) => sum + work, 0);
}

test.each([
  ["steps in doubles", optimalPolicy, { n: 3000, d: 2, discount: 0.999, precision: 4 }, 300],
  ["steps in bigints", optimalPolicy, { n: 3000, d: 2, discount: 0.999 }, 15_000],
  ["jumps", optimalPolicy, { n: 1e15, d: 2 }, 10_000],
  ["a pass forward", policyOutcomes, { n: 3000, distribution: [1, 2, 3], precision: 4 }, 3000],
])("%s run the meter", (_, call, scenario, least) => {
  expect(metered(() => call(scenario))).toBeGreaterThan(least);
});

test("live advice is refused where only a run of bad luck would not fit", () => {
  const search = { n: 3000, d: 3, past: range(1, 3000), precision: 6 };
  expect(optimalPolicy(search).value.toFixed(1)).toBe("0.8");
  expect(() => decide({ ...search, seen: [] })).toThrow(
    expect.objectContaining({ name: "RangeError", key: "past" }),
  );
});
