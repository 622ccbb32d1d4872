import type { Search } from "../model/model.js";
import type { PolicySimulation } from "../types/play.js";
import { Mean } from "./mean.js";
import { percentilesOf } from "./percentiles.js";

/** Quantiles come from at most this many plays, so that memory does not grow with `trials`. */
const MOST_KEPT = 1e6;

/** Collects what some plays earned, how long they took, and whether they filled every choice. */
export class Outcomes {
  private readonly mean = new Mean();
  private readonly values: Float64Array;
  private readonly lengths: Float64Array;
  private added = 0;
  private unfilled = 0;

  /** `count` is the number of plays that will be added. */
  constructor(
    private readonly search: Search,
    count: number,
  ) {
    this.values = new Float64Array(Math.min(count, MOST_KEPT));
    this.lengths = new Float64Array(this.values.length);
  }

  add(value: number, length: number, isFilled: boolean): void {
    const index = this.added++;
    this.mean.add(value);
    if (!isFilled) this.unfilled++;
    if (index >= MOST_KEPT) return;
    this.values[index] = value;
    this.lengths[index] = length;
  }

  get summary(): Omit<PolicySimulation, "trials" | "seed"> {
    const { direction, rounds } = this.search;
    return {
      ...this.mean.summary,
      quantiles: { value: percentilesOf(this.values), length: percentilesOf(this.lengths) },
      units: {
        value: direction < 0n ? "prices" : "gains",
        length: rounds ? "rounds" : "candidates",
      },
      unfilled: this.unfilled / this.added,
    };
  }
}
