import { remembered } from "../../arithmetic/remembered.js";
import {
  checkObject,
  checkOwnKeys,
  checkResultKeys,
  ROOT_KEYS,
  SCENARIO_KEYS,
  wordsOf,
} from "../../input/keys.js";

// A result of either entry point can be spread into these calls, so its other keys are ignored.
const IGNORED = `value exact probability payoff expectedRank evaluations trace final
  score prefer compare ties seed trials onProgress`;

const HISTORY = "only decide takes a history, and the function that decider gives";
const DATA = "only replayPolicy takes candidates to play on";

/** The keys that only some calls take, and who takes them. */
const SPECIAL: Readonly<Partial<Record<string, string>>> = {
  seen: HISTORY,
  accepted: HISTORY,
  refused: HISTORY,
  gone: HISTORY,
  leaving: HISTORY,
  ended: HISTORY,
  assumed:
    "only simulatePolicy and replayPolicy play one scenario by the rule for another, so use simulatePolicy",
  pools: DATA,
  series: DATA,
  rule: "only simulatePolicy and replayPolicy take a function as their rule",
  from: "a range goes inside n, as n: { from, to }, or inside distribution",
  to: "a range goes inside n, as n: { from, to }, or inside distribution",
  weights: "it goes inside n, as n: { from, to, weights }, or inside distribution",
  poisson: "it goes inside n, as n: { from, to, poisson }, or inside arrivals",
};

function explain(key: string): string | undefined {
  if (Object.hasOwn(SPECIAL, key)) return SPECIAL[key];
  if (/^(scores|step|normal|lognormal|exponential|byPosition)$/.test(key))
    return "it goes inside distribution";
  if (ROOT_KEYS.has(key)) return "it belongs to the root entry, and means nothing in a scenario";
  return undefined;
}

const knownWith = /* @__PURE__ */ remembered((own: string) =>
  wordsOf("n d payoffs thresholds takeLast precision", SCENARIO_KEYS, IGNORED, own),
);

/** Checks the keys of a call that takes a scenario, and the `own` keys of that call. */
export function checkScenarioKeys(
  caller: string,
  options: unknown,
  own: string = "n",
): asserts options is Record<string, unknown> {
  checkObject(`${caller}'s options`, options);
  checkOwnKeys(caller, options, knownWith(own), explain);
  checkResultKeys(caller, options);
}

/** Checks the keys of a call for percentiles, whose game has no other conditions. */
export function checkPercentileKeys(
  caller: string,
  options: unknown,
): asserts options is Record<string, unknown> {
  checkObject(`${caller}'s options`, options);
  const others = wordsOf("d payoffs thresholds takeLast prefer", SCENARIO_KEYS);
  const known = [...wordsOf("n cutoffs precision", IGNORED)].filter((key) => key !== "prefer");
  const given = Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== undefined || !others.has(key)),
  );
  checkOwnKeys(caller, given, new Set(known), (key) =>
    others.has(key)
      ? "this game has only n, so for the very best under other conditions use optimalPolicy with d: 1 and a finite distribution"
      : explain(key),
  );
}
