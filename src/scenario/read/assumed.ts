import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkKeys, checkObject, wordsOf } from "../../input/keys.js";
import type { Model } from "../model/model.js";
import { copyScenario } from "./copy.js";
import type { Request } from "./rule.js";
import { readScenario } from "./scenario.js";

const BELIEFS = /* @__PURE__ */ wordsOf("n arrivals refusal departure distribution meanError");

/** A belief about the first key needs the second in the scenario. */
const NEEDS = { n: "n", arrivals: "rounds", distribution: "distribution" };

/** The scenario as a searcher takes it to be, with more keys replaced. Its errors have the key "assumed". */
export function readAssumed(
  caller: string,
  { options, given, rule }: Request,
): ((changes?: Record<string, unknown>) => Model) | undefined {
  const { assumed, precision, score, compare } = options;
  if (assumed === undefined) return undefined;
  if (rule)
    throw mismatch(
      "assumed",
      "assumed cannot go with a given rule, which believes nothing: leave one of them out",
    );
  checkObject("assumed", assumed);
  about("assumed", () => {
    checkKeys(
      "assumed",
      assumed,
      BELIEFS,
      () => "it takes n, arrivals, refusal, departure, distribution and meanError",
    );
  });
  const beliefs = copyScenario(assumed);
  for (const [key, needed] of Object.entries(NEEDS)) {
    if (key in beliefs && !(needed in given))
      throw mismatch(
        "assumed",
        `assumed has ${key}, so the scenario must have ${needed}: the two must be of one kind`,
      );
  }
  return (changes) => {
    try {
      return readScenario(
        caller,
        { ...given, ...beliefs, ...changes, precision, score, compare },
        "advise",
      ).model;
    } catch (error) {
      throw blamingAssumed(error);
    }
  };
}

/** The same error about the scenario that is assumed. */
export function blamingAssumed(error: unknown): unknown {
  if (!(error instanceof TypeError || error instanceof RangeError)) return error;
  return (error instanceof TypeError ? mismatch : outOfRange)(
    "assumed",
    `under assumed, ${error.message}`,
  );
}
