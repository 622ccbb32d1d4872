import type { Fraction } from "../../../../arithmetic/fraction.js";
import { once, remembered } from "../../../../arithmetic/remembered.js";
import { payoffsAt, type RankSearch, type ScoreSearch } from "../../../model/model.js";
import { Arithmetic, type Row } from "../../../solve/arithmetic.js";
import { IN_BIGINTS } from "./bigints.js";
import { Boards } from "./boards.js";
import { IN_DOUBLES } from "./doubles.js";
import type { Loops, Newcomer, Shares } from "./loops.js";
import { countLevels, sharesByLaw, sharesOf } from "./shares.js";

/** What a walk needs to know of candidates: where a newcomer falls, and what a hire gains over the fallback, by entry. */
export interface Candidates<N> {
  /** The newcomer of a round who is the `position`th of the search. */
  readonly newcomer: (round: number, position: number) => Newcomer<N>;
  /** The gains in a pool that has ended at this size. */
  readonly final: (size: number) => Row<N>;
  /** The gains before a newcomer who comes with chance `another`, from those after and those if they do not. */
  readonly before: (
    newcomer: Newcomer<N>,
    later: Row<N>,
    another: Fraction,
    otherwise: Row<N>,
  ) => Row<N>;
}

/** A entry is a place and a level, and after those comes a place for the outsiders. */
type Layout = Pick<Boards, "places" | "levels" | "width">;

export function loopsFor<N>({ stage }: Arithmetic<N>): Loops<N> {
  return (stage === "doubles" ? IN_DOUBLES : IN_BIGINTS) as Loops<unknown> as Loops<N>;
}

/** The newcomer with these shares. `lost` counts the levels that are cut, beside the one that holds them. */
function newcomerOf<N>(
  shares: Shares<N>,
  { places, levels }: Layout,
  position: number,
  lost: number,
  loops: Loops<N>,
): Newcomer<N> {
  const first = shares.stride === 1 ? places : 1;
  const outsiders = once(() => {
    if (position > places) return shares.rest().slice(first, first + levels);
    // The board has room, so only the gaps of the levels that are cut lie outside it.
    return loops.ramp(0, 0, levels).fill(loops.ramp(shares.stride * lost, 0, 1)[0], levels - 1);
  });
  return { position, shares, outsiders };
}

/** Candidates who pay by rank. If any level was cut, those at the last one count as outsiders. Chances are right to `bits`. */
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
  // With rounds each position comes again and again.
  const known = rounds ? remembered(newcomerAt) : newcomerAt;
  return {
    newcomer: (_, position) => known(position),
    final: payoffs.lists.length === 1 ? once(() => finalAt(sizes.from)) : finalAt,
    before: ({ position, shares }, later, another, otherwise) => {
      const [alone, filled] = [later.slice(), Math.min(places, position - 1)];
      loops.age({ places: filled, width, shares, later, otherwise, another }, alone);
      return alone;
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
    // An empty place has a level of its own, so a board is never short of places.
    newcomer: (round) => newcomerOf(sharesAt(round), layout, layout.places + 1, 0, loops),
    final: () => gains,
    before: () => gains,
  };
}
