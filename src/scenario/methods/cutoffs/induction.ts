// The induction over levels for several choices with going back, under Poisson arrivals.
//
// Those who have had no offer are a Poisson number at each level, whatever has happened so far. So a
// rule that offers from the top down need only remember its _depth_: how many levels have had
// offers. The state between rounds is the depth and the number of choices left.
//
// In a round the searcher goes down the levels. A level above the depth holds that round's
// newcomers. A level below it also holds everyone who came earlier and stayed. At each level the
// searcher takes as many as pays, and before each level may end the round. The rule forgets the
// newcomers above its depth whom it passed over. So its value is that of a real rule, and the best
// rule may earn slightly more. Each depth has its own way down, so a round costs levels² steps.
//
// Someone who is in hand now is one more level, which holds one candidate with a known chance.

import { exp, logOf, power } from "../../../arithmetic/doubles.js";
import { maxOf, minOf, tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { mayQuit } from "../../solve/choose.js";
import { acceptorsFrom, type Cells, cellsOf } from "./cells.js";
import { isForced, type Market, mayIgnore, type Onward } from "./market.js";

/** The candidates of one level in one round. */
export interface Level {
  /** The mean gain from hiring one of them. */
  readonly gain: number;
  /** Entry i is the chance that more than i of them would accept. */
  readonly moreThan: readonly number[];
}

/** A round as the induction sees it. Both lists have an entry for each level, the best first. */
export interface Descent {
  readonly newcomers: readonly Level[];
  readonly everyone: readonly Level[];
  /** Whether `takeLast` makes the searcher go all the way down, and take everyone. */
  readonly isForced: boolean;
  /**
   * The first level at which a hire loses, if `takeLast` is set. A rule that goes that deep must
   * take everyone it meets, since the last round would force it to hire those whom it forgot.
   */
  readonly firstLoss: number;
}

/** In a record of moves: end the round before this level. Other moves are how many to take there. */
export const END_ROUND = -1;

/** About how many cells one law gets. More are needed where the laws of the rounds lie far apart. */
export function cellsFor({ curves, spread }: Pick<Market, "curves" | "spread">): number {
  const apart = maxOf(curves, ({ mean }) => mean) - minOf(curves, ({ mean }) => mean);
  return Math.round(64 * Math.min(1 + apart / (3 * spread), 4));
}

/** A finite law keeps its own scores as levels if they are no more than this many times the cells. */
const EXACT_SHARE = 1.5;

const NOBODY: Level = { gain: 0, moreThan: [] };

/** A level with a Poisson number of acceptors, of whom at most `choices` can matter. */
function poissonLevel(mean: number, gain: number, choices: number): Level {
  const moreThan: number[] = [];
  // Each chance is found through its logarithm, since e^−mean underflows for a large mean.
  for (let count = 0, logChance = -mean, more = 1; count < choices; count++) {
    more -= exp(logChance);
    if (more < 1e-14) break;
    moreThan.push(more);
    logChance += logOf(mean / (count + 1));
  }
  return { gain, moreThan };
}

/**
 * Moves `values`, by choices left, from after a level to before it. The searcher may instead end the
 * round, which gains the entries of `ends` from `endsAt` on. `moves` records what is best.
 */
function stepUp(
  values: Float64Array,
  { gain, moreThan }: Level,
  mustTake: boolean,
  ends: Float64Array | undefined,
  endsAt: number,
  moves: Int16Array | undefined,
): void {
  // Going from the most choices to the fewest leaves the entries that are still needed unchanged.
  for (let left = values.length - 1; left > 0; left--) {
    const most = Math.min(left, moreThan.length);
    let best = values[left];
    let move = 0;
    for (let taken = 0, sum = best; taken < most; taken++) {
      sum += moreThan[taken] * (gain + values[left - taken - 1] - values[left - taken]);
      if (sum >= best || mustTake) {
        best = sum;
        move = taken + 1;
      }
    }
    if (ends !== undefined && ends[endsAt + left] > best) {
      best = ends[endsAt + left];
      move = END_ROUND;
    }
    values[left] = best;
    if (moves !== undefined) moves[left] = move;
  }
}

/**
 * What the rest of a round gains from each level on, among everyone. `ends` holds what ending the
 * round gains. Both have one row for each depth, with one entry for each number of choices left.
 * `moves` gets a row for each level.
 */
export function valuesBelow(
  round: Descent,
  ends: Float64Array,
  moves?: Int16Array[],
): Float64Array {
  const { everyone, isForced, firstLoss } = round;
  const width = ends.length / (everyone.length + 1);
  const all = ends.slice();
  const values = ends.slice(-width);
  for (let level = everyone.length - 1; level >= 0; level--) {
    const mustTake = isForced || level >= firstLoss;
    const exits = isForced ? undefined : ends;
    stepUp(values, everyone[level], mustTake, exits, level * width, moves?.[level]);
    all.set(values, level * width);
  }
  return all;
}

/** Moves `values` from a depth up through the newcomers above it, to the start of the round. */
export function raiseToTop(
  { newcomers, isForced, firstLoss }: Descent,
  depth: number,
  values: Float64Array,
  ends: Float64Array,
  moves?: Int16Array[],
): void {
  const mustTake = isForced || depth > firstLoss;
  const [exits, endsAt] = [mustTake ? undefined : ends, depth * values.length];
  for (let level = depth - 1; level >= 0; level--)
    stepUp(values, newcomers[level], mustTake, exits, endsAt, moves?.[level]);
}

/** The induction for one search. */
export class Induction {
  readonly cells: Cells;
  private readonly withNobody = remembered((start) =>
    this.solveFrom(start, [], this.market.search.choices),
  );

  constructor(readonly market: Market) {
    const count = cellsFor(market);
    this.cells = cellsOf(market, EXACT_SHARE * count, count);
  }

  /** Gives the rounds after `start`, and the depth at which each score in hand has had its offer. */
  descentsFrom(
    start: number,
    inHand: readonly number[],
    choices: number,
  ): { descentIn: (round: number) => Descent; depths: number[] } {
    const { market, cells } = this;
    const { search, fallback, acceptance, stay, curves } = market;
    const acceptorsIn = acceptorsFrom(market, cells, start);
    // A score in hand goes before the first cell whose mean it reaches.
    const shares = curves.map(cells.sharesOf);
    const means = cells.lows.map((low, cell) => {
      let [chance, gain] = [0, 0];
      for (const own of shares)
        [chance, gain] = [chance + own.chances[cell], gain + own.weightedGains[cell]];
      return chance > 0 ? gain / chance : low - fallback;
    });
    const order = [
      ...inHand.map((score) => ({ gain: score - fallback, cell: -1 })),
      ...means.map((gain, cell) => ({ gain, cell })),
    ].sort((a, b) => b.gain - a.gain);
    const losing = search.takeLast ? order.findIndex(({ gain }) => gain < 0) : -1;
    const descentIn = (round: number): Descent => {
      const acceptors = acceptorsIn(round);
      const levelOf = ({ counts, gains }: typeof acceptors.everyone, cell: number): Level =>
        poissonLevel(counts[cell], gains[cell], choices);
      const moreThan = [acceptance * power(stay, round - start)];
      return {
        newcomers: order.map(({ cell }) =>
          cell < 0 ? NOBODY : levelOf(acceptors.newcomers, cell),
        ),
        everyone: order.map(({ gain, cell }) =>
          cell < 0 ? { gain, moreThan } : levelOf(acceptors.everyone, cell),
        ),
        isForced: isForced(market, round, 1),
        firstLoss: losing < 0 ? Infinity : losing,
      };
    };
    const depths = order.flatMap(({ cell }, level) => (cell < 0 ? [level + 1] : []));
    return { descentIn, depths: [0, ...depths] };
  }

  /**
   * What going on to a round gains, by depth and choices left, given the same for the round after
   * it. Only the rows of the `depths` are filled.
   */
  enter(round: number, descent: Descent, ends: Float64Array, depths: number[]): Float64Array {
    const { discount, cost } = this.market.roundAt(round);
    const width = ends.length / (descent.everyone.length + 1);
    const all = valuesBelow(descent, ends);
    const values = new Float64Array(width);
    for (const depth of depths) {
      for (let left = 1; left < width; left++) values[left] = all[depth * width + left];
      raiseToTop(descent, depth, values, ends);
      for (let left = 1; left < width; left++)
        all[depth * width + left] = discount * (values[left] - cost);
    }
    return all;
  }

  /** What ending a round gains, given what going on does. A searcher who may stop loses nothing. */
  endsFor(onward: Float64Array): Float64Array {
    return mayQuit(this.market.search) ? onward.map((gain) => Math.max(gain, 0)) : onward;
  }

  private solveFrom(start: number, inHand: readonly number[], choices: number): Onward {
    const { last } = this.market;
    const width = choices + 1;
    const { descentIn, depths } = this.descentsFrom(start, inHand, choices);
    const everyDepth = tabulate(this.cells.lows.length + inHand.length + 1, (depth) => depth);
    let onward: Float64Array = new Float64Array(everyDepth.length * width);
    for (let round = last; round > start; round--) {
      const wanted = round === start + 1 ? depths : everyDepth;
      onward = this.enter(round, descentIn(round), this.endsFor(onward), wanted);
    }
    return (first, left) => onward[depths[first] * width + left];
  }

  /** What going on from a round gains, with some scores in hand and at most `choices` left. */
  onward(start: number, inHand: readonly number[], choices: number): Onward {
    const { search, fallback } = this.market;
    const nobody = this.withNobody(start);
    // Without takeLast, nobody below the fallback ever gets an offer.
    const useful = search.takeLast ? inHand : inHand.filter((score) => score >= fallback);
    if (useful.length === 0) return (_, left) => nobody(0, left);
    const own = this.solveFrom(start, useful, choices);
    const isFree = mayIgnore(search, useful[useful.length - 1] - fallback);
    return (first, left) => {
      if (first >= useful.length) return nobody(0, left);
      // The offers to those in hand move the depth down, which makes the rule forget more newcomers.
      // A searcher who ignores the rest of those in hand can start from the top instead.
      return isFree ? Math.max(own(first, left), nobody(0, left)) : own(first, left);
    };
  }
}
