import { sumOf } from "../../../arithmetic/lists.js";
import { NEGLIGIBLE } from "./arrivals.js";
import {
  type Cutoffs,
  isForced,
  type Market,
  quitsFor,
  type Round,
  type Valued,
} from "./market.js";
import { type Sweep, sweep } from "./sweep.js";

// The path of a rule with one choice, from some round on, and what someone who is held adds to it.

/** One round of a path. */
interface Leg extends Pick<Round, "another" | "discount" | "cost"> {
  readonly cutoff: number;
  readonly entered: Sweep;
  /** The last offers, if the pool may turn out to have ended instead. */
  readonly ended: Sweep | undefined;
  /** What going on to this round gains, and whether the rule stops instead. */
  onward: number;
  quits: boolean;
}

/** Entry i is for the ith round after the one that the path starts from. */
export type Path = readonly Leg[];

/** The cutoff once nobody else can come. */
export const lastCutoff = ({ search, fallback }: Market): number =>
  search.takeLast ? -Infinity : fallback;

const passOf = (leg: Leg | undefined): number => (!leg || leg.quits ? 0 : leg.onward);

/**
 * Follows cutoffs from after a round, with nobody within reach. With no `quits` it stops wherever going on would lose, and
 * goes to the last round however unlikely that is, so that each round gets its own values.
 */
export function pathFrom(
  market: Market,
  start: number,
  cutoffs: readonly number[],
  quits?: readonly boolean[],
): Path {
  const path: Leg[] = [];
  let reached = 1;
  for (let round = start + 1; round <= market.last && (!quits || reached > NEGLIGIBLE); round++) {
    const { another, discount, cost } = market.roundAt(round);
    const waiting = path.at(-1)?.entered.waiting;
    const cutoff = isForced(market, round, 1) ? -Infinity : cutoffs[round - 1];
    const entered = sweep(market, waiting, round, cutoff, false);
    const ended = another < 1 ? sweep(market, waiting, round, lastCutoff(market), true) : undefined;
    path.push({ another, discount, cost, cutoff, entered, ended, onward: 0, quits: false });
    reached *= another * (1 - entered.chance) * (start > 0 ? discount : 1);
  }
  for (let index = path.length - 1; index >= 0; index--) {
    const leg = path[index];
    const { another, discount, cost } = leg;
    const entering =
      leg.entered.gain - cost + (1 - leg.entered.chance) * passOf(path.at(index + 1));
    leg.onward = discount * (another * entering + (1 - another) * (leg.ended?.gain ?? 0));
    leg.quits = quits?.[start + index] ?? quitsFor(market, leg.onward);
  }
  return path;
}

/**
 * What scores that are held add to going on to the leg `first`. They are sorted best first, and entry i is for
 * those from index i on. Each score gets its offer where the path first comes down to it, and if it accepts, takes the place of all that would follow.
 */
export function addedBy(
  market: Market,
  path: Path,
  first: number,
  held: readonly number[],
): number[] {
  const { fallback, acceptance, stay, faint } = market;
  const benefit = (own: Sweep, x: number, after: number): number => {
    const { chance, gain } = own.downTo(x);
    return (1 - chance) * (x - fallback) - (own.gain - gain + (1 - own.chance) * after);
  };
  const added = new Array<number>(held.length + 1).fill(0);
  /** For each who has had an offer on the path: the chance of accepting, and what that gains. */
  const offered: { accepts: number; gain: number }[] = [];
  /** Adds gains in the order of their offers, of which each needs the earlier ones to fail. */
  const add = (offers: typeof offered): void => {
    for (let at = offers.length - 1, sum = 0; at >= 0; at--)
      added[at] += sum += offers[at].accepts * (offers[at].gain - sum);
  };
  let [reached, accepts] = [1, acceptance];
  const least = faint * faint * faint * acceptance;
  for (let index = first; index < path.length && reached * accepts > least; index++) {
    const { cutoff, entered, ended, quits, another, discount } = path[index];
    if (offered.length === held.length || (quits && index > first)) break;
    reached *= discount;
    accepts *= stay;
    if (ended) {
      const rest = held.slice(offered.length).filter((x) => x >= lastCutoff(market));
      add([
        ...offered.map((own) => ({ ...own, gain: 0 })),
        ...rest.map((x) => ({ accepts, gain: reached * (1 - another) * benefit(ended, x, 0) })),
      ]);
    }
    reached *= another;
    const after = passOf(path.at(index + 1));
    while (offered.length < held.length && held[offered.length] >= cutoff)
      offered.push({ accepts, gain: reached * benefit(entered, held[offered.length], after) });
    reached *= 1 - entered.chance;
  }
  add(offered);
  return added;
}

/** Paths are kept until they hold this many cohorts between them, which is about 150 MB. */
const MOST_KEPT = 1e6;

/** The values of a rule with one choice. `kept` counts the cohorts in the paths of all rules that share their room. */
export function valuedPaths(market: Market, rule: Cutoffs, kept = { size: 0 }): Valued {
  const paths = new Map<number, Path>();
  let latest = -1;
  const pathAt = (round: number): Path => {
    let path = paths.get(round);
    if (path) return path;
    if (kept.size > MOST_KEPT) paths.delete(latest);
    paths.set((latest = round), (path = pathFrom(market, round, rule.least[0], rule.quits[0])));
    kept.size += sumOf(path, ({ entered, ended }) => entered.size + (ended?.size ?? 0));
    return path;
  };
  return {
    rule,
    onward: (round, held) => {
      const path = pathAt(round);
      const added = addedBy(market, path, 0, held);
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
