import type { Fraction } from "../../../../arithmetic/fraction.js";
import { once, remembered } from "../../../../arithmetic/remembered.js";
import type { RankSearch, ScoreSearch } from "../../../model/model.js";
import { bitsOfChances } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import {
  outsidersOf,
  sharesByLaw,
  sharesOf,
  sharesOfWeights,
  weightsOn,
} from "../levels/shares.js";
import { loopsFor, Worths } from "../levels/worths.js";
import type { Newcomer } from "./loops.js";
import type { OnBoards, States } from "./states.js";

/** What the walk needs to know of candidates: where a newcomer falls, and what a hire gains, by cell. */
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

/** Candidates who pay by rank. Without a past there are no boards. */
export function rankedCandidates<N>(
  search: RankSearch,
  { newcomers }: States,
  arithmetic: Arithmetic<N>,
): Candidates<N> {
  const loops = loopsFor(arithmetic);
  const places = search.payoffs.depth;
  const boards = "boards" in newcomers ? newcomers.boards : undefined;
  const { levels, width } = boards ?? { levels: 1, width: 1 };
  const worths = new Worths(search, { places, levels, width }, arithmetic, loops);
  const sharesAt = sharesOf(search, places, levels, arithmetic.bits, loops);
  const newcomerAt = (position: number): Newcomer<N> => {
    const plain = sharesAt(position);
    const shares = { ...plain, rest: once(plain.rest) };
    return {
      position,
      shares,
      outsiders: once(() =>
        boards ? outsidersOf(shares, boards, position, worths.lost, loops) : arithmetic.row(0),
      ),
    };
  };
  // With rounds each position comes again and again.
  const known = search.rounds ? remembered(newcomerAt) : newcomerAt;
  return {
    newcomer: (_, position) => known(position),
    final: (size) => worths.final(size),
    before: ({ position, shares }, later, another, otherwise) =>
      worths.before(position, shares, later, another, otherwise),
  };
}

/** Candidates who pay their score, which nobody who comes later changes. */
export function scoredCandidates<N>(
  search: ScoreSearch,
  { boards }: OnBoards,
  arithmetic: Arithmetic<N>,
): Candidates<N> {
  const { laws, fallback } = search;
  const loops = loopsFor(arithmetic);
  const { scores } = laws.levels();
  const gains = arithmetic.row(scores.length);
  for (const [level, score] of scores.entries()) gains[level] = arithmetic.of(score - fallback);
  const sharesAt = sharesByLaw(laws, (law) => {
    const { weights, total } = weightsOn(law, scores, bitsOfChances(search, arithmetic.bits));
    return sharesOfWeights(weights, total, loops);
  });
  // An empty place has a level of its own, so a board is never short of places.
  const position = boards.places + 1;
  return {
    newcomer: (round) => {
      const shares = sharesAt(round);
      return { position, shares, outsiders: () => outsidersOf(shares, boards, position, 0, loops) };
    },
    final: () => gains,
    before: () => gains,
  };
}
