import { once } from "../../arithmetic/remembered.js";
import { about, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readChoice } from "../../input/primitives.js";
import type { Call } from "../../input/scenario-keys.js";
import type { Laws } from "../model/law.js";
import { learnsMarket, type Model, type Search } from "../model/model.js";
import { hasRoundsOrDeparture, suitsCutoffs } from "../model/rounds.js";
import { payByRank, sightOfRanks } from "../sights/ranks.js";
import { payByScore, sightOfScores } from "../sights/scores.js";
import { commonUnits, type Digits, readAmount, readNotNegative } from "./amounts.js";
import { readTerms, type Terms } from "./terms.js";
import { copyScenario } from "./copy.js";
import { readDistribution } from "./distribution.js";
import { givenCallOf, solves } from "./facts.js";
import { type RankGoal, payoffsOf, readRankGoal } from "./goal.js";
import { checkMixes } from "./mixes.js";

// Start here. readScenario turns a call's options into the model that the methods solve. It copies
// the conditions (copy.ts), reads the terms (terms.ts) and the laws (distribution.ts), refuses keys
// that cannot go together (mixes.ts), and reads what ranks pay (goal.ts). The model's `kind`, which
// is set here, picks the method. Throughout this folder, `options` is the caller's own object, and
// `given` is the library's copy of the conditions in it.

const STEPS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

/** What is read alike, whichever goal a search has. */
interface Basics {
  readonly terms: Terms;
  /** −1 where lower scores are better. */
  readonly direction: 1n | -1n;
  readonly cost: Digits;
  readonly roundCost: Digits;
  readonly fallback: Digits | undefined;
}

/** The laws of a `distribution`, and the units in which their scores are whole. */
type LawsInUnits = { laws: Laws } & ReturnType<typeof commonUnits>;

/** Without `rounds`, each candidate counts as a round, so `roundCost` is added to `cost`. */
function costsOf(
  basics: Basics,
  whole: (amount: Digits) => bigint,
): Pick<Search, "cost" | "roundCost"> {
  const [cost, roundCost] = [whole(basics.cost), whole(basics.roundCost)];
  return basics.terms.rounds ? { cost, roundCost } : { cost: cost + roundCost, roundCost: 0n };
}

/** The amounts that are added to the payoffs, and so must be in the same units. */
function amountsOf({ cost, roundCost, fallback }: Basics): Digits[] {
  return fallback ? [cost, roundCost, fallback] : [cost, roundCost];
}

/**
 * With several choices, going back and no shortlist, methods/long-table.ts may merge neighbouring
 * scores into cells. A cell's mean needs finer units than the scores do. Listing this zero among
 * the amounts gives the units at least 12 decimals.
 */
const ROOM_FOR_CELLS: Digits = { digits: 0n, decimals: 12 };

/**
 * Reads `distribution`. Where the score is the goal, the scores share their units with the costs
 * and the fallback.
 */
function readLaws(given: Record<string, unknown>, basics: Basics): LawsInUnits {
  const { terms, direction } = basics;
  const paysScores = given.d === undefined && given.payoffs === undefined;
  const mayUseCells = terms.shortlist === Infinity && !suitsCutoffs(terms);
  const others = paysScores ? [amountsOf(basics), mayUseCells ? [ROOM_FOR_CELLS] : []] : [];
  return about("distribution", () => {
    const drafts = readDistribution(given.distribution, terms);
    const common = commonUnits("scores", [...drafts.amounts, ...others]);
    const laws = drafts.build(common.whole, { direction, decimals: common.units.decimals });
    return { laws, ...common };
  });
}

/**
 * What an unused choice pays where the score is the goal and no fallback was given. With no rounds
 * and no going back, that is the `worst` score, if the law has one. Otherwise there is no fallback,
 * and mixes.ts has checked that none can ever be paid.
 */
function defaultFallback(
  terms: Terms,
  worst: bigint | undefined,
): Pick<Search, "fallback" | "fallbackIs"> {
  return worst === undefined || hasRoundsOrDeparture(terms)
    ? { fallback: 0n, fallbackIs: "absent" }
    : { fallback: worst, fallbackIs: "a stand-in" };
}

/** The level and the spread are learned in sds of the law, so the law must have some. */
function checkVariance(terms: Terms, laws: Laws): void {
  const key = (["meanError", "spreadError"] as const).find((error) => terms[error] > 0);
  if (key && laws.distinct.some((law) => law.curve().variance === 0))
    throw outOfRange(
      key,
      `${key} needs a distribution with some variance, but a law has only one score: give more of them`,
    );
}

/** The model of a search in which a choice pays its score. */
function modelOfScores(basics: Basics, { laws, units, whole }: LawsInUnits): Model {
  const { terms, direction } = basics;
  checkVariance(terms, laws);
  const sight = sightOfScores(payByScore(laws), laws, hasRoundsOrDeparture(terms));
  const { fallback, fallbackIs } = basics.fallback
    ? { fallback: direction * whole(basics.fallback), fallbackIs: "real" as const }
    : defaultFallback(terms, sight.payoffRange().least);
  const { cost, roundCost } = costsOf(basics, whole);
  const kind = learnsMarket(terms)
    ? "learning"
    : hasRoundsOrDeparture(terms)
      ? "scoresInRounds"
      : "scores";
  return { kind, sight, laws, direction, units, fallback, fallbackIs, cost, roundCost, ...terms };
}

function kindOfRanks(
  terms: Terms,
  laws: Laws | undefined,
): "ranksInRounds" | "boards" | "window" | "ranks" {
  if (hasRoundsOrDeparture(terms)) return "ranksInRounds";
  if (laws || terms.past > 0) return "boards";
  return terms.recall > 0 ? "window" : "ranks";
}

/**
 * The model of a search in which a choice pays by its rank. `laws` are there if the searcher sees
 * scores.
 */
function modelOfRanks(basics: Basics, goal: RankGoal, laws: Laws | undefined): Model {
  const { terms, direction } = basics;
  const { sizes, past } = terms;
  const { units, whole } = about(goal.key, () =>
    commonUnits("payoffs", [...goal.lists, amountsOf(basics)]),
  );
  const payoffs = payoffsOf(goal, whole, sizes.to);
  const pay = payByRank(payoffs, sizes, units);
  return {
    kind: kindOfRanks(terms, laws),
    sight: laws
      ? sightOfScores(pay, laws, false)
      : sightOfRanks(pay, past, direction > 0n ? 1 : -1, hasRoundsOrDeparture(terms)),
    payoffs,
    laws,
    fallback: basics.fallback ? whole(basics.fallback) : 0n,
    fallbackIs: basics.fallback ? "real" : "zero",
    // `prefer` orders the candidates only. A higher payoff is better either way.
    direction: 1n,
    units,
    ...costsOf(basics, whole),
    ...terms,
  };
}

function readBasics(
  call: Call,
  given: Record<string, unknown>,
  options: Record<string, unknown>,
): Basics {
  const terms = readTerms(call, given, options);
  const { cost = 0, roundCost = 0, fallback } = given;
  return {
    terms,
    cost: readNotNegative("cost", cost),
    roundCost: readNotNegative("roundCost", roundCost),
    fallback: fallback === undefined ? undefined : readAmount(() => "fallback", fallback),
    direction: readChoice("prefer", given.prefer, ["higher", "lower"]) === "lower" ? -1n : 1n,
  };
}

/** Checks a call's scenario, and gives its model. A result repeats the conditions from `given`. */
export function readScenario(
  call: Call,
  options: Record<string, unknown>,
): { model: Model; given: Record<string, unknown> } {
  const given = copyScenario(options);
  // The values are read when they are first needed. A call with both n and rounds is then told
  // about that mix, and not about whichever of the two values is read first.
  const basics = once(() => readBasics(call, given, options));
  const inUnits = once(() => readLaws(given, basics()));
  const asked = givenCallOf(call, options, given, {
    terms: () => basics().terms,
    laws: () => inUnits().laws,
  });
  checkMixes(asked);

  const { terms } = basics();
  const goal = readRankGoal(call, given, terms.sizes, solves(asked));
  if (goal) {
    const laws = given.distribution === undefined ? undefined : inUnits().laws;
    return { model: modelOfRanks(basics(), goal, laws), given };
  }
  if (solves(asked) && !hasRoundsOrDeparture(terms)) {
    const key = terms.choices > 1 ? "choices" : "n";
    checkLimit("the largest n times choices", terms.sizes.to * terms.choices, STEPS, key);
  }
  return { model: modelOfScores(basics(), inUnits()), given };
}
