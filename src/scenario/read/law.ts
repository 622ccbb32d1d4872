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

// Reads one law of scores, in any of its forms: a list, a range, a named family, or one of the last
// two with a step. The laws themselves are built in laws/.

/**
 * One law that has been checked but not built. Its scores must be whole numbers in the units of the
 * whole scenario, and those are known only once every amount has been read.
 */
export interface LawDraft {
  /** The amounts of this law that the units must make whole. */
  readonly amounts: readonly Digits[];
  readonly build: (whole: (amount: Digits) => bigint, scale: Scale) => Law;
}

/** Gets the number of a finite law's scores before they are read, and refuses too many. */
type ScoreCounter = (count: number) => void;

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
  const weights = entries && readWeights(`${name}.weights`, entries);
  // A score that cannot happen must not make the units finer.
  const amounts = weights ? all.filter((_, index) => weights[index] > 0n) : all;
  const kept = weights?.filter((weight) => weight > 0n);
  return { amounts, build: (whole, scale) => listedLaw(amounts.map(whole), kept, scale) };
}

function checkHoldsEnough(name: string, range: Range): Range {
  if (range.rarity < Infinity) return range;
  throw new RangeError(
    `${name} has a range that holds under 1e-100 of its law: move from or to towards the usual scores`,
  );
}

/**
 * A law on a grid. `amounts` are `from`, `to` and `step`. With no family, every score is as likely.
 */
function readStepped(
  name: string,
  family: Family | undefined,
  amounts: Digits[],
  count: ScoreCounter,
): LawDraft {
  const [low, high, size] = amounts.map(asFraction);
  const width = added(high, negated(low));
  // The range is `span` / `each` steps wide. A step such as 1 / 11 is not exact in decimals, so a
  // width within a millionth of a whole number of steps counts as that number.
  const [span, each] = [width.numerator * size.denominator, width.denominator * size.numerator];
  const steps = (MILLION * span + each) / (MILLION * each);
  const endsAtTo = steps > 0n && MILLION * (span - steps * each) <= each;
  const scores = Number(steps) + 1;
  count(scores);
  return {
    amounts,
    build: (whole, scale) => {
      const [first, to, step] = amounts.map(whole);
      const all = { first, step, count: scores, last: endsAtTo ? to : first + steps * step };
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
