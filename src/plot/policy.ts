import type { Decimal } from "decimal.js";
import { addStretch, type Stretch, stretchAt } from "../scenario/core/schedule.js";
import { stopsOf } from "../scenario/core/windows.js";
import { stateRule } from "../scenario/methods.js";
import { readPolicy } from "../scenario/read/rule.js";
import type { PolicyOptions } from "../scenario/rule-types.js";
import { figure } from "../scenario/words/phrases.js";
import { Frame, readWidth, TEXT_SIZE, type WidthOption } from "./frame.js";
import { bins, sample } from "./sample.js";
import {
  chanceTip,
  colourKey,
  COLOURS,
  count,
  finish,
  lettersUpTo,
  type Part,
  type Plot,
  wholeAxis,
  wholeTip,
} from "./spec.js";

const MOST_PANELS = 4;

/** A rule with more steps, or more runs of ranks in one, is sampled. */
const MOST_COLUMNS = 120;
const MOST_BOXES = 900;

const KINDS = { "Make an offer": COLOURS.blue, Stop: COLOURS.orange };

/** The stretches, or if there are many, the one in the middle of each column. */
function visibleStretches(stretches: readonly Stretch[], to: number): readonly Stretch[] {
  if (stretches.length <= MOST_COLUMNS) return stretches;
  const columns: Stretch[] = [];
  for (const { first, last } of bins(1, to, Math.ceil(to / MOST_COLUMNS))) {
    addStretch(columns, first, last, stretchAt(stretches, Math.floor((first + last) / 2)));
  }
  return columns;
}

function offerBoxes(
  stretches: readonly Stretch[],
  to: number,
): { first: number; last: number; best: number; worst: number }[] {
  const visible = visibleStretches(stretches, to).filter(({ quits }) => !quits);
  // A run that takes anyone widens with the position, so it is drawn in steps.
  const steps = visible.flatMap((stretch) =>
    stretch.runs.some(([, worst]) => worst > stretch.first)
      ? bins(stretch.first, stretch.last, Math.ceil(to / MOST_COLUMNS)).map((bin) => ({
          ...stretch,
          ...bin,
        }))
      : [stretch],
  );
  const each = Math.max(2, Math.floor(MOST_BOXES / steps.length));
  return steps.flatMap(({ first, last, runs }) => {
    const possible = runs.filter(([best]) => best <= last);
    return sample(0, possible.length - 1, each).map((index) => ({
      first,
      last,
      best: possible[index][0],
      worst: Math.min(possible[index][1], last),
    }));
  });
}

const EDGES = [
  { calculate: "datum.first - 0.5", as: "from" },
  { calculate: "datum.last + 0.5", as: "to" },
];

const POSITION_TIPS = [
  /* @__PURE__ */ wholeTip("first", "From position"),
  /* @__PURE__ */ wholeTip("last", "To position"),
];

function stopLayer(stretches: readonly Stretch[], to: number, x: Part, color: Part): Part {
  const values = stopsOf(visibleStretches(stretches, to)).map(([first, last]) => ({
    first,
    last,
    kind: "Stop",
  }));
  return {
    data: { values },
    transform: EDGES,
    mark: { type: "rect", opacity: 0.75 },
    encoding: { x, x2: { field: "to" }, color, tooltip: POSITION_TIPS },
  };
}

function windowLayer(boxes: readonly object[], top: number, x: Part, color: Part): Part {
  const y = wholeAxis("low", "Rank so far", [0.5, top + 0.5]);
  return {
    data: { values: boxes },
    transform: [
      ...EDGES,
      { calculate: "datum.best - 0.5", as: "low" },
      { calculate: "datum.worst + 0.5", as: "high" },
      { calculate: "'Make an offer'", as: "kind" },
    ],
    // The stroke keeps a box of one position in sight, and hides the seams between boxes.
    mark: { type: "rect", stroke: COLOURS.blue, strokeWidth: 0.7 },
    encoding: {
      x,
      x2: { field: "to" },
      y,
      y2: { field: "high" },
      color,
      tooltip: [...POSITION_TIPS, wholeTip("best", "Best rank"), wholeTip("worst", "Worst rank")],
    },
  };
}

function cutoffLayer(cutoffs: readonly Decimal[], title: string, x: Part, color: Part): Part {
  const values = sample(1, cutoffs.length, MOST_COLUMNS).map((from) => {
    const cutoff = cutoffs[from - 1].toSignificantDigits(8).toNumber();
    if (Number.isFinite(cutoff)) return { from, cutoff, kind: "Make an offer" };
    throw new RangeError(
      `policyPlot draws doubles, but a cutoff is ${figure(cutoffs[from - 1])}: rescale the scores`,
    );
  });
  return {
    data: { values },
    mark: { type: "line", point: { size: values.length > 50 ? 6 : 30 } },
    encoding: {
      x,
      y: {
        field: "cutoff",
        type: "quantitative",
        title,
        scale: { zero: false },
        axis: { format: ".5~g" },
      },
      color,
      tooltip: [wholeTip("from", "Position"), chanceTip("cutoff", title)],
    },
  };
}

/**
 * A scenario's rule: the relative ranks that get an offer at each position, or with a distribution
 * its cutoffs, and where it stops. With no rule given, it draws the best one.
 *
 * There is a panel for each number of choices left, or for four of them. A rule with many steps is
 * sampled, so the plot stays small at any `n`.
 *
 * @throws TypeError with `recall`, whose rule depends on everyone within reach: use `decide`.
 * @example
 * ```js
 * import { policyPlot } from "satisficing-secretary/plot";
 *
 * const plot = policyPlot({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33, width: 340 });
 * plot.description.startsWith("When to make an offer, n = 15 to 40"); // true
 * ```
 * @category Plots
 */
export function policyPlot(options: PolicyOptions & WidthOption): Plot {
  const { model, given, budget } = readPolicy("policyPlot", options, "width");
  if (model.recall > 0) {
    throw new TypeError(
      "policyPlot cannot draw a rule with recall, which depends on everyone within reach: use decide",
    );
  }
  readWidth(options);
  const { from, to } = model.sizes;
  const { schedule, cutoffs } = stateRule(model, given, budget);
  const lefts = sample(1, model.choices, MOST_PANELS).reverse();
  const boxes = lefts.map((left) => (cutoffs ? [] : offerBoxes(schedule[left - 1], to)));
  const top = Math.max(1, ...boxes.flat().map(({ worst }) => worst));
  const stops = lefts.some((left) => schedule[left - 1].some(({ quits }) => quits));
  const frame = new Frame(options, {
    axis: cutoffs ? 9 : lettersUpTo(top),
    legend: stops ? 13 : undefined,
  });
  const color = { ...colourKey("kind", KINDS), legend: stops ? { symbolStrokeWidth: 0 } : null };
  const x = wholeAxis("from", "Position", [0.5, to + 0.5]);
  const prices = model.direction < 0n;
  const panels = lefts.map((left, index) => ({
    title:
      lefts.length > 1 ? { text: `${count(left)} left to choose`, fontSize: TEXT_SIZE } : undefined,
    width: frame.inner,
    height: lefts.length > 1 ? 130 : 220,
    layer: [
      cutoffs
        ? cutoffLayer(cutoffs[left - 1], prices ? "Highest price" : "Lowest score", x, color)
        : windowLayer(boxes[index], top, x, color),
      ...(stops ? [stopLayer(schedule[left - 1], to, x, color)] : []),
    ],
  }));

  const notes = [
    cutoffs
      ? `Offer where the ${prices ? "price is on or below" : "score is on or above"} the line.`
      : "Offer to a candidate in the blue area. Rank 1 is the best so far.",
  ];
  if (stops) notes.push("Stop rather than see a candidate in the orange band.");
  if (lefts.length < model.choices)
    notes.push(`${lefts.length} of the ${count(model.choices)} rules are drawn.`);
  const size = from === to ? count(to) : `${count(from)} to ${count(to)}`;
  return finish(frame, `When to make an offer, n = ${size}`, notes, { vconcat: panels });
}
