import fc from "fast-check";
import { expect, test } from "vitest";
import { decide, optimalPolicy, policyOutcomes, simulatePolicy } from "../../src/scenario/index.js";
import { permutations, range } from "../support/oracles.js";
import { plus, ratio, times } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";
import {
  asText,
  evenSizes,
  gradedGoals,
  largestOf,
  listGoals,
  namedGoals,
  pastGoals,
  scenarios,
  scoreGoals,
  withRecall,
  withRule,
} from "../support/scenarios.js";

const runs = { numRuns: 40 };
const withoutRecall = fc.oneof(scenarios(1, 30), scenarios(1, 30, scoreGoals));
const recalling = scenarios(1, 12, listGoals)
  .chain(withRecall)
  .filter(({ recall }) => recall < 3);

const knowing = fc.oneof(
  scenarios(1, 12, (to) => gradedGoals(to, listGoals)),
  scenarios(1, 12, pastGoals(18, listGoals)),
  scenarios(1, 12, namedGoals),
);

const sideOf = ({ prefer, d, payoffs }) => (prefer === "lower" && !d && !payoffs ? -1 : 1);

/** The value, with higher as better for prices too. */
const merit = (options, call = optimalPolicy) => call(options).value.times(sideOf(options));

test("the best rule earns its value, also after JSON, and no other rule earns more", () => {
  const huge = scenarios(1e9, 1e15, listGoals, evenSizes).filter(
    ({ fallback = 0, cost, discount = 1 }) => fallback === 0 && !cost && discount === 1,
  );
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: withoutRecall, weight: 12 }, huge).chain(withRule),
      (rival) => {
        const best = optimalPolicy(rival);
        const saved = { ...asText(best), payoffs: best.payoffs };
        expect(policyOutcomes(saved).value).toEqual(best.value);
        // The quits of a given rule hold where the best rule may not stop.
        if (rival.quits && (rival.takeLast || (rival.distribution && rival.fallback === undefined)))
          return;
        expect(merit(rival, policyOutcomes).lte(merit(rival))).toBe(true);
      },
    ),
    runs,
  );
});

test("more cost never helps, and a better fallback never hurts", () => {
  fc.assert(
    fc.property(fc.oneof(withoutRecall, recalling, knowing), (loose) => {
      // With takeLast a refusal can spare you a bad hire.
      const scenario = { cost: 0, fallback: 0, ...loose, takeLast: false };
      const fallback = scenario.fallback + sideOf(scenario) / 2;
      expect(merit({ ...scenario, cost: scenario.cost + 0.125 }).lte(merit(scenario))).toBe(true);
      expect(merit({ ...scenario, fallback }).gte(merit(scenario))).toBe(true);
      expect(merit({ ...scenario, refusal: 0.75 }).lte(merit(scenario))).toBe(true);
    }),
    runs,
  );
});

test("no recall is the plain walk, and more recall never hurts", () => {
  fc.assert(
    fc.property(recalling, ({ recall, ...loose }) => {
      // With takeLast, someone within reach can be a burden.
      const plain = { ...loose, takeLast: false };
      expect(optimalPolicy({ ...plain, recall: 0 })).toEqual({
        ...optimalPolicy(plain),
        recall: 0,
      });
      expect(merit({ ...plain, recall }).gte(merit({ ...plain, recall: recall - 1 }))).toBe(true);
    }),
    runs,
  );
});

test("simulation agrees with the exact value, for every kind of scenario and rule", () => {
  const trials = 3000;
  fc.assert(
    fc.property(
      fc.oneof(
        withoutRecall,
        withoutRecall.chain(withRule),
        recalling,
        knowing,
        knowing.chain(withRule),
      ),
      fc.integer(),
      (policy, seed) => {
        const { estimate, standardError } = simulatePolicy({ ...policy, trials, seed });
        // Five standard errors, and room for an outcome too rare to have shown in them.
        const span =
          2 * (policy.choices ?? 1) * (policy.payoffs?.call ? largestOf(policy) : 3) +
          (policy.cost ?? 0) * largestOf(policy);
        const gap = Math.abs(estimate - policyOutcomes(policy).value.toNumber());
        expect(gap).toBeLessThanOrEqual(5 * standardError + (5 * span) / trials);
      },
    ),
    { numRuns: 80 },
  );
});

test("a heuristic plays as the same rule in windows does, and progress is reported", () => {
  const game = {
    n: { from: 5, to: 30 },
    d: 2,
    choices: 2,
    refusal: 0.2,
    quits: [{ positions: [25, 30] }],
    trials: 500,
    seed: 4,
  };
  const rule = (ranks, left) => ranks.length > 4 && ranks.at(-1) <= left;
  const windows = [1, 2].map((left) => ({ left, positions: [5, 99], ranks: [1, left] }));
  const reports = [];
  const played = simulatePolicy({ ...game, rule, onProgress: ({ done }) => reports.push(done) });
  expect(played).toEqual(simulatePolicy({ ...game, windows }));
  expect(played.estimate).not.toBe(simulatePolicy({ ...game, windows, seed: 5 }).estimate);
  expect([reports.length, reports.at(-1)]).toEqual([100, 500]);
});

test("the standard error of a chance is √(p(1 − p)/trials)", () => {
  const { estimate, standardError } = simulatePolicy({ n: 10, d: 1, trials: 1000 });
  expect(standardError).toBeCloseTo(Math.sqrt((estimate * (1 - estimate)) / 1000), 12);
});

test("the interval of a high chance holds the truth on 19 seeds in 20, and stays below 1", () => {
  const game = { ...optimalPolicy({ n: 100, d: 10 }), trials: 100 };
  const intervals = range(1, 400).map((seed) => simulatePolicy({ ...game, seed }).interval);
  const held = intervals.filter(([low, high]) => game.value.gte(low) && game.value.lte(high));
  // Three standard errors of a share of 0.95 among 400 are 0.033.
  expect(held.length / 400).toBeGreaterThan(0.95 - 0.033);
  expect(Math.max(...intervals.map(([, high]) => high))).toBeLessThanOrEqual(1);
});

test("the interval of other values is the estimate ± Student's t times the standard error", () => {
  const { estimate, standardError, interval } = simulatePolicy({
    n: 9,
    payoffs: [3, 1],
    trials: 99,
  });
  // The published quantile for 98 degrees of freedom.
  expect(interval.map((end) => ((end - estimate) / standardError).toFixed(4))).toEqual([
    "-1.9845",
    "1.9845",
  ]);
});

test("a heuristic that sorts its arguments does not disturb its later turns", () => {
  const game = { n: 12, distribution: range(1, 9), choices: 2, trials: 200 };
  const wants = (ranks, scores) => ranks[2] === 1 && scores[1] < scores.at(-1);
  const rule = (ranks, _, scores) => wants(ranks, scores);
  const sorting = (ranks, _, scores) => [wants(ranks, scores), ranks.sort(), scores.sort()][0];
  expect(simulatePolicy({ ...game, rule: sorting })).toEqual(simulatePolicy({ ...game, rule }));

  const long = { n: 1500, d: 100, trials: 3 };
  const late = (ranks) => ranks.length > 1200 && ranks.at(-1) < ranks.at(-2);
  const reversing = (ranks) => [late(ranks), ranks.reverse()][0];
  expect(simulatePolicy({ ...long, rule: reversing })).toEqual(
    simulatePolicy({ ...long, rule: late }),
  );
});

test.each([
  { n: 5, d: 2, refusal: 0.5 },
  { n: 4, d: 2, refusal: 0.5, recall: 1, choices: 2 },
])("following decide through every order earns the value of %j", (scenario) => {
  const earned = (order, count, accepted, refused) => {
    const { action, position } = decide({
      ...scenario,
      prefer: "lower",
      seen: order.slice(0, count),
      accepted,
      refused,
    });
    if (action === "stop")
      return ratio(accepted.filter((at) => order[at - 1] <= scenario.d).length);
    if (action === "continue") return earned(order, count + 1, accepted, refused);
    const [yes, no] = [
      earned(order, count, [...accepted, position], refused),
      earned(order, count, accepted, [...refused, position]),
    ];
    return times(plus(yes, no), ratio(1, 2));
  };
  const orders = permutations(scenario.n);
  const sum = orders.map((order) => earned(order, 0, [], [])).reduce(plus);
  expect(rounded(times(sum, ratio(1, orders.length)))).toBe(`${optimalPolicy(scenario).value}`);
});

test("decide works at n = 10^15, ranks objects, and takes a score that is not in the list", () => {
  expect(decide({ n: 1e15, d: 1, seen: [1, 2] }).valueIfContinue.toNumber()).toBeCloseTo(
    1 / Math.E,
    13,
  );
  const seen = [{ rent: "900" }, { rent: "950" }, { rent: "912.345" }];
  const ranking = { seen, score: (flat) => flat.rent, prefer: "lower" };
  expect(decide({ n: 9, d: 2, recall: 2, ...ranking })).toMatchObject({
    position: 1,
    relativeRank: 1,
  });
  expect(`${decide({ n: 9, distribution: [900, 1000], ...ranking }).valueIfOffer}`).toBe("912.345");
});

test("with no choice left, decide stops", () => {
  expect(asText(decide({ n: 9, d: 2, fallback: 0.5, seen: [1, 2], accepted: [2] }))).toEqual({
    action: "stop",
    doubts: [],
    directions: {},
    valueIfStop: "0",
    left: 0,
    forced: false,
    tied: 0,
    reason: expect.stringContaining("no choice is left"),
  });
});

test("each option is read once, so the echo is what was solved", () => {
  const reads = {};
  const counted = (object, path) =>
    new Proxy(object, {
      get: (target, key) => {
        if (Object.hasOwn(target, key)) reads[path + key] = (reads[path + key] ?? 0) + 1;
        return target[key];
      },
    });
  const distribution = counted({ normal: counted({ mean: 1, sd: 2 }, "normal.") }, "law.");
  optimalPolicy(
    counted({ n: counted({ from: 1, to: 3 }, "n."), distribution, fallback: 0, precision: 5 }, ""),
  );
  expect(Object.keys(reads)).toHaveLength(9);
  expect(Object.entries(reads).filter(([, count]) => count > 1)).toEqual([]);
});

test("a result holds the scenario's keys in lists of its own, and no others", () => {
  const options = {
    n: { from: 1, to: 2, weights: [1, "2"] },
    payoffs: ["2.5"],
    thresholds: [1],
    seed: 1,
    cost: undefined,
  };
  const best = optimalPolicy(options);
  expect(Object.keys(best)).toEqual(["n", "payoffs", "value", "windows", "quits"]);
  expect([best.n, best.payoffs]).toEqual([options.n, options.payoffs]);
  expect(best.n.weights).not.toBe(options.n.weights);
});
