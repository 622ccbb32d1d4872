import type { Fraction } from "../../../../arithmetic/fraction.js";
import { once, remembered } from "../../../../arithmetic/remembered.js";
import { payoffsAt, type RankSearch, type ScoreSearch } from "../../../model/model.js";
import { Arithmetic, type Row } from "../../../solve/arithmetic.js";
import { IN_BIGINTS } from "./bigints.js";
import { Boards } from "./boards.js";
import { IN_DOUBLES } from "./doubles.js";
import type { Loops, Newcomer, Shares } from "./loops.js";
import { countLevels, sharesByLaw, sharesOf } from "./shares.js";

// What a walk needs to know of candidates, whatever its states are: where a newcomer falls, and
// what a hire is worth. Where the score is the goal, a worth is the score less the fallback. Where
// ranks pay, a worth is the mean of a final payoff, and so has a backward recurrence of its own: a
// newcomer is better with some chance, and then pushes the candidate one place down.

/** The newcomers and the worths of one search. A row of worths has the {@link Layout}. */
export interface Candidates<N> {
  /** The newcomer of a round who is the `position`th of the search. */
  readonly newcomer: (round: number, position: number) => Newcomer<N>;
  /** The worths in a pool that has ended at this size. */
  readonly final: (size: number) => Row<N>;
  /**
   * The worths before a newcomer who comes with chance `another`. The worths are `later` if the
   * newcomer comes, and `otherwise` if not.
   */
  readonly before: (
    newcomer: Newcomer<N>,
    later: Row<N>,
    another: Fraction,
    otherwise: Row<N>,
  ) => Row<N>;
}

/**
 * The layout of a row of worths: place × `width` + level. Those off the board have the place after
 * the last.
 */
type Layout = Pick<Boards, "places" | "levels" | "width">;

export function loopsFor<N>({ stage }: Arithmetic<N>): Loops<N> {
  return (stage === "doubles" ? IN_DOUBLES : IN_BIGINTS) as Loops<unknown> as Loops<N>;
}

/** The newcomer with these shares. `lost` is the number of levels that a cut has removed. */
function newcomerOf<N>(
  shares: Shares<N>,
  { places, levels }: Layout,
  position: number,
  lost: number,
  loops: Loops<N>,
): Newcomer<N> {
  const hasPast = shares.splits === 1;
  const offBoard = once(() => {
    if (position > places) {
      // To stay off a full board, a newcomer must be worse than the last holder. With a past, that
      // is any gap below the holder of rank `places`. With a law, it is the next level or a worse
      // one.
      const first = hasPast ? places : 1;
      return shares.rest().slice(first, first + levels);
    }
    // The board's last place is empty, so it holds the last level, and only that entry is read.
    // With a law, the weight of that level includes the levels that are cut, so every newcomer
    // enters. With a past, the loops give that level one gap, so the gaps that are cut count here.
    const row = loops.ramp(0, 0, levels);
    row[levels - 1] = loops.whole(hasPast ? lost : 0);
    return row;
  });
  return { position, shares, offBoard };
}

/**
 * Candidates who pay by rank. If any level was cut, those at the last level count as outsiders.
 * Chances are within 2^-bits.
 */
export function rankedCandidates<N>(
  search: RankSearch,
  layout: Layout,
  arithmetic: Arithmetic<N>,
  bits: number,
): Candidates<N> {
  const { payoffs, sizes, fallback, rounds } = search;
  const { places, levels, width } = layout;
  const [loops, lost] = [loopsFor(arithmetic), countLevels(search) - levels];
  const sharesAt = sharesOf(search, places, levels, bits, loops);
  const newcomerAt = (position: number): Newcomer<N> =>
    newcomerOf(sharesAt(position), layout, position, lost, loops);
  const finalAt = (size: number): Row<N> => {
    const list = payoffsAt(payoffs, sizes, Math.max(size, sizes.from));
    const row = arithmetic.row((places + 1) * width).fill(arithmetic.of(-fallback));
    const paying = lost > 0 ? levels - 1 : width;
    for (let place = 0; place < Math.min(places, list.length); place++)
      row.fill(arithmetic.of(list[place] - fallback), place * width, place * width + paying);
    return row;
  };
  // With rounds, the same position comes up in many rounds.
  const known = rounds ? remembered(newcomerAt) : newcomerAt;
  return {
    newcomer: (_, position) => known(position),
    final: payoffs.lists.length === 1 ? once(() => finalAt(sizes.from)) : finalAt,
    before: ({ position, shares }, later, another, otherwise) => {
      const [worths, filled] = [later.slice(), Math.min(places, position - 1)];
      loops.age({ places: filled, width, shares, later, otherwise, another }, worths);
      return worths;
    },
  };
}

/** Candidates who pay their score, which nobody who comes later changes. */
export function scoredCandidates<N>(
  { laws, fallback }: ScoreSearch,
  layout: Layout,
  arithmetic: Arithmetic<N>,
  bits: number,
): Candidates<N> {
  const loops = loopsFor(arithmetic);
  const { scores } = laws.levels();
  const gains = arithmetic.row(scores.length);
  for (const [level, score] of scores.entries()) gains[level] = arithmetic.of(score - fallback);
  const sharesAt = sharesByLaw(laws, scores, bits, loops);
  return {
    // An empty place has a level of its own, so every board counts as full, whatever the position.
    newcomer: (round) => newcomerOf(sharesAt(round), layout, layout.places + 1, 0, loops),
    final: () => gains,
    before: () => gains,
  };
}
