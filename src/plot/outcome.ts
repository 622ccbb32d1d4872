import { readD, readStrategy } from "../input/arguments.js";
import { checkObject, checkOptions } from "../input/keys.js";
import { alwaysChooses, leftoverOf, leftoverWins, type Phase, phasesOf } from "../model/phases.js";
import type { Problem, Strategy, ThresholdStrategy } from "../model/types.js";
import { Estimate, estimateSurvival } from "../telescoped/estimate.js";
import { Frame, TEXT_SIZE, type WidthOption } from "./frame.js";
import { type PlayedOutcomes, riskPlot } from "./risk.js";
import { type Bin, bins } from "./sample.js";
import {
  chanceAxis,
  chanceTip,
  colourKey,
  COLOURS,
  count,
  finish,
  GREY,
  type Part,
  percent,
  type Plot,
  shown,
  wholeAxis,
  wholeTip,
} from "./spec.js";

const RANK_BARS = 10;
const POSITION_BARS = 100;

/** The chance that nobody is chosen among the first `seen`. */
function stillLooking(phases: readonly Phase[], seen: number): number {
  return phases
    .filter(({ first }) => first <= seen)
    .reduce(
      (chance, { s, first, last }) => chance * estimateSurvival(s, first - 1, Math.min(last, seen)),
      1,
    );
}

/** The chance of choosing one of the best `rank`. */
function chanceOfTop(strategy: Strategy, rank: number): number {
  const { n, thresholds } = strategy;
  const byThresholds = 1 - new Estimate(n, rank).failure(thresholds);
  const leftover = leftoverOf(strategy);
  if (!leftover) return byThresholds;
  const reached = stillLooking(phasesOf({ n, thresholds }), n);
  return byThresholds + (reached * leftoverWins(leftover, rank)) / leftover.spread;
}

function rankBars(
  strategy: Strategy,
  d: number,
  nobody: number,
): { rank: string; chance: number; outcome: string }[] {
  const { n } = strategy;
  const width = Math.ceil(d / RANK_BARS);
  const end = Math.min(n, d + RANK_BARS * width);
  const label = ({ first, last }: Bin): string =>
    first === last ? `${first}` : `${first}–${last}`;
  let before = 0;
  const bars = [...bins(1, d, width), ...bins(d + 1, end, width)].map((bin) => {
    const chance = chanceOfTop(strategy, bin.last) - before;
    before += chance;
    return {
      rank: label(bin),
      chance: shown(chance),
      outcome: bin.last <= d ? "Success" : "Outside the goal",
    };
  });
  if (end < n)
    bars.push({ rank: "worse", chance: shown(1 - nobody - before), outcome: "Outside the goal" });
  return [...bars, { rank: "nobody", chance: shown(nobody), outcome: "Nobody" }];
}

function positionPanel(n: number, phases: readonly Phase[], frame: Frame): Part {
  const width = Math.ceil(n / POSITION_BARS);
  const values = bins(1, n, width).map(({ first, last }) => ({
    first,
    last,
    chance: shown(stillLooking(phases, first - 1) - stillLooking(phases, last)),
  }));
  const title =
    width > 1 ? `Position of the choice, in blocks of ${count(width)}` : "Position of the choice";
  return {
    width: frame.inner,
    height: 160,
    data: { values },
    transform: [
      { calculate: `datum.first - 0.5 + ${width / 12}`, as: "left" },
      { calculate: `max(datum.last + 0.5 - ${width / 12}, datum.left)`, as: "right" },
    ],
    mark: { type: "rect", color: COLOURS.green },
    encoding: {
      x: wholeAxis("left", title, [0.5, n + 0.5]),
      x2: { field: "right" },
      y: chanceAxis("Chance"),
      y2: { datum: 0 },
      tooltip: [
        wholeTip("first", "From position"),
        wholeTip("last", "To position"),
        chanceTip("chance", "Chance"),
      ],
    },
  };
}

function strategyOutcomePlot(options: Problem & ThresholdStrategy & WidthOption): Plot {
  checkOptions("outcomePlot", options, "simulatePolicy, whose result outcomePlot draws,");
  const strategy = readStrategy(options);
  const { n } = strategy;
  const d = readD(options, n);
  const phases = phasesOf(strategy);
  const nobody = stillLooking(phases, n);
  const frame = new Frame(options, { axis: 7, legend: 16 });
  // Doubles cannot tell a tiny chance of failure from none, but only these rules have none.
  const certain = d === n && alwaysChooses(phases);
  const success = Math.min(shown(chanceOfTop(strategy, d)), certain ? 1 : 1 - Number.EPSILON);
  const notes = [`Success: ${percent(success)}.`, `Nobody chosen: ${percent(nobody)}.`];
  const rankPanel = {
    width: frame.inner,
    height: 180,
    data: { values: rankBars(strategy, d, nobody) },
    mark: "bar",
    encoding: {
      x: {
        field: "rank",
        type: "ordinal",
        sort: null,
        title: "Overall rank of the choice (1 is best)",
        axis: {
          labelAngle: frame.narrow || d > 3 ? -90 : 0,
          labelOverlap: false,
          labelFontSize: frame.narrow ? 10 : TEXT_SIZE,
        },
      },
      y: chanceAxis("Chance"),
      color: colourKey("outcome", {
        Success: COLOURS.blue,
        "Outside the goal": COLOURS.orange,
        Nobody: GREY,
      }),
      tooltip: [{ field: "rank", type: "ordinal", title: "Rank" }, chanceTip("chance", "Chance")],
    },
  };
  return finish(frame, `Who is chosen, and when, n = ${count(n)}, d = ${count(d)}`, notes, {
    vconcat: [rankPanel, positionPanel(n, phases, frame)],
  });
}

/**
 * How a search ends, and when.
 *
 * For a strategy with `d`, it draws the chance of choosing each overall rank or nobody, above the
 * chance of stopping at each position. Ranks and positions are grouped where there are many.
 *
 * For a result of `simulatePolicy` or `replayPolicy`, it draws the chance of doing at least so well,
 * above the chance that the search is over by each round. For prices, doing well is paying at most so
 * much. These chances come from `quantiles`, so they move in steps of 1%, and the axis of values
 * need not reach the best and the worst 1% of the plays.
 *
 * @example
 * ```js
 * import { optimalStrategy } from "satisficing-secretary";
 * import { outcomePlot } from "satisficing-secretary/plot";
 * import { simulatePolicy } from "satisficing-secretary/scenario";
 *
 * const plot = outcomePlot(optimalStrategy({ n: 30, d: 3 }));
 * console.log(plot.description.includes("73.5%")); // true
 *
 * // Throw a die up to three times, and keep the last throw.
 * const throws = simulatePolicy({ n: 3, distribution: [1, 2, 3, 4, 5, 6], trials: 10_000 });
 * const risk = outcomePlot({ ...throws, width: 340 });
 * console.log(risk.description.includes("Half of the searches get at least 5")); // true
 * ```
 * @category Plots
 */
export function outcomePlot(
  options: ((Problem & ThresholdStrategy) | PlayedOutcomes) & WidthOption,
): Plot {
  checkObject("outcomePlot's options", options);
  return "quantiles" in options ? riskPlot(options) : strategyOutcomePlot(options);
}
