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

const STEPS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

/** What is read alike, whichever goal a search has. */
interface Basics {
  readonly terms: Terms;
  readonly direction: 1n | -1n;
  /** `cost`, `roundCost`, and the fallback if one was given. */
  readonly amounts: readonly Digits[];
}

/** The laws of a `distribution`, and the units in which their scores are whole. */
type LawsInUnits = { laws: Laws } & ReturnType<typeof commonUnits>;

/** Beside `n` each candidate is a round, so the two costs are one. */
function costsOf(
  { rounds }: Terms,
  [cost, roundCost]: bigint[],
): Pick<Search, "cost" | "roundCost"> {
  return rounds ? { cost, roundCost } : { cost: cost + roundCost, roundCost: 0n };
}

/** Merged scores lie between those of the law, so their units have this many decimals at least. */
const OF_CELLS: Digits = { digits: 0n, decimals: 12 };

/** Where the score is the goal, it is added to the costs and the fallback, so all share their units. */
function readLaws(
  given: Record<string, unknown>,
  { terms, direction, amounts }: Basics,
): LawsInUnits {
  const paysScores = given.d === undefined && given.payoffs === undefined;
  const mayMerge = terms.shortlist === Infinity && !suitsCutoffs(terms);
  const others = paysScores ? [amounts, mayMerge ? [OF_CELLS] : []] : [];
  return about("distribution", () => {
    const drafts = readDistribution(given.distribution, terms);
    const common = commonUnits("scores", [...drafts.amounts, ...others]);
    const laws = drafts.build(common.whole, { direction, decimals: common.units.decimals });
    return { laws, ...common };
  });
}

/** What an unused choice pays where the caller did not say: the worst score, unless there is none or candidates are held. */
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

function modelOfScores(
  { terms, direction, amounts }: Basics,
  { laws, units, whole }: LawsInUnits,
): Model {
  const { meanError } = terms;
  checkVariance(terms, laws);
  const sight = sightOfScores(payByScore(laws), laws, hasRoundsOrDeparture(terms), meanError);
  const given = amounts.at(2);
  const { fallback, fallbackIs } = given
    ? { fallback: direction * whole(given), fallbackIs: "real" as const }
    : defaultFallback(terms, sight.payoffRange().least);
  const { cost, roundCost } = costsOf(terms, amounts.map(whole));
  const kind = learnsMarket(terms)
    ? "learning"
    : hasRoundsOrDeparture(terms)
      ? "scoresInRounds"
      : "scores";
  return { kind, sight, laws, direction, units, fallback, fallbackIs, cost, roundCost, ...terms };
}

function modelOfRanks(
  { terms, direction, amounts }: Basics,
  goal: RankGoal,
  laws: Laws | undefined,
): Model {
  const { sizes, past, recall } = terms;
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
    ...costsOf(terms, amounts.map(whole)),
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
  const amounts = [readNotNegative("cost", cost), readNotNegative("roundCost", roundCost)];
  if (fallback !== undefined) amounts.push(readAmount(() => "fallback", fallback));
  const direction = readChoice("prefer", given.prefer, ["higher", "lower"]) === "lower" ? -1n : 1n;
  return { terms, direction, amounts };
}

/** Turns a call's options into a model. `given` is the library's own copy of the scenario's keys. */
export function readScenario(
  call: Call,
  options: Record<string, unknown>,
): { model: Model; given: Record<string, unknown> } {
  const given = copyScenario(options);
  // Basics waits until a mix asks, so that keys which cannot go together are told before their values.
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
