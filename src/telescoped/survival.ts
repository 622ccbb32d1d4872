import type { Fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";

/** How many factors are left above and below the line in (t)_s / (u)_s. */
export function survivalFactors(s: number, t: number, u: number): number {
  return Math.min(s, u - t);
}

/** (t)_s / (u)_s: the chance that no position in t + 1, …, u has relative rank s or better. */
export function survival(s: number, t: number, u: number): Fraction {
  const factors = survivalFactors(s, t, u);
  return { numerator: falling(Math.min(t, u - s), factors), denominator: falling(u, factors) };
}
