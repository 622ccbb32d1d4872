import { firstTrue } from "../../../arithmetic/first-true.js";
import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import { runningSums, sumOf } from "../../../arithmetic/lists.js";
import { once, remembered } from "../../../arithmetic/remembered.js";
import { LIMITS } from "../../../input/limits.js";
import type { Law } from "../../model/law.js";
import { type Moment, type RankSearch, type Search, startOf } from "../../model/model.js";
import { type Clock, hazardsOf, overArrivals } from "./clock.js";
import { levelAtOrBelow } from "./levels/grades.js";
import { countLevels } from "./levels/shares.js";
import { LEAST_CHANCE, MARGIN } from "./omitted.js";

// The best few of a pool almost never lie far down the past or the law. So a walk tells apart only
// the top levels, and has one last level for all the rest. That is called a cut. For example, a
// past of 1,000 cut to 30 top levels has 31 levels in place of 1,001. The candidates at the last
// level pay nothing, whatever their rank. A cut changes a payoff only if the pool ends with fewer
// candidates at the top levels than there are ranks that pay. This file finds the chance of that,
// and the fewest top levels for which it is small enough.

/** The levels that a walk keeps. */
export interface Cut {
  /** The number of levels in the walk: the top levels, and the last one that holds the rest. */
  readonly levels: number;
  /** The chance that the cut changes a payoff, given a moment. */
  readonly omittedAt: (moment: Moment) => number;
}

export const uncut = (levels: number): Cut => ({ levels, omittedAt: () => 0 });

/**
 * Every level is kept if finding a cut would take more steps than this, since even a search that is
 * refused must first find its cut.
 */
const MOST_STEPS = 1e5;

/** Every level is also kept if computing the laws' weights would take more work than this. */
const MOST_WORK_OF_LAWS = 5e6;

/**
 * The chances of a law's levels are worked out to this many bits. Each is then moved by 16 times
 * its error, in the direction that makes a cut seem riskier.
 */
const BITS_OF_SHARES = 64;
const ERROR_OF_SHARES = 1 / Number(1n << 60n);

/**
 * The chance that the newcomer at a position falls at a top level, and the chance that they do not.
 * `within` is the number of earlier candidates at the top levels.
 */
type Landing = (position: number, within: number) => readonly [yes: number, no: number];

/** Gives the {@link Landing} for any number of top levels. */
function landingsOf({ laws, past }: RankSearch): (top: number) => Landing {
  // With a past, a newcomer falls into each gap between those already known with equal chance.
  if (!laws)
    return (top) => (position, within) => {
      const [gaps, above] = [past + position, Math.min(top + within, past + position)];
      return [above / gaps, (gaps - above) / gaps];
    };
  const runningOf = remembered(({ atoms }: Law) =>
    runningSums(atoms?.weights(BITS_OF_SHARES) ?? []),
  );
  const landingOf = (law: Law, top: number): ReturnType<Landing> => {
    const running = runningOf(law);
    const [scores, firstCut] = [law.atoms?.scores ?? [], laws.levels().scores[top - 1]];
    const above = running[firstTrue(0, scores.length - 1, (index) => scores[index] <= firstCut)];
    const total = running[scores.length];
    const [yes, no] = [above, total - above].map((weight) => toDouble(fraction(weight, total)));
    const error = law.exact ? 0 : ERROR_OF_SHARES;
    return [Math.max(yes - error, 0), no + error];
  };
  return (top) => {
    const known = remembered((law: Law) => landingOf(law, top));
    return (position) => known(laws.at(position));
  };
}

/**
 * The chance that the pool ends with fewer than `depth` candidates at the top levels. It is found
 * by a small backward induction of its own, whose state is the round, the number seen, and the
 * number of them who are at the top levels. It covers the rounds from `first` on.
 */
function shortfallsOf(
  depth: number,
  clock: Clock,
  first: number,
  hazard: (round: number) => (k: number) => number,
  landing: Landing,
): (round: number, count: number, within: number) => number {
  const width = depth + 1;
  // All rows lie in one array, since a refusal tries many cuts. Row 0 is for a pool that has ended:
  // the chance is 1 if too few are at the top levels, and otherwise 0.
  const rows = new Float64Array((clock.sizeFrom(first).rows + 1) * width).fill(1, 0, depth);
  // For each round, the index at which its row for a count of 0 would start. An index can need more
  // than 32 bits.
  const starts = new Float64Array(clock.last - first + 1);
  const rowAt = (round: number, count: number): number => starts[round - first] + count * width;
  for (let round = clock.last, writing = width; round >= first; round--) {
    const [low, high] = clock.counts(round);
    starts[round - first] = writing - low * width;
    for (let count = low; count <= high; count++, writing += width) {
      const rowAfter = (k: number): number =>
        k === 0 && clock.endsIfEmpty ? 0 : rowAt(round + 1, count + k);
      const see = (k: number, later: number, otherwise: number | undefined): number => {
        const comes = otherwise === undefined ? 1 : hazard(round + 1)(k);
        // Subtracting `comes` from 1 can lose a rounding, which is added back so that this stays a
        // bound.
        const ends = otherwise === undefined ? 0 : 1 - comes + 2 * Number.EPSILON;
        // `later` may be the row that is being written. That is safe, since each entry reads only
        // itself and the next one.
        for (let within = 0; within < depth; within++) {
          const [yes, no] = landing(count + k, within);
          const seeing = no * rows[later + within] + yes * rows[later + within + 1];
          rows[writing + within] = comes * seeing + ends * rows[(otherwise ?? 0) + within];
        }
        return writing;
      };
      const row =
        round < clock.last ? overArrivals(clock.arrivals(round, count), rowAfter, see) : 0;
      if (row !== writing) rows.copyWithin(writing, row, row + width);
    }
  }
  return (round, count, within) => rows[rowAt(round, count) + within];
}

/**
 * Gives a function that finds the cut with the fewest levels, and at least `least`, that changes a
 * payoff with at most this `chance` from a moment on. The cut serves the rounds from `first` on.
 */
export function cutterOf(
  search: RankSearch,
): (clock: Clock, moment: Moment, chance: number, first: number, least: number) => Cut {
  const { laws } = search;
  const { depth } = search.payoffs;
  const all = countLevels(search);
  const landings = landingsOf(search);
  const hazards = once(() => hazardsOf(search, BITS_OF_SHARES));
  const hazard = remembered((round) => remembered((k) => toDouble(hazards()(round, k))));
  const workOfLaws = sumOf(laws?.distinct ?? [], (law) => law.work(BITS_OF_SHARES).once);

  return (clock, from, chance, first, least) => {
    const isQuick =
      clock.sizeFrom(first).steps * depth <= MOST_STEPS && workOfLaws <= MOST_WORK_OF_LAWS;
    const cutAt = (top: number): Cut => {
      const shortfalls = once(() => shortfallsOf(depth, clock, first, hazard, landings(top)));
      return {
        levels: top + 1,
        omittedAt: (moment) => {
          const { round, position, ended } = moment;
          const within = moment.board().filter((grade) => levelAtOrBelow(grade) < top).length;
          if (within === depth) return 0;
          if (!isQuick || ended || round < first) return 1;
          const [low, high] = clock.counts(round);
          if (position < low || position > high) return 1;
          return MARGIN * shortfalls()(round, position, within) + LEAST_CHANCE;
        },
      };
    };
    const suffices = (top: number): boolean => cutAt(top).omittedAt(from) <= chance;
    const [fewest, most] = [Math.max(least - 1, 1), all - 2];
    // After a run of poor candidates, or where a pool can be tiny, usually no level can be cut, so
    // that is tested first.
    if (fewest > most || !suffices(most)) return uncut(all);
    return cutAt(firstTrue(fewest, most - 1, suffices));
  };
}

/**
 * The moments at which the fewest levels can be cut: those after a run of candidates who are all at
 * the worst level. They are spread over the search, to find the one whose walk costs most.
 */
export function badLuck(search: Search): Moment[] {
  // With rounds, the first round alone can bring any number of such candidates.
  if (search.rounds) return [{ ...startOf(search), round: 1, position: LIMITS.series.most }];
  const last = search.sizes.to;
  const moments: Moment[] = [];
  for (let toCome = 1; toCome < last; toCome = Math.ceil(1.3 * toCome))
    moments.push({ ...startOf(search), round: last - toCome, position: last - toCome });
  return moments;
}
