import type { Decimal } from "decimal.js";
import { crossing } from "../../arithmetic/crossing.js";
import { result } from "../../arithmetic/decimal.js";
import { fraction, toDouble } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import { type Higher, scoresAbove } from "../market/turns.js";
import {
  learnsMarket,
  type Moment,
  type Reachable,
  type ScoreSearch,
  type Search,
  startOf,
} from "../model/model.js";
import { reaches } from "../model/players.js";
import { hasRoundsOrDeparture, lastRound } from "../model/rounds.js";
import { type Appraisal, isBound, isShort, passValue } from "../solve/choose.js";
import { cutoffWriter, usefulSpreadIn } from "../solve/cutoff-digits.js";
import { type Appraiser, valueOfGain } from "../solve/method.js";

// Today's number: the score at which the advice turns for one more candidate. It is found by asking
// the search's own appraiser about newcomers with various scores, so it always agrees with `decide`.

/** The cutoff is found to within this share of the laws' spread. */
const TOLERANCE = 1e-7;

/** The same where each score that is tried needs a search of its own solved. */
const ROUGH_TOLERANCE = 5e-5;

/** A cutoff that is further than this many spreads from the value of going on is infinite. */
const FURTHEST = 1e9;

/** Those who would be within reach beside one more candidate. */
function rivalsOf(search: Search, { reach }: Moment): Reachable[] {
  return reach.filter(
    ({ isLeaving }) => search.rounds ?? (hasRoundsOrDeparture(search) && !isLeaving),
  );
}

/** The moment after a newcomer with this score. It ranks first among its equals. */
function withNewcomer(search: Search, moment: Moment, score: number): Moment {
  const { rounds, shortlist } = search;
  const position = moment.position + 1;
  const round = rounds ? Math.max(moment.round, 1) : moment.round + 1;
  const rivals = rivalsOf(search, moment);
  const better = rivals.filter((own) => !reaches(search, score, moment.score(own.position)));
  const reach = [...better, { position, rank: better.length + 1 }, ...rivals.slice(better.length)];
  return {
    ...startOf(search),
    position,
    round,
    left: moment.left,
    reach: reach.slice(0, shortlist),
    score: (at = position) => (at === position ? score : moment.score(at)),
    roundOf: (at) => (at === position ? round : moment.roundOf(at)),
  };
}

/**
 * How much better an offer to the newcomer is than every other move, divided by the chance that the
 * offer is accepted. The result then rises about as fast as the score. A tie goes to the offer.
 */
function leadOf<N>(
  search: Search,
  moment: Moment,
  { arithmetic, offers, onward }: Appraisal<N>,
): number | undefined {
  const index = moment.reach.findIndex(({ position }) => position === moment.position);
  // A newcomer who is off the shortlist, or ranks behind someone who may stay, gets no offer.
  if (index < 0 || index >= offers.length) return undefined;
  const own = offers[index];
  const [unit, acceptance] = [tenTo(search.units.decimals), toDouble(search.acceptance)];
  const gap = (a: N, b: N): number => {
    const { middle, one } = arithmetic.enclose(arithmetic.subtract(a, b));
    return toDouble(fraction(middle, one * unit)) / acceptance;
  };
  const mayPass = !isBound(search) || (onward !== undefined && !isShort(search, moment));
  const overPass = mayPass
    ? gap(arithmetic.add(own.value, arithmetic.tolerance), passValue(search, arithmetic, onward))
    : Infinity;
  const overRivals = offers
    .filter((rival) => rival !== own)
    .map(({ value, alone }) =>
      arithmetic.clearSign(arithmetic.subtract(own.value, value)) === 0
        ? gap(own.alone, alone)
        : gap(own.value, value),
    );
  return Math.min(overPass, ...overRivals);
}

/** The last score at which `lead` turns from negative, given one at which it does. */
function lastTurn(
  lead: (x: number) => number,
  first: number,
  higher: readonly Higher[],
  tolerance: number,
): number {
  for (let at = higher.length - 2; at >= 0; at--) {
    const [{ x, isInDoubt }, next] = [higher[at], higher[at + 1].x];
    if (isInDoubt && lead(x) < 0) return Math.min(crossing(lead, x, x, next, tolerance), next);
  }
  return first;
}

/** The score from which one more candidate would get the next offer. `guess` is a score near it. */
export function cutoffAt(
  search: ScoreSearch,
  moment: Moment,
  appraise: Appraiser,
  guess: number,
): Decimal | undefined {
  const { sight, rounds, precision, shortlist } = search;
  const side = sight.direction;
  if (!rounds && (moment.ended || moment.round === lastRound(search)))
    return result(side * Infinity, precision);
  // From here on, higher is better in every x.
  const after = (x: number): Moment => withNewcomer(search, moment, side * x);
  if (!hasRoundsOrDeparture(search) && !learnsMarket(search))
    return isBound(search) && isShort(search, after(0))
      ? result(-side * Infinity, precision)
      : appraise(after(0), ({ arithmetic, cutoff }) => valueOfGain(search, arithmetic, cutoff, 1));
  const spread = usefulSpreadIn(search);
  // The search is in doubles, which cannot hold every law that a table can.
  if (!(spread * FURTHEST < Infinity) || (sight.magnitude() ?? 0) < -290) return undefined;
  // The newcomer must beat whoever may stay, and get on the shortlist.
  const rival = rivalsOf(search, moment).find(
    ({ isLeaving }, index) => !isLeaving || index + 1 === shortlist,
  );
  const least = rival && Number(moment.score(rival.position)) * side;
  const lead = (x: number): number => {
    const own = after(x);
    return appraise(own, (appraisal) => leadOf(search, own, appraisal)) ?? -spread;
  };
  const low = least ?? side * guess - FURTHEST * spread;
  const high = Math.max(low, side * guess) + FURTHEST * spread;
  const tolerance =
    (learnsMarket(search) || moment.left > 1 ? ROUGH_TOLERANCE : TOLERANCE) * spread;
  const turn = Math.max(crossing(lead, side * guess, low, high, tolerance), least ?? -Infinity);
  const teaches = search.meanError > 0 || search.spreadError > 0;
  const higher = teaches && Number.isFinite(turn) ? scoresAbove(search, turn, after) : [];
  return cutoffWriter(search, Math.min(precision, 8))(lastTurn(lead, turn, higher, tolerance));
}
