import { logOf } from "../../../arithmetic/doubles.js";
import { firstTrue } from "../../../arithmetic/first-true.js";
import { remainder, toDouble } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import type { Search } from "../../model/model.js";
import { lastRound, whoStays } from "../../model/rounds.js";
import { LEAST_CHANCE } from "./omitted.js";

// How long a table's shortlist must be, to stand for a search that has none.

/** Past this length no table fits. */
const LONGEST = 20_000;

/** The fewest offers of which at least `choices` succeed, but for `chance`. */
function offersNeeded(choices: number, success: number, chance: number): number {
  const short = tabulate(choices, (hired) => Number(hired === 0));
  for (let offers = 1; offers <= LONGEST; offers++) {
    for (let hired = choices - 1; hired >= 0; hired--)
      short[hired] += success * ((short[hired - 1] ?? 0) - short[hired]);
    if (offers >= choices && short.reduce((sum, own) => sum + own) <= chance) return offers;
  }
  return Infinity;
}

/**
 * The most who are ever within reach at once, but for `chance`. In each round their generating function is at most that of a Poisson law,
 * if a bounded round counts as full. So by Chernoff's bound, k or more have a chance under e^−mean × (e × mean/k)^k.
 */
function crowdOf(search: Search, chance: number): number {
  const { rounds, sizes } = search;
  const stay = toDouble(remainder(search.departure));
  let [mean, present, most] = [rounds ? 0 : Math.min(sizes.to, 1 / (1 - stay)), 0, 0];
  for (let round = 1; rounds && round <= rounds.count; round++) {
    const { isUnbounded, to, mean: own } = rounds.at(round);
    mean = Math.max(mean, (present = stay * present + (isUnbounded ? own : to)));
    most = Math.max(most, isUnbounded ? Infinity : to);
  }
  const allowed = logOf(chance / lastRound(search));
  const likely =
    firstTrue(Math.ceil(mean), LONGEST, (k) => k * (1 + logOf(mean / k)) - mean <= allowed) - 1;
  const isShort = likely < LONGEST && mean < LONGEST;
  return Math.min(isShort ? likely : Infinity, stay === 0 ? most : sizes.to);
}

/** Where ranks pay, the offers may all go to outsiders, and those who pay must stay on the list beside them. */
const payingOf = ({ sight }: Search): number => (sight.paysScores ? 0 : sight.depth);

/** A length that provably changes the search with at most this chance. */
export function provenLength(search: Search, chance: number): number {
  const { choices, acceptance } = search;
  const isSure = acceptance.denominator === 1n;
  const needed = (): number =>
    offersNeeded(choices, toDouble(acceptance), chance > LEAST_CHANCE ? chance : -1);
  const refusals = whoStays(search) === "some" ? Infinity : isSure ? choices : needed();
  return Math.max(Math.min(crowdOf(search, chance), payingOf(search) + refusals), choices);
}

/** A length that has, but for this chance, enough who stay for a round and then accept. Newcomers make up for the rest. */
export function likelyLength(search: Search, chance: number): number {
  const { choices, acceptance, departure, sight } = search;
  const [stay, accepts] = [remainder(departure), acceptance].map(toDouble);
  // Whoever is let go is missed in a later round only if they would have stayed.
  const needed = Math.max(
    offersNeeded(choices, accepts, chance),
    offersNeeded(choices, stay * accepts, chance / stay),
  );
  const likely = sight.isMonotone ? Math.max(needed, payingOf(search)) : needed + payingOf(search);
  return Math.min(provenLength(search, chance), likely);
}
