import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkKeys, checkObject } from "../../input/keys.js";
import { inWords } from "../../input/messages.js";
import { type Call, keysWhere } from "../../input/scenario-keys.js";
import type { Model } from "../model/model.js";
import { copyScenario } from "./copy.js";
import type { Request } from "./rule.js";
import { readScenario } from "./scenario.js";

// Reads `assumed`: the keys in which a simulated searcher's belief differs from the true scenario.

const BELIEFS = /* @__PURE__ */ keysWhere((use) => use.isAssumable);

/**
 * Checks the keys of `assumed`, and gives a function that reads the believed scenario as a model.
 * That function takes further keys to replace.
 */
export function readAssumed(
  call: Call,
  { options, given }: Request,
): ((changes?: Record<string, unknown>) => Model) | undefined {
  const { assumed, precision, score, compare } = options;
  if (assumed === undefined) return undefined;
  checkObject("assumed", assumed);
  about("assumed", () => {
    checkKeys("assumed", assumed, new Set(BELIEFS), () => `it takes ${inWords(BELIEFS)}`);
  });
  const beliefs = copyScenario(assumed);
  return (changes) => {
    const believed = { ...given, ...beliefs, ...changes, precision, score, compare };
    return readScenario(call, believed).model;
  };
}

/**
 * Runs some work on what `assumed` or `against` holds. An error from that work blames the option,
 * and its message says so.
 */
export function under<Value>(key: "assumed" | "against", work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    const again = error instanceof TypeError ? mismatch : outOfRange;
    throw Object.assign(again(key, `under ${key}, ${error.message}`), { cause: error });
  }
}
