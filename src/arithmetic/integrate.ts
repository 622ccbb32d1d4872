const [OUTER, INNER] = [Math.sqrt(2 / 3), Math.sqrt(1 / 5)];

/**
 * The integral of a monotone function, by Lobatto's rule of four points and its Kronrod extension to
 * seven (Gander and Gautschi, 2000). A panel is split until the two agree within `tolerance`. Both use the
 * ends, so no steep rise can hide between the points.
 */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
  atFrom: number = f(from),
  atTo: number = f(to),
): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  // The integral lies between those of the two ends, which settles a panel that is short or flat.
  const variation = Math.abs(half * (atTo - atFrom));
  if (variation <= tolerance / 1000) return half * (atFrom + atTo);
  const xs = [
    from,
    middle - OUTER * half,
    middle - INNER * half,
    middle,
    middle + INNER * half,
    middle + OUTER * half,
    to,
  ];
  const ys = [atFrom, f(xs[1]), f(xs[2]), f(xs[3]), f(xs[4]), f(xs[5]), atTo];
  const rough = (half / 6) * (atFrom + atTo + 5 * (ys[2] + ys[4]));
  const fine =
    (half / 1470) *
    (77 * (atFrom + atTo) + 432 * (ys[1] + ys[5]) + 625 * (ys[2] + ys[4]) + 672 * ys[3]);
  // Past 11 digits of the result, or the last bits of x, splitting would only chase roundings.
  const noise = 1e-11 * Math.abs(fine) + 16 * Number.EPSILON * Math.abs(middle * (atTo - atFrom));
  // Where the two rules agree to many digits, the finer is far better than their difference. In a thin
  // tail they can both be poor and still lie close together, so there the difference must be smaller.
  const difference = Math.abs(fine - rough);
  const allowed = difference < 1e-4 * variation ? tolerance : tolerance / 1000;
  if (!(difference > allowed + noise) || xs[1] === from) return fine;
  let sum = 0;
  for (let at = 0; at < 6; at++)
    sum += integrate(f, xs[at], xs[at + 1], tolerance, ys[at], ys[at + 1]);
  return sum;
}
