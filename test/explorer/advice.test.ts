// Whole searches, in which the person does what the page's headline says.
import fc from "fast-check";
import { expect, test } from "vitest";
import { planOf } from "../../docs/explorer/model/plan.js";
import { planSoFar, requestOf, scenarioOf, searchOf } from "../../docs/explorer/model/scenario.js";
import {
  EMPTY,
  positionsOf,
  withEntry,
  withFields,
  withScores,
} from "../../docs/explorer/model/state.js";
import { adviceCard } from "../../docs/explorer/words/advice.js";
import { oddsOf } from "../../docs/explorer/words/plan.js";
import { respondTo } from "../../docs/explorer/work/jobs.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";

const start = (fields) => withFields(EMPTY, { goal: "top", prefer: "higher", ...fields });

function cardOf(state) {
  const whole = planOf(state.fields).plan;

  const plan = planSoFar(whole, state);
  const input = requestOf(plan, state);
  const left = whole.choices - positionsOf(state, "accepted").length;
  return adviceCard({ plan, state, left }, respondTo({ job: "advise", input }).output);
}

/** The positions of those chosen, and each card on the way. */
function follow(fields, scores) {
  const cards = [];
  for (let state = start(fields); ;) {
    const chosen = positionsOf(state, "accepted");
    if (chosen.length === Number(fields.choices || 1)) return { chosen, cards };
    const isLast = state.entries.length === scores.length;
    const card = cardOf((state = { ...state, ending: isLast ? "last" : "" }));
    cards.push(card);
    if (card.tone === "take") state = withEntry(state, card.position, { answer: "accepted" });
    else if (isLast || card.tone === "done") return { chosen, cards };
    else state = withScores(state, [`${scores[state.entries.length]}`]);
  }
}

/** The same for a search with a deadline. `days` holds the scores of each day. */
function followDays(fields, days) {
  const cards = [];
  let state = start({ when: "deadline", days: `${days.length}`, ...fields });
  for (const [index, scores] of days.entries()) {
    state = withScores({ ...state, day: index + 1 }, scores.map(String));
    const card = cardOf(state);
    cards.push(card);
    if (card.tone === "take") return { chosen: card.position, cards };
  }
  return { chosen: undefined, cards };
}

const lists = (length, most) =>
  fc.array(between(1, most), { minLength: length, maxLength: length });

test("someone who must fill three posts fills them, with ties and with bad luck", () => {
  const hiring = { n: "20", d: "5", choices: "3", must: "yes" };
  fc.assert(
    fc.property(
      fc.oneof(lists(20, 5), lists(20, 999)),
      fc.constantFrom("", "3 4 2 5"),
      (marks, past) => {
        expect(follow({ ...hiring, past }, marks).chosen).toHaveLength(3);
      },
    ),
    { numRuns: 20, examples: [[range(1, 20).reverse(), ""]] },
  );
});

test("the sentences are plain, and a chance is certain only if it is", () => {
  const fields = fc.record({
    n: fc.constantFrom("8", "3-12"),
    d: fc.constantFrom("1", "3", "7"),
    goal: fc.constantFrom("top", "top", "payoffs", "scores"),
    payoffs: fc.constant("10 5 2"),
    distribution: fc.constant("£2 £3 £3 £9"),
    prefer: fc.constantFrom("higher", "lower"),
    choices: fc.constantFrom("", "", "2"),
    must: fc.constantFrom("", "yes"),
    back: fc.constantFrom("", "few", "leave", "all"),
    recall: fc.constant("2"),
    stay: fc.constant("4"),
    refusal: fc.constantFrom("", "1/3"),
    marks: fc.constantFrom("no", "no", ""),
    cost: fc.constantFrom("", "", "0.1"),
    fallback: fc.constantFrom("", "", "0.5"),
  });
  fc.assert(
    fc.property(fields, lists(8, 9), between(1, 8), (given, all, size) => {
      fc.pre(planOf(start(given).fields).plan !== undefined);
      const scores = all.slice(0, size);
      for (const card of follow(given, scores).cards) {
        expect(JSON.stringify(card)).not.toMatch(
          /undefined|NaN|null|no\. 0|\d\.\d{5}|\de[+-]|100%|takeLast/,
        );
        if (card.odds?.rows[0][1] !== "certain") continue;
        const side = given.prefer === "lower" ? -1 : 1;
        expect(
          scores.filter((score) => side * score > side * scores[card.position - 1]).length,
        ).toBeLessThan(Number(given.d));
      }
    }),
    { numRuns: 60 },
  );
});

test("with a deadline, someone who must choose does, if anyone is there on the last day", () => {
  const fields = fc.record({
    rate: fc.constant("0.5"),
    d: fc.constantFrom("1", "3"),
    goal: fc.constantFrom("top", "scores"),
    distribution: fc.constant("2 3 3 9"),
    must: fc.constant("yes"),
    back: fc.constantFrom("", "leave", "all"),
    stay: fc.constant("4"),
  });
  const days = fc.array(fc.array(between(1, 9), { maxLength: 2 }), { maxLength: 9 });
  fc.assert(
    fc.property(fields, days, (given, earlier) => {
      const fallback = given.goal === "scores" ? "0" : "";
      const { chosen, cards } = followDays({ ...given, fallback }, [...earlier, [2]]);
      expect(chosen).toBeDefined();
      expect(JSON.stringify(cards)).not.toMatch(/undefined|NaN|null|no\. 0|\de[+-]/);
    }),
    { numRuns: 25 },
  );
});

test("a long deadline is followed to its last day in rounds of several days", () => {
  const days = range(1, 75).map((day) => (day % 10 === 5 ? [100 - day] : []));
  const { chosen, cards } = followDays({ rate: "0.1", d: "1", must: "yes" }, days);
  expect([chosen, cards.length]).toEqual([expect.any(Number), 10 * chosen - 5]);
});

test("the number that the card says would do is taken, and the next worse one is not", () => {
  const state = withScores(start({ n: "8", d: "3" }), ["50", "40", "30", "20", "10"]);
  expect(cardOf(state).lines).toContain("Take the next one if it is 40 or higher.");
  expect(["40", "30"].map((score) => cardOf(withScores(state, [score])).tone)).toEqual([
    "take",
    "wait",
  ]);
});

test("a joint cheapest flat counts as joint, and is taken", () => {
  const { headline, lines } = cardOf(
    withScores(start({ n: "6", d: "1", prefer: "lower" }), ["900", "990", "950", "900"]),
  );
  expect([headline, lines[0]]).toEqual([
    "Take this one",
    "No. 4 (900) is joint best of the 4 so far. Equal numbers share a place.",
  ]);
});

test("a rule that can fail is never called certain", () => {
  const odds = (d) => {
    const { plan } = planOf(start({ n: "100", d }).fields);
    return oddsOf(
      plan,
      respondTo({ job: "report", input: { scenario: scenarioOf(plan) } }).output,
    )[0];
  };
  expect([odds("60"), odds("100")]).toEqual([
    expect.stringContaining("over 99%"),
    expect.stringContaining("100%"),
  ]);
});

test("of too many old listings, the last that fit are used, and the note says so", () => {
  const { plan, notes } = planOf(
    start({ n: "40", d: "3", past: range(1001, 1500).join("\n") }).fields,
  );
  expect([plan.past.at(-1), notes.past.text]).toEqual([
    "1500",
    expect.stringContaining(`Only the last ${plan.past.length} are used`),
  ]);
  expect(plan.past.length).toBeGreaterThan(90);
});

const said = (card) => JSON.stringify([card.headline, card.lines, card.odds]);
const SALE = {
  when: "deadline",
  days: "12 weeks",
  rate: "1",
  per: "week",
  goal: "scores",
  distribution: "£402k £415k £430k £440k £455k £480k",
  back: "leave",
  stay: "4",
};

test("a seller is asked what ending with nothing is worth, must or not", () => {
  for (const must of ["", "yes"])
    expect(planOf(start({ ...SALE, must }).fields)).toMatchObject({
      plan: undefined,
      missing: [["fallback", expect.any(String)]],
    });
  const late = withScores({ ...start({ ...SALE, fallback: "£350k" }), day: 83 }, ["398000"]);
  expect(cardOf(late).headline).toBe("Take this one");
});

test("today's number is taken, a little less is not, and the chart's day holds when it comes", () => {
  const state = withScores(start({ ...SALE, fallback: "£350k" }), ["405000"]);
  const today = { ...withEntry(state, 1, { answer: "gone" }), day: 30 };
  const { headline, chart } = cardOf(today);
  const bar = Number(/Today, take £([\d,]+) or more/.exec(headline)[1].replaceAll(",", ""));
  expect([bar, bar - 200].map((bid) => cardOf(withScores(today, [`${bid}`])).tone)).toEqual([
    "take",
    "wait",
  ]);
  expect(cardOf({ ...today, day: chart[6].day }).headline).toContain(chart[6].label);
  expect(chart.at(-1)).toMatchObject({ day: 84, label: "£350,000" });
});

test("the page learns a market, but never a scale of marks", () => {
  const low = withScores(start({ ...SALE, fallback: "£300k" }), ["390000", "385000"]);
  expect(said(cardOf(low))).toMatch(/market about £[\d,]+ lower/);
  expect(
    scenarioOf(planOf(start({ n: "9", goal: "scores", distribution: "3 4 4 5" }).fields).plan),
  ).not.toHaveProperty("meanError");
});

test("a cost a day lowers today's number, and an expiring bid is weighed as one", () => {
  const barOf = (fields) =>
    cardOf(start({ ...SALE, fallback: "£350k", ...fields })).chart[0].cutoff;
  expect(barOf({ daily: "£300" })).toBeLessThan(barOf({}) - 5000);
  const late = { ...start({ ...SALE, stay: "30", fallback: "£350k" }), day: 70 };
  const state = withScores(late, [`${Math.round(cardOf(late).chart[0].cutoff) - 1000}`]);
  expect([undefined, 70].map((expires) => cardOf(withEntry(state, 1, { expires })).tone)).toEqual([
    "wait",
    "take",
  ]);
  expect(
    searchOf(planOf(state.fields).plan, { ...withEntry(state, 1, { expires: 70 }), day: 71 }).gone,
  ).toEqual([1]);
});

test("the card shows chances and prices that can happen, and says why to settle", () => {
  // One more may come, with an even chance. It is then £900 or £1,500, give or take the fitted law.
  const flat = {
    n: "1",
    to: "2",
    prefer: "lower",
    goal: "scores",
    distribution: "£1100 £1200 £1300",
    fallback: "£5000",
    must: "yes",
  };
  const { odds, lines } = cardOf(withScores(start(flat), ["1290"]));
  expect(odds.rows[1]).toEqual([
    "If you keep looking",
    expect.stringMatching(/^£1,2\d\d$/),
    "50% chance of ending with nothing",
  ]);
  expect(lines.join()).toMatch(/Settle now.*50% chance/);
  const ranked = cardOf(withScores(start({ n: "2", to: "3", d: "1", must: "yes" }), ["90", "80"]));
  expect(ranked.odds.rows).toEqual([
    ["If you go for no. 2", "none"],
    ["If you keep looking", "17%", "50% chance of ending with nothing"],
  ]);
});

test("a sentence about the future is said only where it must hold", () => {
  const hiring = { n: "50", d: "5", choices: "3", must: "yes" };
  const scores = "44 66 49 45 46 40 93 83 81".split(" ");
  expect(
    said(cardOf(withScores(start({ ...hiring, back: "few", recall: "3" }), scores))),
  ).not.toMatch(/too early|from no/);
  const from = Number(/from no\. (\d+)/.exec(said(cardOf(withScores(start(hiring), ["44"]))))[1]);
  expect(follow(hiring, range(101, 150)).chosen[0]).toBe(from);
});

test("marks are counted by default, on the scale that they were written on", () => {
  const marks = "3 5 2 5 5 4 3 2 4 3 4 4 3 2 4 3 4 3 2 1".split(" ");
  expect(marks[follow({ n: "20", d: "3", must: "yes" }, marks).chosen[0] - 1]).toBe("5");
  const tones = ["", "10"].map(
    (scale) =>
      cardOf(withScores(start({ n: "20", d: "3", marks: scale }), ["4", "3", "4", "5"])).tone,
  );
  expect(tones).toEqual(["take", "wait"]);
});

test("the card counts every old listing, though few are used", () => {
  const state = withScores(
    start({
      when: "deadline",
      days: "30",
      rate: "0.5",
      d: "3",
      back: "leave",
      stay: "10",
      past: range(1001, 1200).join("\n"),
    }),
    ["1100"],
  );
  expect(said(cardOf(state))).toContain("Of your 200 old listings, 100 were better");
});
