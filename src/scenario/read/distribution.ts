import { checkKeys, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readArray } from "../../input/primitives.js";
import type { Laws, Scale } from "../model/law.js";
import type { Search } from "../model/model.js";
import { lawsOf } from "../laws/laws.js";
import type { Digits } from "./amounts.js";
import { type Draft, readLaw } from "./law.js";

const SCORES: Limit = { most: 2e6, wayOut: "take a random sample of them, or a larger step" };
const LAWS: Limit = { most: 2e5, wayOut: "give positions that are alike the same object" };

type Time = Pick<Search, "sizes" | "rounds">;

/** A `distribution`, checked. It can be built once the units of the whole scenario are known. */
export interface Drafts {
  readonly amounts: readonly (readonly Digits[])[];
  readonly build: (whole: (amount: Digits) => bigint, scale: Scale) => Laws;
}

/** The laws of the positions with their names, or the one law for them all. */
function partsOf(
  value: unknown,
  { sizes, rounds }: Time,
): { parts: readonly unknown[]; nameOf: (index: number) => string } {
  if (typeof value !== "object" || value === null || !("byPosition" in value))
    return { parts: [value], nameOf: () => "distribution" };
  checkKeys(
    "distribution",
    value,
    wordsOf("byPosition"),
    () => "byPosition goes with no other key",
  );
  const [to, each] = rounds ? [rounds.count, "rounds"] : [sizes.to, "positions"];
  const entries = readArray("distribution.byPosition", value.byPosition);
  if (entries.length < to) {
    throw new RangeError(
      `distribution.byPosition must have a law for each of the ${to} ${each}, but has ${entries.length}`,
    );
  }
  return { parts: entries.slice(0, to), nameOf: (index) => `distribution.byPosition[${index}]` };
}

export function readDistribution(value: unknown, time: Time): Drafts {
  const { parts, nameOf } = partsOf(value, time);
  checkLimit("the number of different laws in distribution.byPosition", new Set(parts).size, LAWS);
  let scores = 0;
  const count = (more: number): void => {
    checkLimit("the number of scores in distribution", (scores += more), SCORES);
  };
  const drafts = new Map<unknown, Draft>();
  for (const [index, part] of parts.entries())
    if (!drafts.has(part)) drafts.set(part, readLaw(nameOf(index), part, count));
  return {
    amounts: [...drafts.values()].map(({ amounts }) => amounts),
    build: (whole, scale) => {
      const built = new Map([...drafts].map(([part, draft]) => [part, draft.build(whole, scale)]));
      return lawsOf(
        parts.flatMap((part) => built.get(part) ?? []),
        scale,
      );
    },
  };
}
