import { toDouble } from "../../../../arithmetic/fraction.js";
import type { Row } from "../../../solve/arithmetic.js";
import { BLOCK } from "../levels/doubles.js";
import type { ReachSeeing } from "./loops.js";
import type { Group, Listed, OnBoards } from "./states.js";

// The step of see in doubles: each state's mean over one newcomer. A walk spends most of its time
// here, so the loops are written out for speed. `ReachSeeing` in loops.ts gives the formula.

/**
 * Each rank that pays has one term, and the outsiders share one, since all ranks are equally
 * likely.
 */
export function seeListed(
  seeing: ReachSeeing<number>,
  { depth, next }: Listed,
  onward: Row<number>,
): void {
  const { later, otherwise, offset } = seeing;
  const { carried, earliest } = seeing.states;
  const { position } = seeing.newcomer;
  const listed = Math.min(depth, position);
  const outsiders = position - listed;
  const [factor, otherFactor] = [toDouble(seeing.factor), toDouble(seeing.otherFactor)];
  for (let index = 0, at = 0; index < carried.length; index++, at += depth + 1) {
    if (earliest[carried[index]] >= position) continue;
    let sum = outsiders * later[next[at + depth]];
    for (let rank = 0; rank < listed; rank++) sum += later[next[at + rank]];
    onward[index] =
      sum * factor + (otherwise ? otherwise[carried[index]] * otherFactor : 0) + offset;
  }
}

// On boards, a term for every level of every state would be too slow. So the boards of one prefix
// share the sum over the newcomers who enter before the last place, and keep a running sum over
// those who take the last place. Along a prefix, a board's number falls by one as its last level
// gets worse.

/**
 * The factors of `later` and of `otherwise`, and the offset, in a typed array that keeps them
 * unboxed.
 */
function factorsOf({ factor, otherwise, otherFactor, offset }: ReachSeeing<number>): Float64Array {
  return Float64Array.of(toDouble(factor), otherwise ? toDouble(otherFactor) : 0, offset);
}

/**
 * The step for all boards of one pattern, whose first state is `member`. After a newcomer who stays
 * off the board, the pattern is the one whose first state is `off`.
 */
function seePattern(
  seeing: ReachSeeing<number>,
  { prefixes, boards }: OnBoards,
  entering: Int32Array,
  member: number,
  off: number,
  onward: Row<number>,
): void {
  const { later, otherwise = later, newcomer } = seeing;
  const { position } = newcomer;
  const { places, levels, width, codes } = boards;
  const { weights = new Float64Array(levels).fill(1), splits } = newcomer.shares;
  const { levelsOf, bases } = prefixes;
  const [offBoard, factors] = [newcomer.offBoard(), factorsOf(seeing)];
  const factor = factors[0];
  const otherFactor = factors[1];
  const offset = factors[2];
  const early = Math.min(places - 1, position);
  for (let at = 0; at < bases.length; at += places) {
    let done = 0;
    let least = 0;
    for (let place = 0; place < early; place++) {
      const base = entering[place] + bases[at + place];
      const most = levelsOf[at + place];
      const entry = place * width;
      for (; least <= most; least++) done += weights[least] * later[base + codes[entry + least]];
      // With a past, the holder's level also has a gap below the holder, for the next place.
      least -= splits;
    }
    if (position < places) least = levels;
    const last = entering[places - 1];
    let level = levelsOf[at + places - 1];
    let sum = 0;
    let board = bases[at + places - 1] + levels - 1 - level;
    for (; level < levels; level++, board--) {
      const value = later[off + board];
      if (level >= least) sum += weights[level] * (last === off ? value : later[last + board]);
      onward[member + board] =
        (done + sum + offBoard[level] * value) * factor +
        otherwise[member + board] * otherFactor +
        offset;
      if ((level & (BLOCK - 1)) > 0) continue;
      done += sum;
      sum = 0;
    }
  }
}

/**
 * The same step as {@link seePattern}, for two groups of two patterns at once. It needs a past, and
 * enough candidates to fill the board. The patterns of a group share a sum, and the groups share
 * their lookups, which about halves the time of the example in docs/flat-hunt.md.
 */
function seeFour(
  seeing: ReachSeeing<number>,
  { prefixes, boards }: OnBoards,
  first: Group,
  second: Group,
  onward: Row<number>,
): void {
  const { later, otherwise = later, newcomer } = seeing;
  const { places, levels, width, codes } = boards;
  const { levelsOf, bases } = prefixes;
  const factors = factorsOf(seeing);
  const factor = factors[0];
  const otherFactor = factors[1];
  const offset = factors[2];
  // Each group's two patterns differ in the last place. It is within reach in the second pattern,
  // as it is after a newcomer takes it.
  const a = first.members[0];
  const aLast = first.members[2];
  const b = second.members[0];
  const bLast = second.members[2];
  const gaps = newcomer.offBoard()[0];
  for (let at = 0; at < bases.length; at += places) {
    let sumA = 0;
    let sumB = 0;
    let level = 0;
    for (let place = 0; place < places - 1; place++) {
      const base = first.entering[place] + bases[at + place];
      const apart = second.entering[place] - first.entering[place];
      const most = levelsOf[at + place];
      for (let entry = place * width + level, end = place * width + most; entry <= end; entry++) {
        const state = base + codes[entry];
        sumA += later[state];
        sumB += later[state + apart];
      }
      level = most;
    }
    let board = bases[at + places - 1] + levels - 1 - level;
    for (; level < levels; level++, board--) {
      const offBoard = gaps - level;
      const valueA = later[aLast + board];
      const valueB = later[bLast + board];
      sumA += valueA;
      sumB += valueB;
      onward[a + board] =
        (sumA + offBoard * later[a + board]) * factor + otherwise[a + board] * otherFactor + offset;
      onward[aLast + board] =
        (sumA + offBoard * valueA) * factor + otherwise[aLast + board] * otherFactor + offset;
      onward[b + board] =
        (sumB + offBoard * later[b + board]) * factor + otherwise[b + board] * otherFactor + offset;
      onward[bLast + board] =
        (sumB + offBoard * valueB) * factor + otherwise[bLast + board] * otherFactor + offset;
    }
  }
}

/**
 * Whether {@link seeFour} can take a group: it has two patterns that differ only in the last place,
 * and an outsider leaves both as they are.
 */
function isTwins({ entering, members }: Group): boolean {
  return (
    members.length === 4 &&
    members[0] === members[1] &&
    members[2] === members[3] &&
    members[2] === entering[entering.length - 1]
  );
}

export function seeOnBoards(
  seeing: ReachSeeing<number>,
  onBoards: OnBoards,
  onward: Row<number>,
): void {
  const { groups, boards } = onBoards;
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    const next = groups.at(index + 1);
    // Two groups imply a past: a shortlist of scores has one group, and read/mixes.ts refuses ranks
    // that pay on a law with going back.
    if (next && seeing.newcomer.position > boards.places && isTwins(group) && isTwins(next)) {
      seeFour(seeing, onBoards, group, next, onward);
      index++;
      continue;
    }
    for (let at = 0; at < group.members.length; at += 2)
      seePattern(
        seeing,
        onBoards,
        group.entering,
        group.members[at],
        group.members[at + 1],
        onward,
      );
  }
}
