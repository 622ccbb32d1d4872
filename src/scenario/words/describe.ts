import type { Decimal } from "decimal.js";
import { amountOf, hasCosts, type Search } from "../model/model.js";
import { hasRoundsOrDeparture, reachKey, whoStays } from "../model/rounds.js";
import type { Rule } from "../model/rule.js";
import { figure } from "./phrases.js";
import { cutoffInWords, ruleInWords } from "./rule.js";

/** So many steps are spelt out for one choice, and fewer for each of several. */
const MOST_STEPS = 10;
const MOST_STEPS_EACH = 5;

/** Whether someone who drops off the shortlist could have been worth an offer. */
function shortlistMatters(search: Search): boolean {
  const { sight, fallback, shortlist, acceptance, sizes } = search;
  if (shortlist >= sizes.to) return false;
  if (sight.paysScores) return acceptance.denominator > 1n || whoStays(search) === "some";
  const wantsOutsiders = fallback < 0n || (search.takeLast && hasCosts(search));
  return sight.goal !== "d" || wantsOutsiders || shortlist < sight.depth;
}

function byChoicesLeft(search: Search, rule: Rule): string[] {
  const { choices } = search;
  if (choices === 1) return [ruleInWords(search, rule, 1, MOST_STEPS)];
  const told = choices <= 3 ? [3, 2, 1].slice(-choices) : [choices, 1];
  const texts = told.map((left) => ruleInWords(search, rule, left, MOST_STEPS_EACH));
  if (!rule.cutoffs && new Set(rule.stretches).size === 1 && new Set(texts).size === 1)
    return [ruleInWords(search, rule, 1, MOST_STEPS), `Go on until you have ${choices}.`];
  const parts = told.map(
    (left, index) => `With ${left} ${left === 1 ? "choice" : "choices"} left: ${texts[index]}`,
  );
  if (choices > 3)
    parts.push(`The rules for ${choices - 1} down to 2 choices left are not spelt out.`);
  return parts;
}

/** Today's number in the first round with nobody in hand, for one count of choices left. */
export interface FirstCutoff {
  readonly left: number;
  readonly cutoff: Decimal;
}

function firstCutoffsInWords(search: Search, all: readonly FirstCutoff[]): string[] {
  if (all.length === 0) return [];
  const write = cutoffInWords(search);
  const isHigher = search.sight.direction > 0;
  const parts = all.map(({ left, cutoff }) => {
    const takesAll = cutoff.isNegative() === isHigher;
    const amount = `${cutoff.isFinite() ? write(cutoff) : ""} or ${isHigher ? "more" : "less"}`;
    const who = cutoff.isFinite() ? amount : takesAll ? "anyone" : "nobody yet";
    return `${who} with ${left} ${left === 1 ? "choice" : "choices"} left`;
  });
  return [`In the first round, with nobody else in hand, say yes to ${parts.join("; ")}.`];
}

/**
 * A rule in words. Where the best rule is not plain data, it is told by its value and by the cutoffs
 * of its first round, which `summary` gives.
 */
export function describe(
  search: Search,
  rule: Rule | undefined,
  given: boolean,
  summary: () => { value: Decimal; firstCutoffs: readonly FirstCutoff[] },
): string {
  const { acceptance, fallback, fallbackIs, takeLast } = search;
  const amount = figure(amountOf(search, fallback));
  const { most } = search.sight.payoffRange();
  const pointless = fallbackIs !== "absent" && most !== undefined && most <= fallback;
  const verb = search.direction < 0n ? "costs less" : "pays more";
  const sentences = pointless ? [`No candidate ${verb} than the fallback of ${amount}.`] : [];

  if (!rule) {
    const { value, firstCutoffs } = summary();
    const cause = reachKey(search) ? "everyone within reach" : "the best scores so far";
    sentences.push(
      `The best rule is worth ${figure(value)}. It depends on ${cause}, so call decide at each ${search.rounds ? "round" : "step"}.`,
      ...firstCutoffsInWords(search, firstCutoffs),
    );
    if (shortlistMatters(search))
      sentences.push(
        `It keeps a shortlist of the best ${search.shortlist} within reach, and counts the rest as lost.`,
      );
    return sentences.join(" ");
  }
  if (pointless && !given && !takeLast && fallbackIs !== "a stand-in")
    return `${sentences[0]} Take that, and make no offer.`;
  sentences.push(...byChoicesLeft(search, rule));
  if (takeLast && rule.cutoffs && rule.onRanks && !given)
    sentences.push("The last candidate gets an offer whatever their rank.");
  if (hasRoundsOrDeparture(search) && !rule.onRanks) {
    sentences.push(
      `Try the best within reach first${takeLast ? ", and take anyone once too few can still come" : ""}.`,
    );
    if (!given && whoStays(search) !== "nobody")
      sentences.push(
        "These cutoffs are averages over who may be within reach. Near the deadline the cutoff from decide can differ by a standard deviation, and is the one to follow.",
      );
  }
  if (acceptance.denominator > 1n)
    sentences.push("If an offer is refused, carry on by the same rule.");
  if (fallbackIs === "a stand-in")
    sentences.push(
      `A choice left unused counts as the worst score, ${amount}, since no fallback was given.`,
    );
  else if (fallback !== 0n)
    sentences.push(`For a choice left unused, take the fallback of ${amount}.`);
  return sentences.join(" ");
}
