// Which sizes of a past are admitted. A walk is stopped as it begins, since these take up to a minute.
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { decide, decider, optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { BoardWalk } from "../../src/scenario/methods/tables/boards/walk.js";
import { range } from "../support/oracles.js";
import { slowTest } from "../support/thorough.js";

const BEGUN = "the walk has begun";

beforeAll(() => {
  vi.spyOn(BoardWalk.prototype, "last").mockImplementation(() => {
    throw new Error(BEGUN);
  });
});
afterAll(() => vi.restoreAllMocks());

test.each([
  [optimalPolicy, { n: 2e5, d: 1, past: 251 }],
  [optimalPolicy, { n: 1e6, d: 2, past: 9 }],
  [decider, { n: 2e5, d: 1, past: range(1, 185), precision: 6 }],
  [policyOutcomes, { n: 2e5, d: 1, past: 79 }],
  [policyOutcomes, { n: 40, d: 2, past: 2672, precision: 6 }],
  [policyOutcomes, { n: 300, d: 6, past: 24, fallback: -1, precision: 6 }],
])("a past at the limit of 1.2.0 is admitted: case %#", (call, scenario) => {
  expect(() => call({ ...scenario, refusal: 0.33 })).toThrow(BEGUN);
});

slowTest("a past of millions that 1.2.0 admitted is admitted", () => {
  const search = { n: 10, d: 1, past: range(1, 3e6), precision: 6, seen: [] };
  expect(() => decide(search)).toThrow(BEGUN);
});
