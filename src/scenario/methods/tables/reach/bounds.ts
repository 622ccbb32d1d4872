import { fraction, toDouble } from "../../../../arithmetic/fraction.js";
import { maxOf, minOf, sumOf } from "../../../../arithmetic/lists.js";
import { inDoubles } from "../../../model/law.js";
import type { Moment, Search } from "../../../model/model.js";
import { lastRound, meanToCome, whoStays } from "../../../model/rounds.js";
import { type DoubleError, errorOfWalk, ROUNDINGS_OF_WORTH } from "../../../solve/doubles.js";
import type { Extent } from "../clock.js";
import type { Dimensions } from "./states.js";
import type { TableSearch } from "./walk.js";

// Bounds on the rounding errors of the walk in walk.ts. Each step takes a weighted mean or the
// larger of two values, so it passes an error on without enlarging it. A value's error is therefore
// at most the sum of the roundings along one search.

/**
 * The error of any value in bigints, in units of the fixed point.
 *
 * Each candidate within reach adds up to 3 units a round: one where the hire is scaled, one where
 * the refusal is mixed in, and one if leaving is a matter of chance. A newcomer adds under 8 units
 * to a value, and 3 to a worth. A value holds one worth for each choice.
 */
export function errorInBigints(search: Search, { slots }: Dimensions, { longest }: Extent): number {
  const each = whoStays(search) === "some" ? 3 : 2;
  return (longest + 2) * (each * slots + 8 + 3 * (search.choices + 1));
}

/**
 * The roundings of one newcomer, apart from the sum: 4 for each of two chances, 4 for the
 * candidate's cost, and 2 for the round's cost.
 */
const ROUNDINGS_OF_NEWCOMER = 14;

/**
 * The roundings of one weighted mean of two values, as in a departure or a lottery: 3 for its
 * chance, one for a product and one for the sum.
 */
const ROUNDINGS_OF_MIX = 5;

/**
 * The roundings of an offer, which takes two weighted means: one over the answer, and one to add
 * the hire.
 */
const ROUNDINGS_OF_OFFER = 2 * ROUNDINGS_OF_MIX;

/** One rounding, with a hundredth to spare for the products of errors. */
const ROUNDING = 0.505 * Number.EPSILON;

/**
 * A bound on the size of what one hire gains, in the states that can follow a moment, as a share of
 * the largest amount.
 *
 * A table of scores can have levels far outside its laws, for the scores of a live search. No
 * newcomer falls there, so those levels count only through the candidates who are within reach. A
 * score beyond the laws is a lottery between levels on that same side, whose mean is no further out
 * than the score. So it adds at most its own distance from the laws.
 */
function largestGain(search: TableSearch, moment: Moment): number {
  const { fallback, units, sight } = search;
  const share = (whole: bigint): number => toDouble(fraction(whole, units.largest));
  const gainOf = (payoff: bigint): number => share(payoff - fallback);
  if ("payoffs" in search) {
    const { least = 0n, most = 0n } = sight.payoffRange();
    return Math.max(Math.abs(gainOf(least)), Math.abs(gainOf(most)), Math.abs(gainOf(0n)));
  }
  const { laws } = search;
  const least = minOf(laws.distinct, ({ atoms }) => gainOf(atoms?.scores.at(-1) ?? 0n));
  const most = maxOf(laws.distinct, ({ atoms }) => gainOf(atoms?.scores[0] ?? 0n));
  const outside = sumOf(moment.reach, ({ position }) => {
    const score =
      (Number(laws.direction) * Number(moment.score(position))) / inDoubles(units, units.largest);
    const gain = score - share(fallback);
    // A score and an amount that both overflow a double have no known ratio.
    return Number.isNaN(gain) ? Infinity : Math.max(gain - most, least - gain, 0);
  });
  return Math.max(Math.abs(least), Math.abs(most)) + outside;
}

/**
 * The error in doubles of the values at a moment, as a share of the largest amount.
 *
 * A step's error counts only with the chance that the step is taken, so newcomers and offers count
 * by their mean numbers. Each rounding is of a number no larger than `span`. A window has the
 * simpler bound of a walk over positions.
 */
export function errorInDoubles(
  search: TableSearch,
  { slots, terms }: Dimensions,
  moment: Moment,
): DoubleError {
  const { round } = moment;
  if (search.recall > 0 && "payoffs" in search)
    return errorOfWalk(search, terms, /* subtracts */ false, search.sizes.to - round);
  const { choices, fallback, cost, acceptance, units, sight } = search;
  const share = (whole: bigint): number => Math.abs(toDouble(fraction(whole, units.largest)));
  const gain = largestGain(search, moment);
  const [rounds, newcomers] = [lastRound(search) - round + 2, meanToCome(search, round)];
  const span =
    choices * (gain + share(fallback)) + newcomers * share(cost) + rounds * share(search.roundCost);
  const offers = Math.min(choices / toDouble(acceptance), slots * rounds) + 1;
  const roundings =
    (newcomers + (search.rounds ? rounds : 1)) *
      (terms + ROUNDINGS_OF_NEWCOMER + (sight.paysScores ? 0 : ROUNDINGS_OF_WORTH)) +
    rounds * slots * ROUNDINGS_OF_MIX +
    offers * ROUNDINGS_OF_OFFER;
  return { absolute: roundings * span * ROUNDING, relative: Infinity };
}
