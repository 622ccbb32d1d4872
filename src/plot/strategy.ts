import { readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { partsOf, type Phase } from "../model/phases.js";
import type { ThresholdStrategy } from "../model/types.js";
import { Frame, type WidthOption } from "./frame.js";
import { COLOURS, count, finish, type Part, type Plot, wholeAxis, wholeTip } from "./spec.js";

const COLUMNS = 1000;

/** Of the phases that start within one column of the plot, only the last can be seen. */
function visible(phases: readonly Phase[], n: number): Phase[] {
  const column = ({ first }: Phase): number => Math.floor((first / n) * COLUMNS);
  return phases.filter(
    (phase, index) =>
      index === 0 || index === phases.length - 1 || column(phases[index + 1]) > column(phase),
  );
}

/** A staircase that shoots up at its very end, as the least mean rank's does, gets a log scale. */
function rankAxis(phases: readonly Phase[], n: number): Part {
  const title = "Worst relative rank taken";
  const top = phases.at(-1)?.s ?? 1;
  const typical = phases.filter(({ first }) => first <= 0.9 * n).at(-1)?.s ?? top;
  if (top <= 20 || top <= 4 * typical) return wholeAxis("s", title, [0, top]);
  const values = [0, ...Array.from(String(top), (_, power) => 10 ** power)];
  return {
    field: "s",
    type: "quantitative",
    title: `${title} (log)`,
    scale: { type: "symlog", domain: [0, top] },
    axis: { values, format: ",d" },
  };
}

/**
 * A strategy as a staircase: the worst relative rank that it takes, against position. It takes
 * up to a million thresholds.
 *
 * @example
 * ```js
 * import { optimalStrategy } from "satisficing-secretary";
 * import { strategyPlot } from "satisficing-secretary/plot";
 *
 * const plot = strategyPlot(optimalStrategy({ n: 30, d: 3 }));
 * console.log(plot.description.includes("passes over the first 10")); // true
 * ```
 * @category Plots
 */
export function strategyPlot(options: ThresholdStrategy & WidthOption): Plot {
  checkOptions("strategyPlot", options);
  const strategy = readStrategy(options, { thresholds: LIMITS.longThresholds });
  const { n } = strategy;
  const { passed, phases, forced } = partsOf(strategy);
  // Taking anyone would be a step as tall as the pool, so it is drawn as a line.
  const dashed = forced ? [forced] : [];
  const steps = [...(passed > 0 ? [{ s: 0, first: 1, last: passed }] : []), ...visible(phases, n)];
  const corners = steps.flatMap((step) => [
    { ...step, position: step.first - 0.5 },
    { ...step, position: step.last + 0.5 },
  ]);

  const x = (field: string): Part => wholeAxis(field, "Position", [0.5, n + 0.5]);
  const y = rankAxis(phases, n);
  const frame = new Frame(options, { axis: count(phases.at(-1)?.s ?? 1).length });
  const notes = [
    `It passes over the first ${count(passed)}, then takes the first candidate in the shaded area.`,
    ...dashed.map(({ first }) => `At the dashed line, position ${count(first)}, it takes anyone.`),
  ];
  return finish(frame, `The stopping rule, n = ${count(n)}`, notes, {
    width: frame.inner,
    height: 260,
    layer: [
      {
        data: { values: corners },
        mark: { type: "area", color: COLOURS.sky, opacity: 0.45, line: { color: COLOURS.blue } },
        encoding: { x: x("position"), y: { ...y, stack: null } },
      },
      {
        data: { values: steps },
        mark: {
          type: "circle",
          color: COLOURS.blue,
          size: steps.length > 30 ? 10 : 45,
          opacity: 1,
        },
        encoding: {
          x: x("first"),
          y,
          tooltip: [
            wholeTip("first", "From position"),
            wholeTip("last", "To position"),
            wholeTip("s", "Takes the best"),
          ],
        },
      },
      {
        data: { values: dashed },
        mark: { type: "rule", color: COLOURS.vermilion, strokeDash: [5, 4], strokeWidth: 2 },
        encoding: { x: x("first"), tooltip: [wholeTip("first", "Takes anyone at")] },
      },
    ],
  });
}
