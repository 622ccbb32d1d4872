import { mismatch } from "../../input/errors.js";
import type { Search } from "../model/model.js";
import { hasOneSize } from "../model/sizes.js";

type Fallback = Pick<Search, "fallback" | "fallbackIs">;

export const NO_FALLBACK: Fallback = { fallback: 0n, fallbackIs: "absent" };

const WAYS_TO_FILL =
  "give a fallback, or takeLast: true with a pool of one size and no refusal, discount or quits";

/** The error for a search that may leave a choice unused, where nothing says what that pays. */
export function lacksFallback(): TypeError {
  return mismatch(
    "fallback",
    `distribution has no worst score to stand in for a choice left unused: ${WAYS_TO_FILL}`,
  );
}

/** What an unused choice pays where the score is the goal and the caller did not say. `worst` is the worst score, if there is one. */
export function defaultFallback(
  {
    sizes,
    takeLast,
    acceptance,
    discount,
  }: Pick<Search, "sizes" | "takeLast" | "acceptance" | "discount">,
  worst: bigint | undefined,
  goesBack: boolean,
): Fallback {
  const isFilled = takeLast && acceptance.denominator === 1n && hasOneSize(sizes);
  if (goesBack) {
    if (isFilled && discount.denominator === 1n) return NO_FALLBACK;
    throw mismatch(
      "fallback",
      "with rounds or departure, a search for a score can end with nobody, and must say what that pays: give a fallback, or takeLast: true with no refusal or discount, and a known n or a fixed number in each round",
    );
  }
  if (discount.denominator > 1n)
    throw mismatch(
      "fallback",
      "discount needs a fallback where the score is the goal: a delay shrinks what a score gains over it, so give a fallback, or use takeLast with no discount",
    );
  if (worst !== undefined) return { fallback: worst, fallbackIs: "a stand-in" };
  if (isFilled) return NO_FALLBACK;
  throw lacksFallback();
}
