import { remainder } from "../../arithmetic/fraction.js";
import { readPrecision, readTakeLast } from "../../input/arguments.js";
import { readWritten } from "../../input/decimals.js";
import { about, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readChoice, readInteger } from "../../input/primitives.js";
import type { Laws } from "../model/law.js";
import type { Model, RankSearch, Search } from "../model/model.js";
import { payByRank, sightOfRanks } from "../sights/ranks.js";
import { payByScore, sightOfScores } from "../sights/scores.js";
import { commonUnits, type Digits, readAmount, readShare } from "./amounts.js";
import { copyScenario } from "./copy.js";
import { readDistribution } from "./distribution.js";
import { defaultFallback, NO_FALLBACK } from "./fallback.js";
import { type Goal, payoffsOf, readGoal } from "./goal.js";
import { checkKeysMix, checkLawForRanks, checkLawForShortlist } from "./mix.js";
import { readPast } from "./ranking.js";
import { readReach, shortlistForRefusals, shortlistOfScores } from "./reach.js";
import { readTime } from "./rounds.js";

const CHOICES: Limit = { most: 10_000, wayOut: "split the search into smaller ones" };
const CUTOFFS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

/** Walks with rounds or departures are long, and their inputs are guesses. */
const PRECISION_WITH_SHORTLIST = 6;

/** What a call does with a scenario. The less it does, the less the scenario must say. */
export type Purpose = "solve" | "play" | "deal";

/** The conditions that need no units. */
type Conditions = Pick<
  RankSearch,
  | "sizes"
  | "rounds"
  | "choices"
  | "recall"
  | "departure"
  | "past"
  | "acceptance"
  | "discount"
  | "takeLast"
  | "precision"
> & {
  /** `undefined` where it takes its default. */
  readonly shortlist: number | undefined;
};

/** What is read before it is known which goal a search has. */
interface Reading {
  readonly conditions: Conditions;
  readonly purpose: Purpose;
  /** Whether it has rounds or departures. */
  readonly goesBack: boolean;
  readonly direction: 1n | -1n;
  readonly distribution: unknown;
  readonly cost: Digits;
  /** The fallback, if one was given. */
  readonly fallbacks: readonly Digits[];
}

function readChoices(value: unknown, { sizes, rounds }: Pick<Search, "sizes" | "rounds">): number {
  const choices = readInteger("choices", value, 1);
  if (choices > sizes.to)
    throw outOfRange(
      "choices",
      `choices must be at most the largest ${rounds ? "pool" : "n"}, ${sizes.to}, but is ${choices}`,
    );
  checkLimit("choices", choices, CHOICES);
  return choices;
}

function readConditions(
  given: Record<string, unknown>,
  options: Record<string, unknown>,
): Conditions {
  const { choices: givenChoices = 1, refusal = 0, discount = 1 } = given;
  const time = readTime(given);
  const choices = readChoices(givenChoices, time);
  const reach = readReach(given, time.rounds !== undefined, choices);
  const isRanked =
    "past" in given && (options.score !== undefined || options.compare !== undefined);
  const usesFewDigits = reach.shortlist !== Infinity && options.precision === undefined;
  return {
    ...time,
    ...reach,
    choices,
    past: about("past", () => readPast(given.past, isRanked)),
    acceptance: remainder(about("refusal", () => readShare("refusal", refusal, 1))),
    discount: about("discount", () => readShare("discount", discount, 0)),
    takeLast: readTakeLast(given).takeLast ?? false,
    precision: usesFewDigits ? PRECISION_WITH_SHORTLIST : readPrecision(options),
  };
}

/** The laws, in units that also hold these other amounts. */
function readLaws(
  { conditions, distribution, direction }: Reading,
  ...amounts: (readonly Digits[])[]
): { laws: Laws } & ReturnType<typeof commonUnits> {
  return about("distribution", () => {
    const drafts = readDistribution(distribution, conditions);
    const common = commonUnits("scores", [...drafts.amounts, ...amounts]);
    return {
      ...common,
      laws: drafts.build(common.whole, { direction, decimals: common.units.decimals }),
    };
  });
}

function modelOfScores(draft: Reading): Model {
  const { conditions, purpose, goesBack, direction, cost, fallbacks } = draft;
  const { sizes, choices, shortlist } = conditions;
  if (purpose === "solve" && !goesBack)
    about(choices > 1 ? "choices" : "n", () => {
      checkLimit("the largest n times choices", sizes.to * choices, CUTOFFS);
    });
  const { laws, units, whole } = readLaws(draft, [cost], fallbacks);
  if (goesBack && purpose === "solve") checkLawForShortlist(laws);
  const sight = sightOfScores(payByScore(laws), laws, goesBack);
  const given = fallbacks
    .map((amount) => ({ fallback: direction * whole(amount), fallbackIs: "real" as const }))
    .at(0);
  return {
    ...conditions,
    ...(given ??
      (purpose === "deal"
        ? NO_FALLBACK
        : defaultFallback(conditions, sight.payoffRange().least, goesBack))),
    kind: goesBack ? "shortlist" : "scores",
    shortlist: shortlist ?? shortlistOfScores(conditions, laws.levels().scores.length),
    sight,
    laws,
    cost: whole(cost),
    roundCost: 0n,
    direction,
    units,
  };
}

function modelOfRanks(draft: Reading, goal: Goal): Model {
  const { conditions, purpose, goesBack, direction, distribution, cost, fallbacks } = draft;
  const { sizes, past, recall, shortlist } = conditions;
  const laws = distribution === undefined ? undefined : readLaws(draft).laws;
  if (laws) checkLawForRanks(laws, goal.key, goesBack, purpose === "solve");
  const { units, whole } = about(goal.key, () =>
    commonUnits("payoffs", [...goal.lists, [cost], fallbacks]),
  );
  const payoffs = payoffsOf(goal, whole, sizes.to);
  const pay = payByRank(payoffs, sizes, units);
  return {
    ...conditions,
    kind: goesBack ? "subsets" : laws || past > 0 ? "boards" : recall > 0 ? "window" : "ranks",
    shortlist: shortlist ?? Math.max(shortlistForRefusals(conditions), payoffs.depth),
    sight: laws
      ? sightOfScores(pay, laws, false)
      : sightOfRanks(pay, past, direction > 0n ? 1 : -1, goesBack),
    payoffs,
    laws,
    cost: whole(cost),
    roundCost: 0n,
    fallback: fallbacks.map(whole).at(0) ?? 0n,
    fallbackIs: fallbacks.length > 0 ? "real" : "zero",
    direction: 1n,
    units,
  };
}

/** Turns a call's options into a model. `given` is the library's own copy of the scenario's keys. */
export function readScenario(
  caller: string,
  options: Record<string, unknown>,
  purpose: Purpose = "solve",
): { model: Model; given: Record<string, unknown> } {
  const given = copyScenario(options);
  const conditions = readConditions(given, options);
  const { cost = 0, fallback, distribution } = given;
  const draft: Reading = {
    conditions,
    purpose,
    goesBack: conditions.shortlist !== Infinity,
    direction: readChoice("prefer", given.prefer, ["higher", "lower"]) === "lower" ? -1n : 1n,
    distribution,
    cost: about("cost", () => readAmount(() => "cost", readWritten("cost", cost))),
    fallbacks:
      fallback === undefined
        ? []
        : [about("fallback", () => readAmount(() => "fallback", fallback))],
  };
  checkKeysMix(given, conditions);
  const goal = readGoal(caller, given, conditions.sizes, purpose === "solve");
  return { model: goal ? modelOfRanks(draft, goal) : modelOfScores(draft), given };
}
