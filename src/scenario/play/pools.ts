import { toDouble } from "../../arithmetic/fraction.js";
import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import type { Search, Sizes } from "../core/model.js";
import { indexDrawer, inProportion } from "../laws/finite.js";
import { meritsOfScores } from "../sights/merits.js";

/** How the candidates of a pool and of its past compare. The past comes first, and higher is better. */
export interface Standing {
  /** Equal candidates have equal merits. */
  readonly merits: Float64Array;
  /** The same as the searcher sees them, after any lots have been drawn between equals. */
  readonly order: Float64Array;
  /** Whether a newcomer ranks above an equal in that order. */
  readonly winsTies: boolean;
  /** Whether the merits are 1, 2, 3 and so on, in some order. */
  readonly isPermutation: boolean;
}

/** The candidates of one search. */
export interface Pool {
  readonly size: number;
  /** `undefined` where neither the rule nor the goal needs a rank. */
  readonly standing: Standing | undefined;
  /** Gives the score at a position of the pool, where scores are seen. Positions are asked for in order. */
  readonly scoreAt: ((position: number) => Score) | undefined;
}

/** How likely each size is, over the likeliest. */
function weightsOf(from: number, to: number, shape: NonNullable<Sizes["shape"]>): number[] {
  if ("weights" in shape) return inProportion(shape.weights);
  const mean = Math.min(toDouble(shape.poisson), 1e300);
  const mode = Math.max(from, Math.min(Math.floor(mean), to));
  const weights = new Array<number>(to - from + 1).fill(1);
  for (let size = mode + 1; size <= to; size++)
    weights[size - from] = (weights[size - from - 1] * mean) / size;
  for (let size = mode; size > from; size--)
    weights[size - from - 1] = (weights[size - from] * size) / mean;
  return weights;
}

export function sizeDrawer({ from, to, shape }: Sizes, random: Random): () => number {
  if (from === to) return () => to;
  if (!shape) return () => from + random.below(to - from + 1);
  const draw = indexDrawer(weightsOf(from, to, shape));
  return () => from + draw(random);
}

/** Fills the last `count` entries of a list at random from the whole of it. `swap` exchanges two entries. */
export function shuffleEnd(
  length: number,
  count: number,
  random: Random,
  swap: (a: number, b: number) => void,
): void {
  for (let at = length - 1; at >= Math.max(length - count, 1); at--) swap(at, random.below(at + 1));
}

export function swapIn(list: Record<number, unknown>, a: number, b: number): void {
  const held = list[a];
  list[a] = list[b];
  list[b] = held;
}

/** Fills a list with 1, 2, 3 and so on, of which the last `count` are drawn at random. */
export function dealRanks<List extends Record<number, number> & { length: number }>(
  list: List,
  count: number,
  random: Random,
): List {
  for (let index = 0; index < list.length; index++) list[index] = index + 1;
  shuffleEnd(list.length, count, random, (a, b) => {
    swapIn(list, a, b);
  });
  return list;
}

/** Deals a fresh pool, with a fresh past, at each call. Unless it is `ranked`, a score is drawn only when it is seen. */
export function dealerOf(
  { sizes, laws, past }: Search,
  ranked: boolean,
  random: Random,
): () => Pool {
  const drawSize = sizeDrawer(sizes, random);
  const room = new Float64Array(laws ? 0 : past + sizes.to);
  return () => {
    const size = drawSize();
    if (!laws) {
      const merits = dealRanks(room.subarray(0, past + size), size, random);
      return {
        size,
        standing: { merits, order: merits, winsTies: true, isPermutation: true },
        scoreAt: undefined,
      };
    }
    const scores: Score[] = [];
    const scoreAt = (position: number): Score => {
      while (scores.length < position) scores.push(laws.at(scores.length + 1).draw(random));
      return scores[position - 1];
    };
    if (!ranked) return { size, standing: undefined, scoreAt };
    scoreAt(size);
    const merits = meritsOfScores(scores, Number(laws.direction));
    return {
      size,
      standing: { merits, order: merits, winsTies: true, isPermutation: false },
      scoreAt,
    };
  };
}
