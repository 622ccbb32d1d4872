import type { Decimal } from "decimal.js";
import {
  GIVE_UP,
  GO_ON,
  hasCosts,
  type Moment,
  type RankSearch,
  type Search,
} from "../model/model.js";
import { lastRound, mostToCome, whoStays } from "../model/rounds.js";
import type { Arithmetic } from "./arithmetic.js";

// How a move is chosen from the values of the moves. Every method decides through this file, so all
// follow the same rules for ties and for `takeLast`.

/** An offer that could be made. Both values are gains over the fallback. */
export interface Prospect<N> {
  /** The value of making the offer, and acting for the best afterwards. */
  readonly value: N;
  /** The candidate's worth: what hiring them gains, apart from the rest of the search. */
  readonly alone: N;
}

/** The values of the moves at one moment of a search. */
export interface Appraisal<N = unknown> {
  readonly arithmetic: Arithmetic<N>;
  /**
   * The offers, by index in the moment's `reach`. The list may end early where no later offer can
   * be the best. Candidates whom the method does not tell apart may share one object.
   */
  readonly offers: readonly Prospect<N>[];
  /** What going on gains over stopping. It is `undefined` where nobody else can come. */
  readonly onward: N | undefined;
  /** Whether the first offer is known to be the best move, so that nothing need be compared. */
  readonly isSettled?: boolean;
  /**
   * What a score must gain over the fallback to get the offer, where the method knows that
   * directly.
   */
  readonly cutoff?: N;
  /** The mean payoff of the candidate at an index of `reach`, worked out apart from the walk. */
  readonly meanPayoff?: (index: number) => Decimal;
  /** What stopping gains, where that is not 0. A stand-in for the fallback moves with a learned market. */
  readonly stop?: N;
  /** Where the market is learned: whether the evidence is too thin for a stop that the values advise. */
  readonly isStopPremature?: () => boolean;
}

/**
 * The offer to a candidate whose worth is `alone`. `pass` is the value after a refusal, and
 * `passWithFewer` is the value of the rest of the search after a hire.
 */
export function prospectOf<N>(
  { acceptance }: Search,
  arithmetic: Arithmetic<N>,
  alone: N,
  pass: N,
  passWithFewer: N,
): Prospect<N> {
  return { alone, value: arithmetic.mix(pass, arithmetic.add(alone, passWithFewer), acceptance) };
}

/**
 * What the best rule gains where it makes no offer. It stops if going on loses, unless
 * {@link isBound} forbids that.
 */
export function passValue<N>(search: Search, arithmetic: Arithmetic<N>, onward: N | undefined): N {
  if (onward === undefined) return arithmetic.zero;
  return isBound(search) ? onward : arithmetic.max(onward, arithmetic.zero);
}

/** Whether an offer that is worth as much as passing is made. */
export function offersOnTie<N>({ sight }: Search, arithmetic: Arithmetic<N>, alone: N): boolean {
  return sight.paysScores || arithmetic.sign(alone) > 0;
}

/** Whether an offer is made that gains `lead` over passing. */
export function isWorthOffering<N>(
  search: Search,
  arithmetic: Arithmetic<N>,
  lead: N,
  alone: N,
): boolean {
  const sign = arithmetic.sign(lead);
  return sign === 0 ? offersOnTie(search, arithmetic, alone) : sign > 0;
}

/**
 * How many must stay within reach after a round, for all `left` choices to be fillable if the most
 * that can still come do come.
 */
export function neededInReach(search: Search, round: number, left: number): number {
  return left - mostToCome(search, round);
}

/** The first position at which `takeLast` forces an offer, in a search with no going back. */
export function firstForced(search: Search, left: number): number {
  return search.takeLast ? 1 - neededInReach(search, 0, left) : Infinity;
}

/** Whether going on would leave too few candidates for the choices left. */
export function isShort(search: Search, moment: Moment): boolean {
  const needed = neededInReach(search, moment.round, moment.left);
  return needed > 0 && sureToStay(search, moment) < needed;
}

/** How many of those within reach are sure to stay there if you go on. */
export function sureToStay(search: Search, { position, reach }: Moment): number {
  if (whoStays(search) === "everyone") return reach.filter(({ isLeaving }) => !isLeaving).length;
  return reach.filter((own) => own.position > position - search.recall).length;
}

/** Whether the best rule may stop where it could go on. With no cost, going on never loses. */
export function mayQuit(search: Search): boolean {
  return hasCosts(search) && !isBound(search);
}

/**
 * Whether the best rule can offer to an outsider unforced. Such a hire pays 0 and uses up a choice,
 * so a choice must be able to be worth less than 0.
 */
export function mayWantOutsiders(search: RankSearch): boolean {
  const { fallback, takeLast, payoffs } = search;
  return fallback < 0n || (takeLast && (hasCosts(search) || payoffs.least < 0n));
}

/**
 * The index of the best offer, or −1 if there is none. Of two equal offers, the one whose candidate
 * is worth more wins, and after that the better ranked.
 */
export function bestOffer<N>({ arithmetic, offers, isSettled }: Appraisal<N>): number {
  if (isSettled) return 0;
  let best = offers.length > 0 ? 0 : -1;
  for (let index = 1; index < offers.length; index++) {
    const [rival, own] = [offers[index], offers[best]];
    if (rival === own) continue;
    const lead =
      arithmetic.sign(arithmetic.subtract(rival.value, own.value)) ||
      arithmetic.sign(arithmetic.subtract(rival.alone, own.alone));
    if (lead > 0) best = index;
  }
  return best;
}

/**
 * Whether the best rule must not stop while it can go on. That holds under `takeLast`, and where
 * the fallback is only a stand-in for one that the caller did not give.
 */
export function isBound({ takeLast, fallbackIs }: Search): boolean {
  return takeLast || fallbackIs === "a stand-in";
}

/**
 * The best move: the index of an offer, {@link GO_ON} or {@link GIVE_UP}. `short` tells whether
 * going on would leave too few candidates, as {@link isShort} does for a moment.
 */
export function chooseMove<N>(
  search: Search,
  appraisal: Appraisal<N>,
  short: boolean,
  bound: boolean = isBound(search),
): number {
  const { arithmetic, offers, onward, isSettled } = appraisal;
  if (isSettled) return 0;
  if (bound && offers.length > 0 && (short || onward === undefined)) return bestOffer(appraisal);
  const mayLose = hasCosts(search) || search.takeLast;
  const goesOn = onward !== undefined && (bound || !mayLose || arithmetic.sign(onward) >= 0);
  const pass = goesOn ? onward : arithmetic.zero;
  const otherwise =
    goesOn || (onward !== undefined && appraisal.isStopPremature?.()) ? GO_ON : GIVE_UP;
  // Offers that are all clearly worse need not be told apart.
  if (offers.every(({ value }) => arithmetic.clearSign(arithmetic.subtract(value, pass)) < 0))
    return otherwise;
  const best = bestOffer(appraisal);
  const { value, alone } = offers[best];
  return isWorthOffering(search, arithmetic, arithmetic.subtract(value, pass), alone)
    ? best
    : otherwise;
}

/** Whether `takeLast` forces an offer at a moment of a game. */
export function mustOffer(search: Search, moment: Moment): boolean {
  if (!search.takeLast || moment.reach.length === 0) return false;
  return moment.ended || moment.round >= lastRound(search) || isShort(search, moment);
}
