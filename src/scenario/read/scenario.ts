import { remainder } from "../../arithmetic/fraction.js";
import { readPrecision, readTakeLast } from "../../input/arguments.js";
import { readWritten } from "../../input/decimals.js";
import { about, mismatch } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readChoice, readInteger } from "../../input/primitives.js";
import type { Laws } from "../core/law.js";
import type { Model, Search, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { payByRank, sightOfRanks } from "../sights/ranks.js";
import { payByScore, sightOfScores } from "../sights/scores.js";
import { commonUnits, readAmount, readShare } from "./amounts.js";
import { copyScenario } from "./copy.js";
import { readDistribution } from "./distribution.js";
import { payoffsOf, readGoal } from "./goal.js";
import { readPast } from "./ranking.js";
import { readSizes } from "./sizes.js";

const CHOICES: Limit = { most: 10_000, wayOut: "split the search into smaller ones" };
const CUTOFFS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

const NO_FALLBACK = { fallback: 0n, fallbackIs: "absent" } as const;

const WAYS_TO_FILL =
  "give a fallback, or takeLast: true with a pool of one size and no refusal, discount or quits";

/** The error for a search that may leave a choice unused, where nothing says what that pays. */
export function lacksFallback(): TypeError {
  return mismatch(
    "fallback",
    `distribution has no worst score to stand in for a choice left unused: ${WAYS_TO_FILL}`,
  );
}

/** The conditions that need no units. */
type Conditions = Pick<
  Search,
  "sizes" | "choices" | "recall" | "acceptance" | "discount" | "takeLast" | "precision"
> & { readonly past: number };

function readChoices(value: unknown, sizes: Sizes): number {
  const choices = readInteger("choices", value, 1);
  if (choices > sizes.to)
    throw new RangeError(`choices must be at most the largest n, ${sizes.to}, but is ${choices}`);
  checkLimit("choices", choices, CHOICES);
  return choices;
}

function readConditions(
  given: Record<string, unknown>,
  options: Record<string, unknown>,
): Conditions {
  const { choices = 1, recall = 0, refusal = 0, discount = 1 } = given;
  const sizes = about("n", () => readSizes(given.n));
  const isRanked =
    "past" in given && (options.score !== undefined || options.compare !== undefined);
  return {
    sizes,
    choices: about("choices", () => readChoices(choices, sizes)),
    recall: about("recall", () => readInteger("recall", recall, 0)),
    past: about("past", () => readPast(given.past, isRanked)),
    acceptance: remainder(about("refusal", () => readShare("refusal", refusal, 1))),
    discount: about("discount", () => readShare("discount", discount, 0)),
    takeLast: about("takeLast", () => readTakeLast(given).takeLast ?? false),
    precision: about("precision", () => readPrecision(options)),
  };
}

function checkMix({ recall, past }: Conditions, hasLaws: boolean): void {
  if (hasLaws && past > 0)
    throw mismatch(
      "past",
      "past cannot go with distribution: leave one out, or make the past the distribution",
    );
  if (recall > 0 && (hasLaws || past > 0))
    throw mismatch(
      "recall",
      `recall cannot go with ${hasLaws ? "distribution" : "past"}: leave one of them out`,
    );
}

function hasOneSize(sizes: Sizes): boolean {
  for (let size = sizes.from; size < sizes.to; size++) if (isPossible(sizes, size)) return false;
  return true;
}

/** What an unused choice pays where the score is the goal and the caller did not say. */
function defaultFallback(
  conditions: Conditions,
  worst: bigint | undefined,
): Pick<Search, "fallback" | "fallbackIs"> {
  const { sizes, takeLast, acceptance, discount } = conditions;
  if (discount.denominator > 1n)
    throw mismatch(
      "fallback",
      "discount needs a fallback where the score is the goal: a delay shrinks what a score gains over it, so give a fallback, or use takeLast with no discount",
    );
  if (worst !== undefined) return { fallback: worst, fallbackIs: "a stand-in" };
  if (takeLast && acceptance.denominator === 1n && hasOneSize(sizes)) return NO_FALLBACK;
  throw lacksFallback();
}

/** What a call does with a scenario. The less it does, the less the scenario must say. */
export type Purpose = "solve" | "play" | "deal";

function readModel(
  caller: string,
  given: Record<string, unknown>,
  conditions: Conditions,
  purpose: Purpose,
): Model {
  const { sizes, choices, recall, past } = conditions;
  const { cost: givenCost = 0, distribution } = given;
  const lower =
    about("prefer", () => readChoice("prefer", given.prefer, ["higher", "lower"])) === "lower";
  const direction = lower ? -1n : 1n;
  const cost = about("cost", () => readAmount(() => "cost", readWritten("cost", givenCost)));
  const fallbacks =
    given.fallback === undefined
      ? []
      : [about("fallback", () => readAmount(() => "fallback", given.fallback))];
  const goal = readGoal(caller, given, sizes);
  checkMix(conditions, distribution !== undefined);
  const readLaws = (
    ...amounts: (typeof fallbacks)[]
  ): { laws: Laws } & ReturnType<typeof commonUnits> =>
    about("distribution", () => {
      const drafts = readDistribution(distribution, sizes);
      const common = commonUnits("scores", [...drafts.amounts, ...amounts]);
      return {
        ...common,
        laws: drafts.build(common.whole, { direction, decimals: common.units.decimals }),
      };
    });

  if (!goal) {
    about(choices > 1 ? "choices" : "n", () => {
      if (purpose !== "deal")
        checkLimit("the largest n times choices", sizes.to * choices, CUTOFFS);
    });
    const { laws, units, whole } = readLaws([cost], fallbacks);
    const fallback = fallbacks
      .map((amount) => ({ fallback: direction * whole(amount), fallbackIs: "real" as const }))
      .at(0);
    const sight = sightOfScores(payByScore(laws), laws);
    const amounts = {
      ...(fallback ??
        (purpose === "deal"
          ? NO_FALLBACK
          : defaultFallback(conditions, sight.payoffRange().least))),
      cost: whole(cost),
      direction,
      units,
    } as const;
    return { ...conditions, ...amounts, kind: "scores", sight, laws };
  }

  const laws = distribution === undefined ? undefined : readLaws().laws;
  if (purpose === "solve" && laws?.distinct.some(({ atoms }) => !atoms)) {
    throw mismatch(
      "distribution",
      `${goal.key} needs a finite distribution, but this one is continuous: leave it out and give past, a count or a list of earlier scores, or for the very best use percentileStrategy. A step would make the law finite, but counts ties as wins, which flatters the odds`,
    );
  }
  const { units, whole } = about(goal.key, () =>
    commonUnits("payoffs", [...goal.lists, [cost], fallbacks]),
  );
  const payoffs = payoffsOf(goal, whole, sizes.to);
  const pay = payByRank(payoffs, sizes, units);
  return {
    ...conditions,
    sight: laws ? sightOfScores(pay, laws) : sightOfRanks(pay, past, lower ? -1 : 1),
    kind: laws || past > 0 ? "boards" : recall > 0 ? "recall" : "ranks",
    payoffs,
    laws,
    cost: whole(cost),
    fallback: fallbacks.map(whole).at(0) ?? 0n,
    fallbackIs: "real",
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
  return { model: readModel(caller, given, readConditions(given, options), purpose), given };
}
