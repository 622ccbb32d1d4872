import { amountOf, type Model } from "./core/model.js";
import { stateBest, type Stated, stateRule } from "./methods.js";
import { readPolicy } from "./read/rule.js";
import type { PolicyOptions } from "./rule-types.js";
import { figure } from "./words/phrases.js";
import { ruleInWords } from "./words/rule.js";

/** So many steps are spelt out for one choice, and fewer for each of several. */
const MOST_STEPS = 10;
const MOST_STEPS_EACH = 5;

function nobodyBeatsFallback({ payoffs, scores, fallback, sizes }: Model): boolean {
  const pastTheList = payoffs.depth < sizes.to ? [0n] : [];
  const lists = scores ? [scores] : [...payoffs.lists, pastTheList];
  return lists.every((list) => list.every((payoff) => payoff <= fallback));
}

function byChoicesLeft(model: Model, rule: Omit<Stated, "value">): string[] {
  const { choices } = model;
  if (choices === 1) return [ruleInWords(model, rule, 1, MOST_STEPS)];
  const told = choices <= 3 ? [3, 2, 1].slice(-choices) : [choices, 1];
  const texts = told.map((left) => ruleInWords(model, rule, left, MOST_STEPS_EACH));
  if (!rule.cutoffs && new Set(rule.schedule).size === 1 && new Set(texts).size === 1) {
    return [ruleInWords(model, rule, 1, MOST_STEPS), `Go on until you have ${choices}.`];
  }
  const parts = told.map(
    (left, index) => `With ${left} ${left === 1 ? "choice" : "choices"} left: ${texts[index]}`,
  );
  if (choices > 3)
    parts.push(`The rules for ${choices - 1} down to 2 choices left are not spelt out.`);
  return parts;
}

/**
 * A rule in plain English, short enough to follow at a viewing. With no rule given, it is the best
 * one. A long rule is abridged, and cutoffs are rounded to six digits. With `recall` it gives the
 * value and points to {@link decide}. The wording may change between versions.
 *
 * @example
 * ```js
 * import { describePolicy } from "satisficing-secretary/scenario";
 *
 * describePolicy({ n: 100, d: 1, refusal: 0.5 });
 * // "Pass over the first 25 candidates. From candidate 26, make an offer to the best so far. If an offer is refused, carry on by the same rule."
 * ```
 * @category Scenarios
 */
export function describePolicy(options: PolicyOptions): string {
  const { model, given, budget } = readPolicy("describePolicy", options);
  const { acceptance, fallback, recall } = model;
  const amount = figure(amountOf(model, fallback));
  const pointless = nobodyBeatsFallback(model);
  const verb = model.direction < 0n ? "costs less" : "pays more";
  const sentences = pointless ? [`No candidate ${verb} than the fallback of ${amount}.`] : [];
  if (recall > 0) {
    const value = figure(stateBest(model, budget).value);
    sentences.push(
      `The best rule is worth ${value}. It depends on everyone within reach, so call decide at each step.`,
    );
    return sentences.join(" ");
  }
  if (pointless && !given) return `${sentences[0]} Take that, and make no offer.`;
  sentences.push(...byChoicesLeft(model, stateRule(model, given, budget)));
  if (acceptance.denominator > 1n)
    sentences.push("If an offer is refused, carry on by the same rule.");
  if (fallback !== 0n) sentences.push(`For a choice left unused, take the fallback of ${amount}.`);
  return sentences.join(" ");
}
