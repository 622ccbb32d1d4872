import { remembered } from "../../arithmetic/remembered.js";
import {
  checkObject,
  checkOwnKeys,
  checkResultKeys,
  ROOT_KEYS,
  wordsOf,
} from "../../input/keys.js";
import { inWords } from "../../input/messages.js";
import {
  type Call,
  isScenarioKey,
  keysWhere,
  type KeyUse,
  SCENARIO_KEYS,
} from "../../input/scenario-keys.js";
import type { PlayOptions, ReplayOptions } from "../types/play.js";
import type { RuleOptions } from "../types/rule.js";
import type { RoundScenario, Scenario } from "../types/scenario.js";
import type { SearchSoFar } from "../types/step.js";
import { LAW_KEYS } from "./families.js";

// Checks the names of a call's keys, before any value is read.

type PublicKey =
  | keyof Scenario
  | keyof RoundScenario
  | keyof RuleOptions
  | keyof SearchSoFar<never>
  | keyof PlayOptions
  | keyof ReplayOptions<never>;

// If this line fails to compile, a key of the public types has no row in input/scenario-keys.ts.
SCENARIO_KEYS satisfies Record<PublicKey, KeyUse>;

/**
 * A result of either entry point can be spread into a call, so these keys of results are ignored.
 */
const RESULT_KEYS = "value exact probability payoff expectedRank evaluations trace final";

/** Where a key belongs that was given one level too high. */
function homeOf(key: string): string | undefined {
  if (key === "from" || key === "to")
    return "a range goes inside n, as n: { from, to }, or inside distribution";
  if (key === "weights")
    return "it goes inside n, as n: { from, to, weights }, or inside distribution";
  if (key === "poisson") return "it goes inside n, as n: { from, to, poisson }, or inside arrivals";
  if (LAW_KEYS.has(key) || key === "byPosition") return "it goes inside distribution";
  if (ROOT_KEYS.has(key)) return "it belongs to the root entry, and means nothing in a scenario";
  return undefined;
}

function whyRefused(key: string): string | undefined {
  return isScenarioKey(key) ? (SCENARIO_KEYS[key] as KeyUse).refusal?.reason : homeOf(key);
}

const keysOfCall = /* @__PURE__ */ remembered((call: Call) =>
  wordsOf(RESULT_KEYS, ...keysWhere(({ refusal }) => !refusal?.by.includes(call))),
);

/** Checks that a call got one object, with no key that the call refuses or does not know. */
export function checkScenarioKeys(
  call: Call,
  options: unknown,
): asserts options is Record<string, unknown> {
  checkObject(`${call}'s options`, options);
  checkOwnKeys(call, options, keysOfCall(call), whyRefused);
  checkResultKeys(call, options);
}

const HISTORY_KEYS = /* @__PURE__ */ new Set(/* @__PURE__ */ keysWhere((use) => use.isHistory));

/** Checks the argument of the function that `decider` gives. */
export function checkHistoryKeys(history: unknown): asserts history is Record<string, unknown> {
  const name = "the function from decider";
  checkObject(`the argument of ${name}`, history);
  checkOwnKeys(
    name,
    history,
    HISTORY_KEYS,
    () => `the scenario is fixed, so it takes only ${inWords([...HISTORY_KEYS])}`,
  );
}

/** Checks the keys of a call for percentiles, whose game has no condition but `n`. */
export function checkPercentileKeys(
  caller: string,
  options: unknown,
): asserts options is Record<string, unknown> {
  checkObject(`${caller}'s options`, options);
  const known = wordsOf(
    "n cutoffs precision score compare ties seed trials onProgress",
    RESULT_KEYS,
  );
  const ofOtherGames = wordsOf("windows thresholds quits", ...keysWhere((use) => use.isCondition));
  const given = Object.entries(options).filter(
    ([key, value]) => value !== undefined || !ofOtherGames.has(key),
  );
  checkOwnKeys(caller, Object.fromEntries(given), known, (key) =>
    ofOtherGames.has(key)
      ? "this game has only n, so for the very best under other conditions use optimalPolicy with d: 1 and a finite distribution"
      : whyRefused(key),
  );
}
