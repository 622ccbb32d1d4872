import { remembered } from "../../arithmetic/remembered.js";
import { checkKeys, wordsOf } from "../../input/keys.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { lawsOf } from "../laws/laws.js";
import type { Laws, Scale } from "../model/law.js";
import type { Search } from "../model/model.js";
import type { Digits } from "./amounts.js";
import { type LawDraft, readLaw } from "./law.js";
import { isRecord, readEach } from "./lists.js";

// Reads `distribution`, which is one law for all candidates, or under `byPosition` one for each
// position or round. law.ts reads each law.

const SCORES: Limit = { most: 2e6, wayOut: "take a random sample of them, or a larger step" };
const LAWS: Limit = { most: 2e5, wayOut: "give positions that are alike the same object" };

const BY_POSITION = /* @__PURE__ */ wordsOf("byPosition");

/** The drafts of all the laws together. See {@link LawDraft}. */
interface DistributionDraft {
  readonly amounts: readonly (readonly Digits[])[];
  readonly build: (whole: (amount: Digits) => bigint, scale: Scale) => Laws;
}

export function readDistribution(
  value: unknown,
  { sizes, rounds }: Pick<Search, "sizes" | "rounds">,
): DistributionDraft {
  const isByPosition = isRecord(value) && "byPosition" in value;
  if (isByPosition)
    checkKeys("distribution", value, BY_POSITION, () => "byPosition goes with no other key");
  const [to, each] = rounds ? [rounds.count, "rounds"] : [sizes.to, "positions"];
  const name = "distribution.byPosition";
  const parts = isByPosition
    ? readEach(name, value.byPosition, to, each, true).slice(0, to)
    : [value];
  checkLimit(`the number of different laws in ${name}`, new Set(parts).size, LAWS);
  let scores = 0;
  const count = (more: number): void => {
    scores += more;
    checkLimit("the number of scores in distribution", scores, SCORES);
  };
  // Positions that are given the same object share one draft, and so one law.
  const known = new Map<unknown, LawDraft>();
  const drafts = Array.from(parts, (part, index) => {
    const own =
      known.get(part) ?? readLaw(isByPosition ? `${name}[${index}]` : "distribution", part, count);
    known.set(part, own);
    return own;
  });
  return {
    amounts: [...known.values()].map(({ amounts }) => amounts),
    build: (whole, scale) =>
      lawsOf(drafts.map(remembered(({ build }: LawDraft) => build(whole, scale))), scale),
  };
}
