import { Decimal } from "decimal.js";
import { describe, expect, test } from "vitest";
import {
  dealPools,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";

const DIE = [1, 2, 3, 4, 5, 6];
const WEEK = { rounds: 4, arrivals: { poisson: 1.2 }, distribution: DIE, fallback: 0 };
const LUCKY = { ...WEEK, departure: 0.4, refusal: 0.3, roundCost: 0.1 };

const refusal = (name, key, words) =>
  expect.objectContaining({ name, key, message: expect.stringContaining(words) });

describe("a rule function", () => {
  /** Replays one pool, and keeps the first `count` questions. Later ones come from the shuffles. */
  function questionsOf({ count, ...game }, wants) {
    const questions = [];
    const rule = (ranks, left, scores, asked) => {
      const score = scores[asked.position - 1];
      if (questions.length < count) questions.push({ ...asked, left, score });
      return wants(score);
    };
    return { ...replayPolicy({ ...game, rule }).plays[0], questions };
  }

  test("is asked about the best within reach, again after an offer, and not after a no", () => {
    const pools = [[[], [2, 6, 3], [], [1, 5]]];
    const game = { ...WEEK, departure: 0, choices: 3, pools, count: 5 };
    const { questions, chosen, value } = questionsOf(game, (score) => score >= 5);
    expect(questions).toEqual([
      { round: 2, position: 2, left: 3, score: 6 },
      { round: 2, position: 3, left: 2, score: 3 },
      { round: 3, position: 3, left: 2, score: 3 },
      { round: 4, position: 5, left: 2, score: 5 },
      { round: 4, position: 3, left: 1, score: 3 },
    ]);
    expect([chosen.map(({ position }) => position), value]).toEqual([[2, 5], 11]);
  });

  test("is asked about the newest beside n, where a candidate is a round", () => {
    const game = { n: 3, departure: 0, distribution: DIE, fallback: 0, pools: [[6, 1, 2]] };
    const { questions } = questionsOf({ ...game, count: 3 }, () => false);
    expect(questions.map(({ round, position, score }) => [round, position, score])).toEqual([
      [1, 1, 6],
      [2, 2, 1],
      [3, 3, 2],
    ]);
  });

  test.each([
    {},
    { choices: 2, shortlist: 2 },
    { takeLast: true },
    { quits: [{ positions: [3, 3] }] },
    { prefer: "lower", fallback: 9 },
  ])("plays as the same cutoffs do, with %j", (more) => {
    const cutoffs = [6, 5, 4, 3];
    const side = more.prefer ? -1 : 1;
    const rule = (ranks, left, scores, { round, position }) =>
      side * scores[position - 1] >= side * cutoffs[round - 1];
    const game = { ...LUCKY, ...more };
    const { pools } = dealPools({ ...game, trials: 300 });
    const against = { cutoffs: [cutoffs, cutoffs], quits: more.quits };
    const { lead, promised } = replayPolicy({ ...game, pools, rule, against });
    expect(lead).toEqual({ estimate: 0, standardError: 0, interval: [0, 0] });
    expect(promised).toBeUndefined();
  });

  test("plays for ranks with rounds", () => {
    // Pass the first of 3 rounds of 2, and then take a best so far. That finds the best if it is in
    // round 2, or if it is in round 3 and the best of the first four is in round 1: 1/3 + 1/6.
    const rule = (ranks, left, scores, { round, position }) =>
      round > 1 && ranks[position - 1] === 1;
    const game = { rounds: 3, arrivals: 2, departure: 1, d: 1, rule, trials: 5000 };
    const { estimate, standardError } = simulatePolicy(game);
    expect(Math.abs(estimate - 1 / 2)).toBeLessThan(4.5 * standardError);
  });
});

describe("a flat list of cutoffs", () => {
  test.each([
    { ...WEEK, departure: 0.4 },
    { n: 4, distribution: DIE, takeLast: true },
  ])("is the list for one choice, in %j", (game) => {
    const flat = [new Decimal(6), "5", Infinity, 2];
    expect(policyOutcomes({ ...game, cutoffs: flat })).toEqual(
      policyOutcomes({ ...game, cutoffs: [flat] }),
    );
  });

  test.each([
    [{ cutoffs: [5, 4, 3] }, "RangeError", "cutoffs must have one entry for each of the 4 rounds"],
    [{ cutoffs: [5, 4, [3], 2] }, "TypeError", "cutoffs[2]"],
    [{ cutoffs: [5, 4, 3, 2], choices: 2 }, "TypeError", "give one list for each"],
  ])("is refused with %j", (more, name, words) => {
    expect(() => simulatePolicy({ ...LUCKY, ...more, trials: 1 })).toThrow(
      refusal(name, "cutoffs", words),
    );
  });
});

describe("against", () => {
  const pools = dealPools({ ...LUCKY, trials: 60 }).pools;
  const RULES = {
    "the best rule": {},
    cutoffs: { cutoffs: 5, quits: [{ positions: [4, 4] }] },
    "a function": { rule: (ranks, left, scores, { position }) => position > 2 },
    "a belief": { assumed: { departure: 1, distribution: [1, 9] } },
  };

  test.each(Object.entries(RULES))("%s leads itself by exactly 0", (_, rule) => {
    const { lead, rival, estimate } = replayPolicy({ ...LUCKY, ...rule, pools, against: rule });
    expect(lead).toEqual({ estimate: 0, standardError: 0, interval: [0, 0] });
    expect(rival).toBe(estimate);
  });

  test.each(Object.entries(RULES))("the best rule as rival inherits nothing from %s", (_, rule) => {
    const alone = replayPolicy({ ...LUCKY, ...rule, pools });
    const best = replayPolicy({ ...LUCKY, pools }).estimate;
    const { rival, lead, ...rest } = replayPolicy({ ...LUCKY, ...rule, pools, against: {} });
    expect(rival).toBe(best);
    expect(lead.estimate).toBeCloseTo(alone.estimate - best, 12);
    expect({ ...rest, lead: alone.lead }).toStrictEqual(alone);
  });

  test("a lead is positive for the rule that pays less", () => {
    const game = { n: 2, distribution: DIE, prefer: "lower", takeLast: true, pools: [[5, 2]] };
    const { estimate, rival, lead } = replayPolicy({
      ...game,
      cutoffs: 3,
      against: { cutoffs: 6 },
    });
    expect([estimate, rival, lead.estimate]).toEqual([2, 5, 3]);
  });

  test("a rival ranks equal scores as it would in a replay of its own", () => {
    const game = { n: 6, d: 1, departure: 0.5, pools: [[1, 1, 1, 1, 1, 1]] };
    const against = { assumed: { departure: 1 } };
    const own = replayPolicy({ ...game, ...against }).estimate;
    expect(replayPolicy({ ...game, against }).rival).toBe(own);
    expect(replayPolicy({ ...game, ...against, ties: "share" }).estimate).not.toBe(own);
  });

  test.each([
    [5, "TypeError", "against"],
    [{ refusal: 0.5 }, "TypeError", "takes only windows"],
    [{ cutoffs: [1] }, "RangeError", "under against, cutoffs"],
    [{ thresholds: [1] }, "TypeError", "a rule function"],
    [{ cutoffs: 1, assumed: {} }, "TypeError", "believes nothing"],
    [{ assumed: { refusal: 2 } }, "RangeError", "under against, under assumed, refusal"],
    [{ rule: () => 1 }, "TypeError", "under against, the result of rule"],
  ])("%j is refused", (against, name, words) => {
    expect(() => replayPolicy({ ...LUCKY, pools, against })).toThrow(
      refusal(name, "against", words),
    );
  });

  test("a simulation points to a replay", () => {
    expect(() => simulatePolicy({ ...LUCKY, trials: 1, against: {} })).toThrow(
      refusal("TypeError", "against", "only replayPolicy"),
    );
  });
});
