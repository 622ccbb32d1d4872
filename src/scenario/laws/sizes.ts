import { toDouble } from "../../arithmetic/fraction.js";
import type { Sizes } from "../model/model.js";
import { inProportion } from "./finite.js";

/** How likely each size is, over the likeliest. */
export function weightsOfSizes({ from, to, shape }: Sizes): number[] {
  if (!shape) return new Array<number>(to - from + 1).fill(1);
  if ("weights" in shape) return inProportion(shape.weights);
  const mean = Math.min(toDouble(shape.poisson), 1e300);
  const mode = Math.max(from, Math.min(Math.floor(mean), to));
  const weights = new Array<number>(to - from + 1).fill(1);
  for (let size = mode + 1; size <= to; size++)
    weights[size - from] = (weights[size - from - 1] * mean) / size;
  for (let size = mode; size > from; size--)
    weights[size - from - 1] = (weights[size - from] * size) / mean;
  return weights;
}
