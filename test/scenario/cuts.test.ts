// Leaving out the levels that cannot matter.
import fc from "fast-check";
import { expect, test } from "vitest";
import { decide, decider, optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { boardSpace } from "../../src/scenario/methods/tables/boards/space.js";
import { planFor } from "../../src/scenario/methods/tables/plan.js";
import { historyReader } from "../../src/scenario/read/history.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { asText, largestOf, listGoals, scenarios } from "../support/scenarios.js";
import { slowTest } from "../support/thorough.js";

/** The values after `seen` in doubles, under a plan that may leave out `error`. */
function valuesUnder(scenario, seen, error) {
  const { model, given } = readScenario("optimalPolicy", { ...scenario, precision: 4 });
  const { moment } = historyReader(model, {}, given.past)({ seen });
  const space = boardSpace(model, { places: model.payoffs.depth, outcomes: 0 });
  const plan = planFor(space, moment, error);
  const arithmetic = plan.numbers("doubles", moment);
  const { onward, offers } = plan.values(arithmetic, false)(moment, arithmetic);
  return {
    values: [onward ?? 0, offers[0]?.value ?? 0],
    error: arithmetic.tolerance / 2,
    levels: plan.cut.levels,
  };
}

const knowing = (to) =>
  fc
    .tuple(
      listGoals(Math.min(to, 3)),
      fc.constantFrom(
        { past: range(1, 16) },
        { distribution: range(1, 16) },
        { distribution: { scores: range(1, 9), weights: range(1, 9).reverse() } },
      ),
    )
    .map(([goal, knowledge]) => ({ ...goal, ...knowledge }));

/** Scores from well below the past to above it, and often only poor ones. */
const histories = fc.oneof(
  ...[4, 8, 36].map((most) =>
    fc.array(
      between(0, most).map((half) => half / 2),
      { maxLength: 8 },
    ),
  ),
);

test("a cut walk is within its bound of the uncut one, after bad luck too", () => {
  let cut = 0;
  fc.assert(
    fc.property(
      scenarios(1, 14, knowing),
      histories,
      fc.constantFrom(0.5, 0.1, 1e-3),
      (scenario, scores, error) => {
        const seen = scores.slice(0, largestOf(scenario));
        const [ours, whole] = [error, -1].map((own) => valuesUnder(scenario, seen, own));
        cut += Number(ours.levels < whole.levels);
        for (const index of [0, 1])
          expect(Math.abs(ours.values[index] - whole.values[index])).toBeLessThanOrEqual(
            ours.error + whole.error,
          );
      },
    ),
    { numRuns: 300 },
  );
  expect(cut).toBeGreaterThan(100);
});

test.each([
  { past: range(1, 16), payoffs: [1] },
  { distribution: range(1, 16), payoffs: [1] },
  { past: range(1, 16), payoffs: [-3], takeLast: true },
])("where the only candidate is taken, the bound is all that is lost: %j", (goal) => {
  const [ours, whole] = [0.3, -1].map((error) => valuesUnder({ n: 1, ...goal }, [], error));
  const lost = Math.abs(ours.values[0] - whole.values[0]);
  expect(lost).toBeLessThanOrEqual(ours.error);
  expect(lost).toBeGreaterThan(0.99 * ours.error);
});

test("the bound counts each choice that a cut can spoil", () => {
  const scenario = { n: 2, d: 2, choices: 2, past: range(1, 16) };
  const [ours, whole] = [0.9, -1].map((error) => valuesUnder(scenario, [], error));
  const share = (whole.values[0] - ours.values[0]) / ours.error;
  expect(share > 0.5 && share <= 1).toBe(true);
});

test("no level below a full board is kept", () => {
  expect(valuesUnder({ n: 9, d: 2, past: range(1, 16) }, [15.5, 13.5], 0).levels).toBe(5);
});

test("a decider gives what decide does after histories that its table leaves out", () => {
  const scenario = {
    n: 60,
    d: 2,
    past: range(1, 90),
    refusal: 0.2,
    choices: 2,
    cost: 0.001,
    precision: 6,
  };
  const advise = decider(scenario);
  for (const count of [55, 1, 20, 59, 40, 60]) {
    const seen = range(1, count).map((position) => position / 3 + 0.1);
    expect(asText(advise({ seen }))).toEqual(asText(decide({ ...scenario, seen })));
  }
});

test("the outcomes under a cut are those with every level", () => {
  const scenario = { n: 150, d: 2, past: 60, refusal: 0.2, cost: 0.0005 };
  const [few, many] = [4, 60].map((precision) => policyOutcomes({ ...scenario, precision }));
  expect(asText(few)).toEqual(
    JSON.parse(
      JSON.stringify(many, (_, part) =>
        typeof part === "string" ? `${Number(Number(part).toPrecision(4))}` : part,
      ),
    ),
  );
});

test("a poor candidate's tiny value has its digits, whatever the fallback", () => {
  const game = { n: 100, d: 3, past: range(1, 120), precision: 6 };
  const advise = decider({ ...game, fallback: 0.2 });
  for (const score of range(0, 120)) expect(advise({ seen: [score + 0.5] }).left).toBe(1);
  // With 40 of the past better, at most 2 of the other 99 may be: a negative hypergeometric tail.
  let [chance, sum] = [range(1, 99).reduce((all, i) => (all * (79 + 1 + i)) / (121 + i), 1), 0];
  for (let better = 0; better <= 2; better++) {
    sum += chance;
    chance *= ((99 - better) * (41 + better)) / ((better + 1) * (179 - better));
  }
  expect(advise({ seen: [80.5] }).valueIfOffer.toNumber()).toBe(
    sum > 1e-10 ? Number(sum.toPrecision(6)) : 0,
  );
  expect(advise({ seen: [85.5] }).valueIfOffer.toNumber()).toBeGreaterThan(1e-10);
});

slowTest("an admitted search with a cost is not refused later", () => {
  const search = { n: 40, d: 3, past: range(1, 300), cost: 0.001, precision: 6, seen: [200.5] };
  expect(`${decide(search).valueIfOffer}`).toBe("0.0000588759");
});

test("a refusal first names a precision that fits", () => {
  const last = { n: 30, d: 3, past: range(1, 365), seen: range(401, 430) };
  expect(() => decide(last)).toThrow(
    /take: precision: 6 would fit.* a past of \d+ would take a few seconds/,
  );
  expect(decide({ ...last, precision: 6 }).action).toBe("offer");
  expect(() => optimalPolicy({ n: 30, d: 3, past: 1e5 })).toThrow(/take: a past of/);
});

slowTest("the outcomes of a year of rounds are counted on the longest list that fits", () => {
  const year = { rounds: 365, arrivals: { poisson: 1.5 }, departure: 0.1, refusal: 0.33 };
  const { value, expectedRounds } = policyOutcomes({ ...year, d: 5, takeLast: true });
  expect(`${value} ${expectedRounds}`).toBe("0.786961 221.681");
});
