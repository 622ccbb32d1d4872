// The best cutoffs for one choice, where candidates may stay. The induction in schedule.ts finds them
// roughly. Where pass-back.ts applies, one pass then makes them precise.
//
// In other searches each cutoff depends on the earlier ones too: the arrivals are not Poisson, the
// law changes, or a season makes the cutoffs rise. A cutoff is still the score at which an offer now
// is worth as much as keeping that score along the path. All cutoffs are moved to those scores at
// once, the path is computed again, and so on until they settle. The best path that was met wins.

import { crossing } from "../../../arithmetic/crossing.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { walkBatches } from "./batches.js";
import { FAINT } from "./cohorts.js";
import { type LevelSchedule, scheduleOnLevels } from "./schedule.js";
import { type Cutoffs, isForced, lastCutoff, type Market } from "./market.js";
import { passBack } from "./pass-back.js";
import { addedBy, type Path, pathFrom } from "./path.js";

const MOST_PASSES = 30;

/** A cutoff that moves by less than this share of the spread has settled. */
const SETTLED = 1e-7;

/** Two values that are closer than this share of the spread are equal. */
const EQUAL = 1e-11;

/** A search with up to this many rounds is short, and a law with up to this many scores is coarse. */
const FEW = 40;

/**
 * While the cutoffs of a long search are sought, cohorts count as faint from this chance on. That
 * moves a cutoff slightly, and the value loses only the square of such a move.
 */
export const ROUGHLY_FAINT = 0.005;

/** In a short search, the schedule is tried as a start if it is within this share of the spread. */
const NEAR = 0.02;

const faintIn = ({ last }: Market): number => (last > FEW ? ROUGHLY_FAINT : FAINT);

const pathOf = (market: Market, cutoffs: readonly number[]): Path =>
  pathFrom(market, 0, cutoffs, undefined, faintIn(market));

/** Whether a path gains more than another, by more than rounding can explain. */
function beats({ spread }: Market, [{ onward }]: Path, [other]: Path): boolean {
  return onward - other.onward > EQUAL * spread + 64 * Number.EPSILON * Math.abs(onward);
}

/** For each round, the score at which an offer is worth as much as keeping it along this path. */
function updated(market: Market, path: Path): number[] {
  const { search, fallback, floor, ceiling, spread, acceptance } = market;
  // Where an offer and keeping the score tie, as when all stay for free, the rule waits.
  const tie = EQUAL * spread + 64 * Number.EPSILON * Math.abs(fallback);
  return path.map(({ cutoff }, index) => {
    const [round, next] = [index + 1, path.at(index + 1)];
    if (isForced(market, round, 1)) return -Infinity;
    if (!next || next.quits) return lastCutoff(market);
    const lead = (x: number): number => {
      const [added] = addedBy(market, path, round, [x], faintIn(market));
      return x - fallback - next.onward - added / acceptance - tie;
    };
    const low = search.takeLast ? Math.min(floor, fallback + next.onward) - spread : fallback;
    const high = Math.max(ceiling, fallback) + spread;
    const found = crossing(lead, cutoff, low, high, (SETTLED * spread) / 4);
    return Math.max(found - 2 * tie, lastCutoff(market));
  });
}

/** The best path that is met by updating some cutoffs until they settle. */
function settledFrom(market: Market, cutoffs: readonly number[]): Path {
  const { spread } = market;
  let path = pathOf(market, cutoffs);
  let best = path;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = path;
    path = pathOf(market, updated(market, path));
    // The later of two equal paths wins, since the value hardly feels rounds that are seldom reached.
    if (!beats(market, best, path)) best = path;
    const hasMoved = ({ cutoff }: Path[0], index: number): boolean =>
      Math.abs(cutoff - before[index].cutoff) > SETTLED * spread;
    if (!path.some(hasMoved)) break;
  }
  return best;
}

/** On a coarse law the updates can stop one score short. So each cutoff is tried one score up and down. */
function polished(market: Market, start: Path): Path {
  const all = market.curves.flatMap(({ isFinite, kinks }) => (isFinite ? [...kinks] : []));
  const scores = [...new Set(all)].sort((a, b) => a - b);
  let best = start;
  for (let before: Path | undefined; before !== best;) {
    before = best;
    for (const index of best.keys()) {
      const at = countBelow(scores, best[index].cutoff);
      const lower = at > 0 ? [scores[at - 1]] : [];
      const higher = at < scores.length ? [(scores[at] + (scores.at(at + 1) ?? Infinity)) / 2] : [];
      for (const cutoff of [...lower, ...higher]) {
        const cutoffs = best.map((leg, own) => (own === index ? cutoff : leg.cutoff));
        const path = pathOf(market, cutoffs);
        if (beats(market, path, best)) best = path;
      }
    }
  }
  return best;
}

function cutoffsOf({ cells, depths }: LevelSchedule): number[] {
  return depths.map((depth) => (depth > 0 ? cells.lows[depth - 1] : Infinity));
}

/** The best cutoffs. Only those for the rounds after `start` need be right. */
export function bestWithStayers(market: Market, start: number): Cutoffs {
  const { last, spread, isPoisson, curves } = market;
  const suitsPass = isPoisson && curves.length === 1;
  const direct = suitsPass ? passBack(market, scheduleOnLevels(market, start), start) : undefined;
  if (direct) return direct;

  const schedule = scheduleOnLevels(market);
  // The cutoffs for no going back are a start that can rise with a season, but from which the
  // updates can stall. The schedule is the second start wherever it comes near.
  const paths = [settledFrom(market, walkBatches(market).rule.least[0])];
  const margin = last > FEW ? 0 : NEAR * spread;
  if (pathOf(market, cutoffsOf(schedule))[0].onward > paths[0][0].onward - margin)
    paths.push(settledFrom(market, cutoffsOf(schedule)));
  const isCoarse =
    last <= FEW &&
    curves.some(({ isFinite }) => isFinite) &&
    curves.every(({ kinks }) => kinks.length <= FEW);
  const best = paths
    .map((path) => (isCoarse ? polished(market, path) : path))
    .reduce((first, other) => (beats(market, other, first) ? other : first));
  return { least: [best.map(({ cutoff }) => cutoff)], quits: [best.map(({ quits }) => quits)] };
}
