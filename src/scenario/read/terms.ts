import { remainder } from "../../arithmetic/fraction.js";
import { readPrecision, readTakeLast } from "../../input/arguments.js";
import { readWritten } from "../../input/decimals.js";
import { about } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { invalid } from "../../input/messages.js";
import { readInteger } from "../../input/primitives.js";
import type { Call } from "../../input/scenario-keys.js";
import { Budget } from "../model/budget.js";
import { FEW_DIGITS, learnsMarket, type RankSearch, type Search } from "../model/model.js";
import { hasRoundsOrDeparture } from "../model/rounds.js";
import { readShare } from "./amounts.js";
import { readPast } from "./past.js";
import { readDuration } from "./rounds.js";

// Reads the terms of a search: the conditions that are counts, chances or flags. Amounts such as
// `cost` are read in scenario.ts, because their units depend on the payoffs. A new key of the first
// sort is read here.

const CHOICES: Limit = { most: 10_000, wayOut: "split the search into smaller ones" };

const SHORTLIST: Limit = { most: 20_000, wayOut: "leave it out, for no limit" };

/**
 * The fields of a model that depend on its goal, or are in the units of its payoffs. A new amount
 * is listed here, and in `Basics` and `amountsOf` in scenario.ts.
 */
type OfGoal =
  | "sight"
  | "payoffs"
  | "laws"
  | "direction"
  | "units"
  | "cost"
  | "roundCost"
  | "fallback"
  | "fallbackIs";

/**
 * The other fields of a model. A new field of `Search` is one of them, so `readTerms` must supply
 * it.
 */
export type Terms = Omit<RankSearch, OfGoal>;

function readChoices(value: unknown, { sizes, rounds }: Pick<Search, "sizes" | "rounds">): number {
  const choices = readInteger("choices", value, 1);
  if (choices > sizes.to)
    throw invalid("choices", `at most the largest ${rounds ? "pool" : "n"}, ${sizes.to}`, choices);
  checkLimit("choices", choices, CHOICES);
  return choices;
}

/**
 * A shortlist matters only where several can be within reach. Elsewhere it is checked and then
 * ignored.
 */
function readShortlist(value: unknown, choices: number, mayHoldSeveral: boolean): number {
  if (value === undefined) return Infinity;
  const length = readInteger("shortlist", value, 1);
  if (!mayHoldSeveral) return Infinity;
  if (length < choices) throw invalid("shortlist", `at least choices = ${choices}`, length);
  checkLimit("shortlist", length, SHORTLIST);
  return length;
}

/**
 * The limit of `spreadError` and `rateError`. At this sd of a logarithm, a factor of 20 is only two
 * sds off.
 */
const MOST_LOG_ERROR = 1.5;

/** How far the level, the spread and the rate of the market may be from the scenario's. */
function readErrors(
  given: Record<string, unknown>,
): Pick<Search, "meanError" | "spreadError" | "rateError"> {
  const read = (key: string, most: number): number =>
    given[key] === undefined ? 0 : readWritten(key, given[key], most).toNumber();
  return {
    meanError: read("meanError", 1e100),
    spreadError: read("spreadError", MOST_LOG_ERROR),
    rateError: read("rateError", MOST_LOG_ERROR),
  };
}

export function readTerms(
  call: Call,
  given: Record<string, unknown>,
  options: Record<string, unknown>,
): Terms {
  const { refusal = 0, discount = 1, recall = 0, departure = 1 } = given;
  const duration = readDuration(call, given);
  const choices = readChoices(given.choices === undefined ? 1 : given.choices, duration);
  const reach = {
    recall: readInteger("recall", recall, 0),
    departure: readShare("departure", departure),
  };
  const mayHoldSeveral = hasRoundsOrDeparture({
    rounds: duration.rounds,
    departure: reach.departure,
  });
  const shortlist = readShortlist(given.shortlist, choices, mayHoldSeveral);
  const errors = readErrors(given);
  const needsFewDigits = mayHoldSeveral || learnsMarket(errors);
  const hasRanking = options.score !== undefined || options.compare !== undefined;
  // The spreads come last, since adding keys after one is slow enough to show in a small call.
  return {
    choices,
    budget: new Budget(call),
    shortlist,
    past: about("past", () => readPast(given.past, hasRanking)),
    acceptance: remainder(readShare("refusal", refusal, 1)),
    discount: readShare("discount", discount, 0),
    takeLast: readTakeLast(given).takeLast ?? false,
    precision:
      needsFewDigits && options.precision === undefined ? FEW_DIGITS : readPrecision(options),
    ...duration,
    ...reach,
    ...errors,
  };
}
