import { clamp } from "./lists.js";

/**
 * Where a rising function reaches 0, to within `tolerance`. The result is −Infinity if the function
 * is not negative at `low`, and Infinity if it is still negative at `high`.
 *
 * The search steps out from `guess` until the sign changes, and its first step suits a slope near 1.
 * It then closes in by the secant method, with Brent's rule for when to bisect instead. So the
 * function may have jumps and flat parts.
 */
export function crossing(
  f: (x: number) => number,
  guess: number,
  low: number,
  high: number,
  tolerance: number,
): number {
  // The latest probe is at x, and the one before it at `before`.
  let x = clamp(guess, low, high);
  let atX = f(x);
  let before = x;
  let atBefore = atX;
  const way = atX < 0 ? 1 : -1;
  let step = Math.max(1.1 * Math.abs(atX), tolerance);
  for (let least = tolerance; atX < 0 === way > 0; least *= 4) {
    if (x === (way > 0 ? high : low)) return way * Infinity;
    before = x;
    atBefore = atX;
    x = clamp(x + way * step, low, high);
    atX = f(x);
    // The next step goes a little past where the line through the two probes meets 0.
    const ahead = (1.1 * step * atX) / (atBefore - atX);
    step = Math.max(ahead > 0 ? Math.min(ahead, 8 * step) : 8 * step, least);
  }

  // The root now lies between x and `other`.
  let other = before;
  let atOther = atBefore;
  for (let last = Infinity, lastButOne = Infinity; ;) {
    if (Math.abs(atOther) < Math.abs(atX)) {
      before = x;
      atBefore = atX;
      x = other;
      atX = atOther;
      other = before;
      atOther = atBefore;
    }
    const width = other - x;
    const middle = x + width / 2;
    if (Math.abs(width) <= tolerance || middle === x || middle === other)
      return Number.isFinite(atOther - atX) ? x - (atX * width) / (atOther - atX) : middle;
    // A step of at least half the tolerance closes the bracket once the secant has found the root.
    const share = (atX * (before - x)) / (atX - atBefore) / width;
    const size = Math.max(share * Math.abs(width), tolerance / 2);
    const isUseful = share >= 0 && share < 0.75 && size < lastButOne / 2;
    lastButOne = last;
    last = isUseful ? size : Math.abs(width) / 2;
    before = x;
    atBefore = atX;
    x = isUseful ? x + Math.sign(width) * size : middle;
    atX = f(x);
    if (atX < 0 !== atBefore < 0) {
      other = before;
      atOther = atBefore;
    }
  }
}
