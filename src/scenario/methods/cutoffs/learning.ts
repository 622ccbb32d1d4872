import { remembered } from "../../../arithmetic/remembered.js";
import { mismatch } from "../../../input/errors.js";
import type { ScoreSearch } from "../../model/model.js";
import type { Appraiser, Method } from "../../solve/method.js";
import { estimateCutoffs } from "./limits.js";
import { appraiserOfCutoffs, prepared, valued } from "./method.js";

// Advice in a market that may be off its law. Moving the law by some amount is the same as moving the
// scores and the fallback the other way, so the best cutoffs are kept on a grid of fallbacks.

/** The grid is this wide at first and at its finest, in sds. */
const GRID = { widest: 1 / 2, finest: 1 / 64 };

/** The value is convex in the fallback, so a chord is off by at most twice what it is off in the middle. That may be this many sds. */
const BEND = 0.004;

function appraiser(search: ScoreSearch): Appraiser {
  const market = prepared(search);
  const { fallback, spread } = market;
  const kept = { size: 0 };
  const valuedAt = remembered((sds) =>
    valued({ ...market, fallback: fallback + sds * spread }, undefined, kept),
  );
  valuedAt(0);
  return appraiserOfCutoffs(market, (moment, held) => {
    const shift = search.sight.direction * search.sight.learnedAt(moment).shift;
    const moved = held.map((x) => x - shift);
    const onwardAt = remembered((sds) => valuedAt(sds).onward(moment.round, moved));
    // A fallback that was not given moves with the law.
    if (search.fallbackIs !== "real" || shift === 0)
      return (first, left) => onwardAt(0)(first, left) + left * shift;
    const target = -shift / spread;
    const gainAt = (sds: number): number => onwardAt(sds)(0, moment.left);
    let [low, width] = [GRID.widest * Math.floor(target / GRID.widest), GRID.widest];
    for (let bend = Infinity; bend > BEND * spread && width > GRID.finest;) {
      width /= 2;
      bend = Math.abs((gainAt(low) + gainAt(low + 2 * width)) / 2 - gainAt(low + width));
      if (target > low + width) low += width;
    }
    const share = (target - low) / width;
    return (first, left) =>
      (1 - share) * onwardAt(low)(first, left) + share * onwardAt(low + width)(first, left);
  });
}

function refuse(): never {
  throw mismatch(
    "meanError",
    "meanError has no exact value or rule for a whole search: use simulatePolicy, or leave it out",
  );
}

/** The score is the goal, and the level of its law is learned from the scores seen. */
export const LEARNING: Method<ScoreSearch> = {
  estimate: estimateCutoffs,
  solve: refuse,
  plainRule: refuse,
  outcomes: refuse,
  judge: () => undefined,
  appraiser,
};
