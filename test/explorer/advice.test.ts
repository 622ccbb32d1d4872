// Whole searches, in which the person does what the page's headline says.
import fc from "fast-check";
import { expect, test } from "vitest";
import { answered } from "../../docs/explorer/model/answering.js";
import { daysAfter } from "../../docs/explorer/model/dates.js";
import { planOf } from "../../docs/explorer/model/plan.js";
import { playsFor } from "../../docs/explorer/model/plays.js";
import { caseOf, scenarioOf, situationOf } from "../../docs/explorer/model/scenario.js";
import { EMPTY, positionsOf, withArrivals, withEntry } from "../../docs/explorer/model/state.js";
import { adviceCard } from "../../docs/explorer/words/advice.js";
import { todaysNumber } from "../../docs/explorer/words/number.js";
import { oddsOf } from "../../docs/explorer/words/plan.js";
import { aboutWaiting, chartOf } from "../../docs/explorer/words/waiting.js";
import { adviseOn } from "../../docs/explorer/work/advice.js";
import { reportOn } from "../../docs/explorer/work/report.js";
import { waitingIn } from "../../docs/explorer/work/waiting.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";

const dateOf = (day) => daysAfter("2026-03-01", day);
const lasting = (days) => ({ when: "deadline", deadline: dateOf(days) });

const start = (fields) =>
  answered(EMPTY, { kind: "number", goal: "top", prefer: "higher", ...fields }, dateOf(1));

const seeing = (state, scores, day = 1) =>
  withArrivals(
    state,
    scores.map((score) => ({ score: `${score}`, date: dateOf(day) })),
  );

const on = (state, day) => situationOf(planOf(state.fields).plan, state, dateOf(day));

function cardOf(state, day = 1) {
  const situation = on(state, day);
  const step = adviseOn(caseOf(situation));
  return { ...adviceCard(situation, step), bar: todaysNumber(situation, step)?.score };
}

function waitingOf(state, day = 1) {
  const situation = on(state, day);
  const step = adviseOn(caseOf(situation));
  const waiting = waitingIn({ ...caseOf(situation), ...playsFor(situation), market: step.market });
  return { ...aboutWaiting(situation, step, waiting), chart: chartOf(situation, step, waiting) };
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
    else state = seeing(state, [scores[state.entries.length]]);
  }
}

/** The same for a search with a deadline. `days` holds the scores of each day. */
function followDays(fields, days) {
  const cards = [];
  let state = start({ ...lasting(days.length), ...fields });
  for (const [index, scores] of days.entries()) {
    state = seeing(state, scores, index + 1);
    const card = cardOf(state, index + 1);
    cards.push(card);
    if (card.tone === "take") return { chosen: card.position, cards };
  }
  return { chosen: undefined, cards };
}

const lists = (length, most) =>
  fc.array(between(1, most), { minLength: length, maxLength: length });

const said = ({ headline, number, lines, odds }) => JSON.stringify([headline, number, lines, odds]);

const NONSENSE = /undefined|NaN|Infinity|no\. 0|\d\.\d{5}|\de[+-]|100%|takeLast|0\.0 places/;

const MARKS = { kind: "mark", top: "10", goal: "scores" };

const SALE = {
  role: "seller",
  kind: "price",
  ...lasting(84),
  rate: "1 a week",
  goal: "scores",
  distribution: "£402k £415k £430k £440k £455k £480k",
  fallback: "£350k",
  back: "leave",
  stay: "4",
};

test("someone who must fill three posts fills them, with ties and with bad luck", () => {
  const kinds = fc.constantFrom({ d: "5" }, { d: "5", past: "3 4 2 5" }, MARKS);
  fc.assert(
    fc.property(fc.oneof(lists(20, 3), lists(20, 10)), kinds, (marks, kind) => {
      expect(follow({ n: "20", choices: "3", must: "yes", ...kind }, marks).chosen).toHaveLength(3);
    }),
    { numRuns: 15, examples: [[range(1, 20).reverse(), { d: "5" }]] },
  );
});

test("the sentences are plain, each card has a reason, and a chance is certain only if it is", () => {
  const fields = fc.record({
    role: fc.constantFrom("", "seller", "hirer"),
    kind: fc.constantFrom("price", "price", "number", "mark"),
    top: fc.constant("10"),
    n: fc.constantFrom("8", "3-12"),
    d: fc.constantFrom("1", "3", "7"),
    goal: fc.constantFrom("top", "payoffs", "scores"),
    payoffs: fc.constant("10 5 2"),
    distribution: fc.constant("2 3 3 7"),
    prefer: fc.constantFrom("higher", "lower"),
    choices: fc.constantFrom("", "", "2"),
    must: fc.constantFrom("", "yes"),
    back: fc.constantFrom("", "few", "leave", "all"),
    recall: fc.constant("2"),
    stay: fc.constant("4"),
    refusal: fc.constantFrom("", "1/3"),
    cost: fc.constantFrom("", "", "0.1"),
    fallback: fc.constantFrom("", "0.5", "5"),
  });
  fc.assert(
    fc.property(fields, lists(8, 9), between(1, 8), (given, all, size) => {
      fc.pre(planOf(start(given).fields).plan !== undefined);
      const scores = all.slice(0, size);
      for (const card of follow(given, scores).cards) {
        expect(said(card)).not.toMatch(NONSENSE);
        if (card.tone !== "take") expect(said(card)).not.toMatch(/take this one/i);
        if (card.tone === "take" || !card.number)
          expect(card.lines.join()).toMatch(/No more are coming|Too few|better one|fall back|cost/);
        if (card.odds?.rows[0][1] !== "certain") continue;
        const side = given.prefer === "lower" ? -1 : 1;
        expect(
          scores.filter((score) => side * score > side * scores[card.position - 1]).length,
        ).toBeLessThan(Number(given.d));
      }
    }),
    { numRuns: 35 },
  );
});

test("with a deadline, each card has today's number, and someone who must choose does", () => {
  const goals = fc.constantFrom({ d: "1" }, { d: "3" }, MARKS, {
    goal: "scores",
    distribution: "2 3 3 7",
    fallback: "0",
  });
  const days = fc.array(fc.array(between(1, 9), { maxLength: 2 }), { maxLength: 9 });
  fc.assert(
    fc.property(goals, fc.constantFrom("", "leave", "all"), days, (goal, back, earlier) => {
      const fields = { ...goal, back, rate: "0.5", must: "yes", stay: "4" };
      const { chosen, cards } = followDays(fields, [...earlier, [2]]);
      expect(chosen).toBeDefined();
      for (const card of cards) {
        expect(card.number).toMatch(/today, take/i);
        expect(said(card)).not.toMatch(NONSENSE);
      }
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
  const state = seeing(start({ n: "8", d: "3" }), [50, 40, 30, 20, 10]);
  expect(cardOf(state).number).toBe("Take the next one if it is 40 or more.");
  expect([40, 30].map((score) => cardOf(seeing(state, [score])).tone)).toEqual(["take", "wait"]);
});

test("the mark that the card names is on the scale and is taken, and one less is not", () => {
  const fields = fc.record({
    n: fc.constantFrom("12", "10-20"),
    choices: fc.constantFrom("1", "3"),
    refusal: fc.constantFrom("", "1/3"),
  });
  fc.assert(
    fc.property(fields, fc.array(between(1, 7), { maxLength: 8 }), (given, marks) => {
      const state = seeing(start({ ...MARKS, must: "yes", ...given }), marks);
      const { bar = 1, number } = cardOf(state);
      expect(number).toMatch(/it is (10|[2-9] or more)\.|whatever the number/);
      const tones = range(1, 10).map((mark) => cardOf(seeing(state, [mark])).tone);
      expect(tones).toEqual(range(1, 10).map((mark) => (mark >= bar ? "take" : "wait")));
    }),
    { numRuns: 12 },
  );
});

test("a card that waits with one in hand asks for a better one, and not for its equal", () => {
  const hunt = { kind: "price", prefer: "lower", ...lasting(30), rate: "0.5", d: "3" };
  const state = seeing(start({ ...hunt, back: "leave", stay: "10" }), [1400, 1350, 1300, 1240]);
  const numbers = range(1, 30)
    .map((day) => cardOf(state, day))
    .filter(({ tone }) => tone === "wait")
    .map(({ number }) => number);
  expect(new Set(numbers)).toContain("Today, take less than 1,240.");
  expect(numbers.join()).not.toContain("1,240 or less");
});

test("a joint cheapest flat counts as joint, and is taken", () => {
  const { headline, lines } = cardOf(
    seeing(start({ n: "6", d: "1", prefer: "lower" }), [900, 990, 950, 900]),
  );
  expect([headline, lines[0]]).toEqual([
    "Take this one",
    "No. 4 (900) is joint best of the 4 so far. Equal numbers share a place.",
  ]);
});

test("a rule that can fail is never called certain", () => {
  const odds = (d) => {
    const { plan } = planOf(start({ n: "100", d }).fields);
    return oddsOf(plan, reportOn({ scenario: scenarioOf(plan) }))[0];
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

test("a seller is asked what ending with nothing is worth, must or not", () => {
  for (const must of ["", "yes"])
    expect(planOf(start({ ...SALE, fallback: "", must }).fields)).toMatchObject({
      plan: undefined,
      missing: [["fallback", expect.any(String)]],
    });
  expect(cardOf(seeing(start(SALE), [398_000], 83), 83).headline).toBe("Accept this bid");
});

test("usual prices that cannot be fitted are marked at their field", () => {
  const noteOn = (distribution) => planOf(start({ ...SALE, distribution }).fields).notes;
  expect(["£400k £400k", "£400k £410k £420k £4300k"].map(noteOn)).toMatchObject([
    { distribution: { blocks: true, text: expect.stringContaining("two different") } },
    { distribution: { blocks: true, text: expect.stringContaining("untick") } },
  ]);
});

test("prices learn their level, spread and rate, and marks only their rate", () => {
  const scenarioFor = (fields) => caseOf(on(start({ ...SALE, ...fields }), 1)).scenario;
  expect(scenarioFor({})).toMatchObject({
    meanError: expect.any(Number),
    spreadError: expect.closeTo(Math.sqrt(1 / 10 + 0.3 ** 2), 3),
    rateError: 0.5,
  });
  const marks = scenarioFor({ ...MARKS, distribution: "3 4 4 5", fallback: "2" });
  expect([marks.meanError, marks.spreadError, marks.rateError]).toEqual([
    undefined,
    undefined,
    0.5,
  ]);
});

test("today's number is taken, a little less is not, and the chart's date holds when it comes", () => {
  const state = withEntry(seeing(start(SALE), [405_000]), 1, { answer: "gone" });
  const bar = Number(cardOf(state, 60).bar);
  expect([bar, bar - 200].map((bid) => cardOf(seeing(state, [bid], 60), 60).tone)).toEqual([
    "take",
    "wait",
  ]);
  const { chart } = waitingOf(state, 60);
  const day = range(60, 84).find((own) => dateOf(own) === chart[4].date);
  expect([chart[0].value, cardOf(state, day).number, chart.at(-1)]).toMatchObject([
    bar,
    expect.stringContaining(chart[4].label),
    { date: dateOf(84), label: "£350,000" },
  ]);
});

test("a cost a day lowers today's number, and an expiring bid is weighed as one", () => {
  const barOf = (fields, day) => Number(cardOf(start({ ...SALE, ...fields }), day).bar);
  expect(barOf({ timeCost: "£300" })).toBeLessThan(barOf({}) - 5000);
  const state = seeing(start({ ...SALE, stay: "30" }), [barOf({ stay: "30" }, 70) - 1000], 70);
  const expiring = withEntry(state, 1, { expires: dateOf(70) });
  expect([state, expiring].map((own) => cardOf(own, 70).tone)).toEqual(["wait", "take"]);
  expect(cardOf(state, 70).lines.join(" ")).toMatch(/close call.*expires today, mark that too/);
  expect(cardOf(expiring, 70).lines.join(" ")).toMatch(/It expires today.*number is stricter/);
  const poor = seeing(start({ ...SALE, stay: "30" }), [360_000], 70);
  expect(cardOf(poor, 70).lines.join(" ")).not.toMatch(/close call/);
  expect(caseOf(on(expiring, 71)).search.gone).toEqual([1]);
});

test("what waiting brings is mirrored for a buyer, and agrees with a case that is known", () => {
  // One more comes with an even chance. It is taken, and is all but sure to beat 1,900.
  const flat = { kind: "price", prefer: "lower", n: "1-2", goal: "scores", fallback: "£5000" };
  const state = seeing(start({ ...flat, distribution: "£1190 £1200 £1210 £1195 £1205" }), [1900]);
  const { lines } = waitingOf(state);
  // Four standard errors of a half, in 400 plays, are 10 points.
  expect(lines).toEqual([
    expect.stringMatching(/^You do better than no\. 1 \(£1,900\) [45]\d% of the time\.$/),
    expect.stringContaining("A typical result"),
    "A bad case, 1 time in 20, is £5,000 or worse.",
    expect.stringMatching(/^You end with nothing [45]\d% of the time\.$/),
  ]);
});

test("a search too long to simulate with learning is played on the market as it seems now", () => {
  const low = range(1, 20).map((at) => 320_000 + 2000 * at);
  const sale = { ...SALE, when: "", n: "200", back: "", fallback: "£100k" };
  const { caption, lines } = waitingOf(seeing(start(sale), low));
  // A seller who kept to the usual prices would refuse every such bid, and end with no sale.
  expect([caption, lines[1], lines[3]]).toEqual([
    expect.stringContaining("as it seems now"),
    expect.stringMatching(/typical result is £3[5-9]\d,000/),
    expect.stringMatching(/no sale (under 1|\d)% of the time/),
  ]);
});

test("a search in rounds of several days learns the rate from all of its past", () => {
  const state = start({ ...SALE, choices: "2", rate: "1 a day" });
  expect(cardOf(state, 70).lines.join()).toMatch(/brings fewer \(about 0\.\d+ a week\)/);
});

test("a card for a place shows chances that can happen, and says why to settle", () => {
  const state = start({ n: "2", to: "3", d: "1", must: "yes" });
  const { odds, lines } = cardOf(seeing(state, [90, 80]));
  expect(odds.rows).toEqual([
    ["Take no. 2", "none"],
    ["Keep looking", "17%", "50% chance of ending with nothing"],
  ]);
  expect(lines.join()).toMatch(/Settle now.*50% chance/);
});

test("a sentence about the future is said only where it must hold", () => {
  const hiring = { n: "50", d: "5", choices: "3", must: "yes" };
  const scores = [44, 66, 49, 45, 46, 40, 93, 83, 81];
  expect(said(cardOf(seeing(start({ ...hiring, back: "few", recall: "3" }), scores)))).not.toMatch(
    /too early|From no/,
  );
  const from = Number(/From no\. (\d+)/.exec(cardOf(seeing(start(hiring), [44])).number)[1]);
  expect(follow(hiring, range(101, 150)).chosen[0]).toBe(from);
});

test("the card counts every old listing, though few are used", () => {
  const past = range(1001, 1200).join("\n");
  const state = start({ ...lasting(30), rate: "0.5", d: "3", back: "leave", stay: "10", past });
  expect(said(cardOf(seeing(state, [1100])))).toContain(
    "Of your 200 old listings, 100 were better",
  );
});
