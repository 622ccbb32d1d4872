import { remembered } from "../../arithmetic/remembered.js";
import { checkKeys, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { lawsOf } from "../laws/laws.js";
import type { Laws, Scale } from "../model/law.js";
import type { Search } from "../model/model.js";
import type { Digits } from "./amounts.js";
import { type LawDraft, readLaw } from "./law.js";
import { isRecord, readEach } from "./lists.js";

const SCORES: Limit = { most: 2e6, wayOut: "take a random sample of them, or a larger step" };
const LAWS: Limit = { most: 2e5, wayOut: "give positions that are alike the same object" };

const BY_POSITION = /* @__PURE__ */ wordsOf("byPosition");

/** A `distribution`, checked. It can be built once the units of the whole scenario are known. */
export interface DistributionDraft {
  readonly amounts: readonly (readonly Digits[])[];
  readonly build: (whole: (amount: Digits) => bigint, scale: Scale) => Laws;
}

export function readDistribution(
  value: unknown,
  { sizes, rounds }: Pick<Search, "sizes" | "rounds">,
): DistributionDraft {
  const isMany = isRecord(value) && "byPosition" in value;
  if (isMany)
    checkKeys("distribution", value, BY_POSITION, () => "byPosition goes with no other key");
  const [to, each] = rounds ? [rounds.count, "rounds"] : [sizes.to, "positions"];
  const name = "distribution.byPosition";
  const parts = isMany ? readEach(name, value.byPosition, to, each, true).slice(0, to) : [value];
  checkLimit(`the number of different laws in ${name}`, new Set(parts).size, LAWS);
  let scores = 0;
  const count = (more: number): void => {
    checkLimit("the number of scores in distribution", (scores += more), SCORES);
  };
  const known = new Map<unknown, LawDraft>();
  const drafts = Array.from(parts, (part, index) => {
    const own =
      known.get(part) ?? readLaw(isMany ? `${name}[${index}]` : "distribution", part, count);
    known.set(part, own);
    return own;
  });
  return {
    amounts: [...known.values()].map(({ amounts }) => amounts),
    build: (whole, scale) =>
      lawsOf(drafts.map(remembered(({ build }: LawDraft) => build(whole, scale))), scale),
  };
}
