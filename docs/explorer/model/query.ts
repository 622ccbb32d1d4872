import { Decimal } from "decimal.js";
import { OUTLIER } from "./form.js";
import { count, readBack } from "./format.js";
import { hasOutlier } from "./reading.js";
import { currencyIn, type Numbers, type Period, PERIODS, periodsIn } from "./spelling.js";

// What must be asked before typed numbers join a search.

/** A question about some numbers. Each answer has those to take. */
export interface Query {
  readonly text: string;
  readonly answers: readonly { readonly label: string; readonly numbers: Numbers }[];
}

/** What a new number should resemble. */
export interface Context {
  readonly neighbours: Numbers;
  readonly unit: string;
  readonly period: string;
}

const isPeriod = (word: string): word is Period => word in PERIODS;

/** The question to ask about numbers that were read from a text, or `undefined` if they can be taken as they are. */
export function queryAbout(
  text: string,
  numbers: Numbers,
  { neighbours, unit, period }: Context,
): Query | undefined {
  const [sign, own] = [currencyIn(text), periodsIn(text).at(0)];
  const shown = readBack(numbers, sign || unit);
  const answers = [
    {
      label: numbers.length > 1 ? `Yes, add these ${count(numbers.length)}` : `Yes, it is ${shown}`,
      numbers,
    },
  ];
  if (own && isPeriod(period) && own !== period) {
    const converted = numbers.map((number) =>
      new Decimal(number).times(PERIODS[own]).div(PERIODS[period]).toDecimalPlaces(2).toFixed(),
    );
    return {
      text: `That is by the ${own}, and the others are by the ${period}.`,
      answers: [
        {
          label: `Count it as ${readBack(converted, sign || unit)} a ${period}`,
          numbers: converted,
        },
      ],
    };
  }
  if (sign && unit && sign !== unit)
    return {
      text: `That is in ${sign}, and the others are in ${unit}. Convert it, unless it is a slip.`,
      answers: [{ label: `Count it as ${readBack(numbers, unit)}`, numbers }],
    };
  if (hasOutlier(numbers, neighbours))
    return { text: `Read as ${shown}. ${OUTLIER} Is it right?`, answers };
  return numbers.length > 1
    ? { text: `Read as ${shown}. Did you see each of them in this search?`, answers }
    : undefined;
}
