import { readInteger } from "../input/primitives.js";

/**
 * The size of a plot.
 *
 * @category Types
 */
export interface WidthOption {
  /**
   * The whole picture, with its title, axes and legend, fits in this many pixels, from 300 to
   * 10,000. The default is 720.
   */
  readonly width?: number | undefined;
}

const DEFAULT_WIDTH = 720;

/** From this width on, a legend stands beside the plot, and otherwise below it. */
const WIDE = 600;

export const TEXT_SIZE = 12;

/** Where Vega cannot measure text, it takes a letter to be this share of its size. Real ones are less. */
const LETTER = 0.8;

/** Vega's padding on both sides, and marks that stick out at the right. */
const PADDING = 22;

/** The title of the vertical axis, its ticks and the gaps between. */
const AXIS = 26;

/** A legend's symbol, and the gaps around it. */
const SYMBOL = 44;

const textWidth = (letters: number, size: number = TEXT_SIZE): number =>
  Math.ceil(letters * size * LETTER);

export function readWidth({ width = DEFAULT_WIDTH }: WidthOption): number {
  return readInteger("width", width, 300, 10_000);
}

/** Breaks text between words into lines that fit in `pixels`. */
export function wrap(text: string, pixels: number, size: number = TEXT_SIZE): string[] {
  const lines: string[] = [];
  // An equation such as "n = 15 to 40" stays on one line, if it fits there.
  const words = text
    .split(/(?<!=|\d to) (?!=|to \d)/)
    .flatMap((word) => (textWidth(word.length, size) <= pixels ? [word] : word.split(" ")));
  for (const word of words) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && textWidth(longer.length, size) <= pixels)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** How a picture's width is shared out. Vega-Lite sizes only the area inside the axes. */
export class Frame {
  /** The room for the title. */
  readonly outer: number;
  /** The width inside the axes. */
  readonly inner: number;
  readonly narrow: boolean;

  /** `letters` has the length of the longest label on the vertical axis, and in the legend. */
  constructor(options: WidthOption, letters: { axis: number; legend?: number }) {
    const width = readWidth(options);
    this.narrow = width < WIDE;
    this.outer = width - PADDING;
    const legend =
      this.narrow || letters.legend === undefined ? 0 : textWidth(letters.legend) + SYMBOL;
    this.inner = this.outer - AXIS - textWidth(letters.axis) - legend;
  }

  /** How many legend entries of so many letters stand side by side. */
  columns(letters: number): number {
    return this.narrow
      ? Math.max(1, Math.floor(this.inner / (textWidth(letters) + SYMBOL - 14)))
      : 1;
  }

  /** A legend's label below the plot, with line breaks. */
  label(text: string): string {
    return wrap(text, this.inner - SYMBOL / 2).join("\n");
  }
}
