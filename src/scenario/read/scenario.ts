import { readWritten } from "../../input/decimals.js";
import { about, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readChoice } from "../../input/primitives.js";
import { areFinite, type Laws } from "../model/law.js";
import type { Model, Search } from "../model/model.js";
import { hasRoundsOrDeparture, suitsCutoffs, whoStays } from "../model/rounds.js";
import { hasOneSize } from "../model/sizes.js";
import { payByRank, sightOfRanks } from "../sights/ranks.js";
import { payByScore, sightOfScores } from "../sights/scores.js";
import { commonUnits, type Digits, readAmount } from "./amounts.js";
import { readTerms, type Terms } from "./conditions.js";
import { copyScenario } from "./copy.js";
import { readDistribution } from "./distribution.js";
import { type Goal, payoffsOf, readGoal } from "./goal.js";
import { gridFor } from "./grid.js";
import { checkMix, type Facts } from "./mixes.js";

const STEPS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

/** What a call does with a scenario: gives its value, its cutoffs or advice, plays a given rule, or deals it. The last two need less said. */
export type Purpose = "solve" | "cutoffs" | "advise" | "play" | "deal";

/** What is read before it is known which goal a search has. */
interface Reading {
  readonly terms: Terms;
  readonly purpose: Purpose;
  readonly direction: 1n | -1n;
  readonly distribution: unknown;
  /** `cost`, `roundCost`, and the fallback if one was given. */
  readonly amounts: readonly Digits[];
}

const isSolved = (purpose: Purpose): boolean => purpose !== "play" && purpose !== "deal";

/** The terms with the costs, which beside `n` are one. */
function withCosts(
  terms: Terms,
  [cost, roundCost]: bigint[],
): Terms & Pick<Search, "cost" | "roundCost"> {
  if (terms.rounds) return { cost, roundCost, ...terms };
  return { cost: cost + roundCost, roundCost: 0n, ...terms };
}

/** Merged scores lie between those of the law, so their units have this many decimals at least. */
const OF_CELLS: Digits = { digits: 0n, decimals: 12 };

/** The laws, in units that also hold these other amounts. */
function readLaws(
  { terms, distribution, direction }: Reading,
  amounts: readonly Digits[],
): { laws: Laws } & ReturnType<typeof commonUnits> {
  return about("distribution", () => {
    const drafts = readDistribution(distribution, terms);
    const common = commonUnits("scores", [...drafts.amounts, amounts]);
    const laws = drafts.build(common.whole, { direction, decimals: common.units.decimals });
    return { ...common, laws };
  });
}

/** What an unused choice pays where the caller did not say: the worst score, unless there is none or candidates are held. */
function defaultFallback(
  terms: Terms,
  worst: bigint | undefined,
): Pick<Search, "fallback" | "fallbackIs"> {
  const { sizes, takeLast, acceptance, discount } = terms;
  const isDiscounted = discount.denominator > 1n;
  checkMix({
    "a score as the goal with rounds or departure": hasRoundsOrDeparture(terms),
    "a distribution with no worst score": worst === undefined && !isDiscounted,
    "discount on a score": isDiscounted,
    "a fallback": false,
    "a fallback or a sure choice":
      takeLast && acceptance.denominator === 1n && hasOneSize(sizes) && !isDiscounted,
  });
  return worst === undefined || hasRoundsOrDeparture(terms)
    ? { fallback: 0n, fallbackIs: "absent" }
    : { fallback: worst, fallbackIs: "a stand-in" };
}

function modelOfScores(reading: Reading): Model {
  const { terms, purpose, direction, amounts } = reading;
  const { sizes, choices, shortlist, meanError } = terms;
  const [solves, key] = [isSolved(purpose), choices > 1 ? "choices" : "n"];
  if (solves && !hasRoundsOrDeparture(terms))
    checkLimit("the largest n times choices", sizes.to * choices, STEPS, key);
  const mayMerge = shortlist === Infinity && !suitsCutoffs(terms);
  const { laws, units, whole } = readLaws(reading, mayMerge ? [...amounts, OF_CELLS] : amounts);
  const facts = { "a continuous distribution": !areFinite(laws) };
  if (solves && shortlist < Infinity)
    checkMix({ ...facts, "a shortlist of scores": true }, () => gridFor(laws, terms));
  if (meanError > 0 && laws.distinct.some((law) => law.curve().variance === 0))
    throw outOfRange(
      "meanError",
      "meanError needs a distribution with some variance, but a law has only one score: give more of them",
    );
  const sight = sightOfScores(payByScore(laws), laws, hasRoundsOrDeparture(terms), meanError);
  const given = amounts.at(2);
  return {
    ...(given || purpose === "deal"
      ? { fallback: given ? direction * whole(given) : 0n, fallbackIs: "real" }
      : defaultFallback(terms, sight.payoffRange().least)),
    kind: meanError > 0 ? "learning" : hasRoundsOrDeparture(terms) ? "scoresInRounds" : "scores",
    sight,
    laws,
    direction,
    units,
    ...withCosts(terms, amounts.map(whole)),
  };
}

function modelOfRanks(reading: Reading, goal: Goal): Model {
  const { terms, purpose, direction, distribution, amounts } = reading;
  const { sizes, past, recall } = terms;
  const laws = distribution === undefined ? undefined : readLaws(reading, []).laws;
  checkMix({
    "solving for d or payoffs": isSolved(purpose),
    "a continuous distribution": laws && !areFinite(laws),
  });
  const { units, whole } = about(goal.key, () => commonUnits("payoffs", [...goal.lists, amounts]));
  const payoffs = payoffsOf(goal, whole, sizes.to);
  const pay = payByRank(payoffs, sizes, units);
  const given = amounts.at(2);
  return {
    kind: hasRoundsOrDeparture(terms)
      ? "ranksInRounds"
      : laws || past > 0
        ? "boards"
        : recall > 0
          ? "window"
          : "ranks",
    sight: laws
      ? sightOfScores(pay, laws, false)
      : sightOfRanks(pay, past, direction > 0n ? 1 : -1, hasRoundsOrDeparture(terms)),
    payoffs,
    laws,
    fallback: given ? whole(given) : 0n,
    fallbackIs: given ? "real" : "zero",
    direction: 1n,
    units,
    ...withCosts(terms, amounts.map(whole)),
  };
}

/** What the keys of a call show before its laws are read. */
function factsOf(given: Record<string, unknown>, terms: Terms, purpose: Purpose): Facts {
  const goesBack = whoStays(terms) !== "nobody";
  return {
    rounds: "rounds" in given,
    departure: "departure" in given,
    d: "d" in given,
    payoffs: "payoffs" in given,
    distribution: "distribution" in given,
    past: terms.past > 0,
    recall: terms.recall > 0,
    shortlist: terms.shortlist < Infinity || (terms.recall > 0 && "shortlist" in given),
    meanError: terms.meanError > 0,
    bestCutoffs: purpose === "cutoffs",
    "a departure below 1": goesBack,
    "several choices with going back": goesBack && terms.choices > 1,
    "a function as payoffs": typeof given.payoffs === "function",
    "arrivals with no upper end": terms.sizes.to === Infinity,
    "d or payoffs beside a distribution":
      "distribution" in given && ("d" in given || "payoffs" in given),
    "a call for the value or the rule of a whole search":
      purpose === "solve" || purpose === "cutoffs",
  };
}

/** Turns a call's options into a model. `given` is the library's own copy of the scenario's keys. */
export function readScenario(
  caller: string,
  options: Record<string, unknown>,
  purpose: Purpose = "solve",
): { model: Model; given: Record<string, unknown> } {
  const given = copyScenario(options);
  const terms = readTerms(caller, given, options);
  const { cost = 0, roundCost = 0, fallback, distribution } = given;
  const costs = Object.entries({ cost, roundCost });
  const amounts = costs.map(([key, own]) => readAmount(() => key, readWritten(key, own)));
  if (fallback !== undefined) amounts.push(readAmount(() => "fallback", fallback));
  const direction = readChoice("prefer", given.prefer, ["higher", "lower"]) === "lower" ? -1n : 1n;
  checkMix(factsOf(given, terms, purpose));
  const reading = { terms, purpose, direction, distribution, amounts } as const;
  const goal = readGoal(caller, given, terms.sizes, isSolved(purpose));
  return { model: goal ? modelOfRanks(reading, goal) : modelOfScores(reading), given };
}
