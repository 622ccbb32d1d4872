/**
 * Probabilities, optimal thresholds, searches, simulation, and a rule for real candidates.
 *
 * @module satisficing-secretary
 */

export { Decimal } from "decimal.js";

export type { Fraction } from "./arithmetic/fraction.js";
export type {
  Pool,
  PrecisionOption,
  Problem,
  Progress,
  ProgressOption,
  SeedOption,
  TakeLastOption,
  ThresholdStrategy,
} from "./problem/types.js";

export { binomial } from "./paper/binomial.js";
export { classicProbability, type CutoffOptions } from "./paper/classic.js";
export { selectionProbability, type SelectionProbabilityOptions } from "./paper/selection.js";
export {
  type TopTwoAdaptiveOptions,
  topTwoAdaptiveProbability,
  topTwoRelaxedProbability,
  type TopTwoStrictOptions,
  topTwoStrictProbability,
} from "./paper/top-two.js";

export type { MethodOption } from "./formulas/method.js";
export { type PhaseOptions, phaseProbability } from "./formulas/phase.js";
export {
  exactSuccessProbability,
  failureProbability,
  type ProbabilityOptions,
  type SuccessOptions,
  successProbability,
} from "./formulas/success.js";

export { simulate, type SimulationOptions, type SimulationResult } from "./simulation/simulate.js";
