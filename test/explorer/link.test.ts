import { expect, test } from "vitest";
import { fromLink, toLink } from "../../docs/explorer/model/link.js";
import { planOf } from "../../docs/explorer/model/plan.js";
import { scenarioOf } from "../../docs/explorer/model/scenario.js";
import { caughtUp, newerThan, stamped } from "../../docs/explorer/model/versions.js";
import { EXAMPLES, withEntry, withScores } from "../../docs/explorer/model/state.js";

// Both are as the explorer of 1.1.0 wrote them.
const HUNT =
  "#n=15&to=40&goal=top&d=3&payoffs=10+5+2&distribution=900+950+950+1000+1200&refusal=33&prefer=lower&choices=&recall=2&cost=&fallback=&log=1040+1.200+9.6e2+r3+a2+end";
const SALE =
  "#n=1e1&to=&goal=scores&d=3&payoffs=10+5+2&distribution=1+200+1.350%2C+050&refusal=0.5&prefer=higher&choices=2&recall=&cost=1.250&fallback=.5&log=";

test("a link from 1.1.0 opens whole, as the same search", () => {
  const [hunt, sale] = [HUNT, SALE].map(fromLink);
  expect([hunt, sale]).toMatchObject(Array(2).fill({ isCut: false, unread: [] }));
  expect(scenarioOf(planOf(hunt.state.fields).plan)).toMatchObject({
    n: { from: 15, to: 40 },
    d: 3,
    refusal: "0.33",
    prefer: "lower",
    recall: 2,
    takeLast: false,
  });
  expect(hunt.state).toMatchObject({
    entries: [
      { score: "1040", answer: "" },
      { score: "1.2", answer: "accepted" },
      { score: "960", answer: "refused" },
    ],
    ending: "end",
  });
  expect(scenarioOf(planOf(sale.state.fields).plan)).toMatchObject({
    n: 10,
    refusal: "0.005",
    choices: 2,
    cost: "1.25",
    fallback: "0.5",
  });
  expect(planOf(sale.state.fields).plan.goal.distribution).toEqual(["1", "200", "1.35", "50"]);
  for (const { state } of [hunt, sale]) expect(fromLink(toLink(state)).state).toEqual(state);
});

test("a link from 1.2.0 opens whole, as the same search", () => {
  const [back, old] = [
    "#v=2&n=20&goal=top&d=3&prefer=lower&must=yes&recall=2&unit=%C2%A3&log=1040+990+r2+last&end=1",
    "#v=2&n=15&to=40&goal=top&d=3&prefer=lower&past=%C2%A31%2C200%0A%C2%A3980&refusal=1+in+3&end=1",
  ].map(fromLink);
  expect([back, old]).toMatchObject(Array(2).fill({ isCut: false, unread: [] }));
  expect([back, old].map(({ state }) => scenarioOf(planOf(state.fields).plan))).toMatchObject([
    { n: 20, d: 3, recall: 2, takeLast: true },
    { n: { from: 15, to: 40 }, past: ["1200", "980"], refusal: "1/3" },
  ]);
  expect(back.state).toMatchObject({
    entries: [{ score: "1040" }, { score: "990", answer: "refused" }],
    ending: "last",
  });
});

test("a link holds the days, with those on which nobody came", () => {
  const first = withEntry(withScores(EXAMPLES.flat, ["1040", "990"]), 1, { answer: "gone" });
  const state = { ...withScores({ ...first, day: 4 }, ["1120"]), day: 9 };
  expect(fromLink(toLink(state)).state).toEqual(state);
});

test("a link that is cut anywhere says so, and holds nothing that the whole link does not", () => {
  const state = withEntry(withScores(EXAMPLES.flat, ["1040", "990", "1120"]), 2, {
    answer: "refused",
  });
  const link = toLink(state);
  for (let length = 2; length < link.indexOf("&end") + 4; length++) {
    const cut = fromLink(link.slice(0, length));
    expect(cut).toMatchObject({ isCut: true, unread: [] });
    for (const [name, text] of Object.entries(cut.state.fields))
      expect(["", state.fields[name]]).toContain(text);
    for (const [index, { score }] of cut.state.entries.entries())
      expect(score).toBe(state.entries[index].score);
  }
  expect(fromLink(HUNT.slice(0, 22))).toMatchObject({
    isCut: true,
    state: { fields: { n: "15", prefer: "", refusal: "" } },
  });
});

test("what a link cannot mean is listed, and the rest is kept", () => {
  const { state, unread } = fromLink("#v=2&goal=best&n=4&log=5+a4+x+a1+r1&end=1");
  expect([unread, state.fields.n, state.entries]).toEqual([
    ["goal=best", "a4", "x", "r1"],
    "4",
    [{ score: "5", answer: "accepted", day: 1 }],
  ]);
});

// As the explorer of 1.3.0 wrote it.
const DAYS =
  "#v=3&when=deadline&days=30&rate=3.5&per=week&goal=top&d=3&prefer=lower&must=yes&nobody=bad&back=leave&stay=10&refusal=33%25&unit=%C2%A3&period=month&log=1040+g1+d4+990+r2+d9&end=1";

test("a link from 1.3.0 opens whole, on the day that it was left", () => {
  const { state, isCut, unread } = fromLink(DAYS);
  expect([isCut, unread, caughtUp(state, new Date()).day]).toEqual([false, [], 9]);
  expect(state.entries).toEqual([
    { score: "1040", answer: "gone", day: 1 },
    { score: "990", answer: "refused", day: 4 },
  ]);
  expect(toLink(state).replace("v=4", "v=3")).toBe(DAYS);
});

test("a link holds its date, its version and a bid's last day, and an old bookmark knows its successor", () => {
  const { state: old } = fromLink(DAYS);
  const state = stamped(withEntry(old, 1, { expires: 3 }), old, new Date(2026, 2, 25, 23));
  expect(fromLink(toLink(state)).state).toEqual(state);
  expect(caughtUp(state, new Date(2026, 3, 3, 0, 5)).day).toBe(18);
  expect([newerThan(old, [state]), newerThan(state, [old])]).toEqual([state, undefined]);
});
