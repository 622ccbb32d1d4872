import { crossing } from "../../../arithmetic/crossing.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import type { Law } from "../../model/law.js";
import { walkBatches } from "./batches.js";
import { type Cutoffs, isForced, type Market } from "./market.js";
import { addedBy, lastCutoff, type Path, pathFrom } from "./path.js";

// The best cutoffs for one choice, where candidates may stay. A cutoff is the score at which an offer
// now is worth as much as holding it along the path. Each depends on the others, so they are all
// updated at once, until they settle.

const MOST_PASSES = 30;

/** As shares of the spread: a cutoff that moves by less has settled, and values that are closer are equal. */
const [SETTLED, EQUAL] = [1e-7, 1e-11];

/** Up to this many rounds and scores, each cutoff is also tried one score up and down. */
const COARSE = 40;

/** A cutoff that is slightly off loses only the square of that, so a long search follows its old candidates less closely here. */
export const ROUGHLY = 0.005;

function updated(market: Market, path: Path): number[] {
  const { search, fallback, floor, ceiling, spread, acceptance } = market;
  // Where an offer and holding tie for every score above some, as where all stay for free, wait.
  const tie = EQUAL * spread + 64 * Number.EPSILON * Math.abs(fallback);
  return path.map(({ cutoff }, index) => {
    const [round, next] = [index + 1, path.at(index + 1)];
    if (isForced(market, round, 1)) return -Infinity;
    if (!next || next.quits) return lastCutoff(market);
    const lead = (x: number): number =>
      x - fallback - next.onward - addedBy(market, path, round, [x])[0] / acceptance - tie;
    const low = search.takeLast ? Math.min(floor, fallback + next.onward) - spread : fallback;
    const high = Math.max(ceiling, fallback) + spread;
    const found = crossing(lead, cutoff, low, high, (SETTLED * spread) / 4);
    return Math.max(found - 2 * tie, lastCutoff(market));
  });
}

/** On a coarse law the updates can stop one score short of the best. */
function polished(market: Market, start: Path): Path {
  const all = market.search.laws.distinct.flatMap((law) => [...law.curve().kinks]);
  const scores = [...new Set(all)].sort((a, b) => a - b);
  let best = start;
  for (let before: Path | undefined; before !== best;) {
    before = best;
    for (const index of best.keys()) {
      const at = countBelow(scores, best[index].cutoff);
      const above = (scores[at] + (scores.at(at + 1) ?? Infinity)) / 2;
      for (const cutoff of [scores[at - 1], above].filter((x) => x >= -Infinity)) {
        const cutoffs = best.map((leg, own) => (own === index ? cutoff : leg.cutoff));
        const path = pathFrom(market, 0, cutoffs);
        if (path[0].onward > best[0].onward + EQUAL * market.spread) best = path;
      }
    }
  }
  return best;
}

export function bestWithStayers(given: Market): Cutoffs {
  const { spread, last, search } = given;
  const market = last > COARSE ? { ...given, faint: ROUGHLY } : given;
  let path = pathFrom(market, 0, walkBatches(market).rule.least[0]);
  let best = path;
  for (let pass = 0, before = path; pass < MOST_PASSES; pass++) {
    [before, path] = [path, pathFrom(market, 0, updated(market, path))];
    // The later of equals wins, since the value at the start hardly feels the rounds that are seldom reached.
    if (path[0].onward >= best[0].onward - EQUAL * spread) best = path;
    const moves = path.map(({ cutoff }, index) => Math.abs(cutoff - before[index].cutoff));
    if (!moves.some((move) => move > SETTLED * spread)) break;
  }
  const isCoarse = ({ atoms }: Law): boolean => !!atoms && atoms.scores.length <= COARSE;
  if (last <= COARSE && search.laws.distinct.every(isCoarse)) best = polished(market, best);
  return { least: [best.map(({ cutoff }) => cutoff)], quits: [best.map(({ quits }) => quits)] };
}
