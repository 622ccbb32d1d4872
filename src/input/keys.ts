import { asDecimal } from "./decimals.js";
import { about, mismatch } from "./errors.js";
import { abridged, SCENARIO_ENTRY, show, wrongType } from "./messages.js";
import { isScenarioKey } from "./scenario-keys.js";

const ROOT_TAKES = `n d thresholds takeLast precision method s k m start end trials seed algorithm
  onProgress iterations rescaleFactor initial particles atLeast percent score prefer compare ties
  payoffs position relativeRank upTo width`;

// Admitted too, so that any result can be spread into the next call.
const ROOT_RETURNS = `numerator denominator successes estimate standardError interval probability
  evaluations trace final fractions candidate forced accept state better valueIfAccept
  valueIfContinue noSelection expectedInterviews expectedRank payoff blocks unused shuffled picks`;

export const ROOT_KEYS = /* @__PURE__ */ wordsOf(ROOT_TAKES, ROOT_RETURNS);

export function wordsOf(...texts: string[]): ReadonlySet<string> {
  return new Set(texts.flatMap((text) => text.split(/\s+/)));
}

/** The known key that differs from `key` only in case, dashes or a plural, as a hint. */
function suggestion(key: string, known: ReadonlySet<string>): string {
  const plain = (word: string): string => word.toLowerCase().replace(/[_-]|s$/g, "");
  const meant = [...known].find((word) => plain(word) === plain(key));
  return meant === undefined ? "" : `; did you mean "${meant}"?`;
}

/** Checks that `value` is an object with only `known` keys. `explain` may say where another belongs. */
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

/** Checks that `options` has only `known` keys. The error's `key` is the first that is not. */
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
 * Two keys of results are easily written for an option, which would then be ignored. A value that
 * no result could hold there gives the slip away.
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

/** Checks that a call of the root or of the plots got an object, with no key that they do not know. `twin` names the call that takes a scenario in its place. */
export function checkOptions(caller: string, options: unknown, twin: string = "the calls"): void {
  checkObject(`${caller}'s options`, options);

  checkOwnKeys(caller, options, ROOT_KEYS, (key) =>
    isScenarioKey(key) || key === "value"
      ? `it belongs to ${twin} in ${SCENARIO_ENTRY}`
      : undefined,
  );
  checkResultKeys(caller, options);
}
