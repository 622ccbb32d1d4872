import { outOfRange } from "../../input/errors.js";
import { wilsonInterval } from "../../simulation/wilson.js";
import type { Search } from "../model/model.js";

/**
 * A game's amounts must be from 10^-100 to 10^100 in size. The square of a sum of such amounts, which
 * the variance needs, then neither overflows nor vanishes in a double.
 */
const MOST_DIGITS = 100;

/**
 * Refuses a search whose values are too large or too small for doubles. `showsScores` says that the
 * caller will see the scores as numbers, so that they must fit even where ranks pay.
 */
export function checkMagnitudes(
  caller: string,
  { units, sight }: Search,
  showsScores: boolean,
): void {
  const check = (key: string, exponent: number): void => {
    if (Math.abs(exponent) <= MOST_DIGITS) return;
    throw outOfRange(
      key,
      `${caller} works in doubles, so its amounts must be from 1e-${MOST_DIGITS} to 1e${MOST_DIGITS}, but they reach about 1e${Math.round(exponent)}: rescale them`,
    );
  };
  const largest = units.largest.toString().length - 1 - units.decimals;
  if (!sight.paysScores) check(sight.goal, largest);
  const magnitude = sight.paysScores || showsScores ? sight.magnitude() : undefined;
  if (magnitude === undefined) return;
  const hasAmounts = sight.paysScores && units.largest > 1n;
  check("distribution", hasAmounts ? Math.max(magnitude, largest) : magnitude);
}

/** The 97.5% points of Student's t with 1 to 9 degrees of freedom. */
const FEW_DEGREES = [
  12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004, 2.262157,
];

/** The 97.5% point of the normal law. */
const NORMAL = 1.959963985;

/**
 * The coefficients of Fisher's expansion of the 97.5% point of Student's t, in powers of 1/degrees
 * (Abramowitz and Stegun, 26.7.5). From 10 degrees on, the expansion is within 10^-5.
 */
const EXPANSION = [2.37227123, 2.82249862, 2.55584968, 1.58953405];

function studentQuantile(degrees: number): number {
  const expanded = NORMAL + EXPANSION.reduceRight((sum, term) => (sum + term) / degrees, 0);
  return FEW_DEGREES.at(degrees - 1) ?? expanded;
}

/** The mean of some plays' values, with its standard error and a 95% interval. */
export class Mean {
  private count = 0;
  // Sums are taken about the first value, so that a large mean does not drown the spread.
  private origin = 0;
  private sum = 0;
  private squares = 0;

  /**
   * If every value turns out to be 0 or 1, the mean is a chance, and gets Wilson's interval. Pass
   * `false` for values that are no wins and losses, such as differences, even if they look so.
   */
  constructor(private isWinOrLose: boolean = true) {}

  add(value: number): void {
    if (this.count++ === 0) this.origin = value;
    const offset = value - this.origin;
    this.sum += offset;
    this.squares += offset * offset;
    this.isWinOrLose &&= value === 0 || value === 1;
  }

  get summary(): { estimate: number; standardError: number; interval: [number, number] } {
    const { count, origin, sum, squares } = this;
    const total = origin * count + sum;
    const estimate = total / count;
    // The variance of a chance follows from its mean, so estimating it costs no degree of freedom.
    const degrees = this.isWinOrLose ? count : count - 1;
    const spread = Math.max(squares - (sum * sum) / count, 0);
    // One play says nothing about the spread.
    const standardError = count === 1 ? Infinity : Math.sqrt(spread / (count * degrees));
    const margin = studentQuantile(Math.max(count - 1, 1)) * standardError;
    const interval: [number, number] = this.isWinOrLose
      ? wilsonInterval(total, count)
      : [estimate - margin, estimate + margin];
    return { estimate, standardError, interval };
  }
}
