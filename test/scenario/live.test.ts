// What live advice adds for prices: today's number, a bid that expires, and a market that is off its law.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bestCutoffs,
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { between } from "../support/arbitraries.js";
import { finiteLaws, HOUSE, markets, mirrored, SD, smoothLaws } from "../support/markets.js";
import { range } from "../support/oracles.js";
import { asText } from "../support/scenarios.js";
import { runs } from "../support/thorough.js";

const scoresSeen = fc.array(between(70, 125), { maxLength: 3 });

/** A history of these scores that leaves room for one more. */
function historyOf({ rounds, n }, scores) {
  return rounds
    ? [...scores.slice(1, rounds).map((score) => [score]), scores.slice(0, 1)]
    : scores.slice(0, (n.to ?? n) - 1);
}

describe("cutoff", () => {
  const withKeys = (laws, keys) => markets(laws).map((own) => ({ ...own, ...keys }));
  const plain = (own) => ({
    ...own,
    rounds: undefined,
    arrivals: undefined,
    departure: undefined,
    n: own.n ?? 5,
  });
  test.each(
    Object.entries({
      "a smooth law": markets(smoothLaws),
      "a finite law": markets(finiteLaws),
      prices: markets(finiteLaws).map(mirrored),
      "a shortlist": withKeys(finiteLaws, { shortlist: 2 }),
      "two choices with going back": withKeys(finiteLaws, {
        n: 4,
        rounds: undefined,
        arrivals: undefined,
        choices: 2,
        departure: 0.3,
      }),
      "n alone": markets(smoothLaws).map(plain),
      "no fallback": withKeys(finiteLaws, { fallback: undefined, discount: 1 }).map(plain),
      meanError: withKeys(smoothLaws, { meanError: 8 }),
      "meanError beside n": withKeys(finiteLaws, { meanError: 8 }).map(plain).map(mirrored),
    }),
  )("is the trigger of decide for %s", (_, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, scoresSeen, fc.boolean(), (scenario, scores, expires) => {
        const advise = decider(scenario);
        const seen = historyOf(scenario, scores);
        const leaving = expires && scenario.rounds && scores.length > 0 ? [seen.flat().length] : [];
        const { action, cutoff } = advise({ seen, leaving });
        expect(asText(decide({ ...scenario, seen, leaving }))).toEqual(
          asText(advise({ seen, leaving })),
        );
        expect(cutoff === undefined).toBe(action === "offer");
        if (!cutoff) return;
        const side = scenario.prefer === "lower" ? -1 : 1;
        const getsOffer = (score) => {
          const next = advise({
            leaving,
            seen: scenario.rounds
              ? [...seen.slice(0, -1), [...seen.at(-1), score]]
              : [...seen, score],
          });
          return next.action === "offer" && next.position === seen.flat().length + 1;
        };
        if (cutoff.isFinite())
          expect(
            [-1, 1].map((way) => getsOffer(cutoff.toNumber() + way * side * 0.001 * SD)),
          ).toEqual([false, true]);
        else expect(getsOffer(100 + 90 * cutoff.s)).toBe(cutoff.s !== side);
      }),
      runs(25),
    );
  });

  test("beside n it is the cutoff of the best rule, and infinite once nobody can come", () => {
    const shop = { n: 3, distribution: { from: 0, to: 1 }, fallback: 0.1 };
    expect(`${decide({ ...shop, seen: [0] }).cutoff}`).toBe(`${optimalPolicy(shop).cutoffs[0][1]}`);
    expect(`${decide({ ...shop, seen: [0, 0, 0] }).cutoff}`).toBe("Infinity");
    expect(`${decide({ ...shop, takeLast: true, seen: [0, 0] }).cutoff}`).toBe("-Infinity");
    expect(decide({ n: 3, d: 1, seen: [] }).cutoff).toBeUndefined();
  });
});

describe("leaving", () => {
  const late = { ...HOUSE, seen: [...range(1, 84).map(() => []), [392_000]] };

  test("a bid that expires can be worth a yes below the cutoff", () => {
    const { cutoff, valueIfContinue } = decide({ ...late, seen: late.seen.map(() => []) });
    const seen = [...late.seen.slice(0, -1), [cutoff.plus(valueIfContinue).div(2)]];
    expect([[], [1]].map((leaving) => decide({ ...late, seen, leaving }).action)).toEqual([
      "continue",
      "offer",
    ]);
  });

  test.each([{}, { distribution: [380_000, 392_000, 420_000], shortlist: 2 }])(
    "going on is then worth what it is with that bid gone: %j",
    (keys) => {
      const [expiring, gone] = [{ leaving: [1] }, { gone: [1] }].map(
        (own) => decide({ ...late, ...keys, ...own }).valueIfContinue,
      );
      expect(`${expiring}`).toBe(`${gone}`);
    },
  );

  test("with two choices, the poorer bid that expires comes before the better that stays", () => {
    const search = {
      rounds: 2,
      arrivals: 1,
      departure: 0,
      choices: 2,
      distribution: [0, 100],
      fallback: 0,
      seen: [[60, 59]],
      leaving: [2],
    };
    // Take 59, and then the better of 60 and the newcomer. Taking 60 first comes to 59 at most.
    expect(asText(decide(search))).toMatchObject({
      action: "offer",
      position: 2,
      valueIfOffer: "139",
    });
  });

  test("takeLast does not count on someone who is leaving", () => {
    const search = {
      rounds: 2,
      arrivals: [1, 0],
      departure: 0,
      distribution: [1, 2],
      takeLast: true,
      fallback: 5,
      discount: 0.5,
      seen: [[1]],
    };
    expect([[], [1]].map((leaving) => decide({ ...search, leaving }).action)).toEqual([
      "continue",
      "offer",
    ]);
  });

  test("it needs a score as the goal, and someone within reach", () => {
    expect(() => decide({ ...late, leaving: [1], gone: [1] })).toThrow(RangeError);
    expect(() => decide({ n: 3, d: 1, seen: [1], leaving: [1] })).toThrow(TypeError);
  });
});

describe("meanError", () => {
  const normal = (mean) => ({ normal: { mean, sd: 10 } });

  test("the advice is that for the moved law", () => {
    fc.assert(
      fc.property(markets(fc.constant(normal(100))), scoresSeen, (scenario, scores) => {
        const seen = historyOf(scenario, scores);
        const own = decide({ ...scenario, meanError: 8, seen });
        const moved = decide({ ...scenario, distribution: normal(own.shift.plus(100)), seen });
        // Each value is within a unit of its sixth digit, which is at most 0.001 here.
        for (const key of ["valueIfOffer", "valueIfContinue", "valueIfStop"])
          expect(Math.abs((own[key] ?? 0) - (moved[key] ?? 0))).toBeLessThan(0.002);
      }),
      runs(80),
    );
  });

  test("one lowball hardly moves it", () => {
    const [plain, wild] = [[], [200_000]].map((more) =>
      decide({ ...HOUSE, meanError: 20_000, seen: [[371_000], more, [384_000]] }),
    );
    expect(wild.shift.minus(plain.shift).abs().toNumber()).toBeLessThan(0.05 * 24_000);
    expect(wild.reason).toMatch(/13\d00 lower than expected/);
  });

  test("a law that has moved is doubted only if moving it does not help", () => {
    const search = {
      n: 40,
      distribution: normal(100),
      fallback: 0,
      seen: range(1, 20).map((at) => 70 + ((at * 7) % 20)),
    };
    expect(decide(search)).toMatchObject({
      doubts: ["law"],
      directions: { law: "worse" },
      reason: expect.stringContaining("lower"),
    });
    expect(decide({ ...search, meanError: 20 }).doubts).toEqual([]);
    expect(decide({ ...search, spreadError: 0.05 }).doubts).toEqual(["law"]);
  });

  test("each search is dealt one amount of its own", () => {
    const { pools } = dealPools({
      n: 2,
      distribution: { from: 0, to: 0.001 },
      meanError: 5,
      trials: 2000,
    });
    expect(pools.every(([a, b]) => Math.abs(a - b) < 0.0011)).toBe(true);
    // The mean square of 2,000 has a standard error of 25 × √(2/2,000).
    expect(Math.abs(pools.reduce((sum, [a]) => sum + a * a, 0) / 2000 - 25)).toBeLessThan(3);
    expect(
      replayPolicy({ n: 2, distribution: [1, 2], meanError: 5, pools: pools.slice(0, 2) }).promised,
    ).toBeUndefined();
  });

  test("it cuts the loss in a market that is a tenth lower", () => {
    const month = { ...HOUSE, rounds: 30, arrivals: { poisson: 0.6 }, roundCost: 450 };
    const truth = {
      ...month,
      distribution: { lognormal: { mu: Math.log(360_000), sigma: 0.06 } },
      trials: 1000,
    };
    const [trusting, learning] = [0, 20_000].map(
      (meanError) =>
        optimalPolicy(truth).value -
        simulatePolicy({ ...truth, assumed: { distribution: month.distribution, meanError } })
          .estimate,
    );
    expect([trusting > 20_000, learning < 8000]).toEqual([true, true]);
  });

  test.each([optimalPolicy, bestCutoffs, policyOutcomes, describePolicy])(
    "a call for the whole search refuses it: %#",
    (call) => {
      expect(() => call({ ...HOUSE, meanError: 1 })).toThrow(
        expect.objectContaining({
          name: "TypeError",
          key: "meanError",
          message: expect.stringContaining("simulatePolicy"),
        }),
      );
    },
  );

  test("it needs a law with some variance", () => {
    expect(() => decide({ ...HOUSE, distribution: [5, 5], meanError: 1, seen: [] })).toThrow(
      RangeError,
    );
  });
});

test.each([
  [{ n: 2, d: 1, takeLast: true, seen: [2, 1] }, "takeLast"],
  [{ n: 2, d: 1, seen: [2, 1] }, "takeLast"],
  [{ n: 1, distribution: [5, 6], seen: [1] }, "fallback"],
  [{ n: 9, d: 1, seen: [1, 1] }, "ties"],
  [{ n: 9, d: 1, fallback: 500, seen: [1] }, "fallback"],
  [{ n: 9, departure: 0, d: 1, shortlist: 1, seen: [1, 2] }, "shortlist"],
])("only the hint names an option: %j", (search, option) => {
  const { reason, hint } = decide(search);
  expect(hint).toContain(option);
  expect(reason).not.toMatch(/takeLast|fallback|ties|shortlist|distribution|offer/);
});
