import type { Moment } from "../../../model/model.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { type Appraisal, passValue, prospectOf } from "../../../solve/choose.js";
import { layersFrom } from "../../../solve/layers.js";
import { boardOf } from "../levels/boards.js";
import { levelAtOrBelow } from "../levels/grades.js";
import type { PrefixStep } from "../levels/loops.js";
import type { Values } from "../plan.js";
import { meanPayoff } from "./mean-payoff.js";
import type { BoardWalk, Layer } from "./walk.js";

// Appraises a moment from the walk over boards. A kept walk stores every position. A single moment
// needs only its own board at its own position, so its walk stores as little as it can, and has two
// orders to choose from: all boards of one position at a time, or all positions of one prefix at a
// time. Both give the same value.

/** What the walk knows of one board at one position. */
interface Found<N> {
  /** The worths at that position, by place and level. */
  readonly worths: Row<N>;
  /** The value of going on, at index `left` − 1. */
  readonly onward: readonly N[];
}

export function foundIn<N>({ worths, onward }: Layer<N>, board: number): Found<N> {
  return { worths, onward: onward.map((row) => row[board]) };
}

/**
 * The values of the moves at a moment. grades.ts says why a score between two levels takes the
 * worth of the worse one.
 */
export function appraiseBoard<N>(
  { search, boards }: BoardWalk<N>,
  arithmetic: Arithmetic<N>,
  found: Found<N>,
  moment: Moment,
): Appraisal<N> {
  const { position, left, reach, ended } = moment;
  const [own, fewer] = [found.onward[left - 1], left > 1 ? found.onward[left - 2] : undefined];
  const onward = ended || position === search.sizes.to ? undefined : own;
  if (reach.length === 0) return { arithmetic, offers: [], onward };
  const place = Math.min(reach[0].rank - 1, boards.places);
  const level = place < boards.places ? levelAtOrBelow(moment.board()[place]) : 0;
  const worth = found.worths[place * boards.width + Math.min(level, boards.levels)];
  const [pass, afterHire] = [own, fewer].map((gain) => passValue(search, arithmetic, gain));
  return {
    arithmetic,
    offers: [prospectOf(search, arithmetic, worth, pass, afterHire)],
    onward,
    meanPayoff: () => meanPayoff(search, position, place + 1, level),
  };
}

/** Walks back position by position, with one row of boards that it overwrites. */
function findByPositions<N>(walk: BoardWalk<N>, position: number, board: number): Found<N> {
  let layer = walk.last();
  for (; layer.position > position; layer = walk.before(layer)) {
    // A step that stops at `board` leaves its sums unfinished, so it cannot share them with the
    // next.
    walk.overPrefixes(walk.bestStep(layer, board > 0 ? walk.freshSums() : undefined), board);
  }
  return foundIn(layer, board);
}

/**
 * Walks each prefix back through all the positions before it starts on the next. That stores the
 * sums of every position in place of the boards of one position. Late in a search with no level
 * cut, those sums are far fewer.
 */
function findByPrefixes<N>(walk: BoardWalk<N>, position: number, board: number): Found<N> {
  const steps: PrefixStep[] = [];
  let layer = walk.last(walk.boards.levels);
  for (; layer.position > position; layer = walk.before(layer))
    steps.push(walk.bestStep(layer, walk.freshSums()));
  let first = 0;
  walk.overPrefixes((prefix) => {
    for (const row of layer.onward) row.fill(walk.arithmetic.zero, 0, prefix.length);
    for (const step of steps) step(prefix, 0);
    first = prefix.worstBoard;
  }, board);
  return foundIn(layer, board - first);
}

/**
 * The best rule's values. Without `keep`, `byPrefixes` tells at which positions the walk by
 * prefixes takes less memory.
 */
export function boardValues(
  walk: BoardWalk<unknown>,
  keep: boolean,
  byPrefixes: (position: number) => boolean,
): Values {
  const layerAt =
    keep && layersFrom(walk.last(), walk.search.sizes.to, (layer) => walk.back(layer), true);
  return (moment, arithmetic) => {
    const { position } = moment;
    const board = boardOf(walk.boards, moment.board());
    const found = layerAt
      ? foundIn(layerAt(position), board)
      : (byPrefixes(position) ? findByPrefixes : findByPositions)(walk, position, board);
    return appraiseBoard(walk, arithmetic, found, moment);
  };
}
