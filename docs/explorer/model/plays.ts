// How the rest of a search for a score is simulated, so that this takes only a few seconds.
import { calendarOf } from "./calendar.js";
import { learns, type Situation } from "./scenario.js";

export interface Plays {
  readonly trials: number;
  /** Whether the simulated searcher goes on learning the market, as the advice does. */
  readonly keepsLearning: boolean;
}

/** A share of so many plays has a standard error of at most 2.5 points, and of the fewest 5 points. */
const [MOST_PLAYS, FEWEST_PLAYS] = [400, 100];

const MOST_MICROSECONDS = 4e6;

/** A longer search is not simulated. */
const MOST_TO_COME = 10_000;

/**
 * A searcher who learns solves the rounds ahead again for each candidate. This is about how many
 * microseconds one such round takes.
 */
function workOfRound({ plan: { deadline, stay }, left }: Situation): number {
  if (stay === undefined) return 10 * left;
  if (!deadline) return 150;
  return left > 1 ? 10 * left ** 2 : 10;
}

/** Gives `undefined` where no simulation would be quick. */
export function playsFor(situation: Situation): Plays | undefined {
  const { plan, state, day, left } = situation;
  const { deadline, stay, units } = plan;
  const toCome = deadline
    ? Math.max((deadline.days - day) * deadline.perDay, 1)
    : plan.to - state.entries.length;
  if (toCome > MOST_TO_COME) return undefined;
  if (!learns(plan) || (units.top && !deadline)) return { trials: MOST_PLAYS, keepsLearning: true };

  const rounds = deadline ? calendarOf(deadline, plan, day).means.length : plan.to;
  const affordable = MOST_MICROSECONDS / (toCome * rounds * workOfRound(situation));
  const trials = Math.min(FEWEST_PLAYS * Math.floor(affordable / FEWEST_PLAYS), MOST_PLAYS);
  if (trials > 0) return { trials, keepsLearning: true };
  // Several choices with going back are solved again for whoever is in hand, with or without learning.
  // They are played the fewest times, if that takes at most four times as long as is wanted.
  if (left > 1 && stay !== undefined)
    return 4 * affordable >= FEWEST_PLAYS
      ? { trials: FEWEST_PLAYS, keepsLearning: true }
      : undefined;
  return { trials: MOST_PLAYS, keepsLearning: false };
}
