import { clamp, tabulate } from "../arithmetic/lists.js";
import { about } from "../input/errors.js";
import { checkObject, checkOwnKeys, wordsOf } from "../input/keys.js";
import { wrongType } from "../input/messages.js";
import { readArray, readChoice } from "../input/primitives.js";
import { keysWhere } from "../input/scenario-keys.js";
import type { PolicySimulation } from "../scenario/types/play.js";
import { Frame, type WidthOption } from "./frame.js";
import {
  AMOUNT_LABEL,
  COLOURS,
  count,
  finish,
  type Part,
  percent,
  type Plot,
  wholeAxis,
  wholeTip,
} from "./spec.js";

// The picture of a simulation's or a replay's risk, which is drawn from its quantiles alone.

/**
 * What {@link outcomePlot} reads from a result of `simulatePolicy` or `replayPolicy`.
 *
 * @category Types
 */
export type PlayedOutcomes = Pick<
  PolicySimulation,
  "estimate" | "quantiles" | "unfilled" | "units"
>;

const RESULT_KEYS = `trials estimate standardError interval quantiles unfilled units
  plays unused promised shuffled first hindsight rival lead`;

function readFinite(name: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be finite, but is ${value}`);
  return value;
}

function readQuantiles(name: string, value: unknown): number[] {
  const entries = readArray(name, value);
  if (entries.length !== 101)
    throw new RangeError(`${name} must have 101 entries, but has ${entries.length}`);
  const list = tabulate(101, (index) => readFinite(`${name}[${index}]`, entries[index]));
  const fall = list.findIndex((entry, index) => index > 0 && entry < list[index - 1]);
  if (fall > 0) throw new RangeError(`${name} must never fall, but does at entry ${fall}`);
  return list;
}

/** Reads a result. The keys of its scenario may stand beside it, and are ignored. */
function readOutcomes(options: Record<string, unknown>): PlayedOutcomes {
  checkOwnKeys("outcomePlot", options, wordsOf(RESULT_KEYS, ...keysWhere(() => true)));
  const { quantiles, units } = options;
  checkObject("quantiles", quantiles);
  checkObject("units", units);
  return {
    estimate: about("estimate", () => readFinite("estimate", options.estimate)),
    unfilled: about("unfilled", () => readFinite("unfilled", options.unfilled)),
    quantiles: about("quantiles", () => ({
      value: readQuantiles("quantiles.value", quantiles.value),
      length: readQuantiles("quantiles.length", quantiles.length),
    })),
    units: {
      value: readChoice("units.value", units.value, ["gains", "prices"]),
      length: readChoice("units.length", units.length, ["rounds", "candidates"]),
    },
  };
}

/** A corner of a staircase of chances. */
interface Corner {
  readonly at: number;
  readonly chance: number;
}

/** The chance of at most each distinct entry of some quantiles. Entry p ends the pth hundredth. */
function chancesOfAtMost(quantiles: readonly number[]): Corner[] {
  return [...new Set(quantiles)].map((at) => ({ at, chance: quantiles.lastIndexOf(at) / 100 }));
}

/** The chance of at least each distinct entry of some quantiles. */
function chancesOfAtLeast(quantiles: readonly number[]): Corner[] {
  return [...new Set(quantiles)].map((at) => ({
    at,
    chance: Math.min(101 - quantiles.indexOf(at), 100) / 100,
  }));
}

/** A filled staircase. A rising one steps at each corner, and a falling one just after it. */
function staircase(
  corners: readonly Corner[],
  rises: boolean,
  colour: string,
  { x, title, tip }: { x: Part; title: string; tip: Part },
): Part {
  const chance = { field: "chance", type: "quantitative", title };
  const interpolate = rises ? "step-after" : "step-before";
  return {
    data: { values: corners },
    encoding: {
      x,
      y: { ...chance, scale: { domain: [0, 1] }, axis: { format: ".0%" }, stack: null },
      tooltip: [tip, { ...chance, format: ".0%" }],
    },
    layer: [
      { mark: { type: "area", interpolate, color: colour, opacity: 0.15 } },
      { mark: { type: "line", interpolate, color: colour } },
      // These marks are unseen, and are there for their tooltips.
      { mark: { type: "point", opacity: 0, size: 80 } },
    ],
  };
}

function valuePanel(quantiles: readonly number[], arePrices: boolean): Part {
  // The axis leaves out the two most extreme plays, since one freak would squeeze the rest together.
  const [low, high] = [quantiles[1], quantiles[99]];
  const margin = (high - low || Math.abs(high) || 1) / 20;
  const [from, to] = [low - margin, high + margin];
  const all = arePrices ? chancesOfAtMost(quantiles) : chancesOfAtLeast(quantiles);
  const chanceAt = (x: number): number =>
    (arePrices ? all.filter(({ at }) => at <= x).at(-1) : all.find(({ at }) => at >= x))?.chance ??
    0;
  const corners = [
    { at: from, chance: chanceAt(from) },
    ...all.filter(({ at }) => at > from && at < to),
    { at: to, chance: chanceAt(to) },
  ];
  const field = { field: "at", type: "quantitative", title: arePrices ? "Total paid" : "Value" };
  const scale = { domain: [from, to], nice: false, zero: false };
  return staircase(corners, arePrices, COLOURS.blue, {
    x: { ...field, scale, axis: { labelExpr: AMOUNT_LABEL } },
    title: arePrices ? "Chance of at most this" : "Chance of at least this",
    tip: { ...field, format: ",.6~r" },
  });
}

function lengthPanel(quantiles: readonly number[], areRounds: boolean): Part {
  const title = areRounds ? "Rounds entered" : "Candidates seen";
  const end = Math.max(quantiles[100], 1) * 1.03;
  const corners = [
    ...(quantiles[0] > 0 ? [{ at: 0, chance: 0 }] : []),
    ...chancesOfAtMost(quantiles),
    { at: end, chance: 1 },
  ];
  return staircase(corners, true, COLOURS.green, {
    x: wholeAxis("at", title, [0, end]),
    title: "Chance that it is over",
    tip: wholeTip("at", title),
  });
}

/** Gives a writer of amounts, with enough digits to tell a hundredth of the range of the plays. */
function amountWriter(quantiles: readonly number[]): (amount: number) => string {
  const [low, high] = [quantiles[1], quantiles[99]];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = high > low ? clamp(Math.ceil(Math.log10(size / (high - low))) + 3, 3, 15) : 6;
  const notation = size >= 1e15 || (size > 0 && size < 1e-6) ? "scientific" : "standard";
  return (amount) => amount.toLocaleString("en-US", { maximumSignificantDigits: digits, notation });
}

/** The chance of doing at least so well, above the chance that the search is over by each round. */
export function riskPlot(options: Record<string, unknown> & WidthOption): Plot {
  const { estimate, quantiles, unfilled, units } = readOutcomes(options);
  const frame = new Frame(options, { axis: 6 });
  const { value, length } = quantiles;
  const [arePrices, areRounds] = [units.value === "prices", units.length === "rounds"];
  const amount = amountWriter(value);
  const steps = `${count(length[50])} ${length[50] === 1 ? units.length.slice(0, -1) : units.length}`;
  const notes = [
    `The mean is ${amount(estimate)}.`,
    arePrices
      ? `Half of the searches pay at most ${amount(value[50])}, and 19 in 20 at most ${amount(value[95])}.`
      : `Half of the searches get at least ${amount(value[50])}, and 19 in 20 at least ${amount(value[5])}.`,
    `Half are over within ${steps}.`,
    `A choice is left unused in ${percent(unfilled)} of them.`,
  ];
  return finish(frame, "How the search ends", notes, {
    vconcat: [
      { width: frame.inner, height: 180, ...valuePanel(value, arePrices) },
      { width: frame.inner, height: 160, ...lengthPanel(length, areRounds) },
    ],
  });
}
