import { toDouble } from "../../arithmetic/fraction.js";
import type { Random } from "../../random/generator.js";
import type { Sizes } from "../core/model.js";
import { indexDrawer, inProportion } from "../laws/finite.js";

/** How likely each size is, over the likeliest. */
function weightsOf(from: number, to: number, shape: NonNullable<Sizes["shape"]>): number[] {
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

export function sizeDrawer({ from, to, shape }: Sizes, random: Random): () => number {
  if (from === to) return () => to;
  if (!shape) return () => from + random.below(to - from + 1);
  const draw = indexDrawer(weightsOf(from, to, shape));
  return () => from + draw(random);
}
