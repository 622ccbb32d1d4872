// Results that once were wrong, slow or refused.
import { expect, test, vi } from "vitest";
import {
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { BoardWalk } from "../../src/scenario/methods/tables/boards/walk.js";
import { Mean } from "../../src/scenario/play/mean.js";
import { range } from "../support/oracles.js";

const failure = (key, words) =>
  expect.objectContaining({ key, message: expect.stringMatching(words) });

test("a penalty among the payoffs does not widen the allowance", () => {
  const game = { rounds: 5, arrivals: 2, departure: 0.2, payoffs: [1, 1, -1e12] };
  expect(`${optimalPolicy(game).value}`).toBe("0.897502");
  expect(
    `${optimalPolicy({ n: 1, past: 1, payoffs: [-1e-9], cost: 1e9, fallback: -1, takeLast: true, precision: 30 }).value}`,
  ).toBe("-1000000000.000000001");
});

test("someone who gave no fallback does not quit for the stand-in", () => {
  const shop = { n: 5, distribution: [100, 101, 102], prefer: "lower", cost: 5 };
  expect([`${optimalPolicy(shop).value}`, optimalPolicy(shop).quits]).toEqual(["106", []]);
  expect(`${policyOutcomes(shop).chosen}`).toBe("0,1");
  expect(decide({ ...shop, seen: [] }).action).toBe("continue");
  expect(replayPolicy({ ...shop, ...dealPools({ ...shop, trials: 50 }) }).lead.estimate).toBe(0);
});

test("a replay does not price buying nothing at 0", () => {
  const shop = {
    rounds: 2,
    arrivals: 1,
    departure: 1,
    distribution: [90, 100, 110],
    prefer: "lower",
    takeLast: true,
    pools: [
      [[90], [90]],
      [[110], []],
    ],
  };
  expect(() => replayPolicy(shop)).toThrow(failure("fallback", /pools\[1\].*give a fallback/));
  expect(replayPolicy({ ...shop, fallback: 200 }).plays[1].value).toBe(200);
});

test.each([
  [
    { d: 1, distribution: { from: 0, to: 1, step: 1 / 12 } },
    { from: 0, to: 1, step: 1 / 12 },
  ],
  [
    { distribution: { normal: { mean: 0, sd: 1 }, from: -10, to: 10, step: 5 } },
    { normal: { mean: 0, sd: 1 } },
  ],
])("a score belongs to its cell: %j", (goal, distribution) => {
  const advise = decider({ n: 20, precision: 6, ...goal });
  const { pools } = dealPools({ n: 20, distribution, trials: 200 });
  expect(pools.filter((seen) => advise({ seen }).doubts.includes("law")).length).toBeLessThan(6);
});

test("an interval uses the sample variance and Student's t", () => {
  const { standardError, interval } = replayPolicy({
    n: 1,
    distribution: [2, 4],
    pools: [[2], [4]],
  });
  expect([standardError, ...interval.map((end) => end.toFixed(3))]).toEqual([
    1,
    "-9.706",
    "15.706",
  ]);
});

test.each([
  [5, 2.5706],
  [9, 2.2622],
  [10, 2.2281],
  [30, 2.0423],
  [120, 1.9799],
])("with %i degrees of freedom the quantile is the published %f", (degrees, quantile) => {
  const mean = new Mean();
  for (const value of range(0, degrees)) mean.add(value);
  const { estimate, standardError, interval } = mean.summary;
  expect((interval[1] - estimate) / standardError).toBeCloseTo(quantile, 4);
});

test("a shortlist beside recall is refused", () => {
  expect(() => optimalPolicy({ n: 9, d: 2, recall: 2, shortlist: 1 })).toThrow(
    failure("shortlist", /recall/),
  );
});

test("a replay in a market that has moved walks few boards", () => {
  const sweep = vi.spyOn(BoardWalk.prototype, "overPrefixes");
  const pool = range(1, 100).map((position) => -((position * 37) % 101));
  const { plays } = replayPolicy({ n: 100, d: 3, past: range(1, 400), pools: [pool] });
  const boards = sweep.mock.contexts.reduce((sum, walk) => sum + walk.boards.count, 0);
  sweep.mockRestore();
  expect(plays[0].seen).toBeGreaterThan(80);
  // One walk over all the boards and positions has 1.1e9.
  expect(boards).toBeLessThan(5e8);
});

test("describePolicy admits what optimalPolicy does", () => {
  const sale = {
    rounds: 4,
    arrivals: { poisson: 0.5 },
    departure: 0.1,
    distribution: range(1, 60),
    fallback: 0,
    shortlist: 3,
    precision: 6,
  };
  expect(describePolicy(sale)).toContain(`${optimalPolicy(sale).value}`);
});

test("a function as payoffs goes with bounded arrivals", () => {
  const goal = { payoffs: (rank, size) => Number(rank === size) };
  const game = { rounds: 4, arrivals: { from: 0, to: 1 }, departure: 0.5, ...goal };
  expect(`${optimalPolicy({ ...game, arrivals: 1 }).value}`).toBe(
    `${optimalPolicy({ n: 4, departure: 0.5, ...goal }).value}`,
  );
  const { estimate, standardError } = simulatePolicy({ ...game, trials: 4000 });
  expect(Math.abs(estimate - optimalPolicy(game).value.toNumber())).toBeLessThan(4 * standardError);
  expect(() => decide({ ...game, seen: [[1, 2]] })).toThrow(failure("seen", /widen arrivals/));
});

test("dealing, and playing a given rule, have no solver's limits", () => {
  for (const goal of [
    { payoffs: (rank) => Number(rank <= 15_000) },
    { d: 15_000 },
    { payoffs: new Array(15_000).fill(1) },
  ]) {
    const game = { n: 15_000, ...goal, trials: 2 };
    expect(dealPools(game).pools[1]).toHaveLength(15_000);
    expect(simulatePolicy({ ...game, thresholds: [1] }).estimate).toBe(1);
  }
  expect(
    simulatePolicy({
      n: 2e5,
      choices: 6,
      distribution: [2],
      rule: undefined,
      thresholds: [1],
      trials: 1,
    }).estimate,
  ).toBe(12);
});

test("a past too long for rounds is first offered as the distribution", () => {
  const hunt = { rounds: 30, arrivals: { poisson: 0.5 }, departure: 0.1, refusal: 0.33 };
  expect(() => optimalPolicy({ ...hunt, d: 3, past: range(1, 200) })).toThrow(
    failure("past", /take: to use them all.*as distribution/),
  );
  expect(optimalPolicy({ ...hunt, distribution: range(1, 200), fallback: 0 }).value.gt(150)).toBe(
    true,
  );
});
