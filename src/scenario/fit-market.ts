import { about } from "../input/errors.js";
import { fitSample } from "./market/fit.js";
import { readSample } from "./market/sample.js";
import type { Amount } from "./types/law.js";
import type { FittedMarket, FittedRoundMarket } from "./types/market.js";

/**
 * Fits a market to a sample of k scores, such as the prices of comparable houses. The result is a
 * scenario's keys as plain JSON, to be spread into a call.
 *
 * | key | from the sample |
 * | --- | --- |
 * | `distribution` | From 50 scores on, the list itself. Below that it is lognormal if all are positive, with a `sigma` of at least 0.02, and otherwise normal. |
 * | `meanError` | sd × √(1/k + 0.5²). For fewer than 50 positive scores, the sd is at least 2% of the mean. |
 * | `spreadError` | √(1/(2(k − 1)) + 0.3²) |
 *
 * The sds divide by k − 1. In each error, the first term allows for a small sample, and the second
 * for a market that has moved since. Live advice and simulations use the errors to learn today's
 * market. For a call that values a whole search, such as {@link optimalPolicy}, set them to 0.
 *
 * Marks on a fixed scale cannot move, so give those as the `distribution`, with no fit.
 *
 * @param scores - Up to 10⁷ amounts, each 0 or from 10⁻¹⁰⁰ to 10¹⁰⁰ in size.
 * @throws RangeError if fewer than two scores differ, or if one of 4 to 49 positive scores looks
 * like a slip: it is 5 times beyond all the others, and those lie within a factor of 2.
 * @example
 * ```js
 * import { fitMarket } from "satisficing-secretary/scenario";
 *
 * const market = fitMarket([385_000, 410_000, 372_000, 431_000, 398_000]);
 * console.log(Object.keys(market)); // [ 'distribution', 'meanError', 'spreadError' ]
 * console.log("the level may be off by", Math.round(market.meanError)); // the level may be off by 15263
 * ```
 * @category Your own data
 */
export function fitMarket(scores: Iterable<Amount>): FittedMarket;
/**
 * With a list of scores for each round, as {@link groupByRound} gives, the fit also says how often
 * candidates come. `arrivals` is Poisson with the mean of a round, and `rateError` is
 * √(1/k + 0.4²). Empty rounds count, so keep them in.
 *
 * @param scores - One list of amounts for each round.
 * @example
 * ```js
 * import { fitMarket } from "satisficing-secretary/scenario";
 *
 * const bidsByDay = [[385_000], [], [], [410_000, 372_000], [], [], [431_000], []];
 * console.log(fitMarket(bidsByDay).arrivals); // { poisson: 0.5 }
 * ```
 * @category Your own data
 */
export function fitMarket(scores: Iterable<Iterable<Amount>>): FittedRoundMarket;
export function fitMarket(scores: Iterable<unknown>): FittedMarket {
  return about("scores", () => fitSample(readSample(scores)));
}
