import { type Fraction, multiplied } from "../../arithmetic/fraction.js";
import type { Arithmetic, Row } from "./arithmetic.js";
import { mayQuit } from "./choose.js";
import { payoffsAt, type RankSearch, type Search } from "./model.js";
import { discountFrom } from "./sizes.js";

// The parts of a step back that the walks over states and over boards share.

/** Entry x is what hiring rank x gains in a pool that has ended at this size, for x up to `depth` + 1. */
export function finalGains<N>(
  search: RankSearch,
  arithmetic: Arithmetic<N>,
  size: number,
  depth: number,
): Row<N> {
  const list = payoffsAt(search.payoffs, search.sizes, size);
  const gains = arithmetic.row(depth + 2);
  for (let rank = 1; rank <= depth + 1; rank++)
    gains[rank] = arithmetic.of((list.at(rank - 1) ?? 0n) - search.fallback);
  return gains;
}

/** What the values at the next position are multiplied by, if it is reached with chance `another`. */
export function weightOfNext(search: Search, position: number, another: Fraction): Fraction {
  return multiplied(another, discountFrom(search, position));
}

/** What the best rule gains where it makes no offer, for a row of gains from going on. */
export function passValues<N>(search: Search, arithmetic: Arithmetic<N>, onward: Row<N>): Row<N> {
  if (!mayQuit(search)) return onward;
  const pass = arithmetic.row(onward.length);
  for (let index = 0; index < pass.length; index++)
    pass[index] = arithmetic.max(onward[index], arithmetic.zero);
  return pass;
}
