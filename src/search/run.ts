import { readFinder, readSeed } from "../input/arguments.js";
import { LIMITS } from "../input/limits.js";
import { readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import type { EchoedProblem } from "../model/finder.js";
import type { SeedOption } from "../model/types.js";
import { Random } from "../random/generator.js";
import { Estimate } from "../telescoped/estimate.js";
import { type SearchOptions, type SearchResult, withProbability } from "./result.js";

/**
 * The arguments that the random searches share.
 *
 * @category Types
 */
export interface RandomSearchOptions extends SearchOptions, SeedOption {
  /** How many steps to take. The default is the paper's 100. */
  readonly iterations?: number | undefined;
}

/**
 * A search's chances of success at one moment, in doubles.
 *
 * @category Types
 */
export interface TraceRow {
  /** Steps taken so far. The start is 0. */
  readonly iteration: number;
  /** The list that the search stands on; in a swarm, the best particle's. */
  readonly current: number;
  /** The best list met so far. */
  readonly best: number;
}

/**
 * The best list that a random search met, and how it got there.
 *
 * @category Types
 */
export interface RandomSearchResult extends SearchResult {
  /** From the start to the last iteration, thinned to about 500 rows on long runs. */
  readonly trace: readonly TraceRow[];
  /** The seed that repeats this run. */
  readonly seed: number;
}

const PAPER_ITERATIONS = 100;
const TRACE_ROWS = 500;

/** One run of a random search: its arguments, its count of evaluations, its best list and trace. */
export class SearchRun {
  readonly problem: EchoedProblem;
  readonly precision: number;
  readonly iterations: number;
  readonly random: Random;
  private readonly seed: number;
  private readonly report: (done: number) => void;
  private readonly estimate: Estimate;
  private readonly trace: TraceRow[] = [];
  private evaluations = 0;
  private best: { thresholds: readonly number[]; failure: number } = {
    thresholds: [],
    failure: Infinity,
  };

  constructor(caller: string, options: RandomSearchOptions) {
    ({ problem: this.problem, precision: this.precision } = readFinder(
      caller,
      options,
      LIMITS.searchN,
    ));
    this.iterations = readCount("iterations", options.iterations, PAPER_ITERATIONS);
    this.seed = readSeed(options);
    this.report = readProgress(options, this.iterations);
    this.random = new Random(this.seed);
    this.estimate = new Estimate(this.problem.n, this.problem.d);
  }

  /** The chance that a list fails. The run keeps the list if it is the best so far. */
  evaluate(thresholds: readonly number[]): number {
    const failure = this.estimate.failure(thresholds);
    this.evaluations++;
    if (failure < this.best.failure) this.best = { thresholds, failure };
    return failure;
  }

  /** Ends an iteration, in which the search has come to a list with this chance of failing. */
  record(iteration: number, failure: number): void {
    if (
      iteration % Math.ceil(this.iterations / TRACE_ROWS) === 0 ||
      iteration === this.iterations
    ) {
      this.trace.push({ iteration, current: 1 - failure, best: 1 - this.best.failure });
    }
    this.report(iteration);
  }

  result(): RandomSearchResult {
    const { problem, evaluations, trace, seed } = this;
    return {
      ...problem,
      ...withProbability(problem, this.best.thresholds, this.precision),
      evaluations,
      trace,
      seed,
    };
  }
}
