import { wrongType } from "./messages.js";

const TAKEN = `n d thresholds takeLast precision method s k m start end trials seed algorithm
  onProgress iterations rescaleFactor initial particles atLeast percent score prefer compare ties
  payoffs position relativeRank upTo`;

// Admitted too, so that any result can be spread into the next call.
const RETURNED = `numerator denominator successes estimate standardError interval probability
  evaluations trace final fractions candidate forced accept state better valueIfAccept
  valueIfContinue noSelection expectedInterviews expectedRank payoff`;

const KNOWN_KEYS = /* @__PURE__ */ wordsOf(TAKEN, RETURNED);

function wordsOf(...texts: string[]): ReadonlySet<string> {
  return new Set(texts.flatMap((text) => text.split(/\s+/)));
}

function unknownKey(caller: string, key: string): TypeError {
  const plain = (word: string): string => word.toLowerCase().replace(/[_-]|s$/g, "");
  const meant = [...KNOWN_KEYS].find((known) => plain(known) === plain(key));
  const hint = meant === undefined ? "" : `; did you mean "${meant}"?`;
  return new TypeError(`${caller} got the unknown key ${JSON.stringify(key)}${hint}`);
}

/** Checks that a call got an object, with no key that the library does not know. */
export function checkOptions(caller: string, options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType(`${caller}'s options`, "one object with named keys", options);
  }
  for (const key of Object.keys(options)) {
    if (!KNOWN_KEYS.has(key)) throw unknownKey(caller, key);
  }
}
