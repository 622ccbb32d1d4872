import { about } from "../../input/errors.js";
import { checkKeys, checkObject } from "../../input/keys.js";
import type { ScenarioKey } from "../../input/scenario-keys.js";
import type { Rival } from "../types/play.js";
import { under } from "./assumed.js";
import { readPolicy, type Request } from "./rule.js";

// Reads `against`: the second rule that `replayPolicy` plays on the same pools.

const RIVAL_KEYS = [
  "windows",
  "thresholds",
  "cutoffs",
  "quits",
  "rule",
  "assumed",
] as const satisfies readonly (keyof Rival & ScenarioKey)[];

/** Reads `against` as a request of its own, which has the same scenario and another rule. */
export function readAgainst({ options, given }: Request): Request | undefined {
  const { against, precision, score, compare } = options;
  if (against === undefined) return undefined;
  checkObject("against", against);
  const takes = `the rival plays the same scenario, so it takes only ${RIVAL_KEYS.join(", ")}`;
  about("against", () => {
    checkKeys("against", against, new Set(RIVAL_KEYS), () => takes);
  });
  const rule = Object.fromEntries(RIVAL_KEYS.map((key) => [key, against[key]]));
  return under("against", () =>
    readPolicy("replayPolicy", { ...given, ...rule, precision, score, compare }),
  );
}
