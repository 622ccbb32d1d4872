import type { Decimal } from "decimal.js";
import { crossing } from "../../arithmetic/crossing.js";
import { result } from "../../arithmetic/decimal.js";
import { fraction, toDouble } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import {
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

// Today's number: the score at which the advice turns for one more candidate.

/** It is found to within this share of the law's sd. */
const TOLERANCE = 1e-7;

/** A cutoff that is further than this many sds from the value of going on is infinite. */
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
  const held = rivalsOf(search, moment);
  const better = held.filter((own) => !reaches(search, score, moment.score(own.position)));
  const reach = [...better, { position, rank: better.length + 1 }, ...held.slice(better.length)];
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

/** How much better an offer to the newcomer is than every other move, over the chance that it is accepted. A tie goes to the offer. */
function leadOf<N>(
  search: Search,
  moment: Moment,
  { arithmetic, offers, onward }: Appraisal<N>,
): number {
  const own = offers[moment.reach.findIndex(({ position }) => position === moment.position)];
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

/** The score from which one more candidate would get the next offer. `guess` is a score near it. */
export function cutoffAt(
  search: Search,
  moment: Moment,
  appraise: Appraiser,
  guess: number,
): Decimal | undefined {
  const { sight, rounds, precision, meanError, shortlist } = search;
  const side = sight.direction;
  if (!rounds && (moment.ended || moment.round === lastRound(search)))
    return result(side * Infinity, precision);
  const next = withNewcomer(search, moment, 0);
  if (!hasRoundsOrDeparture(search) && meanError === 0)
    return isBound(search) && isShort(search, next)
      ? result(-side * Infinity, precision)
      : appraise(next, ({ arithmetic, cutoff }) => valueOfGain(search, arithmetic, cutoff, 1));
  const spread = usefulSpreadIn(search as ScoreSearch);
  if (!(spread * FURTHEST < Infinity)) return undefined;
  // The newcomer must beat whoever may stay, and get on the shortlist.
  const held = rivalsOf(search, moment);
  const rival = held.find(({ isLeaving }, index) => !isLeaving || index + 1 === shortlist);
  const least = rival && Number(moment.score(rival.position)) * side;
  const lead = (x: number): number => {
    const own = withNewcomer(search, moment, side * x);
    return own.reach.some(({ position }) => position === own.position)
      ? appraise(own, (appraisal) => leadOf(search, own, appraisal))
      : -spread;
  };
  const low = least ?? side * guess - FURTHEST * spread;
  const high = Math.max(low, side * guess) + FURTHEST * spread;
  const found = Math.max(
    crossing(lead, side * guess, low, high, TOLERANCE * spread),
    least ?? -Infinity,
  );
  return cutoffWriter(search as ScoreSearch, Math.min(precision, 8))(found);
}
