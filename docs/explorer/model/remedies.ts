import type { Field, Fields } from "./state.js";

const TOO_MUCH = "This search is too large to work out.";
const TOO_LONG = "This number has too many digits. Round it.";

const REMEDIES: Partial<Record<string, [Field, string]>> = {
  recall: [
    "recall",
    `${TOO_MUCH} Go back fewer, or lower how many you will see or how many count as the best.`,
  ],
  d: ["d", `${TOO_MUCH} Let fewer count as the best.`],
  choices: ["choices", `${TOO_MUCH} Choose fewer, or lower how many you will see.`],
  past: ["past", `${TOO_MUCH} Give fewer old listings.`],
  payoffs: ["payoffs", `${TOO_MUCH} Give points to fewer places, with fewer digits.`],
  distribution: ["distribution", `${TOO_MUCH} Give fewer numbers, with fewer digits.`],
  scores: [
    "distribution",
    "One of these is so far from the others that it would decide the advice. Correct it or untick it.",
  ],
  cost: ["cost", TOO_LONG],
  fallback: ["fallback", "This number is too far from your other ones, or has too many digits."],
  roundCost: ["timeCost", TOO_LONG],
  shortlist: ["choices", `${TOO_MUCH} Choose fewer, or say that you cannot go back.`],
  refusal: ["refusal", TOO_LONG],
};

/** The option that an error of the library blames. Any other error is a fault, and has none. */
export function keyOf(error: unknown): string | undefined {
  return error instanceof Error && "key" in error ? String(error.key) : undefined;
}

/** The field to mark and its remedy, for the option that the library blames. */
export function remedyFor(key: string, { when }: Fields): [Field, string] {
  const size: [Field, string] = when
    ? ["rate", `${TOO_MUCH} Expect fewer, or choose fewer.`]
    : ["n", `${TOO_MUCH} Lower how many you will see.`];
  return REMEDIES[key] ?? size;
}
