import type { Weighed } from "../solve/advice.js";
import { amountOf, type Moment, type Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import type { Equals, Misfit } from "../model/sight.js";
import { shortlistMatters } from "./describe.js";
import { aboutDoubts } from "./doubts.js";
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
  const clock = !rounds
    ? ""
    : toGo === 0
      ? " This is the last round."
      : ` ${counted(toGo, "round")} ${toGo === 1 ? "is" : "are"} left.`;
  if (action === "stop")
    return moment.ended || toGo === 0 ? "Stop, since nobody else will come." : `Stop here.${clock}`;
  if (action === "continue")
    return `Go on to ${rounds ? "round" : "candidate"} ${moment.round + 1}.${clock}`;
  const who = `candidate ${position}${sight.paysScores ? "" : `, ${bestSoFar(relativeRank)}`}`;
  return `${isEarlier ? "Go back, and make an offer to the earlier" : "Make an offer to"} ${who}.${clock}`;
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
    offer: `an offer to ${isEarlier ? "the earlier " : ""}candidate ${position}`,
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
  return `${claim(own)}${against === "" ? "" : `, against ${against}`}.`;
}

/** Why an offer is advised that the values alone would not choose, and what a stop rests on. */
function aboutRules({ action, forced, position }: Weighed, search: Search): Remark {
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
  if (search.fallbackIs === "a stand-in")
    return {
      forPeople: `This counts on still getting the worst usual score, ${figure(amountOf(search, search.fallback))}.`,
      forProgrammers: "That is the default fallback: give your own if you cannot count on it.",
    };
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

function aboutShortlist(search: Search, leftOff: number): Remark {
  if (leftOff === 0) return {};
  return {
    forPeople: `Only the best ${search.shortlist} within reach were weighed, so ${counted(leftOff, "other")} ${leftOff === 1 ? "was" : "were"} left off the shortlist.`,
    ...(shortlistMatters(search) && { forProgrammers: "To weigh more of them, raise shortlist." }),
  };
}

function inOrder(remarks: readonly Remark[]): string[] {
  return [
    ...remarks.flatMap(({ forPeople }) => forPeople ?? []),
    ...remarks.flatMap(({ forProgrammers }) => forProgrammers ?? []),
  ];
}

/** What a reason needs to know beyond the values. */
export interface Circumstances {
  readonly equals: Equals;
  readonly leftOff: number;
  readonly misfits: readonly Misfit[];
  /** Whether the candidate most worth an offer came before the present round. */
  readonly isEarlier: boolean;
}

/** Why `decide` gave this step. */
export function reasonFor(
  step: Weighed,
  search: Search,
  moment: Moment,
  { equals, leftOff, misfits, isEarlier }: Circumstances,
): string {
  if (step.left === 0)
    return [
      "Stop: no choice is left, so the search is done.",
      ...inOrder(aboutDoubts(misfits, search)),
    ].join(" ");

  const remarks = [
    aboutRules(step, search),
    aboutTies(search, step.position ?? 0, equals),
    aboutShortlist(search, leftOff),
    ...aboutDoubts(misfits, search),
  ];
  return [
    adviceOf(step, search, moment, isEarlier),
    comparisonOf(step, search, isEarlier),
    ...inOrder(remarks),
  ].join(" ");
}
