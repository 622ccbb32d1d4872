// `earlier-versions.json` holds what the explorer of four earlier commits wrote to the address and to
// the browser's storage, when it was used in Chromium from 2 March 2026.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../docs/explorer/model/examples.js";
import { fromLink, toLink } from "../../docs/explorer/model/link.js";
import { planOf } from "../../docs/explorer/model/plan.js";
import { scenarioOf } from "../../docs/explorer/model/scenario.js";
import { withArrivals, withEntry } from "../../docs/explorer/model/state.js";
import { newerThan, stamped } from "../../docs/explorer/model/versions.js";

const TODAY = "2026-04-10";
const earlier = JSON.parse(readFileSync("test/explorer/earlier-versions.json", "utf8"));

const opened = (version, name) => fromLink(earlier[version].links[name], TODAY).state;
const logOf = ({ entries }) => entries.map((entry) => Object.values(entry).join(" ").trim());

/** The plan of a search, once the person has said what its numbers are. */
const planWith = ({ fields }, answers = {}) => planOf({ ...fields, ...answers }).plan;

describe("a link of an earlier version", () => {
  const all = Object.entries(earlier).flatMap(([version, { links, storage }]) => [
    ...Object.entries(links).map(([name, link]) => [version, name, link]),
    ...Object.values(storage).flatMap((text) =>
      text.split("\n").map((link, line) => [version, `stored ${line + 1}`, link]),
    ),
  ]);

  test.each(all)("%s, %s, opens whole, and is written again as the same search", (_, __, link) => {
    const { state, isCut, unread } = fromLink(link, TODAY);
    const words = new URLSearchParams(link.slice(1)).get("log")?.split(" ") ?? [];
    expect([isCut, unread, state.entries.map(({ score }) => Number(score))]).toEqual([
      false,
      [],
      words.map(Number).filter(Number.isFinite),
    ]);
    expect(fromLink(toLink(state), "2030-01-01").state).toEqual(state);
  });

  test.each([
    [1, "hunt", ""],
    [2, "hiring", ""],
    [2, "hunt", "price"],
    [3, "hunt", "price"],
    [4, "guessed", ""],
    [4, "marks", "mark"],
  ])("%i, %s, has the kind %j, and asks where that is none", (version, name, kind) => {
    const { fields } = opened(version, name);
    const asked = planOf(fields).missing.map(([field]) => field);
    expect([fields.kind, asked]).toEqual([kind, kind ? [] : ["kind"]]);
  });

  test("version 1 keeps its one spelling of numbers", () => {
    const [hunt, sale, ended] = ["hunt", "sale", "ended"].map((name) => opened(1, name));
    const plans = [hunt, sale, ended].map((state) => planWith(state, { kind: "number" }));
    expect(plans.map((plan) => scenarioOf(plan))).toMatchObject([
      { n: { from: 15, to: 40 }, d: 3, refusal: "0.33", prefer: "lower", recall: 2 },
      { n: 10, refusal: "0.005", choices: 2, cost: "1.25", fallback: "0.5", prefer: "higher" },
      { n: { from: 2, to: 6 }, payoffs: ["10", "5", "2"], recall: 1 },
    ]);
    expect([plans[1].goal.usual, logOf(hunt), ended.ending]).toEqual([
      ["120", "200", "135.5", "150"],
      ["1040", "1.2 accepted", "960 refused"],
      "end",
    ]);
  });

  test("version 2 goes back by `recall` alone, and takes the last price with no fallback", () => {
    expect([
      scenarioOf(planWith(opened(2, "hiring"), { kind: "number" })),
      scenarioOf(planWith(opened(2, "hunt"))),
      scenarioOf(planWith(opened(2, "sale"))),
    ]).toMatchObject([
      { n: 20, d: 3, choices: 2, recall: 2, takeLast: true },
      { n: { from: 15, to: 40 }, past: ["1200", "980", "1350"], refusal: "1/3", takeLast: false },
      { n: 8, takeLast: true },
    ]);
  });

  test("version 3 is on the day on which it was left, and its decimal mark is asked for", () => {
    const [hunt, german] = [opened(3, "hunt"), opened(3, "german")];
    expect(planWith(hunt)).toMatchObject({
      deadline: { began: "2026-04-02", days: 30, perDay: 0.5 },
      units: { sign: "£", period: "month" },
      stay: 10,
      fallback: "-1",
    });
    expect(logOf(hunt)).toEqual(["1040 gone 2026-04-02", "990 refused 2026-04-05"]);
    expect(planWith(german, { kind: "price" })).toBeUndefined();
    expect(planWith(german, { kind: "price", point: "," }).past).toEqual(["1200", "980", "1350"]);
  });

  test("version 4 keeps its own dates, the periods that were typed, its marks and its heading", () => {
    const sale = opened(4, "sale");
    expect(planWith(sale)).toMatchObject({
      deadline: { began: "2026-03-02", ends: "2026-05-24", perDay: 2 / 7 },
      stay: 30,
      daily: 35,
      fallback: "350000",
    });
    expect([sale.fields.name, logOf(sale)]).toEqual([
      "Elm Road",
      ["390000  2026-03-02", "405000  2026-03-06 2026-03-06"],
    ]);
    expect(planWith(opened(4, "marks"))).toMatchObject({
      units: { top: 10 },
      goal: { usual: ["6", "7", "7"] },
    });
    expect(planWith(opened(4, "listings"), { kind: "price" }).past).toEqual([
      "1200",
      "980",
      "1350",
    ]);
  });

  test("a bookmark of version 3 finds what version 4 or this one made of it", () => {
    const [old, later] = [opened(3, "hunt"), opened(4, "huntOfVersion3")];
    const own = stamped(withEntry(old, 1, { answer: "" }), old, 1e12);
    expect([newerThan(old, [later]), newerThan(old, [own]), newerThan(own, [old])]).toEqual([
      later,
      own,
      undefined,
    ]);
  });
});

const arrivals = [
  { score: "1040", date: TODAY },
  { score: "990", date: TODAY },
  { score: "1120", date: "2026-04-14" },
];
const hunt = withEntry(withArrivals(EXAMPLES.flat(TODAY), arrivals), 2, {
  answer: "refused",
  expires: "2026-04-12",
});

test("a link holds the dates, the version and the time zone", () => {
  const state = { ...hunt, id: "abc", at: 1e12, zone: "Asia/Tokyo" };
  expect(fromLink(toLink(state), "2030-01-01").state).toEqual(state);
});

test("a link that is cut anywhere says so, and holds nothing that the whole link does not", () => {
  const link = toLink(hunt);
  for (let length = 2; length < link.indexOf("&end") + 4; length++) {
    const cut = fromLink(link.slice(0, length), TODAY);
    expect(cut).toMatchObject({ isCut: true, unread: [] });
    for (const [name, text] of Object.entries(cut.state.fields))
      expect(["", hunt.fields[name]]).toContain(text);
    for (const [index, { score }] of cut.state.entries.entries())
      expect(score).toBe(hunt.entries[index].score);
  }
  expect(fromLink(earlier[1].links.hunt.slice(0, 22), TODAY)).toMatchObject({
    isCut: true,
    state: { fields: { n: "15", prefer: "", refusal: "" } },
  });
});

test("what a link cannot mean is listed, and the rest is kept", () => {
  const link = "#v=5&zone=Mars&goal=best&n=4&log=d2026-02-30+5+a4+x+a1+r1&end=1";
  const { state, unread } = fromLink(link, TODAY);
  expect([unread, state.fields.n, state.entries]).toEqual([
    ["zone=Mars", "goal=best", "d2026-02-30", "a4", "x", "r1"],
    "4",
    [{ score: "5", answer: "accepted", date: "" }],
  ]);
  expect(fromLink("#v=4&when=deadline&days=soon&end=1", TODAY).unread).toEqual(["days=soon"]);
});
