import { type Frame, TEXT_SIZE, wrap } from "./frame.js";

/**
 * A Vega-Lite spec that versions 5 and 6 both draw: plain JSON, with its data inside. It also has
 * a `Symbol.for("Jupyter.display")` method, so a Deno notebook draws it, or a copy changed by
 * spreading, when it is a cell's last value. What it holds may change between versions.
 *
 * @category Types
 */
export interface Plot {
  /** The Vega-Lite schema that the spec follows. */
  readonly $schema: string;
  /** What the plot shows, for screen readers. */
  readonly description: string;
  /** The rest of the spec. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would forbid a cast to Vega-Lite's own type.
  readonly [key: string]: any;
}

/** A piece of a Vega-Lite spec. */
export type Part = Record<string, unknown>;

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const COLOURS = {
  blue: "#0072B2",
  vermilion: "#D55E00",
  green: "#009E73",
  purple: "#CC79A7",
  orange: "#E69F00",
  sky: "#56B4E9",
  black: "#000000",
};

export const GREY = "#999999";

/** Drops the digits that no plot can show, and the noise of doubles around 0. */
export function shown(chance: number): number {
  return chance < 1e-13 ? 0 : Number(chance.toPrecision(6));
}

/** A whole number for a title: 1,000 or 1e15. */
export function count(value: number): string {
  const short = value.toExponential().replace("+", "");
  return value >= 1e7 && short.length < 8 ? short : value.toLocaleString("en-US");
}

/** An axis of whole numbers, such as positions, that covers `domain` exactly. */
export function wholeAxis(field: string, title: string, domain: [number, number]): Part {
  const few = domain[1] - domain[0] <= 10;
  const values = Array.from({ length: 11 }, (_, index) => Math.ceil(domain[0]) + index);
  return {
    field,
    title,
    type: "quantitative",
    scale: { domain, nice: false, zero: false },
    axis: {
      format: domain[1] >= 1e9 ? ".2~e" : domain[1] >= 1e5 ? "~s" : ",d",
      tickCount: few ? 11 : undefined,
      values: few ? values : undefined,
    },
  };
}

/** Writes an amount on an axis out, as in 450,000, unless that takes more than nine letters. */
export const AMOUNT_LABEL =
  "length(format(datum.value, ',.8~r')) > 9 ? format(datum.value, '.4~g') : format(datum.value, ',.8~r')";

/** A vertical axis of chances, whose labels have at most 7 letters. */
export function chanceAxis(title: string): Part {
  const labelExpr = "format(datum.value, datum.value > 0 && datum.value < 0.001 ? '.1~e' : '.3~g')";
  return { field: "chance", type: "quantitative", title, axis: { labelExpr } };
}

/** A channel whose colours have a legend. */
export function colourKey(field: string, colours: Record<string, string>): Part {
  const scale = { domain: Object.keys(colours), range: Object.values(colours) };
  return { field, type: "nominal", title: null, scale };
}

export function wholeTip(field: string, title: string): Part {
  return { field, title, type: "quantitative", format: ",d" };
}

export function chanceTip(field: string, title: string): Part {
  return { field, title, type: "quantitative", format: ".6~g" };
}

/** The most letters in a label of a {@link wholeAxis} that reaches `top`. */
export function lettersUpTo(top: number): number {
  return top >= 1e9 ? 8 : top >= 1e5 ? 5 : Math.ceil(top).toLocaleString("en-US").length;
}

/** Adds what every plot shares, and wraps its text to the frame. */
export function finish(frame: Frame, text: string, notes: string[], body: Part): Plot {
  const titleSize = frame.narrow ? 13 : 15;
  const lines = (all: string[]): string | string[] => (all.length === 1 ? all[0] : all);
  const spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v5.json",
    description: `${text}. ${notes.join(" ")}`,
    title: {
      text: lines(wrap(text, frame.outer, titleSize)),
      subtitle: lines(notes.flatMap((note) => wrap(note, frame.outer))),
      anchor: "start",
      frame: "bounds",
      offset: 12,
    },
    background: "white",
    config: {
      view: { stroke: null },
      axis: {
        gridColor: "#eeeeee",
        labelFontSize: TEXT_SIZE,
        titleFontSize: TEXT_SIZE,
        titleFontWeight: "normal",
      },
      axisX: { tickCount: frame.narrow ? 4 : 6, labelSeparation: 6, labelFlush: 20 },
      axisY: { tickCount: 5 },
      legend: {
        orient: frame.narrow ? "bottom" : "right",
        direction: "vertical",
        labelFontSize: TEXT_SIZE,
        labelLimit: 0,
        titleFontSize: TEXT_SIZE,
        titleFontWeight: "normal",
      },
      title: { fontSize: titleSize, subtitleFontSize: TEXT_SIZE, subtitleColor: "#555555" },
    },
    ...body,
  };
  const wrapAxisTitle = (key: string, value: unknown): unknown => {
    const title = key === "x" && (value as Part | undefined)?.title;
    return typeof title === "string"
      ? { ...(value as Part), title: lines(wrap(title, frame.inner)) }
      : value;
  };
  // The round trip drops `undefined`, and leaves no part shared with another plot.
  const plot = JSON.parse(JSON.stringify(spec, wrapAxisTitle)) as Plot;
  return { ...plot, [Symbol.for("Jupyter.display")]: display };
}

/** It reads `this`, so a copy made by spreading shows itself and not the original. */
function display(this: Plot): Record<string, unknown> {
  return {
    "application/vnd.vegalite.v5+json": Object.fromEntries(Object.entries(this)),
    "text/plain": this.description,
  };
}

/** A chance as a percentage that never rounds to certainty or to nothing. */
export function percent(chance: number): string {
  const text = (100 * chance).toFixed(1);
  if (chance > 0 && Number(text) === 0) return "under 0.1%";
  return chance < 1 && Number(text) === 100 ? "over 99.9%" : `${text}%`;
}
