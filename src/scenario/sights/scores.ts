import { larger, smaller } from "../../arithmetic/integers.js";
import { maxOf, tabulate } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import { type Laws, spreadOf } from "../model/law.js";
import { roundOf, type Schedule } from "../model/rounds.js";
import type { DrawnMarket, PayoffRange, Sight } from "../model/sight.js";
import { misfitOfLaws } from "./fit.js";
import { meritsOfScores, orderOf, standingAfter } from "./merits.js";
import { observationsOf, percentilesOf } from "./percentiles.js";
import type { Pay } from "./ranks.js";

const DIGITS_PER_BIT = Math.LN2 * Math.LOG10E;

/** A hire pays their score. */
export function payByScore({ distinct }: Laws): Pay {
  const payoffRange = once((): PayoffRange => {
    const worst = distinct.map((law) => law.worst);
    const best = distinct.map((law) => law.atoms?.scores[0]);
    return {
      least: worst.every((own) => own !== undefined) ? worst.reduce(smaller) : undefined,
      most: best.every((own) => own !== undefined) ? best.reduce(larger) : undefined,
    };
  });
  return {
    goal: "distribution",
    paysScores: true,
    depth: Infinity,
    paysBySize: false,
    isMonotone: true,
    payoffRange,
    payoffOf: ({ scoreAt }, position) => Number(scoreAt?.(position)),
  };
}

/** The searcher sees each candidate's score, and knows its law. */
export function sightOfScores(pay: Pay, laws: Laws, goesBack: boolean): Sight {
  const direction = laws.direction > 0n ? 1 : -1;
  /** Gives a function that draws the score at a position of one pool. */
  const drawerOf =
    (schedule: Schedule, random: Random, market?: DrawnMarket) =>
    (position: number): Score => {
      const round = laws.isByPosition ? roundOf(schedule, position) : 1;
      const score = laws.at(round).draw(random);
      return market ? market.move(score, round) : score;
    };
  return {
    knowledge: "distribution",
    showsScores: true,
    direction,
    pastSize: 0,
    isByPosition: laws.isByPosition,
    largestSigma: maxOf(laws.distinct, ({ sigma = 0 }) => sigma),
    spread: once(() => spreadOf(laws)),
    misfitOf: (evidence, first, market) =>
      misfitOfLaws(laws, !pay.paysScores, evidence, first, market),
    percentilesOf: (evidence, first, market) =>
      percentilesOf(laws, observationsOf(laws, evidence, first, market)),
    magnitude: () => maxOf(laws.distinct, (law) => law.size()) * DIGITS_PER_BIT - laws.decimals,
    // A newcomer who wins ties has 1 plus the number strictly better as a rank, so equals share it.
    // Where ranks pay, the model needs that. Where the score does, it is only the default of a game.
    tiesOf: (given, isLive) =>
      pay.paysScores ? (given ?? (goesBack ? "share" : isLive ? "lose" : "win")) : "win",
    gradeOf: ({ scoreAt }, position) => (scoreAt ? laws.levels().gradeOf(scoreAt(position)) : 0),
    deal: (schedule, random, market) => {
      const draw = drawerOf(schedule, random, market);
      return tabulate(schedule.size, (index) => Number(draw(index + 1)));
    },
    dealer: (ties, random, seen) => (schedule, market) => {
      const { size, ends } = schedule;
      // In a pool that is not ranked, a score is drawn only when it is seen.
      const scores = seen?.slice() ?? [];
      const draw = drawerOf(schedule, random, market);
      const scoreAt = (position: number): Score => {
        while (scores.length < position) scores.push(draw(scores.length + 1));
        return scores[position - 1];
      };
      if (!ties) return { size, ends, standing: undefined, scoreAt };
      const merits = meritsOfScores(size, (index) => scoreAt(index + 1), direction);
      const order = orderOf(merits, ties, () => random.unit());
      return { size, ends, standing: standingAfter(0, { merits, order, ties }), scoreAt };
    },
    ...pay,
  };
}
