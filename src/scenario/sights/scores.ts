import { once } from "../../arithmetic/remembered.js";
import type { Score } from "../../selection/scores.js";
import type { Law, Laws } from "../model/law.js";
import { roundOf, type Schedule } from "../model/rounds.js";
import type { Sight } from "../model/sight.js";
import { misfitOfLaws } from "./fit.js";
import { drawLots, meritsOfScores, standingAfter } from "./merits.js";
import type { Pay } from "./ranks.js";

const DIGITS_PER_BIT = Math.LN2 * Math.LOG10E;

/** A hire pays their score. */
export function payByScore({ distinct }: Laws): Pay {
  const furthest = (ends: (bigint | undefined)[], side: bigint): bigint | undefined =>
    ends.reduce((a, b) =>
      a === undefined || b === undefined ? undefined : side * a > side * b ? a : b,
    );
  return {
    goal: "distribution",
    paysScores: true,
    depth: Infinity,
    paysBySize: false,
    isMonotone: true,
    payoffRange: once(() => ({
      least: furthest(
        distinct.map(({ worst }) => worst),
        -1n,
      ),
      most: furthest(
        distinct.map(({ atoms }) => atoms?.scores[0]),
        1n,
      ),
    })),
    payoffOf: ({ scoreAt }, position) => Number(scoreAt?.(position)),
  };
}

/** The searcher sees each candidate's score, and knows its law. */
export function sightOfScores(pay: Pay, laws: Laws, goesBack: boolean): Sight {
  const direction = laws.direction > 0n ? 1 : -1;
  const lawAt = (schedule: Schedule, position: number): Law =>
    laws.at(laws.distinct.length > 1 ? roundOf(schedule, position) : 1);
  return {
    ...pay,
    knowledge: "distribution",
    showsScores: true,
    direction,
    pastSize: 0,
    isByPosition: laws.isByPosition,
    misfitOf: (evidence, first) => misfitOfLaws(laws, !pay.paysScores, evidence, first),
    magnitude: () =>
      laws.distinct.reduce((most, law) => Math.max(most, law.size()), -Infinity) * DIGITS_PER_BIT -
      laws.decimals,
    // A newcomer who wins ties has 1 plus the number strictly better as a rank, so equals share it.
    // Where ranks pay, the model needs that. Where the score does, it is only the default of a game.
    tiesOf: (given, isLive) =>
      pay.paysScores ? (given ?? (goesBack ? "share" : isLive ? "lose" : "win")) : "win",
    gradeOf: ({ scoreAt }, position) => (scoreAt ? laws.levels().gradeOf(scoreAt(position)) : 0),
    deal: (schedule, random) =>
      Array.from({ length: schedule.size }, (_, index) =>
        Number(lawAt(schedule, index + 1).draw(random)),
      ),
    dealer: (ties, random) => (schedule) => {
      const { size, ends } = schedule;
      // In a pool that is not ranked, a score is drawn only when it is seen.
      const scores: Score[] = [];
      const scoreAt = (position: number): Score => {
        while (scores.length < position)
          scores.push(lawAt(schedule, scores.length + 1).draw(random));
        return scores[position - 1];
      };
      if (!ties) return { size, ends, standing: undefined, scoreAt };
      const merits = meritsOfScores(size, (index) => scoreAt(index + 1), direction);
      const order = ties === "random" ? drawLots(merits, () => random.unit()) : merits;
      return { size, ends, standing: standingAfter(0, merits, order, ties), scoreAt };
    },
  };
}
