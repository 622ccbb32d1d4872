// The doubts about sigma, a narrow spread, arrivals and runs, and how often any doubt is false.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { doubterOf } from "../../src/scenario/checks/doubts.js";
import { dealPools, decide, describePolicy } from "../../src/scenario/index.js";
import { historyReader } from "../../src/scenario/read/history.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { aboutDoubts } from "../../src/scenario/words/doubts.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { THOROUGH } from "../support/thorough.js";

const normal = (mean, sd) => ({ normal: { mean, sd } });
const house = {
  rounds: 75,
  arrivals: { poisson: 0.6 },
  departure: 0.25,
  fallback: 320_000,
  distribution: normal(400_000, 24_000),
};
const empty = (count) => range(1, count).map(() => []);
const oneEach = (scores) => scores.map((score) => [score]);
/** Twenty scores in no order, from −1 to 1. */
const scattered = [3, -7, 10, -1, -9, 6, 2, -10, 8, -4, 1, 9, -6, -2, 5, -8, 7, -3, 4, -5].map(
  (tenths) => tenths / 10,
);
const bidsWithin = (distance, centre = 400_000) => scattered.map((x) => centre + distance * x);

/** Gives a function that lists the doubts about a history, without solving the scenario. */
function doubter(scenario) {
  const { model, given } = readScenario("simulatePolicy", { precision: 2, ...scenario });
  const [read, doubt] = [historyReader(model, {}, given.past), doubterOf(model)];
  return (history, market) => {
    const { seen } = read({ seen: history });
    return doubt(seen, seen.standing.merits, market).map((own) => `${own.doubt}: ${own.how}`);
  };
}

function estimate({ shift = 0, spreadFactor = 1, rateFactor = 1 }, mean = 400_000) {
  const inLaw = (score) => mean + (score - shift - mean) / spreadFactor;
  return { shift, spreadFactor, rateFactor, inLaw };
}

/** Lists of standard normal draws. */
const noise = (n, trials) =>
  dealPools({ n, distribution: normal(0, 1), fallback: 0, trials, seed: 1 }).pools;

function walk(steps) {
  let sum = 0;
  return steps.map((step) => (sum += step));
}

describe("a slip in sigma", () => {
  const law = (sigma, keys) => ({ lognormal: { mu: 9, sigma }, ...keys });
  test.each([
    ["a price", (sigma) => ({ distribution: law(sigma) })],
    ["a price to pay", (sigma) => ({ distribution: law(sigma), prefer: "lower" })],
    [
      "one of several laws",
      (sigma) => ({ distribution: { byPosition: [[1], law(sigma), law(1)] } }),
    ],
    [
      "a stepped law beside d",
      (sigma) => ({ d: 1, distribution: law(sigma, { from: 0, to: 9e4, step: 1e4 }) }),
    ],
  ])("is doubted above 3, by decide and describePolicy: %s", (_, keysOf) => {
    const car = (sigma) => ({ n: 3, takeLast: true, precision: 4, ...keysOf(sigma) });
    const wayOut = "give 0.1 in place of 10.";
    expect(decide({ ...car(10), seen: [] })).toMatchObject({
      doubts: ["amounts"],
      reason: expect.stringMatching(/looks like a slip.*can't be trusted/),
      hint: expect.stringContaining(wayOut),
    });
    expect(describePolicy(car(10))).toContain(wayOut);
    expect(describePolicy(car(3.01))).toContain("slip");
    for (const sigma of [0.1, 3]) {
      expect(decide({ ...car(sigma), seen: [] }).doubts).toEqual([]);
      expect(describePolicy(car(sigma))).not.toContain("slip");
    }
  });
});

describe("scores that are closer together than their law", () => {
  test.each(["higher", "lower"])("twenty bids within 1,000 are doubted, for %s", (prefer) => {
    expect(decide({ ...house, prefer, seen: oneEach(bidsWithin(1000)) })).toMatchObject({
      doubts: ["law"],
      directions: { law: "closer together" },
      reason: expect.stringMatching(/closer together than the usual ones.*can't be trusted/),
      hint: expect.stringContaining("give or raise spreadError"),
    });
  });

  test("the test starts at five scores, and speaks at a chance of 1 in 10,000", () => {
    const doubts = doubter({ n: 30, distribution: { from: -1, to: 1 }, fallback: 0 });
    const within = (range) => [0, range, -range, 0, 0];
    expect(doubts([0, 0, 0, 0])).toEqual([]);
    // 5w⁴ − 4w⁵ is 10⁻⁴ at w = 0.0678.
    expect(doubts(within(0.067))).toEqual(["law: closer together"]);
    expect(doubts(within(0.068))).toEqual([]);
  });

  test.each(["higher", "lower"])("equal marks count with their whole share, for %s", (prefer) => {
    const doubts = doubter({ n: 30, distribution: [1, 2, 3, 4, 5], prefer, fallback: 3 });
    const same = (count, mark) => range(1, count).map(() => mark);
    // The chance is 4 × 10⁻⁴ for seven equal marks, and 8 × 10⁻⁵ for eight.
    expect(doubts(same(7, 3))).toEqual([]);
    expect(doubts(same(8, 3))).toEqual(["law: closer together"]);
    // A short list has wide gaps, so scores in one gap count with the scores on both sides.
    expect(doubts(same(10, 3.5))).toEqual([]);
  });
});

describe("the number who came", () => {
  test("16 empty rounds at a mean of 0.6 are too few, since the last may not be over", () => {
    expect(decide({ ...house, seen: empty(15) }).doubts).toEqual([]);
    expect(decide({ ...house, seen: empty(16) })).toMatchObject({
      doubts: ["arrivals"],
      directions: { arrivals: "fewer" },
      reason: expect.stringContaining("0 in the first 15 rounds, against about 9."),
      hint: expect.stringContaining("lower arrivals, or give or raise rateError"),
    });
  });

  test("a crowd counts in the round in which it comes", () => {
    expect(decide({ ...house, seen: [bidsWithin(40_000)] })).toMatchObject({
      directions: { arrivals: "more" },
      reason: expect.stringContaining("20 in the first round, against about 0.6."),
    });
  });

  test("the limits are those of the Poisson law's tails", () => {
    fc.assert(
      fc.property(between(1, 600), (tenths) => {
        const mean = tenths / 10;
        const doubts = doubter({ rounds: 2, arrivals: { poisson: mean }, departure: 1, d: 1 });
        for (let count = 0, chance = Math.exp(-mean), below = 0; below < 1 - 1e-6; count++) {
          const tails = { more: 1 - below, fewer: below + chance };
          const histories = { more: [range(1, count)], fewer: [range(1, count), []] };
          for (const [how, tail] of Object.entries(tails)) {
            // Stirling's series is off by up to 0.3%.
            if (Math.abs(tail / 2e-4 - 1) > 0.003)
              expect(doubts(histories[how]).includes(`arrivals: ${how}`)).toBe(tail < 2e-4);
          }
          below += chance;
          chance *= mean / (count + 1);
        }
      }),
      { numRuns: 20 },
    );
  });

  const bursts = { from: 0, to: 10, weights: [9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] };
  test.each([
    ["a fixed number is given a Poisson law's room", 1, [[1, 2, 3], [], [], []], []],
    ["a fixed number", 1, empty(10), ["arrivals: fewer"]],
    ["a range", { from: 0, to: 2 }, [range(1, 8)], ["arrivals: more"]],
    ["one burst", bursts, [range(1, 10)], []],
    ["a wait for a burst", bursts, empty(40), []],
    ["too long a wait for a burst", bursts, empty(90), ["arrivals: fewer"]],
    ["six bursts in a row", bursts, range(1, 6).map(() => range(1, 10)), ["arrivals: more"]],
    ["a closed season", range(1, 90).map((at) => (at > 40 ? { poisson: 2 } : 0)), empty(44), []],
    [
      "someone in a closed season",
      range(1, 90).map((at) => Number(at > 40)),
      [[1]],
      ["arrivals: more"],
    ],
  ])("the wider of a law and Poisson's decides: %s", (_, arrivals, seen, expected) => {
    const scenario = { rounds: 90, arrivals, departure: 1, distribution: { from: 0, to: 11 } };
    const doubts = doubter({ ...scenario, fallback: 0 })(seen);
    expect(doubts.filter((own) => own.startsWith("arrivals"))).toEqual(expected);
  });
});

describe("runs", () => {
  const hill = [1, 3, 5, 7, 9, 11, 13, 14, 12, 10, 8, 6, 4, 2];

  test("scores that rise and then fall are alike, and have no trend", () => {
    expect(decide({ n: 30, d: 3, seen: hill })).toMatchObject({
      doubts: ["runs"],
      directions: { runs: "alike" },
      reason: expect.stringContaining("like the one before"),
      hint: expect.stringContaining("one price that drifts"),
    });
  });

  test("the doubts come in their order", () => {
    const seen = [...oneEach(hill), ...empty(50)];
    expect(decide({ ...house, seen }).doubts).toEqual(["law", "arrivals", "runs"]);
  });

  const rising = { byPosition: range(1, 30).map((day) => normal(10 * day, 3)) };
  test.each([
    ["ranks", { n: 30, d: 3 }, (scores) => scores],
    ["rounds", { rounds: 30, departure: 1, d: 3 }, oneEach],
    [
      "three quotes a round",
      { rounds: 30, arrivals: 3, departure: 1, d: 3 },
      (scores) => scores.map((score) => [score + 0.3, score - 0.3, score]),
    ],
    [
      "a law for each day",
      { n: 30, distribution: rising, fallback: 0 },
      (scores) => scores.map((score, index) => 10 * (index + 1) + score),
    ],
  ])(
    "25 steps of a random walk get this or a trend in four cases of five: %s",
    (_, scenario, seenOf) => {
      const doubts = doubter(scenario);
      const counts = noise(25, 500).map(
        (steps) => doubts(seenOf(walk(steps))).filter((own) => /^(runs|trend)/.test(own)).length,
      );
      expect(counts.filter((count) => count === 1).length).toBeGreaterThan(400);
      expect(counts).not.toContain(2);
    },
  );

  test("with no ties it is Bartels's test, from ten scores on", () => {
    const doubts = doubter({ n: 40, d: 1 });
    const verdicts = new Set();
    for (const [index, steps] of noise(40, 600).entries()) {
      const n = 9 + (index % 31);
      const scores = walk(steps.slice(0, n)).map((sum, at) => sum + steps[39 - at]);
      const ranks = scores.map((score) => scores.filter((other) => other < score).length);
      const squares = ranks.slice(1).reduce((sum, rank, at) => sum + (rank - ranks[at]) ** 2, 0);
      const variance = (4 * (n - 2) * (5 * n * n - 2 * n - 9)) / (5 * n * (n + 1) * (n - 1) ** 2);
      const z = (2 - (12 * squares) / (n * (n * n - 1))) / Math.sqrt(variance);
      const found = doubts(scores);
      if (found[0]?.startsWith("trend")) continue;
      expect(found).toEqual(n >= 10 && z > 3 ? ["runs: alike"] : []);
      verdicts.add(found.length);
    }
    expect(verdicts.size).toBe(2);
  });

  test("two rare scores side by side are no run, and nor are two among scores far from their laws", () => {
    const seen = [1, 1, ...range(1, 28).map(() => 0)];
    expect(doubter({ n: 30, d: 1 })(seen)).toEqual([]);
    const far = seen.map((rare, index) => 10 * (index + 1) + (rare ? 9 : 15));
    expect(doubter({ n: 30, distribution: rising, fallback: 0 })(far)).toEqual(["law: better"]);
  });

  test("rounds that are listed best first show no runs", () => {
    const doubts = doubter({ rounds: 12, arrivals: 20, departure: 1, d: 1 });
    const seen = noise(20, 12).map((round) => [...round].sort((a, b) => b - a));
    expect(doubts(seen)).toEqual([]);
  });

  test("only the latest 1,000 are tested, with rounds too", () => {
    const [steps, fresh] = noise(1000, 2);
    const all = [...walk(steps), ...fresh];
    const pairs = range(0, 999).map((at) => all.slice(2 * at, 2 * at + 2));
    expect(doubter({ n: 2000, d: 1 })(all)).toEqual([]);
    expect(doubter({ rounds: 1001, arrivals: 2, departure: 1, d: 1 })([...pairs, [0]])).toEqual([]);
  });
});

describe("where the market is learned", () => {
  const doubts = doubter(house);

  test.each([
    [oneEach(bidsWithin(8000)), "law: closer together", { spreadFactor: 0.25 }],
    [oneEach(bidsWithin(200_000)), "law: further out", { spreadFactor: 4 }],
    [oneEach(bidsWithin(40_000, 340_000)), "law: worse", { shift: -55_000 }],
    [empty(30), "arrivals: fewer", { rateFactor: 0.3 }],
    [[bidsWithin(40_000).slice(0, 7)], "arrivals: more", { rateFactor: 4 }],
  ])("case %# is doubted unless the estimates explain it", (seen, doubt, estimates) => {
    expect(doubts(seen)).toEqual([doubt]);
    expect(doubts(seen, estimate({}))).toEqual([doubt]);
    expect(doubts(seen, estimate(estimates))).toEqual([]);
  });

  test("a search that fits the scenario as given is not doubted for its estimates", () => {
    const market = estimate({ shift: 90_000, rateFactor: 9 });
    expect(doubts(oneEach(bidsWithin(40_000)), market)).toEqual([]);
  });

  test("the direction is that from the estimated market", () => {
    const seen = oneEach(bidsWithin(1000, 340_000));
    expect(doubts(seen)).toEqual(["law: worse"]);
    const market = estimate({ shift: -60_000, spreadFactor: 0.2 });
    expect(doubts(seen, market)).toEqual(["law: closer together"]);
  });

  test("spreadError is no way out once the learned spread is at its floor", () => {
    const { model } = readScenario("simulatePolicy", house);
    const [atFloor, above] = [0.21, 0.5].map((spreadFactor) => {
      const misfit = { doubt: "law", how: "closer together", market: estimate({ spreadFactor }) };
      return aboutDoubts([misfit], model)[0];
    });
    expect(atFloor.forPeople).toContain("even the estimate of the market");
    expect(atFloor.forProgrammers).not.toContain("raise");
    expect(above.forProgrammers).toContain("raise spreadError");
  });

  test("an estimate that misses a listed score by a hair still explains it", () => {
    const listed = doubter({ n: 30, distribution: [100, 100, 100, 200], fallback: 0 });
    const seen = scattered.map((x) => (x > 0.5 ? 500 : 400));
    for (const shift of [299, 301]) expect(listed(seen, estimate({ shift }))).toEqual([]);
    expect(listed(seen, estimate({ shift: 250 }))).toEqual(["law: better"]);
  });

  test("a shift that moves narrow laws further than wide ones is no run", () => {
    const sds = range(1, 30).map((day) => (day <= 15 ? 1 : 100));
    const distribution = { byPosition: sds.map((sd) => normal(0, sd)) };
    const byDay = doubter({ n: 30, distribution, fallback: 0 });
    const seen = sds.map((sd, at) => 3 + (sd * scattered[at % 20]) / (at < 15 ? 1 : 3));
    expect(byDay(seen)).toContain("runs: alike");
    expect(byDay(seen, estimate({ shift: 3 }, 0))).toEqual([]);
  });

  test("two lowballs among ordinary bids raise no doubt", () => {
    const seen = oneEach([150_000, 90_000, ...bidsWithin(40_000)]);
    for (const count of [2, 5, 22])
      expect(decide({ ...house, meanError: 24_000, seen: seen.slice(0, count) }).doubts).toEqual(
        [],
      );
  });
});

test.each([
  { shortlist: 2, distribution: range(38, 42).map((tens) => tens * 10_000), rounds: 40 },
  { arrivals: 1, choices: 2, distribution: range(38, 42).map((tens) => tens * 10_000), rounds: 40 },
])("a hint names no key that %j would refuse", (keys) => {
  const seen = [...oneEach(range(1, 9).map(() => 400_000)), ...empty(31)];
  const { doubts, hint } = decide({
    ...house,
    arrivals: { poisson: 1 },
    ...keys,
    precision: 2,
    seen,
  });
  expect(doubts).toEqual(["law", "arrivals"]);
  expect(hint).not.toMatch(/Error|fitMarket/);
});

describe("under 4% of searches that fit the model meet a doubt by the 30th candidate", () => {
  const marks = { scores: [1, 2, 3, 4, 5], weights: [1, 2, 6, 8, 3] };
  const lopsided = { scores: [0, 1], weights: [95, 5] };
  const each = (count, law) => ({ byPosition: range(1, count).map(law) });
  const laws = {
    "ranks alone": () => undefined,
    "a normal law": () => normal(100, 10),
    "a long tail": () => ({ lognormal: { mu: 0, sigma: 2 } }),
    "a list": () => range(1, 40).map((at) => at * at),
    "marks out of five": () => marks,
    "two scores weighted 95 to 5": () => lopsided,
    "one score": () => [7],
    "a rising law": (count) => each(count, (at) => normal(at, 1 + at / 10)),
    "tied laws that change": (count) =>
      each(count, (at) => [lopsided, marks, [7]][Math.floor(at / 7) % 3]),
  };
  const seasons = range(1, 60).map(
    (at) => [0, { poisson: 0.4 }, { poisson: 3 }][Math.floor(at / 6) % 3],
  );
  const times = {
    "n = 30": { n: 30 },
    "two a round": { rounds: 15, arrivals: 2 },
    "a range": { rounds: 40, arrivals: { from: 0, to: 2 } },
    bursts: { rounds: 60, arrivals: { from: 0, to: 6, weights: [17, 1, 0, 0, 0, 0, 2] } },
    Poisson: { rounds: 75, arrivals: { poisson: 0.5 } },
    seasons: { rounds: 60, arrivals: seasons },
  };

  /** The history after each candidate and at the start of each round, up to the 30th candidate. */
  function* historiesOf(pool, hasRounds) {
    if (!hasRounds) for (const count of range(1, 30)) yield pool.slice(0, count);
    for (let round = 0, size = 0; hasRounds && round < pool.length; size += pool[round++].length) {
      for (let count = 0; count <= pool[round].length; count++) {
        if (size + count > 30) return;
        yield [...pool.slice(0, round), pool[round].slice(0, count)];
      }
    }
  }

  // Each law meets n and one kind of arrivals, and before a release every kind.
  const cases = Object.keys(laws).flatMap((law, row) =>
    Object.keys(times)
      .filter((_, column) => THOROUGH || column === 0 || column === 1 + (row % 5))
      .map((time) => [law, time]),
  );
  const trials = THOROUGH ? 1000 : 400;

  test.each(cases)(
    "%s, %s",
    (law, time) => {
      const { n, rounds } = times[time];
      const distribution = laws[law](n ?? rounds);
      const goal = distribution ? { distribution, fallback: 0 } : { d: 1 };
      const scenario = { ...times[time], ...goal, departure: 1 };
      const doubts = doubter(scenario);
      const doubted = dealPools({ ...scenario, trials, seed: 1 }).pools.filter((pool) => {
        for (const seen of historiesOf(pool, !n)) if (doubts(seen).length > 0) return true;
        return false;
      });
      expect(doubted.length).toBeLessThan(0.04 * trials);
    },
    60_000,
  );
});
