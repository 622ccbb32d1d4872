import { clamp } from "./lists.js";

/**
 * Where a rising function reaches 0, to within `tolerance`. It is −Infinity if the function is not negative at
 * `low`, and Infinity if it still is at `high`. It gallops from `guess`, by twice the value at first, which suits
 * a slope near 1, and closes in by false position.
 */
export function crossing(
  f: (x: number) => number,
  guess: number,
  low: number,
  high: number,
  tolerance: number,
): number {
  let [a, b] = [-Infinity, Infinity];
  let [atA, atB] = [NaN, NaN];
  const probe = (x: number): number => {
    const y = f(x);
    if (y < 0) [a, atA] = [x, y];
    else [b, atB] = [x, y];
    return y;
  };
  const within = (x: number): number => clamp(x, low, high);
  let step = Math.max(2 * Math.abs(probe(within(guess))), tolerance);
  for (; a === -Infinity || b === Infinity; step *= 4) {
    if (b <= low || a >= high) return b <= low ? -Infinity : Infinity;
    probe(within(b < Infinity ? b - step : a + step));
  }
  const secant = (): number =>
    Number.isFinite(atB - atA) ? a - (atA * (b - a)) / (atB - atA) : (a + b) / 2;
  for (let [count, before] = [1, Infinity]; b - a > tolerance; count++) {
    // Staying off the ends closes the bracket once the line has found the root. A bracket that hardly shrinks is halved.
    const isSlow = count % 3 === 0 && b - a > before / 4;
    if (count % 3 === 1) before = b - a;
    const x = isSlow ? (a + b) / 2 : clamp(secant(), a + tolerance / 2, b - tolerance / 2);
    if (x <= a || x >= b) break;
    probe(x);
  }
  return secant();
}
