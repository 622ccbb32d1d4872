import { logOf } from "../../../arithmetic/doubles.js";
import { firstTrue } from "../../../arithmetic/first-true.js";
import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import type { Search } from "../../model/model.js";
import { lastRound, whoStays } from "../../model/rounds.js";
import { LEAST_CHANCE } from "./omitted.js";

// How long a shortlist must be, to stand in for a search that keeps everyone within reach. A
// shortlist changes nothing unless it overflows, and someone who was dropped from it would later
// have had an offer. So a length is enough if so many are seldom within reach at once, or if so
// many seldom refuse.

/** Past this length no table fits. */
const LONGEST = 20_000;

/**
 * The fewest offers that give `choices` hires, except with this `chance`. Each offer gives a hire
 * with chance `success`.
 */
function offersNeeded(choices: number, success: number, chance: number): number {
  // Entry k is the chance that the offers so far have given exactly k hires, which is too few.
  const short = tabulate(choices, (hired) => Number(hired === 0));
  for (let offers = 1; offers <= LONGEST; offers++) {
    for (let hired = choices - 1; hired >= 0; hired--)
      short[hired] += success * ((short[hired - 1] ?? 0) - short[hired]);
    if (offers >= choices && short.reduce((sum, own) => sum + own) <= chance) return offers;
  }
  return Infinity;
}

/**
 * The most candidates who are ever within reach at once, except with this `chance`.
 *
 * Those within reach in a round are a sum of independent arrivals who have stayed. If each round
 * with a bounded number of arrivals is taken to be full, the generating function of that sum is at
 * most that of a Poisson law with the same mean. By Chernoff's bound, k or more then have a chance
 * under e^−mean × (e × mean/k)^k.
 */
function crowdOf(search: Search, chance: number): number {
  const { rounds, sizes } = search;
  const stay = toDouble(remainder(search.departure));
  // `mean` is the largest mean number within reach in any round, and `most` the largest round.
  let mean = rounds ? 0 : Math.min(sizes.to, 1 / (1 - stay));
  let [present, most] = [0, 0];
  for (let round = 1; rounds && round <= rounds.count; round++) {
    const { isUnbounded, to, mean: own } = rounds.at(round);
    present = stay * present + (isUnbounded ? own : to);
    mean = Math.max(mean, present);
    most = Math.max(most, isUnbounded ? Infinity : to);
  }
  const allowed = logOf(chance / lastRound(search));
  const likely =
    firstTrue(Math.ceil(mean), LONGEST, (k) => k * (1 + logOf(mean / k)) - mean <= allowed) - 1;
  const isShort = likely < LONGEST && mean < LONGEST;
  return Math.min(isShort ? likely : Infinity, stay === 0 ? most : sizes.to);
}

/**
 * The places to keep for those whose rank pays. A shortlist keeps the best ranked, so up to `depth`
 * of those stand ahead of the outsiders. The list needs room behind them in case the offers go to
 * outsiders, as they can where a good rank has a negative payoff.
 */
const payingOf = ({ sight }: Search): number => (sight.paysScores ? 0 : sight.depth);

/** A length of shortlist that provably changes the search with at most this chance. */
export function provenLength(search: Search, chance: number): number {
  const { choices, acceptance } = search;
  const isSure = acceptance.denominator === 1n;
  // Doubles cannot prove a chance below LEAST_CHANCE.
  const needed = (): number =>
    chance > LEAST_CHANCE ? offersNeeded(choices, toDouble(acceptance), chance) : Infinity;
  // If candidates leave by chance, everyone ahead on the list may leave, so no number is enough.
  const refusals = whoStays(search) === "some" ? Infinity : isSure ? choices : needed();
  return Math.max(Math.min(crowdOf(search, chance), payingOf(search) + refusals), choices);
}

/**
 * A length of shortlist that is long enough in practice, with no proof. Except with this `chance`,
 * enough of those on it stay for one round and then accept. Later newcomers fill the list again.
 */
export function likelyLength(search: Search, chance: number): number {
  const { choices, acceptance, departure, sight } = search;
  const [stay, accepts] = [remainder(departure), acceptance].map(toDouble);
  // Someone who is dropped is missed only if they would have stayed, so the bound that includes
  // staying is allowed `chance` / `stay`.
  const needed = Math.max(
    offersNeeded(choices, accepts, chance),
    offersNeeded(choices, stay * accepts, chance / stay),
  );
  const likely = sight.isMonotone ? Math.max(needed, payingOf(search)) : needed + payingOf(search);
  return Math.min(provenLength(search, chance), likely);
}
