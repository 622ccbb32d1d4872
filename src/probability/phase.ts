import type { Decimal } from "decimal.js";
import { result } from "../arithmetic/decimal.js";
import { roundReal } from "../arithmetic/round.js";
import { readD, readN, readPrecision } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { readInteger } from "../input/primitives.js";
import type { PrecisionOption, Problem } from "../model/types.js";
import { phaseFormula } from "../paper/phase.js";
import { evaluate } from "../paper/working.js";
import { topGoal } from "../telescoped/goal.js";
import { strategyValue } from "../telescoped/strategy-value.js";
import { type MethodOption, usesPaper } from "./method.js";

/**
 * The arguments of {@link phaseProbability}.
 *
 * @category Types
 */
export interface PhaseOptions extends Problem, PrecisionOption, MethodOption {
  /** The worst relative rank that is taken, from 1 to `n`. It may exceed `d`. */
  readonly s: number;
  /** The paper's r: the first position of the phase, from 1 to `n + 1`. */
  readonly start: number;
  /** The paper's r′: the first position after the phase, from `start` to `n + 1`. */
  readonly end: number;
}

/**
 * The paper's P(s, r, r′): the chance of success in positions `start` to `end - 1`, taking
 * relative ranks up to `s`, given that nobody was chosen before `start` (section 2.3.6).
 *
 * Correctly rounded by the default method, for `d` and `s` up to 1,000.
 *
 * @example
 * ```js
 * import { phaseProbability } from "satisficing-secretary";
 *
 * console.log(phaseProbability({ n: 100, d: 2, s: 2, start: 51, end: 101 }).toFixed(6));
 * // 0.505051
 * ```
 * @category Reproducing the paper
 */
export function phaseProbability(options: PhaseOptions): Decimal {
  checkOptions("phaseProbability", options);
  const paper = usesPaper(options);
  const n = readN(options, paper ? LIMITS.paperN : LIMITS.n);
  const d = readD(options, n, paper ? LIMITS.paperD : LIMITS.d);
  const s = readInteger("s", options.s, 1, n);
  checkLimit("s", s, LIMITS.relativeRank);
  const start = readInteger("start", options.start, 1, n + 1);
  const end = readInteger("end", options.end, start, n + 1);
  const precision = readPrecision(options);
  if (paper) return evaluate(precision, (D) => phaseFormula(D, { n, d }, s, start, end));
  if (start === end) return result(0, precision);
  const thresholds = new Array<number>(s).fill(start);
  return roundReal(strategyValue(topGoal(n, d), thresholds, false, end - 1), precision);
}
