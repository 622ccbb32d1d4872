import { Decimal } from "decimal.js";
import { OUTLIER } from "./form.js";
import { count, readBack } from "./format.js";
import { hasOutlier } from "./reading.js";
import { currencyIn, type Numbers, type Period, PERIODS, periodsIn, scalesIn } from "./spelling.js";
import type { Fields } from "./state.js";

// What must be asked before typed numbers join a search.

/** A question about some numbers. Each answer has those to take, and may say what period all prices are for. */
export interface Query {
  readonly text: string;
  readonly answers: readonly {
    readonly label: string;
    readonly numbers: Numbers;
    readonly period?: Period;
  }[];
}

/** What a new number should resemble. */
export interface Context {
  readonly neighbours: Numbers;
  readonly unit: string;
  readonly period: string;
  /** What the marks are out of, or "". */
  readonly scale: string;
}

const isPeriod = (word: string): word is Period => word in PERIODS;

/** The question to ask about numbers that were read from a text, or `undefined` if they can be taken as they are. If their digits are confirmed, only their unit is in doubt. */
export function queryAbout(
  text: string,
  numbers: Numbers,
  { neighbours, unit, period, scale }: Context,
  isConfirmed: boolean = false,
): Query | undefined {
  const [sign, own] = [currencyIn(text), periodsIn(text).at(0)];
  const shown = readBack(numbers, sign || unit);
  const answers = [
    {
      label: numbers.length > 1 ? `Yes, add these ${count(numbers.length)}` : `Yes, it is ${shown}`,
      numbers,
    },
  ];
  const scaled = (times: number, over: number): Numbers =>
    numbers.map((number) =>
      new Decimal(number).times(times).div(over).toDecimalPlaces(2).toFixed(),
    );
  if (own && own !== period && (isPeriod(period) || neighbours.length > 0)) {
    const options = isPeriod(period) ? [period] : (Object.keys(PERIODS) as Period[]);
    return {
      text: `That is by the ${own}${isPeriod(period) ? `, and the others are by the ${period}.` : ". What period are the others for?"}`,
      answers: options.map((other) => {
        const converted = scaled(PERIODS[own], PERIODS[other]);
        return {
          label: `${isPeriod(period) ? "Count" : `A ${other}: count`} it as ${readBack(converted, sign || unit)} a ${other}`,
          numbers: converted,
          period: other,
        };
      }),
    };
  }
  const outOf = scalesIn(text).at(0);
  if (outOf && scale && outOf !== scale) {
    const converted = scaled(Number(scale), Number(outOf));
    return {
      text: `That is out of ${outOf}, and the others are out of ${scale}.`,
      answers: [
        { label: `Count it as ${readBack(converted, "")} out of ${scale}`, numbers: converted },
      ],
    };
  }
  if (sign && unit && sign !== unit)
    return {
      text: `That is in ${sign}, and the others are in ${unit}. Convert it, unless it is a slip.`,
      answers: [{ label: `Count it as ${readBack(numbers, unit)}`, numbers }],
    };
  if (isConfirmed) return undefined;
  if (hasOutlier(numbers, neighbours))
    return { text: `Read as ${shown}. ${OUTLIER} Is it right?`, answers };
  return numbers.length > 1
    ? { text: `Read as ${shown}. Did you see each of them in this search?`, answers }
    : undefined;
}

/** What a text shows of the whole search, where nothing was known of that. */
export function learntFrom(
  text: string,
  { unit, period, scale }: Context,
  said?: Period,
): Partial<Fields> {
  const [sign, own, outOf] = [
    currencyIn(text),
    said ?? periodsIn(text).at(0),
    scalesIn(text).at(0),
  ];
  return {
    ...(sign && !unit && { unit: sign }),
    ...(own && !period && { period: own }),
    ...(outOf && !scale && { marks: outOf }),
  };
}
