import type { Cost } from "./budget.js";

/** What a walk that steps needs. A layer is all that it knows at one position. */
export interface LayerCost {
  /** The work and memory that it needs however far it goes. */
  readonly setUp: Required<Cost>;
  readonly each: Required<Cost>;
}

/** The cost of walking all `positions`. Unless it keeps its layers, it holds two at a time. */
export function costOfLayers(
  { setUp, each }: LayerCost,
  positions: number,
  keep: boolean,
): Required<Cost> {
  return {
    work: setUp.work + positions * each.work,
    bytes: setUp.bytes + (keep ? positions + 1 : 2) * each.bytes,
  };
}

/**
 * Gives the layer at a position, and walks back from the `last` only as far as that needs. So a tie
 * near the end of the pool, where most ties are, sends only a few positions through a longer attempt.
 * Unless it keeps its layers, it must be asked for no later position than before.
 */
export function layersFrom<Layer>(
  last: Layer,
  top: number,
  back: (layer: Layer) => Layer,
  keep: boolean,
): (position: number) => Layer {
  const kept = keep ? [last] : [];
  let [earliest, reached] = [last, top];
  return (position) => {
    for (; reached > position; reached--) {
      earliest = back(earliest);
      if (keep) kept.push(earliest);
    }
    return keep ? kept[top - position] : earliest;
  };
}
