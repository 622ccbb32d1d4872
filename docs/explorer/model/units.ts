// Turns a written amount into a number in the units of the search, and says what that took.
import { Decimal } from "decimal.js";
import { type Amount, type Notation, type Numbers, valueUnder } from "./amount.js";
import { abridged, exactly } from "./format.js";
import { type Period, PERIOD_NAMES, periodNamed, PERIODS } from "./periods.js";
import { readCount } from "./reading.js";
import type { Fields } from "./state.js";

/** What the numbers of a search are. */
export interface Units extends Notation {
  /** The currency sign of prices, or "". */
  readonly sign: string;
  readonly period: Period | undefined;
  /** What marks are out of. */
  readonly top: number | undefined;
}

export function unitsOf({ kind, point, unit, period, top }: Fields): Units {
  const isPrice = kind === "price";
  return {
    kind,
    point,
    sign: isPrice ? unit.trim().slice(0, 4) : "",
    period: isPrice ? periodNamed(period) : undefined,
    top: kind === "mark" ? readCount(top) : undefined,
  };
}

/** The units of points, counts and lengths of time, which are not those of the search. */
export const plainUnits = ({ point }: Pick<Fields, "point">): Units => ({
  kind: "number",
  point,
  sign: "",
  period: undefined,
  top: undefined,
});

export interface Converted {
  /** `undefined` if the amount cannot be used. */
  readonly value: string | undefined;
  /** Why it cannot be used, or how it differs from what was written. */
  readonly remark?: string;
  /** Whether the value holds only if the person says so. */
  readonly isDoubtful?: boolean;
}

const scaled = (value: string, times: number, over: number): string =>
  new Decimal(value).times(times).div(over).toDecimalPlaces(2).toFixed();

export function converted(amount: Amount, { kind, sign, period, top }: Units): Converted {
  const { value, outOf } = amount;
  if (value === undefined || (kind === "price" && outOf !== undefined))
    return { value: undefined, remark: `“${abridged(amount.text)}” is not one number` };
  if (top !== undefined && outOf !== undefined && Number(outOf) !== top)
    return { value: scaled(value, top, Number(outOf)), remark: `converted from out of ${outOf}` };
  if (sign && amount.sign && amount.sign !== sign)
    return { value, remark: `in ${amount.sign}, and not in ${sign}`, isDoubtful: true };
  if (period && amount.period && amount.period !== period)
    return {
      value: scaled(value, PERIODS[amount.period].inYear, PERIODS[period].inYear),
      remark: `converted from ${exactly(value, sign)} a ${amount.period}`,
    };
  return { value };
}

export const isOnScale = (mark: string, top: number): boolean =>
  Number(mark) >= 0 && Number(mark) <= top;

/** The number of a candidate. No price or mark is negative, so a dash before one is a bullet. */
export function scoreOf(amount: Amount, units: Units): Converted {
  const isUnsigned = units.kind === "price" || units.kind === "mark";
  const own = converted(
    isUnsigned ? { ...amount, value: amount.value?.replace("-", "") } : amount,
    units,
  );
  return own.value !== undefined && units.top !== undefined && !isOnScale(own.value, units.top)
    ? { value: undefined, remark: `${exactly(own.value)} is not a mark out of ${units.top}` }
    : own;
}

/** Something that the person must settle. Each answer changes the fields that settle it for good. */
export interface Query {
  readonly text: string;
  readonly answers: readonly { readonly label: string; readonly changes: Partial<Fields> }[];
}

/** What must be asked before some amounts have a meaning, if anything. */
export function queryAbout(amounts: readonly Amount[], units: Units): Query | undefined {
  const digits = amounts.find(({ needsPoint }) => needsPoint)?.digits;
  if (digits !== undefined)
    return {
      text: `What does ${abridged(digits)} mean? Your answer holds for the whole search.`,
      answers: ([",", "."] as const).map((point) => {
        const value = valueUnder(point, digits);
        const meaning = value === undefined ? "It is not one number" : new Decimal(value).toFixed();
        return {
          label: `${meaning}: my decimal mark is a ${point === "," ? "comma" : "point"}`,
          changes: { point },
        };
      }),
    };
  const periodic = amounts.find(({ period }) => period);
  if (!periodic || units.kind !== "price" || units.period) return undefined;
  return {
    text: `“${abridged(periodic.text)}” is for a period. What period are your other prices for?`,
    answers: PERIOD_NAMES.map((period) => ({ label: `A ${period}`, changes: { period } })),
  };
}

/** A number looks like a slip if it lies beyond all the others by this factor. */
const FAR = 2.5;

/** The sizes of those numbers that look like slips. The page only points them out. */
export function slipsAmong(numbers: Numbers): number[] {
  const sizes = numbers
    .map((number) => Math.abs(Number(number)))
    .filter((size) => size > 0)
    .sort((a, b) => a - b);
  const last = sizes.length - 1;
  if (last < 1) return [];
  return [
    ...(sizes[1] > FAR * sizes[0] ? [sizes[0]] : []),
    ...(sizes[last] > FAR * sizes[last - 1] ? [sizes[last]] : []),
  ];
}
