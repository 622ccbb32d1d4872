import { asDecimal } from "./decimals.js";
import { about, mismatch } from "./errors.js";
import { abridged, SCENARIO_ENTRY, show, wrongType } from "./messages.js";
import { isScenarioKey } from "./scenario-keys.js";

// Checks the names of an object's keys, for both entries. The keys of scenarios are listed in
// scenario-keys.ts.

const ROOT_TAKES = `n d thresholds takeLast precision method s k m start end trials seed algorithm
  onProgress iterations rescaleFactor initial particles atLeast percent score prefer compare ties
  payoffs position relativeRank upTo width`;

/** The keys of the root's results. A call ignores them, so that a result can be spread into it. */
const ROOT_RETURNS = `numerator denominator successes estimate standardError interval probability
  evaluations trace final fractions candidate forced accept state better valueIfAccept
  valueIfContinue noSelection expectedInterviews expectedRank payoff blocks unused shuffled picks`;

export const ROOT_KEYS = /* @__PURE__ */ wordsOf(ROOT_TAKES, ROOT_RETURNS);

/** The set of the words in some texts. */
export function wordsOf(...texts: string[]): ReadonlySet<string> {
  return new Set(texts.flatMap((text) => text.split(/\s+/)));
}

/** The known key that differs from `key` only in case, dashes or a plural, as a hint. */
function suggestion(key: string, known: ReadonlySet<string>): string {
  const plain = (word: string): string => word.toLowerCase().replace(/[_-]|s$/g, "");
  const meant = [...known].find((word) => plain(word) === plain(key));
  return meant === undefined ? "" : `; did you mean "${meant}"?`;
}

/**
 * Checks that an object inside an option has only `known` keys. `explain` may say where another key
 * belongs.
 */
export function checkKeys(
  owner: string,
  value: object,
  known: ReadonlySet<string>,
  explain?: (key: string) => string | undefined,
): void {
  for (const key of Object.keys(value)) {
    if (known.has(key)) continue;
    const reason = explain?.(key);
    const hint = reason === undefined ? suggestion(key, known) : `: ${reason}`;
    throw new TypeError(`${owner} got the unknown key ${JSON.stringify(abridged(key))}${hint}`);
  }
}

/**
 * Checks that a call's `options` have only `known` keys. The error's `key` is the first unknown
 * one.
 */
export function checkOwnKeys(
  caller: string,
  options: object,
  known: ReadonlySet<string>,
  reason?: (key: string) => string | undefined,
): void {
  const unknown = Object.keys(options).find((key) => !known.has(key));
  if (unknown === undefined) return;
  about(unknown, () => {
    checkKeys(caller, options, known, reason);
  });
}

export function checkObject(
  name: string,
  value: unknown,
): asserts value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw wrongType(name, "one object with named keys", value);
  }
}

/**
 * Catches `better` written for `prefer` or `compare`, and `payoff` for `payoffs`. Both are keys of
 * results, so a call would ignore them. A value that no result could hold gives the slip away.
 */
export function checkResultKeys(caller: string, { better, payoff }: Record<string, unknown>): void {
  const slip = (key: string, value: unknown, meant: string): TypeError =>
    mismatch(
      key,
      `${caller} got ${show(value)} for "${key}", which is a key of results; did you mean "${meant}"?`,
    );
  if (better != null && better !== "accept" && better !== "continue" && better !== "tie") {
    throw slip("better", better, typeof better === "function" ? "compare" : "prefer");
  }
  if (payoff != null && !asDecimal(payoff, () => "payoff")) throw slip("payoff", payoff, "payoffs");
}

/**
 * Checks that a call of the root or of the plots got an object with only the root's keys. A key of
 * scenarios is pointed to `twin`, the call that takes a scenario in this one's place.
 */
export function checkOptions(caller: string, options: unknown, twin: string = "the calls"): void {
  checkObject(`${caller}'s options`, options);

  checkOwnKeys(caller, options, ROOT_KEYS, (key) =>
    isScenarioKey(key) || key === "value"
      ? `it belongs to ${twin} in ${SCENARIO_ENTRY}`
      : undefined,
  );
  checkResultKeys(caller, options);
}
