// A market may be off its law by a move and a stretch. The _axis_ is the scale on which those act.
// It is the score itself, except for a buyer whose prices are all positive: there it is the
// logarithm of the price, so that no market has negative prices. Higher is better on either axis.

import { exp, logOf } from "../../arithmetic/doubles.js";
import { clamp } from "../../arithmetic/lists.js";
import { once, remembered } from "../../arithmetic/remembered.js";
import { mappedCurve } from "../laws/curve.js";
import type { Curve, Laws } from "../model/law.js";
import { type Density, smoothedDensity } from "./density.js";

/** One law as it stands on the axis. */
export interface LawOnAxis {
  readonly mean: number;
  readonly sd: number;
  readonly density: () => Density;
}

export interface Axis {
  readonly isLogarithmic: boolean;
  /** Takes a score of a {@link Curve} to the axis. A price of 0 or less goes to Infinity. */
  readonly of: (x: number) => number;
  /** Takes a point of the axis back to a score. */
  readonly scoreAt: (point: number) => number;
  readonly lawOf: (curve: Curve) => LawOnAxis;
}

/** A logarithm is kept within this of 0, so that no price overflows. */
const MOST_LOGARITHM = 200;

const SAME = (x: number): number => x;
const toLogarithm = (x: number): number => -logOf(Math.max(-x, 0));
const fromLogarithm = (point: number): number =>
  -exp(clamp(-point, -MOST_LOGARITHM, MOST_LOGARITHM));

/** The same curve without the prices that are too near 0 to have a logarithm worth following. */
function awayFromZero(curve: Curve): Curve {
  if (curve.isFinite || curve.kinks[1] < 0) return curve;
  let end = curve.mean;
  while (curve.atLeast(end) > 1e-17) end /= 16;
  return { ...curve, kinks: Float64Array.of(curve.kinks[0], end) };
}

function axisFor({ direction, distinct }: Laws): Axis {
  const isLogarithmic = direction < 0n && distinct.every((law) => law.curve().isPositive);
  const lawOf = remembered((given: Curve): LawOnAxis => {
    const curve = isLogarithmic
      ? mappedCurve(awayFromZero(given), toLogarithm, fromLogarithm)
      : given;
    const density = once(() => smoothedDensity(curve));
    return { mean: curve.mean, sd: Math.sqrt(curve.variance), density };
  });
  return isLogarithmic
    ? { isLogarithmic, of: toLogarithm, scoreAt: fromLogarithm, lawOf }
    : { isLogarithmic, of: SAME, scoreAt: SAME, lawOf };
}

/** The parts of a call share one axis, so that each law is smoothed once. */
const KNOWN = /* @__PURE__ */ new WeakMap<Laws, Axis>();

export function axisOf(laws: Laws): Axis {
  const axis = KNOWN.get(laws) ?? axisFor(laws);
  KNOWN.set(laws, axis);
  return axis;
}
