import { readChoice } from "../input/primitives.js";

/**
 * Which formula is evaluated.
 *
 * @category Types
 */
export interface MethodOption {
  /**
   * `"telescoped"`, the default, is correctly rounded and its cost does not grow with `n`.
   * `"paper"` adds up the printed sums in Decimal arithmetic, to within one unit in the last
   * digit. It takes `n` up to 10,000, and `d` and the number of thresholds up to 100.
   */
  readonly method?: "telescoped" | "paper" | undefined;
}

export function usesPaper({ method }: MethodOption): boolean {
  return readChoice("method", method, ["telescoped", "paper"]) === "paper";
}
