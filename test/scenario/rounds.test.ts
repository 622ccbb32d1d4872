// Deadlines, batches and departures, beside the conformance suite.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { policyPlot } from "../../src/plot/index.js";
import {
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { planFor } from "../../src/scenario/methods/tables/plan.js";
import { decideAll } from "../../src/scenario/methods/tables/reach/moves.js";
import { reachSpace } from "../../src/scenario/methods/tables/reach/space.js";
import { tallyMoves } from "../../src/scenario/methods/tables/reach/tally.js";
import { startOf } from "../../src/scenario/model/model.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { scaleOfCounts } from "../../src/scenario/solve/error-scale.js";
import { range } from "../support/oracles.js";
import {
  asText,
  inRounds,
  largestOf,
  listGoals,
  pastGoals,
  scenarios,
  scoreGoals,
  withDeparture,
  withPoisson,
} from "../support/scenarios.js";
import { slowTest } from "../support/thorough.js";

const valueOf = (scenario) => optimalPolicy({ ...scenario, precision: 10 }).value.toNumber();
const goals = (to) => fc.oneof(listGoals(to), pastGoals(to + 4, listGoals)(to), scoreGoals(to));
const hunt = { rounds: 30, arrivals: { poisson: 0.5 }, departure: 0.1, d: 3, refusal: 0.33 };

test("one candidate a round with no going back is the plain search", () => {
  fc.assert(
    fc.property(scenarios(1, 12, goals, fc.constant), (given) => {
      const { n, ...rest } = { fallback: 0, ...given };
      expect(valueOf({ ...rest, rounds: n, departure: 1 })).toBeCloseTo(valueOf({ ...rest, n }), 8);
    }),
    { numRuns: 40 },
  );
});

test("where all stay, it is a full recall", () => {
  fc.assert(
    fc.property(scenarios(1, 5), (scenario) => {
      const to = largestOf(scenario);
      expect(valueOf({ ...scenario, departure: 0, shortlist: to })).toBeCloseTo(
        valueOf({ ...scenario, recall: to }),
        8,
      );
    }),
    { numRuns: 40 },
  );
});

test("beside n, a departure of 1 counts as absent", () => {
  const { windows, value } = optimalPolicy({ n: 9, d: 2 });
  expect(optimalPolicy({ n: 9, d: 2, departure: 1, shortlist: 1 })).toMatchObject({
    windows,
    value,
  });
});

test("shorter rounds tend to the problem of Cowan and Zabczyk", () => {
  const [coarse, fine] = [100, 200].map((rounds) =>
    optimalPolicy({
      rounds,
      arrivals: { poisson: 5 / rounds },
      departure: 1,
      d: 1,
    }).value.toNumber(),
  );
  // The gap falls as 1/rounds, so this combination cancels it.
  expect(2 * fine - coarse).toBeCloseTo(0.416368, 3);
});

test("selling two to exponential bids tends to the value of Kleywegt and Papastavrou", () => {
  const distribution = { exponential: { mean: 1 }, from: 0, to: 10, step: 0.2 };
  const { value } = optimalPolicy({
    rounds: 150,
    arrivals: { poisson: 0.02 },
    departure: 1,
    choices: 2,
    distribution,
    fallback: 0,
  });
  expect(value.toNumber()).toBeCloseTo(Math.log(1 + 3 + 9 / 2), 1);
});

slowTest("the flat hunt with 30 old listings is worth 0.818681", () => {
  expect(`${optimalPolicy({ ...hunt, takeLast: true, past: 30 }).value}`).toBe("0.818681");
});

test("simulations earn the value", () => {
  const small = scenarios(2, 6, goals);
  fc.assert(
    fc.property(
      fc.oneof(
        small.chain(withDeparture),
        small.chain(inRounds),
        scenarios(3, 3, goals).chain(withPoisson),
      ),
      (scenario) => {
        const { estimate, standardError } = simulatePolicy({ ...scenario, trials: 1500 });
        // An outcome that no trial met has a chance under 1/100, and moves a value by under 10.
        expect(Math.abs(estimate - optimalPolicy(scenario).value.toNumber())).toBeLessThan(
          standardError > 0.002 ? 5 * standardError : 0.1,
        );
      },
    ),
    { numRuns: 30 },
  );
});

describe("what a walk leaves out", () => {
  /** The value at the start in doubles, under a plan that may leave out `error`. */
  function under(scenario, error) {
    const { model } = readScenario("optimalPolicy", scenario);
    const space = reachSpace(model);
    const start = startOf(model);
    const plan = planFor(space, start, error);
    const arithmetic = plan.numbers("doubles", start);
    return {
      value: plan.values(arithmetic, false)(start, arithmetic).onward,
      error: arithmetic.tolerance / 2,
      omitted: plan.omittedAt(start),
    };
  }

  const lossOf = (scenario, error) => {
    const [ours, whole] = [error, 1e-14].map((own) => under(scenario, own));
    expect(ours.omitted).toBeLessThanOrEqual(error);
    return Math.abs(ours.value - whole.value) / (ours.error + whole.error);
  };

  test("is within its bound", () => {
    fc.assert(
      fc.property(
        fc.oneof(
          scenarios(3, 3, goals).chain(withPoisson),
          scenarios(8, 14, goals).chain(withDeparture),
        ),
        fc.constantFrom(1, 0.1, 1e-3),
        (scenario, error) => {
          expect(lossOf(scenario, error)).toBeLessThanOrEqual(1);
        },
      ),
      { numRuns: 60 },
    );
  });

  test.each([
    ["rare arrivals", { rounds: 3, arrivals: { poisson: 0.001 }, departure: 1, d: 1 }, 0.9],
    [
      "a rare empty round",
      { rounds: 1, arrivals: { from: 0, to: 1, weights: [1, 999] }, departure: 1, d: 1 },
      0.9,
    ],
    [
      "the cost of a rare crowd",
      {
        rounds: 1,
        arrivals: { from: 1, to: 30, weights: [1e4, ...new Array(28).fill(0), 1] },
        departure: 1,
        d: 1,
        cost: 1,
      },
      0.8,
    ],
  ])("nearly reaches it for %s", (_, scenario, share) => {
    const loss = lossOf(scenario, 0.1);
    expect(loss).toBeGreaterThan(share);
    expect(loss).toBeLessThanOrEqual(1);
  });

  test("the outcomes give no digits that the chance of straying could change", () => {
    const { model } = readScenario("optimalPolicy", { ...hunt, rounds: 3 });
    const decided = decideAll(reachSpace(model, true));
    const tally = (strayed) =>
      tallyMoves({ ...decided, strayed }, scaleOfCounts(model, "allowance"));
    expect(tally(decided.strayed).chosen).toHaveLength(2);
    expect(() => tally(1e-5)).toThrow("left a result open");
  });

  test("doubles are within their bound after many rounds", () => {
    const scenario = {
      rounds: 20_000,
      arrivals: [1, ...new Array(19_999).fill(0)].reverse(),
      departure: 0,
      d: 1,
      discount: "0.99999999999999995",
    };
    const { value, error } = under(scenario, 0);
    expect(Math.abs(1 - value - 19_999 * 5e-17)).toBeLessThanOrEqual(error);
  });
});

describe("a live search", () => {
  test("takes the flat with one day left", () => {
    const seen = [
      ...range(1, 28).map((day) => (day % 5 === 0 ? [1100 + ((day * 37) % 90)] : [])),
      [990],
    ];
    expect(decide({ ...hunt, prefer: "lower", seen, gone: [1, 2, 3, 4, 5] })).toMatchObject({
      action: "offer",
      position: 6,
    });
  });

  test("a decider answers as decide does where reality leaves the model", () => {
    const game = {
      rounds: 6,
      arrivals: 2,
      departure: 0.2,
      d: 2,
      refusal: 0.3,
      past: [3.5, 8.5, 20.5],
    };
    const advise = decider(game);
    for (const seen of [
      [[], []],
      [[1, 2]],
      [range(1, 40), [41]],
      [[], [], [], [], [], []],
      [range(1, 3000)],
    ])
      expect(asText(advise({ seen }))).toEqual(asText(decide({ ...game, seen })));
  });

  test("when one of two joint best refuses, the other is still the best", () => {
    const search = { n: 5, d: 1, refusal: 0.5, seen: [3, 2, 4, 5, 5], refused: [5] };
    expect(decide({ ...search, departure: 0.5 })).toMatchObject({
      action: "offer",
      position: 4,
      relativeRank: 1,
    });
    expect(decide({ ...search, recall: 2, ties: "share" })).toMatchObject({
      action: "offer",
      relativeRank: 1,
    });
    expect(decide({ ...search, departure: 0.5, ties: "win" }).action).toBe("stop");
  });

  test("gone works with recall, and may name someone who had an offer", () => {
    const search = { n: 3, d: 3, recall: 2, seen: [9, 5, 1], refused: [1] };
    expect([[], [1, 2]].map((gone) => decide({ ...search, gone }).position)).toEqual([2, 3]);
  });

  test("an offer pays the score that was seen, however far from the law", () => {
    const sale = { n: 3, distribution: [1, 2], departure: 0.5, fallback: 0 };
    for (const score of ["1.23456e+40", "1.5", "-7"])
      expect(`${decide({ ...sale, seen: [score] }).valueIfOffer}`).toBe(score);
  });

  test("the reason tells who was left off the shortlist", () => {
    const { reason } = decide({
      rounds: 2,
      distribution: [1, 2],
      departure: 0,
      refusal: 0.5,
      fallback: 0,
      shortlist: 2,
      seen: [[1, 1, 2]],
    });
    expect(reason).toMatch(/best 2 within reach.*1 other was left out\.$/);
  });
});

test("a replay makes the moves of decide, with ties and a shortlist", () => {
  fc.assert(
    fc.property(scenarios(2, 6, goals).chain(inRounds), fc.nat(), (given, seed) => {
      const game = { ...given, departure: seed % 2, shortlist: 6 };
      const [pool] = dealPools({ ...game, trials: 1, seed }).pools.map((lists) =>
        lists.map((list) => list.map((score) => Math.round(score / 2) + 0)),
      );
      const [play] = replayPolicy({ ...game, pools: [pool], seed }).plays;
      const [past, rounds] = game.past ? [pool[0], pool.slice(1)] : [undefined, pool];
      const search = { ...game, past, seen: [], accepted: [], refused: [] };
      for (let step = decide(search); step.action !== "stop"; step = decide(search)) {
        if (step.action === "continue") search.seen.push(rounds[search.seen.length]);
        else
          (play.refused.includes(step.position) ? search.refused : search.accepted).push(
            step.position,
          );
      }
      expect([play.rounds, play.chosen.map(({ position }) => position), play.refused]).toEqual([
        search.seen.length,
        search.accepted,
        search.refused,
      ]);
    }),
    { numRuns: 15 },
  );
});

test("a series is cut into rounds until a search does not fit", () => {
  const { plays, unused } = replayPolicy({
    rounds: 2,
    arrivals: [2, 1],
    departure: 0,
    d: 1,
    past: 1,
    series: range(1, 9),
  });
  expect([plays.map(({ size, rounds }) => [size, rounds]), unused]).toEqual([
    [
      [3, 2],
      [3, 2],
    ],
    2,
  ]);
});

test("the words give the shortlist where it can matter, and the plot points to decide", () => {
  const small = { ...hunt, rounds: 4 };
  expect(describePolicy(small)).toMatch(/call decide at each round\.$/);
  expect(describePolicy({ ...small, fallback: -1, shortlist: 5 })).toContain(
    "the best 5 within reach",
  );
  expect(describePolicy({ ...small, fallback: -1 })).not.toContain("shortlist");
  expect(() => policyPlot(small)).toThrow(
    expect.objectContaining({ key: "rounds", message: expect.stringContaining("decide") }),
  );
});

const prices = { d: undefined, distribution: [1, 2], fallback: 0 };
const normal = { normal: { mean: 180, sd: 20 } };

test.each([
  [optimalPolicy, { n: 9 }, TypeError, "rounds", "not both"],
  [optimalPolicy, { departure: undefined }, TypeError, "departure", "1 if you cannot go back"],
  [optimalPolicy, { departure: 10 }, RangeError, "departure", "write 0.1"],
  [optimalPolicy, { rounds: undefined, n: 9 }, TypeError, "arrivals", "needs rounds"],
  [optimalPolicy, { arrivals: [1, 2] }, RangeError, "arrivals", "each of the 30 rounds"],
  [optimalPolicy, { arrivals: 0 }, RangeError, "arrivals", "let someone come"],
  [optimalPolicy, { arrivals: { mean: 1 } }, TypeError, "arrivals", "poisson"],
  [optimalPolicy, { rounds: 2, arrivals: 1 }, RangeError, "d", "from 1 to 2"],
  [optimalPolicy, { recall: 1 }, TypeError, "recall", "departure"],
  [optimalPolicy, { choices: 2, shortlist: 1 }, RangeError, "shortlist", "at least choices"],
  [optimalPolicy, { d: undefined, payoffs: () => 1 }, TypeError, "payoffs", "as a list"],
  [optimalPolicy, { distribution: [1, 2] }, TypeError, "distribution", "score the goal"],
  [optimalPolicy, { distribution: normal }, TypeError, "distribution", "give past"],
  [optimalPolicy, { ...prices, fallback: undefined }, TypeError, "fallback", "or takeLast"],
  [optimalPolicy, { precision: 200 }, RangeError, "precision", "give arrivals a range"],
  [optimalPolicy, { rounds: 1e5 }, RangeError, "rounds", "fewer and longer rounds"],
  [policyOutcomes, { thresholds: [3] }, TypeError, "thresholds", "cannot go with rounds"],
  [decide, { seen: [1040, 990] }, TypeError, "seen", "[[1040], [], [990, 1120]]"],
  [decide, { rounds: 1, seen: [[], []] }, RangeError, "seen", "raise rounds"],
  [decide, { seen: [[1]], ended: true }, RangeError, "ended", "empty list"],
  [decide, { seen: [[1]], gone: [2] }, RangeError, "gone", "only 1"],
  [replayPolicy, { rounds: 2, pools: [[[1]]] }, RangeError, "pools", "each of the 2 rounds"],
  [replayPolicy, { rounds: 1, past: 2, pools: [[[1], [2]]] }, RangeError, "pools", "past of 2"],
])("error %# names the cause", (call, keys, kind, key, words) => {
  expect(() => call({ ...hunt, ...keys })).toThrow(kind);
  expect(() => call({ ...hunt, ...keys })).toThrow(
    expect.objectContaining({ key, message: expect.stringContaining(words) }),
  );
});

test.each([
  [{ past: range(1, 500) }, /a past of (\d+)/, (size) => ({ past: range(1, size) })],
  [{ d: 40 }, /a shortlist of (\d+)/, (shortlist) => ({ shortlist })],
  [
    { ...prices, distribution: range(1, 500), shortlist: 5 },
    /a shortlist of (\d+)/,
    (shortlist) => ({ shortlist }),
  ],
  [
    { ...prices, distribution: range(1, 500), choices: 5, shortlist: 5 },
    /(\d+) distinct/,
    (size) => ({ distribution: range(1, size), shortlist: 5 }),
  ],
  [
    { ...prices, distribution: normal, shortlist: 3 },
    /from: (.+), to: (.+), step: (.+)/,
    (from, to, step) => ({ distribution: { ...normal, from, to, step } }),
  ],
])("the way out of refusal %# works", (keys, pattern, mend) => {
  // In the last round there is nothing left to walk, so an admitted call is quick.
  const search = { ...hunt, ...keys, seen: range(1, 30).map(() => []) };
  let message = "admitted";
  try {
    decide(search);
  } catch (error) {
    ({ message } = error);
  }
  expect(decide({ ...search, ...mend(...pattern.exec(message).slice(1).map(Number)) }).action).toBe(
    "stop",
  );
});
