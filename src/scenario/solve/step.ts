import { type Fraction, multiplied } from "../../arithmetic/fraction.js";
import type { Arithmetic, Row } from "./arithmetic.js";
import { mayQuit } from "./choose.js";
import type { Search } from "../model/model.js";
import { discountFrom } from "../model/sizes.js";

// The parts of a step back that the walks over states and over boards share.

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
