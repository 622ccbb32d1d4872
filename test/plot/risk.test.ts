import { expect, test } from "vitest";
import { toSvg } from "../../docs/tools/draw.js";
import { outcomePlot, policyPlot } from "../../src/plot/index.js";
import { replayPolicy, simulatePolicy } from "../../src/scenario/index.js";

// Four searches end at 10, 20, 20 and 40, after 1, 2, 2 and 3 candidates.
const SELLER = { n: 3, distribution: [10, 20, 40], cutoffs: 5, fallback: 0 };
const BUYER = { ...SELLER, prefer: "lower", cutoffs: 50, fallback: 99 };
const poolsWith = (passed) => [
  [10, 0, 0],
  [passed, 20, 0],
  [passed, 20, 0],
  [passed, passed, 40],
];
const sold = replayPolicy({ ...SELLER, pools: poolsWith(1), against: {} });
const bought = replayPolicy({ ...BUYER, pools: poolsWith(60) });

/** The corners of a panel, without the two at the ends of its axis. */
const cornersOf = ({ data }) => data.values.slice(1, -1).map(({ at, chance }) => [at, chance]);

test("a seller sees the chance of at least each value, above that of having ended", () => {
  const { vconcat, description } = outcomePlot(sold);
  expect(vconcat.map(cornersOf)).toEqual([
    [
      [10, 1],
      [20, 0.75],
      [40, 0.25],
    ],
    [
      [1, 0.25],
      [2, 0.75],
      [3, 1],
    ],
  ]);
  expect(description).toContain("get at least 20, and 19 in 20 at least 10.");
  expect(description).toContain("within 2 candidates");
});

test("a buyer sees the chance of at most each price, from the saved result alone", () => {
  const { vconcat, description } = outcomePlot(JSON.parse(JSON.stringify(bought)));
  expect(cornersOf(vconcat[0])).toEqual([
    [10, 0.25],
    [20, 0.75],
    [40, 1],
  ]);
  expect(description).toContain("pay at most 20, and 19 in 20 at most 40.");
  expect(outcomePlot({ ...BUYER, ...bought })).toEqual(outcomePlot(bought));
});

test("a chance of success is a gain, even where lower scores rank better", () => {
  const game = { rounds: 3, departure: 1, d: 1, prefer: "lower", trials: 9 };
  expect(simulatePolicy(game).units).toEqual({ value: "gains", length: "rounds" });
});

test.each([
  ["several values", sold],
  ["one value", replayPolicy({ ...SELLER, pools: [[10, 0, 0]] })],
  ["no round at all", simulatePolicy({ n: 3, d: 1, cost: 5, trials: 2 })],
])("a result with %s is drawn with no warning", async (_, result) => {
  const said = [];
  const say = (...words) => said.push(words);
  const logger = { level: () => 2, error: say, warn: say, info: () => {}, debug: () => {} };
  const svg = await toSvg(outcomePlot({ ...result, width: 300 }), logger);
  expect([said, svg.includes("NaN")]).toEqual([[], false]);
});

const { quantiles } = sold;
test.each([
  [{ quantiles: { ...quantiles, value: [1, 2] } }, "quantiles", "101 entries"],
  [{ quantiles: { ...quantiles, length: [...quantiles.length].reverse() } }, "quantiles", "fall"],
  [{ quantiles: { ...quantiles, value: quantiles.value.map(String) } }, "quantiles", "a number"],
  [{ units: undefined }, "units", "one object"],
  [{ estimate: NaN }, "estimate", "finite"],
  [{ height: 300 }, "height", "unknown key"],
  [{ width: 10 }, "width", "300"],
])("a damaged result is refused, case %#", (change, key, words) => {
  expect(() => outcomePlot({ ...sold, ...change })).toThrow(
    expect.objectContaining({ key, message: expect.stringContaining(words) }),
  );
});

test("the picture of cutoffs speaks of accepting, to a seller and to a buyer", () => {
  const quits = [{ positions: [3, 3] }];
  const [seller, buyer] = [SELLER, BUYER].map((game) => policyPlot({ ...game, quits }));
  expect(seller.description).toMatch(/^The least to accept, n = 3\. Accept a score/);
  expect(buyer.description).toMatch(/^The most to pay, n = 3\. Accept a price/);
  expect(JSON.stringify([seller, buyer])).not.toMatch(/offer/i);
});
