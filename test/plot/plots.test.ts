import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toSvg } from "../../docs/tools/draw.js";
import * as library from "../../src/index.js";
import {
  outcomePlot,
  policyPlot,
  searchTracePlot,
  strategyPlot,
  successCurvePlot,
  thresholdMapPlot,
} from "../../src/plot/index.js";
import { derived } from "../../src/random/hash.js";
import { strategies } from "../support/arbitraries.js";
import { acceptedAt, range, thresholdLists } from "../support/oracles.js";
import { THOROUGH } from "../support/thorough.js";

const { annealingSearch, minimumRankStrategy, optimalStrategy, successProbability } = library;
const widest = {
  n: 1e15,
  d: 1000,
  thresholds: range(0, 999).map((s) => 3e14 + s * 7e11),
  takeLast: true,
};
const never = { n: 7, d: 2, thresholds: [8] };

const PLOTS = [
  ...[
    [1, 1],
    [5, 2],
    [100, 5],
    [1e6, 10],
  ].flatMap(([n, d]) => [
    () => successCurvePlot({ n, d, trials: 50 }),
    () => thresholdMapPlot({ n: Math.max(n, 2) }),
    () => strategyPlot(optimalStrategy({ n, d })),
    () => outcomePlot(optimalStrategy({ n, d })),
    () => searchTracePlot(annealingSearch({ n, d, iterations: 2000 })),
  ]),
  () => successCurvePlot(widest),
  () => thresholdMapPlot(widest),
  () => strategyPlot(widest),
  () => outcomePlot(widest),
  () => strategyPlot(minimumRankStrategy({ n: 1e6 })),
  () =>
    searchTracePlot({
      ...widest,
      trace: range(0, 9999).map((iteration) => ({ iteration, current: 0.1, best: 0.2 })),
    }),
  () => strategyPlot(never),
  () => outcomePlot(never),
  () => policyPlot({ n: 1e15, d: 3, choices: 10 }),
  () => policyPlot({ n: 20, d: 1, cost: 0.25, windows: [] }),
  () => policyPlot({ n: 300, payoffs: (rank) => rank % 2, choices: 4 }),
  () => policyPlot({ n: 2e4, distribution: [1, 2, 7], cost: 0.01 }),
  () =>
    policyPlot({ n: 9, distribution: { normal: { mean: 9, sd: 2 } }, takeLast: true, choices: 2 }),
  () => policyPlot({ n: 9, d: 1, distribution: range(1, 9), prefer: "lower" }),
  () =>
    policyPlot({
      n: 3,
      d: 2,
      distribution: [1, 5],
      thresholds: [1, 2],
      cutoffs: [[Infinity, 3, -Infinity]],
    }),
  () => thresholdMapPlot({ n: 9, width: 340 }),
];

const schemas = ["vega-lite-5", "vega-lite"].map((name) => {
  const schema = JSON.parse(
    readFileSync(`node_modules/${name}/build/vega-lite-schema.json`, "utf8"),
  );
  return new Ajv({ strict: false, validateFormats: false, code: { optimize: false } }).compile(
    schema,
  );
});

// The first ten and the last eight are quick.
test.each(THOROUGH ? PLOTS : [...PLOTS.slice(0, 10), ...PLOTS.slice(-8)])(
  "plot %# is small, plain JSON, valid in Vega-Lite 5 and 6, and draws with no warning",
  async (make) => {
    const plot = make();
    const text = JSON.stringify(plot);
    expect(text.length).toBeLessThan(500_000);
    expect(text).toContain('"tooltip"');
    expect(plot[Symbol.for("Jupyter.display")]()["application/vnd.vegalite.v5+json"]).toStrictEqual(
      JSON.parse(text),
    );
    for (const isValid of schemas)
      expect(isValid(JSON.parse(text)) || isValid.errors.at(0)).toBe(true);
    const complaints = [];
    const note = (...words) => complaints.push(words.join(" "));
    const svg = await toSvg(plot, {
      level: () => 2,
      warn: note,
      error: note,
      info() {},
      debug() {},
    });
    expect(complaints).toEqual([]);
    expect(svg).toContain([plot.title.text].flat()[0]);
    expect(svg).not.toMatch(/NaN|undefined/);
  },
);

test("Figure 1 has the formula's lines, with the simulations near them", () => {
  const plot = successCurvePlot({ n: 100, d: 2, trials: 10_000 });
  const truth = ({ s, r }) =>
    successProbability({ n: 100, d: 2, thresholds: range(1, s).fill(r) }).toNumber();
  expect(plot.data.values).toHaveLength(200);
  for (const point of plot.data.values) expect(point.chance).toBeCloseTo(truth(point), 5);
  // A standard error is at most 0.005.
  for (const point of plot.layer.at(-1).data.values)
    expect(Math.abs(point.chance - truth(point))).toBeLessThan(0.03);
});

describe.each([5, 9, 40])("Figure 2 at n = %i", (n) => {
  const value = (thresholds) => successProbability({ n, d: 2, thresholds });

  test.each([1, 2])("outlines exactly the cells that beat Strategy %i", (s) => {
    const [cells, outlines] = thresholdMapPlot({ n }).layer.map((layer) => layer.data.values);
    const best = library.Decimal.max(...range(1, n).map((r) => value(range(1, s).fill(r))));
    const edges = outlines.filter(({ name }) => name.includes(s === 1 ? "best so far" : "best 2"));
    expect(cells.map(({ r1, r2 }) => [r1, r2])).toEqual(thresholdLists(2, 1, n));
    for (const { r1, r2, p } of cells) {
      expect(p).toBeCloseTo(value([r1, r2]).toNumber(), 5);
      // A point is inside a closed outline if a ray from it, either way, crosses it an odd number of times.
      const left = edges.filter(({ x, y, y2 }) => x < r1 && y < r2 && r2 < y2).length;
      const below = edges.filter(({ x, x2, y }) => y < r2 && x < r1 && r1 < x2).length;
      const beats = value([r1, r2]).gt(best);
      expect([left % 2 === 1, below % 2 === 1]).toEqual([beats, beats]);
    }
  });
});

test("the staircase shows what the rule takes", () => {
  const strategy = { n: 30, thresholds: [8, 8, 15, 22, 31] };
  const steps = strategyPlot(strategy).layer[1].data.values;
  const heights = steps.flatMap(({ s, first, last }) => range(first, last).fill(s));
  expect(heights).toEqual(range(1, 30).map((position) => acceptedAt(strategy, position)));
});

test("the outcome bars are the library's distributions", () => {
  fc.assert(
    fc.property(strategies(40), (strategy) => {
      const [ranks, stops] = outcomePlot(strategy).vconcat.map((panel) => panel.data.values);
      const [byRank, byPosition] = [
        library.rankProbabilities(strategy),
        library.stoppingProbabilities(strategy),
      ];
      const other = {
        nobody: library.outcomeSummary(strategy).noSelection,
        worse: library.Decimal.sum(0, ...byRank.slice(strategy.d + 10)),
      };
      for (const { rank, chance } of ranks)
        expect(chance).toBeCloseTo(Number(other[rank] ?? byRank[rank - 1]), 5);
      for (const { first, chance } of stops)
        expect(chance).toBeCloseTo(Number(byPosition[first - 1]), 5);
    }),
  );
});

test("past d = 200 the optimum is 1 in doubles, as the trace plot assumes", () => {
  expect(library.failureProbability(optimalStrategy({ n: 1e15, d: 200 })).lt(1e-28)).toBe(true);
});

test("a plot that is changed by spreading shows the change in Jupyter", () => {
  const changed = { ...strategyPlot(never), title: "Mine" };
  const shown = changed[Symbol.for("Jupyter.display")]()["application/vnd.vegalite.v5+json"];
  expect(shown).toStrictEqual(JSON.parse(JSON.stringify(changed)));
});

test("simulated points share no stream, within a plot or between neighbouring seeds", () => {
  const seeds = range(-2, 2).flatMap((seed) => range(0, 99).map((index) => derived(seed, index)));
  expect(new Set(seeds).size).toBe(500);
  const points = successCurvePlot({ n: 9, d: 1, trials: 400, seed: 2 }).layer.at(-1).data.values;
  for (const [index, { r, chance }] of points.entries()) {
    const game = { n: 9, d: 1, thresholds: [r], trials: 400, seed: derived(2, index) };
    expect(chance).toBe(library.simulate(game).estimate);
  }
});

test("policyPlot's boxes are the rule's windows, and its band is where it stops", () => {
  const windows = [
    { positions: [3, 5], ranks: [2, 9] },
    { positions: [8, 12], ranks: [1, 2] },
  ];
  const [panel] = policyPlot({ n: 12, d: 2, windows, quits: [{ positions: [11, 20] }] }).vconcat;
  const [boxes, band] = panel.layer.map((layer) => layer.data.values);
  const cells = boxes.flatMap(({ first, last, best, worst }) =>
    range(first, last).map((at) => `${at}: ${best}-${worst}`),
  );
  expect(cells).toEqual(["3: 2-3", "4: 2-4", "5: 2-5", ...range(8, 10).map((at) => `${at}: 1-2`)]);
  expect(band).toMatchObject([{ first: 11, last: 12 }]);
  expect(() => policyPlot({ n: 12, d: 2, recall: 1 })).toThrow("use decide");
});

test("a rule that can fail is never said to succeed 100.0% of the time", () => {
  expect(outcomePlot(optimalStrategy({ n: 100, d: 70 })).description).toContain("over 99.9%");
});
