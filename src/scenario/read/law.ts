import { added, isBelow, negated, toDouble } from "../../arithmetic/fraction.js";
import { checkKeys, wordsOf } from "../../input/keys.js";
import { abridged, invalid, inWords, wrongType } from "../../input/messages.js";
import { continuousLaw } from "../laws/continuous.js";
import { type Family, uniform } from "../laws/families.js";
import { listedLaw } from "../laws/finite.js";
import { Range } from "../laws/range.js";
import { coveredBy, scoresOnGrid, steppedLaw } from "../laws/stepped.js";
import type { Law, Scale } from "../model/law.js";
import {
  asFraction,
  type Digits,
  readAmount,
  readAmounts,
  readPositive,
  readWeights,
} from "./amounts.js";
import { FAMILY_NAMES, LAW_KEYS, PARAMETER_KEYS, readFamily } from "./families.js";
import { isList, isRecord, readEach } from "./lists.js";

/** One law, checked. It can be built once the units of the whole scenario are known. */
export interface LawDraft {
  /** The amounts that must be whole in those units. */
  readonly amounts: readonly Digits[];
  readonly build: (whole: (amount: Digits) => bigint, scale: Scale) => Law;
}

/** Told how many scores a finite law has, before they are read. */
export type ScoreCounter = (count: number) => void;

const LISTED_KEYS = /* @__PURE__ */ wordsOf("scores weights");

const MILLION = 1_000_000n;

function readListed(
  name: string,
  law: ArrayLike<unknown> | Record<string, unknown>,
  count: ScoreCounter,
): LawDraft {
  const [scoresName, scores] = isList(law) ? [name, law] : [`${name}.scores`, law.scores];
  if (!isList(scores)) throw wrongType(scoresName, "an array", scores);
  if (scores.length === 0)
    throw new RangeError(`${scoresName} must have at least 1 score, but has 0`);
  count(scores.length);
  const entries = isList(law)
    ? undefined
    : readEach(`${name}.weights`, law.weights, scores.length, "scores");
  const all = readAmounts(scoresName, scores as unknown[]);
  const given = entries && readWeights(`${name}.weights`, entries);
  const amounts = given ? all.filter((_, index) => given[index] > 0n) : all;
  const kept = given?.filter((weight) => weight > 0n);
  return { amounts, build: (whole, scale) => listedLaw(amounts.map(whole), kept, scale) };
}

function checkHoldsEnough(name: string, range: Range): Range {
  if (range.rarity < Infinity) return range;
  throw new RangeError(
    `${name} has a range that holds under 1e-100 of its law: move from or to towards the usual scores`,
  );
}

function readStepped(
  name: string,
  family: Family | undefined,
  amounts: Digits[],
  count: ScoreCounter,
): LawDraft {
  const [low, high, size] = amounts.map(asFraction);
  const width = added(high, negated(low));
  const [steps, each] = [width.numerator * size.denominator, width.denominator * size.numerator];
  // A step such as 1 / 11 is not exact, and must not drop the top score or fall just short of it.
  const whole = (MILLION * steps + each) / (MILLION * each);
  const reachesTo = whole > 0n && MILLION * (steps - whole * each) <= each;
  const scores = Number(whole) + 1;
  count(scores);
  return {
    amounts,
    build: (inUnits, scale) => {
      const [first, to, step] = amounts.map(inUnits);
      const all = { first, step, count: scores, last: reachesTo ? to : first + whole * step };
      if (!family) return listedLaw(scoresOnGrid(all), undefined, scale, toDouble(size));
      const { grid, range } = coveredBy(family, all, scale.decimals);
      return steppedLaw(checkHoldsEnough(name, range), grid, scale);
    },
  };
}

/** A law of any form but `byPosition`. */
export function readLaw(name: string, law: unknown, count: ScoreCounter): LawDraft {
  if (isList(law)) return readListed(name, law, count);
  if (!isRecord(law))
    throw wrongType(name, "an array of scores, or a law such as { normal: { mean, sd } }", law);

  checkKeys(name, law, LAW_KEYS, (key) => {
    if (key === "byPosition") return "it must be the only key of distribution itself";
    return PARAMETER_KEYS.has(key)
      ? "it goes inside the law's name, as in { normal: { mean, sd } }"
      : `a law takes scores and weights, or from, to, step and one of ${inWords(FAMILY_NAMES)}`;
  });
  if (law.scores !== undefined || law.weights !== undefined) {
    checkKeys(name, law, LISTED_KEYS, () => "scores and weights go with no other key");
    return readListed(name, law, count);
  }

  const named = FAMILY_NAMES.filter((kind) => law[kind] !== undefined);
  if (named.length > 1)
    throw new TypeError(`${name} must be one law, but has ${named.join(" and ")}`);
  const family = named.map((kind) => readFamily(`${name}.${kind}`, kind, law[kind])).at(0);
  const [from, to] = ["from", "to"].map((key) =>
    law[key] === undefined ? undefined : readAmount(() => `${name}.${key}`, law[key]),
  );
  const [low, high] = [from && asFraction(from), to && asFraction(to)];
  if (low && high && !isBelow(low, high))
    throw invalid(`${name}.from`, `below ${name}.to = ${abridged(String(law.to))}`, law.from);
  if (law.step !== undefined) {
    if (!from || !to) throw new TypeError(`${name}.step needs both from and to`);
    return readStepped(name, family, [from, to, readPositive(`${name}.step`, law.step)], count);
  }
  const uncut = family ?? (low && high && uniform(low, high));
  if (!uncut)
    throw new TypeError(
      `${name} needs scores and weights, both from and to, or one of ${FAMILY_NAMES.join(", ")}`,
    );
  const range = checkHoldsEnough(name, new Range(uncut, low, high));
  return {
    amounts: [from, to].filter((end) => end !== undefined),
    build: (_, scale) => continuousLaw(range, scale),
  };
}
