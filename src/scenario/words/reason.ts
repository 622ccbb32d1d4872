import type { Moment, Search } from "../model/model.js";
import { hasRoundsOrDeparture, lastRound } from "../model/rounds.js";
import type { Equals, MarketEstimate, Misfit } from "../model/sight.js";
import type { Weighed } from "../solve/advice.js";
import type { NextStep } from "../types/step.js";
import { aboutDoubts } from "./doubts.js";
import { aboutLearning } from "./learning.js";
import { bestSoFar, figure, type Remark } from "./phrases.js";
import { wordingOf } from "./values.js";

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

function adviceOf(
  { action, position = 0, relativeRank = 0 }: Weighed,
  search: Search,
  moment: Moment,
  isEarlier: boolean,
): string {
  const { rounds, sight } = search;
  const toGo = lastRound(search) - moment.round;
  const remaining = ` ${counted(toGo, "round")} ${toGo === 1 ? "is" : "are"} left.`;
  const clock = !rounds ? "" : toGo === 0 ? " This is the last round." : remaining;
  if (action === "stop")
    return moment.ended || toGo === 0 ? "Stop, since nobody else will come." : `Stop here.${clock}`;
  if (action === "continue")
    return `Go on to ${rounds ? "round" : "candidate"} ${moment.round + 1}.${clock}`;
  const who = `candidate ${position}${sight.paysScores ? "" : `, ${bestSoFar(relativeRank)}`}`;
  return `${isEarlier ? "Go back, and say yes to the earlier" : "Say yes to"} ${who}.${clock}`;
}

function comparisonOf(step: Weighed, search: Search, isEarlier: boolean): string {
  const { action, position = 0 } = step;
  // The worst score only stands in for a fallback, and is not on offer.
  const stop =
    search.fallbackIs === "a stand-in" && action !== "stop" ? undefined : step.valueIfStop;
  const values = { offer: step.valueIfOffer, continue: step.valueIfContinue, stop };
  const own = values[action];
  if (!own) return "Too few candidates remain to fill every choice.";
  const names = {
    offer: `saying yes to ${isEarlier ? "the earlier " : ""}candidate ${position}`,
    continue: "going on",
    stop: "stopping",
  };
  const others = (["offer", "continue", "stop"] as const).flatMap((other) => {
    const value = values[other];
    const isNothing = value?.isZero() === true && search.direction > 0n;
    return other === action || !value || isNothing ? [] : [{ value, name: names[other] }];
  });
  const { claim, figure: write } = wordingOf(search, [own, ...others.map(({ value }) => value)]);
  const against = others.map(({ value, name }) => `${write(value)} for ${name}`).join(" and ");
  const together = step.left > 1 ? ` for the ${step.left} choices together` : "";
  return `${claim(own)}${together}${against === "" ? "" : `, against ${against}`}.`;
}

/** Why an offer is advised that the values alone would not choose, and what a stop rests on. */
function aboutRules(step: Weighed, search: Search): Remark {
  const { action, forced, position } = step;
  if (forced && search.takeLast)
    return {
      forPeople: "It is advised only because you must choose someone.",
      forProgrammers: "That is what takeLast asks for.",
    };
  if (forced)
    return {
      forPeople: "It is advised because ending with nobody is not a real choice.",
      forProgrammers: "To make it one, give a fallback.",
    };
  if (action !== "stop") return {};
  if (position === undefined) return {};
  return {
    forPeople: `Candidate ${position} is still within reach, but is worth no more than choosing nobody.`,
    forProgrammers: "If someone must be chosen, set takeLast.",
  };
}

/** What the candidate's equals mean. `above` counts those of them, the past included, who rank higher. */
function aboutTies({ sight }: Search, position: number, { tied, above }: Equals): Remark {
  if (sight.paysScores) return {};
  if (above > 0)
    return {
      forPeople: `Candidate ${position} has the same score as ${counted(above, "other")} ranked higher, so the tie was counted against it.`,
      forProgrammers:
        'To count a tie in its favour, set ties to "share"; if scores often tie, give their distribution.',
    };
  if (tied === 0) return {};
  return {
    forPeople: `Candidate ${position} has the same score as ${counted(tied, "other")}, and ${sight.showsScores ? "shares their rank" : "wins the tie"}.`,
  };
}

function aboutShortlist(leftOff: number, shortlist: number): Remark {
  if (leftOff === 0) return {};
  return {
    forPeople: `Only the best ${shortlist} within reach were weighed, and ${counted(leftOff, "other")} ${leftOff === 1 ? "was" : "were"} left out.`,
    forProgrammers: "To weigh them all, leave shortlist out.",
  };
}

function aboutCutoff(
  search: Search,
  { cutoff, action }: Weighed & Pick<NextStep, "cutoff">,
): Remark {
  const { rounds, sight } = search;
  if (!cutoff?.isFinite()) return {};
  // With rounds or departures a cutoff has only the digits that matter, and rounding could spoil it.
  const amount = figure(cutoff, hasRoundsOrDeparture(search) ? cutoff.sd() : undefined);
  const next = rounds ? "A newcomer in this round" : "The next one";
  return {
    forPeople: `${action === "stop" ? "If someone still comes, that one" : next} is worth a yes at ${amount} or ${sight.direction > 0 ? "more" : "less"}.`,
  };
}

/** What a reason needs to know beyond the values. */
export interface Circumstances {
  readonly equals: Equals;
  readonly leftOff: number;
  readonly misfits: readonly Misfit[];
  /** The estimate of the market, where it is learned. */
  readonly market: MarketEstimate | undefined;
  /** Whether the candidate most worth an offer came before the present round. */
  readonly isEarlier: boolean;
}

/** Why `decide` gave this step, in words that fit a buyer and a seller alike, and what a programmer could change. */
export function reasonFor(
  step: Weighed & Pick<NextStep, "cutoff">,
  search: Search,
  moment: Moment,
  { equals, leftOff, misfits, isEarlier, market }: Circumstances,
): Pick<NextStep, "reason" | "hint"> {
  const advice = (): Remark[] => [
    { forPeople: adviceOf(step, search, moment, isEarlier) },
    { forPeople: comparisonOf(step, search, isEarlier) },
    aboutCutoff(search, step),
    ...(market ? aboutLearning(step, search, market) : []),
    aboutRules(step, search),
    aboutTies(search, step.position ?? 0, equals),
    aboutShortlist(leftOff, search.shortlist),
  ];
  const done: Remark = { forPeople: "Stop: no choice is left, so the search is done." };
  const remarks = [...(step.left === 0 ? [done] : advice()), ...aboutDoubts(misfits, search)];
  const joined = (reader: keyof Remark): string =>
    remarks
      .map((remark) => remark[reader])
      .filter(Boolean)
      .join(" ");
  return { reason: joined("forPeople"), hint: joined("forProgrammers") || undefined };
}
