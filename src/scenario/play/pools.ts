import { tabulate } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import type { Random } from "../../random/generator.js";
import { drawPoisson } from "../laws/draws.js";
import { indexDrawer, weightsOfSizes } from "../laws/finite.js";
import type { Search, Sizes } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";
import type { DrawnMarket, Pool, Ties } from "../model/sight.js";
import type { Start } from "../sights/turn.js";

function sizeDrawer(sizes: Sizes, random: Random): () => number {
  const { from, to, shape } = sizes;
  if (from === to) return () => to;
  if (!shape) return () => from + random.below(to - from + 1);
  const draw = indexDrawer(weightsOfSizes(sizes));
  return () => from + draw(random);
}

/** The law of a pool's size, given that `seen` candidates have come. */
function sizesAfter(sizes: Sizes, seen: number): Sizes {
  const { from, to, shape } = sizes;
  if (seen <= from) return sizes;
  if (!shape || "poisson" in shape) return { ...sizes, from: seen };
  return { from: seen, to, shape: { weights: shape.weights.slice(seen - from) } };
}

/**
 * Gives a function that draws the size of a pool and, with rounds, how many come in each. Each
 * schedule that it draws begins with the one `soFar`. A `rateFactor` scales Poisson arrivals.
 */
export function scheduleDrawer(
  { sizes, rounds }: Search,
  random: Random,
  soFar: Schedule = { size: 0 },
): (rateFactor?: number) => Schedule {
  if (!rounds) {
    const draw = sizeDrawer(sizesAfter(sizes, soFar.size), random);
    return () => ({ size: draw() });
  }
  const known = Array.from(soFar.ends ?? []);
  const drawerOf = remembered((own: Sizes) => sizeDrawer(own, random));
  const draws = tabulate(rounds.count, (index) => drawerOf(rounds.at(index + 1)));
  return (rateFactor = 1) => {
    const ends = known.slice();
    let { size } = soFar;
    for (let index = known.length; index < draws.length; index++) {
      size +=
        rateFactor === 1
          ? draws[index]()
          : drawPoisson(random, rateFactor * rounds.at(index + 1).mean);
      ends.push(size);
    }
    return { size, ends };
  };
}

/**
 * Gives a function that deals the pool of one simulated play. After a `start`, the pool begins with
 * the candidates seen so far, in their own rounds. Without `ties`, the pool is not ranked.
 */
export function poolDealer(
  search: Search,
  ties: Ties | undefined,
  random: Random,
  start?: Start,
): (market?: DrawnMarket) => Pool {
  const drawSchedule = scheduleDrawer(search, random, start);
  const deal = search.sight.dealer(ties, random, start?.scores);
  return (market) => deal(drawSchedule(market?.rateFactor), market);
}
