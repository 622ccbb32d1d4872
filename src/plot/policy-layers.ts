import type { Decimal } from "decimal.js";
import { addStretch, type Stretch, stretchAt } from "../scenario/core/schedule.js";
import { stopsOf } from "../scenario/core/windows.js";
import { figure } from "../scenario/words/phrases.js";
import { bins, sample } from "./sample.js";
import { chanceTip, COLOURS, type Part, wholeAxis, wholeTip } from "./spec.js";

/** A rule with more steps, or more runs of ranks in one, is sampled. */
const MOST_COLUMNS = 120;
const MOST_BOXES = 900;

/** The stretches, or if there are many, the one in the middle of each column. */
function visibleStretches(stretches: readonly Stretch[], to: number): readonly Stretch[] {
  if (stretches.length <= MOST_COLUMNS) return stretches;
  const columns: Stretch[] = [];
  for (const { first, last } of bins(1, to, Math.ceil(to / MOST_COLUMNS))) {
    addStretch(columns, first, last, stretchAt(stretches, Math.floor((first + last) / 2)));
  }
  return columns;
}

export function offerBoxes(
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

export function stopLayer(stretches: readonly Stretch[], to: number, x: Part, color: Part): Part {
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

export function windowLayer(boxes: readonly object[], top: number, x: Part, color: Part): Part {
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

export function cutoffLayer(
  cutoffs: readonly Decimal[],
  title: string,
  x: Part,
  color: Part,
): Part {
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
