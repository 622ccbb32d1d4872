import { exp } from "../arithmetic/doubles.js";
import { readThresholds } from "../input/arguments.js";
import { outOfRange } from "../input/errors.js";
import { wrongType } from "../input/messages.js";
import type { Problem } from "../model/types.js";
import type { Random } from "../random/generator.js";
import { type RatedList, withProbability } from "./result.js";
import { type RandomSearchOptions, type RandomSearchResult, SearchRun } from "./run.js";

/**
 * The arguments of {@link annealingSearch}.
 *
 * @category Types
 */
export interface AnnealingOptions extends RandomSearchOptions {
  /** The paper's RescaleFactor, above 0. A larger one is colder. The default is 100 n². */
  readonly rescaleFactor?: number | undefined;
  /**
   * The `d` thresholds to start from. By default they are evenly spaced over the pool. Threshold s is
   * raised to s if it is lower, and `n + 1` is lowered to `n`, neither of which is ever worse.
   */
  readonly initial?: readonly number[] | undefined;
}

/**
 * What {@link annealingSearch} found.
 *
 * @category Types
 */
export interface AnnealingResult extends RandomSearchResult {
  /** The state in which Algorithm 2 ends. It may be worse than the best that it met. */
  readonly final: RatedList;
}

function readRescaleFactor(options: AnnealingOptions, n: number): number {
  // Near the optimum, moving a threshold by one position costs about 1/n². The default is colder.
  const { rescaleFactor = 100 * n * n } = options;
  if (typeof rescaleFactor !== "number")
    throw wrongType("rescaleFactor", "a number", rescaleFactor);
  if (rescaleFactor > 0 && rescaleFactor < Infinity) return rescaleFactor;
  throw outOfRange(
    "rescaleFactor",
    `rescaleFactor must be finite and above 0, but is ${rescaleFactor}`,
  );
}

function readStart({ initial }: AnnealingOptions, { n, d }: Problem): number[] {
  if (initial === undefined) {
    return Array.from({ length: d }, (_, index) => 1 + Math.floor(((index + 1) * n) / (d + 1)));
  }
  const thresholds = readThresholds("initial", initial, n);
  if (thresholds.length !== d) {
    throw outOfRange("initial", `initial must have d = ${d} entries, but has ${thresholds.length}`);
  }
  // Position n is never worse than "never", and it makes the value the same with takeLast.
  return thresholds.map((threshold, index) => Math.max(index + 1, Math.min(threshold, n)));
}

/**
 * Moves one threshold up or down, by at most n/4 times the share of iterations `left`. Cubing the
 * draw makes most steps short, so the walk can both cross a large pool and settle in it.
 * Thresholds in the way are pushed along.
 */
function neighbour(
  thresholds: readonly number[],
  { n, d }: Problem,
  left: number,
  random: Random,
): number[] {
  const moved = random.below(d);
  const draw = random.unit();
  const step = 1 + Math.floor((draw * draw * draw * left * n) / 4);
  const wanted = thresholds[moved] + (random.below(2) === 0 ? -step : step);
  const place = Math.max(moved + 1, Math.min(wanted, n - (d - 1 - moved)));
  return thresholds.map((threshold, index) => {
    const pushed = place + index - moved;
    if (index === moved) return place;
    return index < moved ? Math.min(threshold, pushed) : Math.max(threshold, pushed);
  });
}

/** 1/(1 + e^(loss/T)), or its limit at the last iteration, where T = 0. */
export function acceptance(loss: number, temperature: number): number {
  if (loss === 0) return 0.5;
  // Past 40 the chance is 0 or 1 to within the last bit.
  const x = loss / temperature;
  return Math.abs(x) > 40 ? Number(x < 0) : 1 / (1 + exp(x));
}

/**
 * The paper's simulated annealing (Algorithm 2). At iteration i of N the temperature is
 * T = (N − i) / (N × rescaleFactor), and the search moves to a random neighbour with
 * chance 1 / (1 + exp(loss / T)), where the loss is in the chance of success.
 *
 * It gives the best list that it met, which need not be the optimum. Its probability is correctly
 * rounded. `n` is at most 10⁶.
 *
 * @example
 * ```js
 * import { annealingSearch } from "satisficing-secretary";
 *
 * const found = annealingSearch({ n: 20, d: 3, seed: 1 });
 * console.log(found.thresholds); // [ 7, 13, 16 ]
 * console.log(found.evaluations); // 101
 * ```
 * @category Reproducing the paper
 */
export function annealingSearch(options: AnnealingOptions): AnnealingResult {
  const run = new SearchRun("annealingSearch", options);
  const { problem, iterations, random } = run;
  const rescaleFactor = readRescaleFactor(options, problem.n);
  let current = readStart(options, problem);
  let failure = run.evaluate(current);
  run.record(0, failure);
  for (let i = 1; i <= iterations; i++) {
    const left = (iterations - i) / iterations;
    const temperature = left / rescaleFactor;
    const candidate = neighbour(current, problem, left, random);
    const candidateFailure = run.evaluate(candidate);
    if (acceptance(candidateFailure - failure, temperature) > random.unit()) {
      [current, failure] = [candidate, candidateFailure];
    }
    run.record(i, failure);
  }
  return { ...run.result(), final: withProbability(problem, current, run.precision) };
}
