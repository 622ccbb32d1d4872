import { type Fraction, lowestTerms } from "../../arithmetic/fraction.js";
import { writtenFraction } from "../../arithmetic/written.js";
import { readPrecision } from "../../input/arguments.js";
import { readWritten } from "../../input/decimals.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { abridged } from "../../input/messages.js";
import { readChoice, readInteger } from "../../input/primitives.js";
import { type Model, NO_PAYOFFS } from "../core/model.js";
import { commonUnits, readAmount, type Written } from "./amounts.js";
import { payoffsOf, readGoal } from "./goal.js";
import { readSizes } from "./sizes.js";

const CHOICES: Limit = { most: 10_000, wayOut: "split the search into smaller ones" };
const CUTOFFS: Limit = { most: 1e6, scope: "a distribution", wayOut: "lower n or choices" };

function readAcceptance(refusal: unknown = 0): Fraction {
  const chance = readWritten("refusal", refusal, Infinity, -Infinity);
  if (chance.gte(0) && chance.lt(1)) return lowestTerms(writtenFraction(chance.neg().plus(1)));
  const hint =
    chance.gt(1) && chance.lt(100)
      ? `: for ${chance.toString()}%, write ${chance.times(0.01).toString()}`
      : "";
  throw new RangeError(
    `refusal must be a chance from 0 up to but not including 1, but is ${abridged(chance.toString())}${hint}`,
  );
}

/** Turns a call's options into the one model that every method works on. */
export function readScenario(caller: string, options: Record<string, unknown>): Model {
  const sizes = readSizes(options.n);
  const { choices: givenChoices = 1, recall: givenRecall = 0, cost: givenCost = 0 } = options;
  const choices = readInteger("choices", givenChoices, 1);
  if (choices > sizes.to) {
    throw new RangeError(`choices must be at most the largest n, ${sizes.to}, but is ${choices}`);
  }
  checkLimit("choices", choices, CHOICES);
  const recall = readInteger("recall", givenRecall, 0);
  const acceptance = readAcceptance(options.refusal);
  const lower = readChoice("prefer", options.prefer, ["higher", "lower"]) === "lower";
  const precision = readPrecision(options);
  const cost = readAmount(() => "cost", readWritten("cost", givenCost));
  const fallback =
    options.fallback === undefined ? [] : [readAmount(() => "fallback", options.fallback)];

  const { kind, lists } = readGoal(caller, options, sizes);
  const { units, whole } = commonUnits(kind === "scores" ? "scores" : "payoffs", [
    ...lists,
    [cost],
    fallback,
  ]);
  const direction = kind === "scores" && lower ? -1n : 1n;
  const signed = (amount: Written): bigint => direction * whole(amount);
  const given = fallback.map(signed).at(0);
  const shared = {
    sizes,
    direction,
    choices,
    acceptance,
    cost: whole(cost),
    recall,
    units,
    precision,
  } as const;
  if (kind === "ranks") {
    const payoffs = payoffsOf(
      lists.map((list) => list.map(whole)),
      sizes.to,
    );
    return { ...shared, payoffs, scores: undefined, fallback: given ?? 0n };
  }

  if (recall > 0)
    throw new TypeError(
      "recall cannot go with distribution: give d or payoffs, or leave recall out",
    );
  checkLimit("the largest n times choices", sizes.to * choices, CUTOFFS);
  const scores = lists[0].map(signed).sort((a, b) => (a < b ? 1 : a > b ? -1 : 0));
  return { ...shared, payoffs: NO_PAYOFFS, scores, fallback: given ?? scores[scores.length - 1] };
}
