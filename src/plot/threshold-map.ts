import { firstTrue } from "../arithmetic/first-true.js";
import { readN } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import type { Pool } from "../model/types.js";
import { optimalStrategy } from "../optimal/strategy.js";
import { Estimate } from "../telescoped/estimate.js";
import { Frame, type WidthOption } from "./frame.js";
import { outline } from "./outline.js";
import { bins } from "./sample.js";
import {
  chanceTip,
  colourKey,
  COLOURS,
  count,
  finish,
  lettersUpTo,
  type Plot,
  shown,
  wholeAxis,
  wholeTip,
} from "./spec.js";

const MOST_CELLS = 100;
const LONGEST_SIDE = 480;

/** Above the noise of doubles, so that a cell which only equals a rival does not beat it. */
const MARGIN = 1e-13;

/** The top of a curve that rises and then falls over 1 to n. */
function peak(n: number, height: (r: number) => number): number {
  // At large n, neighbours differ by less than doubles can see.
  const step = Math.ceil(n / 1e8);
  return height(firstTrue(1, n - step, (r) => height(r + step) <= height(r)));
}

/**
 * The paper's Figure 2: a heat map of success over (r₁, r₂) for d = 2. It outlines where the
 * two thresholds beat any single cutoff, whether that takes the best so far (Strategy 1) or
 * the best two (Strategy 2), and marks the optimum.
 * `n` is at least 2. Past 100, each cell stands for a block of thresholds.
 *
 * @example
 * ```js
 * import { thresholdMapPlot } from "satisficing-secretary/plot";
 *
 * console.log(thresholdMapPlot({ n: 100 }).description.includes("(35, 67)")); // true
 * ```
 * @category Reproducing the paper
 */
export function thresholdMapPlot(options: Pool & WidthOption): Plot {
  checkOptions("thresholdMapPlot", options);
  const n = readN(options, LIMITS.n, 2);
  const frame = new Frame(options, { axis: lettersUpTo(n), legend: 10 });
  const side = Math.min(frame.inner, LONGEST_SIDE);
  const estimate = new Estimate(n, 2);
  const success = (...thresholds: number[]): number => 1 - estimate.failure(thresholds);
  const width = Math.ceil(n / MOST_CELLS);
  const middles = bins(1, n, width).map(({ first, last }) => Math.floor((first + last) / 2));
  const grid = middles.map((r1) => middles.map((r2) => (r1 <= r2 ? success(r1, r2) : 0)));
  const cells = middles.flatMap((r1, x) =>
    middles.slice(x).map((r2, above) => ({ r1, r2, p: shown(grid[x][x + above]) })),
  );

  const edge = (corner: number): number => Math.min(corner * width, n) + 0.5;
  const rivals = [peak(n, (r) => success(r)), peak(n, (r) => success(r, r))].map((best, index) => ({
    best,
    name: frame.label(
      `Beats any one cutoff for the ${index === 0 ? "best" : "best 2"} so far, ${best.toFixed(4)}`,
    ),
  }));
  const outlines = rivals.flatMap(({ best, name }) =>
    outline(middles.length, (x, y) => grid[x][y] > best + MARGIN).map(({ x, y, x2, y2 }) => ({
      name,
      x: edge(x),
      y: edge(y),
      x2: edge(x2),
      y2: edge(y2),
    })),
  );
  const { thresholds, probability } = optimalStrategy({ n, d: 2 });
  const [r1, r2] = thresholds;

  const x = (field: string): object =>
    wholeAxis(field, "r1: take the best so far from here", [0.5, n + 0.5]);
  const y = (field: string): object =>
    wholeAxis(field, "r2: take the second best too", [0.5, n + 0.5]);
  const spans = { x: x("x"), y: y("y"), x2: { field: "x2" }, y2: { field: "y2" } };
  const tooltip = [wholeTip("r1", "r1"), wholeTip("r2", "r2"), chanceTip("p", "Success")];
  const note = `The cross is the optimum: ${probability.toFixed(6)} at (${r1}, ${r2}).`;
  return finish(frame, `Success with two thresholds, n = ${count(n)}, d = 2`, [note], {
    width: side,
    height: side,
    layer: [
      {
        data: { values: cells },
        transform: [
          ["x", "r1"],
          ["y", "r2"],
        ].flatMap(([axis, field]) => [
          { calculate: `floor((datum.${field} - 1) / ${width}) * ${width} + 0.5`, as: axis },
          { calculate: `min(datum.${axis} + ${width}, ${n + 0.5})`, as: `${axis}2` },
        ]),
        // A stroke in the cell's own colour hides the seams between cells.
        mark: { type: "rect", strokeWidth: 0.6, aria: false },
        encoding: {
          ...spans,
          fill: {
            field: "p",
            type: "quantitative",
            title: "Success",
            legend: {
              // Two legends on one side would stand side by side, and be too wide.
              orient: frame.narrow ? "top" : "right",
              direction: frame.narrow ? "horizontal" : "vertical",
              gradientLength: 150,
              format: ".2~g",
            },
            scale: { scheme: "viridis" },
          },
          stroke: { field: "p", type: "quantitative", scale: { scheme: "viridis" }, legend: null },
          tooltip,
        },
      },
      {
        data: { values: outlines },
        mark: { type: "rule", strokeCap: "square", aria: false },
        encoding: {
          ...spans,
          stroke: {
            ...colourKey("name", {
              [rivals[0].name]: COLOURS.black,
              [rivals[1].name]: COLOURS.vermilion,
            }),
            legend: {
              symbolType: "stroke",
              orient: "bottom",
              direction: "vertical",
              symbolStrokeWidth: 2,
              labelExpr: "split(datum.label, '\\n')",
              rowPadding: 6,
            },
          },
          // The second outline is the thinner, so both show where they coincide.
          strokeWidth: {
            condition: { test: { field: "name", equal: rivals[0].name }, value: 2.6 },
            value: 1.5,
          },
          tooltip: { field: "name", type: "nominal" },
        },
      },
      {
        data: { values: [{ r1, r2, p: shown(probability.toNumber()) }] },
        mark: {
          type: "point",
          shape: "cross",
          filled: true,
          color: COLOURS.black,
          size: 110,
          opacity: 1,
        },
        encoding: { x: x("r1"), y: y("r2"), tooltip },
      },
    ],
    resolve: { scale: { stroke: "independent" } },
  });
}
