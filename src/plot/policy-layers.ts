import type { Decimal } from "decimal.js";
import { addSpan, addStretch, type Span, type Stretch, stretchAt } from "../scenario/model/rule.js";
import { stopsOf } from "../scenario/model/windows.js";
import { figure } from "../scenario/words/phrases.js";
import { bins, sample } from "./sample.js";
import { AMOUNT_LABEL, chanceTip, COLOURS, type Part, wholeAxis, wholeTip } from "./spec.js";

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

const spanTips = (unit: string): Part[] => [
  wholeTip("first", `From ${unit.toLowerCase()}`),
  wholeTip("last", `To ${unit.toLowerCase()}`),
];

export function stopLayer(
  stretches: readonly Stretch[],
  to: number,
  unit: string,
  x: Part,
  color: Part,
): Part {
  const values = stopsOf(visibleStretches(stretches, to)).map(([first, last]) => ({
    first,
    last,
    kind: "Stop",
  }));
  return {
    data: { values },
    transform: EDGES,
    mark: { type: "rect", opacity: 0.75 },
    encoding: { x, x2: { field: "to" }, color, tooltip: spanTips(unit) },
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
      tooltip: [
        ...spanTips("Position"),
        wholeTip("best", "Best rank"),
        wholeTip("worst", "Worst rank"),
      ],
    },
  };
}

export function takesAnyone(cutoff: Decimal, prices: boolean): boolean {
  return !cutoff.isFinite() && cutoff.isNegative() !== prices;
}

/** The line of the cutoffs, which breaks where they are infinite, and a pale band where any score will do. */
export function cutoffLayers(
  cutoffs: readonly Decimal[],
  prices: boolean,
  unit: string,
  x: Part,
  color: Part,
  kind: string,
): Part[] {
  const positions = sample(1, cutoffs.length, MOST_COLUMNS);
  const values = positions.map((from) => {
    const exact = cutoffs[from - 1];
    const cutoff = exact.isFinite() ? exact.toSignificantDigits(8).toNumber() : null;
    if (cutoff === null || Number.isFinite(cutoff)) return { from, cutoff, kind };
    throw new RangeError(
      `policyPlot draws doubles, but a cutoff is ${figure(exact)}: rescale the scores`,
    );
  });
  const open: Span[] = [];
  for (const [index, first] of positions.entries()) {
    if (takesAnyone(cutoffs[first - 1], prices))
      addSpan(open, [first, (positions.at(index + 1) ?? first + 1) - 1]);
  }
  const title = prices ? "Highest price" : "Lowest score";
  const line = {
    data: { values },
    mark: { type: "line", point: { size: values.length > 50 ? 6 : 30 } },
    encoding: {
      x,
      y: {
        field: "cutoff",
        type: "quantitative",
        title,
        scale: { zero: false },
        axis: { labelExpr: AMOUNT_LABEL },
      },
      color,
      tooltip: [wholeTip("from", unit), chanceTip("cutoff", title)],
    },
  };
  const band = {
    data: { values: open.map(([first, last]) => ({ first, last })) },
    transform: EDGES,
    mark: { type: "rect", color: COLOURS.sky, opacity: 0.35 },
    encoding: { x, x2: { field: "to" }, tooltip: spanTips(unit) },
  };
  if (values.every(({ cutoff }) => cutoff === null)) return [band];
  return open.length > 0 ? [band, line] : [line];
}
