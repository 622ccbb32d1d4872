import { readD, readN, readSeed } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import type { Problem, SeedOption } from "../model/types.js";
import { derived } from "../random/hash.js";
import { simulate } from "../simulation/simulate.js";
import { Estimate } from "../telescoped/estimate.js";
import { Frame, type WidthOption } from "./frame.js";
import { sample } from "./sample.js";
import {
  chanceAxis,
  chanceTip,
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
 * The arguments of {@link successCurvePlot}.
 *
 * @category Types
 */
export interface SuccessCurveOptions extends Problem, SeedOption, WidthOption {
  /** If given, simulated points are drawn too, each from this many trials and a seed of its own. */
  readonly trials?: number | undefined;
}

const MOST_LINES = 20;
const POINTS_A_LINE = 150;
const SIMULATED_POINTS = 50;

/** Strategy s: take the first of the best s so far, from position r on. */
const strategy = (s: number, r: number): number[] => new Array<number>(s).fill(r);

function simulatedLayer({ n, d }: Problem, lines: number[], trials: number, seed: number): Part {
  const positions = sample(1, n, Math.max(5, Math.floor(SIMULATED_POINTS / lines.length)));
  const values = lines
    .flatMap((s) => positions.map((r) => ({ s, r })))
    .map(({ s, r }, index) => {
      // Each point has a seed of its own, so that their errors are independent.
      const own = derived(seed, index);
      return {
        s,
        r,
        chance: shown(simulate({ n, d, thresholds: strategy(s, r), trials, seed: own }).estimate),
      };
    });
  return { data: { values }, mark: { type: "point", size: 40, strokeWidth: 1.5, opacity: 1 } };
}

/**
 * The paper's Figure 1, for any `d`: the chance of success against the cutoff r, with a line for
 * each rule that takes the first of the best s so far. Past 20 rules, an even sample of them is drawn.
 *
 * @example
 * ```js
 * import { successCurvePlot } from "satisficing-secretary/plot";
 *
 * const figure1 = successCurvePlot({ n: 100, d: 2, trials: 10_000 });
 * console.log(figure1.description.startsWith("Success with a single cutoff")); // true
 * ```
 * @category Reproducing the paper
 */
export function successCurvePlot(options: SuccessCurveOptions): Plot {
  checkOptions("successCurvePlot", options);
  const n = readN(options);
  const d = readD(options, n);
  const seed = readSeed(options);
  const { trials } = options;
  const frame = new Frame(options, { axis: 7, legend: 12 });
  const lines = sample(1, d, MOST_LINES);
  const simulated = trials === undefined ? [] : [simulatedLayer({ n, d }, lines, trials, seed)];
  const estimate = new Estimate(n, d);
  const values = sample(1, n, POINTS_A_LINE).flatMap((r) =>
    lines.map((s) => ({ s, r, chance: shown(1 - estimate.failure(strategy(s, r))) })),
  );

  const palette = Object.values(COLOURS);
  const notes = [
    "Each line is a rule: from the cutoff on, take the first who is among the best few so far.",
  ];
  if (lines.length < d) notes.push(`${lines.length} of the ${count(d)} rules are drawn.`);
  if (trials !== undefined)
    notes.push(`Lines are the formula. Circles are simulations of ${count(trials)} trials.`);
  return finish(frame, `Success with a single cutoff, n = ${count(n)}, d = ${count(d)}`, notes, {
    width: frame.inner,
    height: 320,
    data: { values },
    encoding: {
      x: wholeAxis("r", "Cutoff r: the first position that can be taken", [n > 1 ? 1 : 0, n]),
      y: chanceAxis("Chance of success"),
      color: {
        field: "s",
        type: "ordinal",
        title: "Takes, so far",
        scale:
          d <= palette.length
            ? { range: palette }
            : { scheme: { name: "viridis", extent: [0, 0.9] } },
        legend: {
          symbolType: "stroke",
          symbolOpacity: 1,
          labelExpr: "datum.value == 1 ? 'the best' : 'top ' + datum.label",
          columns: frame.columns(8),
        },
      },
      tooltip: [
        wholeTip("s", "Takes any of the best"),
        wholeTip("r", "Cutoff r"),
        chanceTip("chance", "Success"),
      ],
    },
    layer: [
      { mark: { type: "line" } },
      // Unseen, but they give each point of a line its tooltip.
      { mark: { type: "circle", opacity: n > 1 ? 0 : 1, size: 60 } },
      ...simulated,
    ],
  });
}
