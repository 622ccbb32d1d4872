import { readSeed } from "../input/arguments.js";
import { mismatch } from "../input/errors.js";
import { checkCallback, readChoice } from "../input/primitives.js";
import { derived } from "../random/hash.js";
import {
  compareScores,
  readComparison,
  readScore,
  type Score,
  type Source,
  sourceOf,
} from "./scores.js";

/**
 * How to tell which of two candidates is better. Numbers, bigints, Decimals and decimal text such
 * as `"950.50"` rank themselves; anything else needs `score` or `compare`, but not both.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface RankingOptions<Candidate> {
  /** Gives a candidate's score. It is called once for each candidate read. */
  readonly score?: ((candidate: Candidate) => Score | string) | undefined;
  /**
   * Orders two candidates ascending, as for `Array.prototype.sort`. The candidates themselves are
   * kept, so a stream must give a new object each time.
   */
  readonly compare?: ((a: Candidate, b: Candidate) => number) | undefined;
  /** Which end of the order is best. The default is `"higher"`. */
  readonly prefer?: "higher" | "lower" | undefined;
  /**
   * What happens to a newcomer who equals someone earlier. With `"lose"`, the default, it ranks
   * below them, and with `"win"` above. `"random"` needs a `seed`, and is the one under which the
   * formulas still apply.
   */
  readonly ties?: "lose" | "win" | "random" | undefined;
  /** Any safe integer, for `ties: "random"`. One seed draws the same lots, so give each search its own. */
  readonly seed?: number | undefined;
}

/** What is remembered of a candidate: the score, or under `compare` the candidate itself. */
export interface Entry {
  readonly key: unknown;
  readonly position: number;
}

/** Whether a newcomer ranks above someone who came earlier. */
export type Beats = (key: unknown, position: number, earlier: Entry) => boolean;

/** A strict order on candidates. */
export interface Ranking<Candidate> {
  readonly keyOf: (candidate: Candidate, position: number) => unknown;
  /** Positive if the first key is the better, and 0 in a tie. `position` words an error. */
  readonly order: (key: unknown, other: unknown, position: number) => number;
  readonly beats: Beats;
}

function readTieBreak<Candidate>(
  options: RankingOptions<Candidate>,
): (position: number, earlier: number) => boolean {
  const ties = readChoice("ties", options.ties, ["lose", "win", "random"]);
  const seed = readSeed(options);
  if (ties !== "random") return () => ties === "win";
  if (options.seed === undefined) {
    throw mismatch(
      "seed",
      'ties "random" needs a seed, and each search needs its own: one seed always draws the same lots',
    );
  }
  // Each position holds a fixed 53-bit lot, so equals fall into one uniformly random order.
  return (position, earlier) => derived(seed, position) > derived(seed, earlier);
}

export function readRanking<Candidate>(
  options: RankingOptions<Candidate>,
  source: Source = sourceOf("candidates"),
): Ranking<Candidate> {
  const { score, compare } = options;
  checkCallback("score", score);
  checkCallback("compare", compare);
  if (score && compare) throw mismatch("compare", "give score or compare, but not both");
  const direction = readChoice("prefer", options.prefer, ["higher", "lower"]) === "higher" ? 1 : -1;
  const winsTie = readTieBreak(options);
  const order: Ranking<Candidate>["order"] = (key, other, position) =>
    direction *
    (compare
      ? readComparison(compare(key as Candidate, other as Candidate), position, source)
      : compareScores(key as Score, other as Score));
  return {
    keyOf: (candidate, position) =>
      compare
        ? candidate
        : readScore(score ? score(candidate) : candidate, position, !!score, source),
    order,
    beats: (key, position, earlier) => {
      const lead = order(key, earlier.key, position);
      return lead === 0 ? winsTie(position, earlier.position) : lead > 0;
    },
  };
}
