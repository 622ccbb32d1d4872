import { tabulate } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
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
  const drawerOf = remembered((own: Sizes) => sizeDrawer(own, random));
  return () => {
    if (!rounds) return { size: drawerOf(sizes)() };
    let size = 0;
    const ends = tabulate(rounds.count, (index) => (size += drawerOf(rounds.at(index + 1))()));
    return { size, ends };
  };
}
