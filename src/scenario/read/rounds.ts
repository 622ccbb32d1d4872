import { toDouble } from "../../arithmetic/fraction.js";
import { remembered } from "../../arithmetic/remembered.js";
import { about, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readInteger } from "../../input/primitives.js";
import type { Call } from "../../input/scenario-keys.js";
import { weightsOfSizes } from "../laws/finite.js";
import type { ArrivalLaw, Search, Sizes } from "../model/model.js";
import { hasOneSize } from "../model/sizes.js";
import { readEach } from "./lists.js";
import { checkSizeRange, readPoisson, readSizeRange, readSizes } from "./sizes.js";

// Reads how long a search lasts: `rounds` with their `arrivals`, or else `n`, which sizes.ts reads.

const ROUNDS: Limit = { most: 1e5, wayOut: "use fewer and longer rounds" };
const IN_A_ROUND: Limit = { most: 1e4, scope: "one round", wayOut: "use more and shorter rounds" };
const END_OF_RANGE: Limit = {
  ...IN_A_ROUND,
  wayOut: "use more and shorter rounds, or for no upper end give { poisson: mean } alone",
};
const SIZES_IN_ALL: Limit = { most: 2e6, wayOut: "give rounds that are alike the same object" };

/**
 * A Poisson law with no range is cut off at the first count above the mean whose chance is at most
 * this share of the largest chance.
 */
const NEGLIGIBLE = 1e-300;

/** The numbers of candidates that can come in one round. */
function readSizesOfRound(name: string, value: unknown): Sizes & { isUnbounded?: true } {
  if (typeof value === "number") return { from: readInteger(name, value, 0), to: value };
  const expected = "a whole number, a range such as { from: 0, to: 3 }, or { poisson: mean }";
  checkSizeRange(name, value, expected);
  if (value.to === 0 && value.from === 0) return { from: 0, to: 0 };
  const hasRange = [value.from, value.to, value.weights].some((part) => part !== undefined);
  if (hasRange || value.poisson === undefined) return readSizeRange(name, value, END_OF_RANGE);
  const poisson = readPoisson(name, value.poisson);
  const mean = toDouble(poisson);
  checkLimit(`${name}.poisson`, mean, IN_A_ROUND);
  let to = Math.floor(mean) + 1;
  for (let weight = mean / to; weight > NEGLIGIBLE; weight *= mean / to) to++;
  return { from: 0, to, shape: { poisson }, isUnbounded: true };
}

function readArrivals(name: string, value: unknown): ArrivalLaw {
  const { isUnbounded = false, ...sizes } = readSizesOfRound(name, value);
  if (!isUnbounded) checkLimit(name, sizes.to, IN_A_ROUND);
  const weights = weightsOfSizes(sizes);
  const total = weights.reduce((sum, weight) => sum + weight);
  const chances = weights.map((weight) => weight / total);
  const mean = chances.reduce((sum, chance, index) => sum + chance * index, sizes.from);
  return { isUnbounded, chances, mean, ...sizes };
}

/** One law of arrivals for each round, or a single law for them all. */
function readEachRound(value: unknown, count: number): ArrivalLaw[] {
  if (!Array.isArray(value)) return [readArrivals("arrivals", value)];
  const known = new Map<unknown, ArrivalLaw>();
  let numbers = 0;
  return Array.from(readEach("arrivals", value, count, "rounds"), (entry, index) => {
    const earlier = known.get(entry);
    if (earlier) return earlier;
    const own = readArrivals(`arrivals[${index}]`, entry);
    known.set(entry, own);
    numbers += own.chances.length;
    checkLimit(
      "the numbers that can come, added up over the different arrivals",
      numbers,
      SIZES_IN_ALL,
    );
    return own;
  });
}

/**
 * With one of these keys, a method takes a step for each candidate, so its work grows with `n`. The
 * list only chooses the way out that the error for too large an `n` suggests.
 */
const STEP_BY_STEP = ["distribution", "past", "recall", "departure", "discount"];

/** These calls go through every candidate of a pool. */
const DEALING: readonly Call[] = ["simulatePolicy", "replayPolicy", "dealPools"];

/**
 * Whether a call can take an `n` of 10^15. That needs a method that jumps over many positions at
 * once.
 */
function canBeVast(call: Call, given: Record<string, unknown>): boolean {
  if (DEALING.includes(call) || typeof given.payoffs === "function") return false;
  return STEP_BY_STEP.every((key) => given[key] === undefined);
}

/** How many candidates there are: `n`, or `rounds` with `arrivals`. */
export function readDuration(
  call: Call,
  options: Record<string, unknown>,
): Pick<Search, "sizes" | "rounds"> {
  const { n, rounds: given, arrivals } = options;
  if (given === undefined)
    return { sizes: about("n", () => readSizes(n, canBeVast(call, options))), rounds: undefined };
  const count = readInteger("rounds", given, 1);
  checkLimit("rounds", count, ROUNDS);
  const laws = about("arrivals", () => readEachRound(arrivals === undefined ? 1 : arrivals, count));
  const at = (round: number): ArrivalLaw => laws[laws.length === 1 ? 0 : round - 1];
  const [mostAfter, meanAfter] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  // Weights of 0 can leave a range with only its last number.
  const leastOf = remembered((law: ArrivalLaw) => (hasOneSize(law) ? law.to : law.from));
  let [least, crowd] = [0, 0];
  for (let round = count; round > 0; round--) {
    const { to, mean, isUnbounded } = at(round);
    mostAfter[round - 1] = mostAfter[round] + (isUnbounded ? Infinity : to);
    meanAfter[round - 1] = meanAfter[round] + mean;
    least += leastOf(at(round));
    // Given that k or more come in a Poisson round, at most mean + 1 more come on average.
    crowd = Math.max(crowd, isUnbounded ? mean + 1 : to);
  }
  if (mostAfter[0] === 0)
    throw outOfRange("arrivals", "arrivals must let someone come, but is 0 in every round");
  return {
    sizes: { from: least, to: mostAfter[0] },
    rounds: { count, at, mostAfter, meanAfter, crowd },
  };
}

/**
 * Checks the number of real candidates in each round, whose `ends` are given. Any number is fine,
 * unless `payoffs` is a function: that was asked only about the sizes that `arrivals` allows.
 */
export function checkArrivals({ rounds, sight }: Search, name: string, ends: number[]): void {
  for (let round = 1; rounds && sight.paysBySize && round <= ends.length; round++) {
    const [{ from, to }, count] = [rounds.at(round), ends[round - 1] - (ends[round - 2] ?? 0)];
    if (count < from || count > to)
      throw new RangeError(
        `${name} has ${count} candidates in round ${round}, but a function as payoffs needs what arrivals allows, ${from} to ${to}: widen arrivals, or give payoffs as a list`,
      );
  }
}
