// The value of a rule of cutoffs with one choice, where candidates may stay. The rule's _path_ is the
// list of its sweeps from some round on, with nobody within reach at first. One walk back along the
// path adds up its value. A score that is in hand already gets its offer where the path first comes
// down to it. If that offer is accepted, the score takes the place of all that would have followed.

import { sumOf } from "../../../arithmetic/lists.js";
import { NEGLIGIBLE } from "./arrivals.js";
import { FAINT, negligibleBeside } from "./cohorts.js";
import {
  type Cutoffs,
  isForced,
  lastCutoff,
  type Market,
  mayIgnore,
  quitsFor,
  type Round,
  type ValuedCutoffs,
} from "./market.js";
import { poissonSweeper, suitsPoissonSweep } from "./poisson-sweep.js";
import { type Sweep, sweeperOf } from "./sweep.js";

/** One round of a path. */
interface Leg extends Pick<Round, "another" | "discount" | "cost"> {
  readonly cutoff: number;
  readonly entered: Sweep;
  /** The last offers, if the pool may turn out to have ended instead. */
  readonly ended: Sweep | undefined;
  /** What going on to this round gains. */
  onward: number;
  /** Whether the rule stops instead of entering this round. */
  quits: boolean;
}

/** Entry 0 is the first round after the one that the path starts from. */
export type Path = readonly Leg[];

/** What the rule gains from a leg on, which is 0 if it stops there or the path has ended. */
const gainFrom = (leg: Leg | undefined): number => (!leg || leg.quits ? 0 : leg.onward);

/**
 * Follows cutoffs from after the round `start`. If `quits` is not given, the rule stops wherever
 * going on would lose. The path then runs to the last round however unlikely that is, so that each
 * round gets its own values.
 */
export function pathFrom(
  market: Market,
  start: number,
  cutoffs: readonly number[],
  quits?: readonly boolean[],
  faint: number = FAINT,
): Path {
  const sweeper = suitsPoissonSweep(market, cutoffs, start)
    ? poissonSweeper(market)
    : sweeperOf(market, faint);
  const path: Leg[] = [];
  let reached = 1;
  for (let round = start + 1; round <= market.last && (!quits || reached > NEGLIGIBLE); round++) {
    const { another, discount, cost } = market.roundAt(round);
    const cutoff = isForced(market, round, 1) ? -Infinity : cutoffs[round - 1];
    const { entered, ended } = sweeper(round, cutoff);
    path.push({ another, discount, cost, cutoff, entered, ended, onward: 0, quits: false });
    // The path from the very start also gives the chances of the outcomes, which are not discounted.
    reached *= another * (1 - entered.chance) * (start > 0 ? discount : 1);
  }
  for (let index = path.length - 1; index >= 0; index--) {
    const leg = path[index];
    const { another, discount, cost, entered, ended } = leg;
    const entering = entered.gain - cost + (1 - entered.chance) * gainFrom(path.at(index + 1));
    leg.onward = discount * (another * entering + (1 - another) * (ended?.gain ?? 0));
    leg.quits = quits?.[start + index] ?? quitsFor(market, leg.onward);
  }
  return path;
}

/** An offer to a score in hand: the chance that it is accepted, and what that adds to the path. */
interface Offer {
  readonly accepts: number;
  readonly gain: number;
}

/**
 * What scores `inHand` add to going on to the leg `first` of a path. They are sorted best first, and
 * entry i of the result is for those from index i on.
 */
export function addedBy(
  market: Market,
  path: Path,
  first: number,
  inHand: readonly number[],
  faint: number = FAINT,
): number[] {
  const { fallback, acceptance, stay } = market;
  /**
   * What a sure hire of x adds to a sweep. The hire happens if nobody above x accepts. It displaces the
   * rest of the sweep, and the gain `later` that the path has after the sweep.
   */
  const benefit = (own: Sweep, x: number, later: number): number => {
    const { chance, gain } = own.downTo(x);
    return (1 - chance) * (x - fallback) - (own.gain - gain + (1 - own.chance) * later);
  };
  const added = new Array<number>(inHand.length + 1).fill(0);
  /**
   * Adds offers to the best few in hand, each made only if the earlier ones fail. So the offers from
   * one of them on gain p × its own gain + (1 − p) × what the later ones gain, where p is `accepts`.
   */
  const add = (offers: readonly Offer[]): void => {
    for (let at = offers.length - 1, sum = 0; at >= 0; at--) {
      const { accepts, gain } = offers[at];
      sum = accepts * gain + (1 - accepts) * sum;
      added[at] += sum;
    }
  };
  const offered: Offer[] = [];
  // `reached` is the discounted chance of getting to a leg. `accepts` is the chance that someone in
  // hand is still there then, and would accept.
  let [reached, accepts] = [1, acceptance];
  const negligible = negligibleBeside(faint) * acceptance;
  for (let index = first; index < path.length && reached * accepts > negligible; index++) {
    const { cutoff, entered, ended, quits, another, discount } = path[index];
    if (offered.length === inHand.length || (quits && index > first)) break;
    reached *= discount;
    accepts *= stay;
    if (ended) {
      // If the pool ends here, the rest get their offers. The earlier offers are counted at the end, so
      // here they gain nothing, and only bring in the chance that they failed.
      const rest = inHand.slice(offered.length).filter((x) => x >= lastCutoff(market));
      add([
        ...offered.map((own) => ({ accepts: own.accepts, gain: 0 })),
        ...rest.map((x) => ({ accepts, gain: reached * (1 - another) * benefit(ended, x, 0) })),
      ]);
    }
    reached *= another;
    const later = gainFrom(path.at(index + 1));
    while (offered.length < inHand.length && inHand[offered.length] >= cutoff)
      offered.push({ accepts, gain: reached * benefit(entered, inHand[offered.length], later) });
    reached *= 1 - entered.chance;
  }
  add(offered);
  return added;
}

/** Paths are kept until they hold this many cohorts between them, which is about 100 MB. */
const MOST_KEPT = 1e6;

/** The values of a rule with one choice. */
export function valuedPaths(market: Market, rule: Cutoffs): ValuedCutoffs {
  const paths = new Map<number, Path>();
  let [kept, latest] = [0, -1];
  const pathAt = (round: number): Path => {
    let path = paths.get(round);
    if (path) return path;
    if (kept > MOST_KEPT) paths.delete(latest);
    path = pathFrom(market, round, rule.least[0], rule.quits[0]);
    paths.set((latest = round), path);
    kept += sumOf(path, ({ entered, ended }) => entered.size + (ended?.size ?? 0));
    return path;
  };
  return {
    rule,
    gain: () => (rule.quits[0][0] ? 0 : pathAt(0)[0].onward),
    onward: (round, inHand) => {
      const path = pathAt(round);
      const added = addedBy(market, path, 0, inHand);
      if (mayIgnore(market.search, (inHand.at(-1) ?? Infinity) - market.fallback))
        for (let at = inHand.length - 1; at >= 0; at--)
          added[at] = Math.max(added[at], added[at + 1]);
      return (first) => path[0].onward + added[first];
    },
    chances: () => {
      let [on, sold, unsold] = [1, 0, 0];
      const entering = pathAt(0).map(({ entered, ended, quits, another }) => {
        const [enters, ends] = quits ? [0, 0] : [on * another, on * (1 - another)];
        sold += enters * entered.chance + ends * (ended?.chance ?? 0);
        unsold += quits ? on : ends * (1 - (ended?.chance ?? 0));
        on = enters * (1 - entered.chance);
        return enters;
      });
      return { entering, ending: [sold, unsold + on] };
    },
  };
}
