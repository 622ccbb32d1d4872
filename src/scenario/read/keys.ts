import {
  checkKeys,
  checkObject,
  checkResultKeys,
  ROOT_KEYS,
  SCENARIO_KEYS,
  wordsOf,
} from "../../input/keys.js";

// A result of either entry point can be spread into these calls, so its other keys are ignored.
const IGNORED = `value probability payoff expectedRank evaluations trace final
  score prefer compare ties seed trials onProgress`;

/** The keys that only some calls take, and who takes them. */
const SPECIAL: Readonly<Partial<Record<string, string>>> = {
  seen: "only decide takes a history",
  accepted: "only decide takes a history",
  refused: "only decide takes a history",
  ended: "only decide takes a history",
  rule: "only simulatePolicy takes a function as its rule",
  from: "a range goes inside n, as n: { from, to }",
  to: "a range goes inside n, as n: { from, to }",
  weights: "it goes inside n, as n: { from, to, weights }",
  poisson: "it goes inside n, as n: { from, to, poisson }",
};

function explain(key: string): string | undefined {
  if (Object.hasOwn(SPECIAL, key)) return SPECIAL[key];
  return ROOT_KEYS.has(key)
    ? "it belongs to the root entry, and means nothing in a scenario"
    : undefined;
}

/** Checks the keys of a call that takes a scenario, and the `own` keys of that call. */
export function checkScenarioKeys(
  caller: string,
  options: unknown,
  own: string = "n",
): asserts options is Record<string, unknown> {
  checkObject(`${caller}'s options`, options);
  checkKeys(
    caller,
    options,
    wordsOf("n d payoffs thresholds takeLast precision", SCENARIO_KEYS, IGNORED, own),
    explain,
  );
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
  checkKeys(caller, given, new Set(known), (key) =>
    others.has(key)
      ? "this game has only n, so use optimalPolicy with a distribution"
      : explain(key),
  );
}
