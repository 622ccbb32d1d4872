import type { Moment, Reachable, Search } from "../model/model.js";
import { whoStays } from "../model/rounds.js";
import { Arithmetic } from "./arithmetic.js";
import { type Appraisal, neededInReach, passValue, type Prospect, prospectOf } from "./choose.js";

// Where the score is the goal, only the best within reach needs an offer. Holding a better score in
// place of a worse one gains at most their difference times the chance of acceptance, and offering to
// it now gains just that. Those who are about to leave are a second list, of which the same holds.

/** With more than this many within reach, a run of refusals is valued from its end, which keeps the stack short. */
const MOST_NESTED = 50;

/**
 * What can be done at a moment. `onwardOf` gives the value of going on with those who may stay, from
 * an index on, or `undefined` where nobody else can come.
 */
export function appraiseOffers<N>(
  search: Search,
  arithmetic: Arithmetic<N>,
  { reach, round, left: choices }: Moment,
  gainOf: (candidate: Reachable) => N,
  onwardOf: (staying: readonly Reachable[]) => ((first: number, left: number) => N) | undefined,
): Appraisal<N> {
  const staying = reach.filter((own) => !own.isLeaving);
  const leaving = reach.filter((own) => own.isLeaving);
  const [onward, mayRefuse] = [onwardOf(staying), search.acceptance.denominator > 1n];
  const known = new Map<number, N>();
  /** The offers to the best of each list, once the first i and j of them have had one. */
  const offersAt = (i: number, j: number, left: number): (Prospect<N> | undefined)[] =>
    [staying.at(i), leaving.at(j)].map((candidate, side) => {
      if (!candidate) return undefined;
      const afterHire = valueAt(i + 1 - side, j + side, left - 1);
      const refused = mayRefuse ? valueAt(i + 1 - side, j + side, left) : afterHire;
      return prospectOf(search, arithmetic, gainOf(candidate), refused, afterHire);
    });
  const valueAt = (i: number, j: number, left: number): N => {
    const key = (i * (leaving.length + 1) + j) * (choices + 1) + left;
    let value = left === 0 ? arithmetic.zero : known.get(key);
    if (value !== undefined) return value;
    const offers = offersAt(i, j, left).flatMap((offer) => (offer ? [offer.value] : []));
    const sure = whoStays(search) === "everyone" ? staying.length - i : 0;
    const mayPass = !search.takeLast || (onward && sure >= neededInReach(search, round, left));
    if (mayPass || offers.length === 0)
      offers.push(passValue(search, arithmetic, onward?.(i, left)));
    known.set(key, (value = offers.reduce((a, b) => arithmetic.max(a, b))));
    return value;
  };
  for (let i = staying.length; mayRefuse && reach.length > MOST_NESTED && i >= 0; i--)
    for (let j = leaving.length; j >= 0; j--)
      for (let left = Math.max(choices - i - j, 1); left <= choices; left++) valueAt(i, j, left);
  const offers = offersAt(0, 0, choices);
  const last = Math.max(reach.indexOf(staying[0]), reach.indexOf(leaving[0]));
  return {
    arithmetic,
    offers: reach.slice(0, last + 1).flatMap((own) => offers[Number(!!own.isLeaving)] ?? []),
    onward: onward?.(0, choices),
  };
}
