// Vega is left as a user gets it in Node, where it takes letters to be wider than any font makes them.
import { parse, View } from "vega";
import { compile } from "vega-lite";
import { expect, test } from "vitest";
import * as all from "../../src/browser.js";

const cases = [
  [2, 1],
  [100, 5],
  [98_765, 200],
  [987_654_321_012_345, 30],
].flatMap(([n, d]) => [
  ["successCurvePlot", { n, d, trials: 3 }],
  ["thresholdMapPlot", { n }],
  ["strategyPlot", all.optimalStrategy({ n, d, takeLast: true })],
  ["outcomePlot", all.optimalStrategy({ n, d })],
  ["outcomePlot", { n, d, thresholds: [n] }],
  ["searchTracePlot", all.annealingSearch({ n: Math.min(n, 1e6), d })],
  ["policyPlot", { n: { from: 1, to: n }, d: Math.min(d, 5), choices: 2, cost: 0.5 / n }],
]);
cases.push(
  ["strategyPlot", all.minimumRankStrategy({ n: 1e6 })],
  ["policyPlot", { n: 2000, d: 1, fallback: -1, refusal: 0.99 }],
  ["policyPlot", { n: 9, d: 1, distribution: [1, 2, 3], takeLast: true }],
  ["policyPlot", { n: 30, distribution: [123_456_789, 123_456_700.5], prefer: "lower" }],
  ...[
    { n: 30, d: 3 },
    { n: 30, distribution: [123_456_789, 123_456_700.5], prefer: "lower" },
    { rounds: 2000, departure: 1, distribution: [1e80, 3e90], fallback: 0, cutoffs: 1e99 },
  ].map((game) => ["outcomePlot", all.simulatePolicy({ ...game, trials: 99 })]),
);

test.each(cases)("%s, case %#, fits every width whole", async (name, options) => {
  for (const width of [300, 340, 599, 600, 1200]) {
    const svg = await new View(parse(compile(all[name]({ ...options, width })).spec), {
      renderer: "none",
    }).toSVG();
    expect(Number(/width="(\d+)"/.exec(svg)[1])).toBeLessThanOrEqual(width);
    expect(svg).not.toContain("…");
  }
});
