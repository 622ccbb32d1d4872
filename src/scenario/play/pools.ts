import type { Random } from "../../random/generator.js";
import { indexDrawer, weightsOfSizes } from "../laws/finite.js";
import type { Search, Sizes } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";

function sizeDrawer(sizes: Sizes, random: Random): () => number {
  const { from, to, shape } = sizes;
  if (from === to) return () => to;
  if (!shape) return () => from + random.below(to - from + 1);
  const draw = indexDrawer(weightsOfSizes(sizes));
  return () => from + draw(random);
}

/** Draws the size of a pool, and with rounds how many come in each. */
export function scheduleDrawer({ sizes, rounds }: Search, random: Random): () => Schedule {
  if (!rounds) {
    const drawSize = sizeDrawer(sizes, random);
    return () => ({ size: drawSize() });
  }
  const drawers = new Map<Sizes, () => number>();
  return () => {
    const ends: number[] = [];
    let size = 0;
    for (let round = 1; round <= rounds.count; round++) {
      const arrivals = rounds.at(round);
      const draw = drawers.get(arrivals) ?? sizeDrawer(arrivals, random);
      drawers.set(arrivals, draw);
      ends.push((size += draw()));
    }
    return { size, ends };
  };
}
