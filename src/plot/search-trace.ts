import { readD, readN } from "../input/arguments.js";
import { naming, outOfRange } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { wrongType } from "../input/messages.js";
import type { Problem } from "../model/types.js";
import { optimalStrategy } from "../optimal/strategy.js";
import type { TraceRow } from "../search/run.js";
import { Frame, type WidthOption } from "./frame.js";
import { sample } from "./sample.js";
import {
  chanceTip,
  colourKey,
  COLOURS,
  count,
  finish,
  type Part,
  type Plot,
  shown,
  wholeAxis,
  wholeTip,
} from "./spec.js";

/**
 * The part of a search's result that {@link searchTracePlot} draws.
 *
 * @category Types
 */
export interface TracedSearch extends Problem {
  /** From `annealingSearch` or `particleSwarmSearch`. */
  readonly trace: readonly TraceRow[];
}

const MOST_ROWS = 600;

/** From this d on, the optimum fails with chance below 1e-28 at any n, so as a double it is 1. */
const CERTAIN_D = 200;

/** A trace is in doubles, so a smaller gap is noise, and a log scale has no 0. */
const LEAST_GAP = 1e-12;

function readRow(row: unknown, index: number): TraceRow {
  const fields = (row ?? {}) as Record<string, unknown>;
  const [iteration, current, best] = ["iteration", "current", "best"].map((key) => {
    const [name, value] = [`trace[${index}].${key}`, fields[key]];
    if (typeof value !== "number") throw wrongType(name, "a number", value);
    if (!Number.isFinite(value))
      throw naming(name, new RangeError(`${name} must be finite, but is ${value}`));
    return value;
  });
  return { iteration, current, best };
}

function readTrace(trace: unknown): TraceRow[] {
  if (!Array.isArray(trace)) {
    throw wrongType("trace", "the array from annealingSearch or particleSwarmSearch", trace);
  }
  if (trace.length === 0) throw outOfRange("trace", "trace must have at least 1 row, but has 0");
  const rows = Array.from(trace, readRow);
  return sample(0, rows.length - 1, MOST_ROWS).map((index) => rows[index]);
}

/**
 * A random search's progress against the exact optimum: its chance of success by iteration, above
 * its gap to the optimum on a log scale.
 *
 * @example
 * ```js
 * import { annealingSearch } from "satisficing-secretary";
 * import { searchTracePlot } from "satisficing-secretary/plot";
 *
 * const plot = searchTracePlot(annealingSearch({ n: 100, d: 5, iterations: 500 }));
 * console.log(plot.description.includes("0.869173")); // true
 * ```
 * @category Reproducing the paper
 */
export function searchTracePlot(search: TracedSearch & WidthOption): Plot {
  checkOptions("searchTracePlot", search);
  const n = readN(search);
  const d = readD(search, n);
  const trace = readTrace(search.trace);
  const frame = new Frame(search, { axis: 6, legend: 13 });
  const optimum = optimalStrategy({ n, d: Math.min(d, CERTAIN_D) }).probability.toNumber();
  const point = (series: string, iteration: number, chance: number): Part => ({
    series,
    iteration,
    chance: shown(chance),
    gap: shown(Math.max(optimum - chance, LEAST_GAP)),
  });
  const values = trace.flatMap(({ iteration, current, best }) => [
    point("Current", iteration, current),
    point("Best so far", iteration, best),
  ]);

  const color = colourKey("series", {
    Current: COLOURS.orange,
    "Best so far": COLOURS.blue,
    "Exact optimum": COLOURS.black,
  });
  const x = wholeAxis("iteration", "Iteration", [0, trace[trace.length - 1].iteration]);
  const tooltip = [
    wholeTip("iteration", "Iteration"),
    chanceTip("chance", "Success"),
    chanceTip("gap", "Gap"),
  ];
  const panel = (y: Part, ...above: Part[]): Part => ({
    width: frame.inner,
    height: 170,
    layer: [
      ...["Current", "Best so far"].map((series) => ({
        transform: [{ filter: { field: "series", equal: series } }],
        mark: {
          type: "line",
          interpolate: "step-after",
          strokeWidth: series === "Current" ? 1 : 2,
        },
        encoding: { x, y, color },
      })),
      { mark: { type: "circle", opacity: 0, size: 60 }, encoding: { x, y, tooltip } },
      ...above,
    ],
  });
  const chance = {
    field: "chance",
    type: "quantitative",
    title: "Chance of success",
    scale: { zero: false },
    axis: { format: ".4~f" },
  };
  const optimumLine = {
    data: { values: [{ series: "Exact optimum", chance: shown(optimum) }] },
    mark: { type: "rule", strokeDash: [5, 4] },
    encoding: { y: chance, color, tooltip: [chanceTip("chance", "Exact optimum")] },
  };
  const gap = {
    field: "gap",
    type: "quantitative",
    title: "Gap to the optimum",
    scale: { type: "log" },
    axis: { format: ".0e", tickCount: 5 },
  };
  const note = `The exact optimum is ${optimum.toFixed(6)}. Gaps below ${LEAST_GAP} are drawn at ${LEAST_GAP}.`;
  return finish(frame, `Progress of a search, n = ${count(n)}, d = ${count(d)}`, [note], {
    data: { values },
    vconcat: [panel(chance, optimumLine), panel(gap)],
  });
}
