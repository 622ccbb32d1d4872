import type { Distribution } from "../../../src/scenario/index.js";
import type { Numbers } from "./spelling.js";

// The usual prices that someone types are a sample, and not the only prices there are.

/** A longer list stands for itself. */
const SHORT = 50;

export const areMarks = (numbers: Numbers): boolean =>
  numbers.map(Number).every((mark) => Number.isInteger(2 * mark) && mark >= 0 && mark <= 10);

export interface Fitted {
  readonly distribution: Distribution;
  readonly sd: number;
  /** Whether the whole market may be off the list, which a fixed scale of marks cannot be. */
  readonly mayMove: boolean;
}

function momentsOf(values: readonly number[]): [mean: number, sd: number] {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return [
    mean,
    Math.sqrt(
      values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / Math.max(values.length - 1, 1),
    ),
  ];
}

/** A short list becomes a lognormal law if its prices are positive and within a few times each other, and otherwise a normal one. */
export function lawOf(numbers: Numbers, isScale: boolean): Fitted {
  const values = numbers.map(Number);
  const [[mean, sd], [mu, sigma]] = [momentsOf(values), momentsOf(values.map(Math.log))];
  const mayMove = !isScale && !areMarks(numbers) && new Set(values).size > 1;
  const [centre, width, m, s] = [mean, sd, mu, sigma].map((value) => Number(value.toPrecision(9)));
  const smooth =
    sigma < 1 ? { lognormal: { mu: m, sigma: s } } : { normal: { mean: centre, sd: width } };
  return {
    distribution: mayMove && values.length < SHORT ? smooth : numbers,
    sd: Number(sd.toPrecision(3)),
    mayMove,
  };
}
