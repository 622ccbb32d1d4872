// The card agrees with itself, and speaks the words of the person's role.
import { expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { explore, linkTo, SELLER } from "./person.js";

const HOUSE = { ...SELLER, back: "leave", stay: 14 };

test("the card says what waiting brings, and its chart starts at today's number", () =>
  explore(linkTo({ ...HOUSE, log: "d2026-03-02 425000" }), async ({ page, sees, isTold }) => {
    await isTold(/^\s*Wait\s*Today, accept/);
    await sees(
      "#waiting[aria-busy=false]",
      /better than no\. 1 \(£425,000\) \d\d% of the time.*A bad case, 1 time in 20, is £[34]\d\d,000 or worse.*no sale (under )?\d% of/s,
    );
    const [number] = /£[\d,]+/.exec(await page.textContent("#number"));
    expect(await page.textContent("#chart text")).toBe(number);
  }));

test("a number beyond all the usual prices has its reason, at either end", () =>
  explore(linkTo({ ...HOUSE, rate: 4 }), async ({ isTold, waitsUntil }) => {
    await isTold(/is above all your 4 usual prices: about 4\d more should come/);
    await waitsUntil("2026-05-24T10:00Z");
    await isTold(/£350,000 is below all your 4 usual prices: .*no sale counts as £350,000/);
  }));

test("the page learns that the market is lower, narrower and slower than the seller believed", () =>
  explore(
    linkTo({ ...SELLER, rate: 4, log: "d2026-03-02 381000 379000 384000 380000 382000 383000" }),
    async ({ isTold, waitsUntil }) => {
      await waitsUntil("2026-04-12T10:00Z");
      await isTold(/market is about £[45]\d,000 lower, varies less and brings fewer/);
    },
  ));

test("a card that says to go back has today's number too", () =>
  explore(
    linkTo({
      ...HOUSE,
      role: "buyer",
      prefer: "lower",
      fallback: "£500k",
      log: "d2026-03-02 420000",
    }),
    async ({ isTold, waitsUntil }) => {
      await waitsUntil("2026-05-23T10:00Z");
      await isTold(/Go back to no\. 1\s*If no\. 1 falls through: today, take £4\d\d,\d00 or less/);
    },
  ));

test("at no. 49 of 50 with three places, the card gives one piece of advice", () =>
  explore(
    linkTo({
      n: 50,
      d: 5,
      choices: 3,
      back: "few",
      recall: 2,
      log: range(101, 149).join(" "),
    }),
    async ({ page, isTold }) => {
      await isTold("Keep looking");
      expect(await page.textContent("#lines")).not.toMatch(/take this one/i);
    },
  ));

test("a joint best is the very best, the last card has a reason, and each button names its candidate", () =>
  explore(
    linkTo({
      role: "hirer",
      n: 5,
      d: 1,
      back: "few",
      recall: 2,
      prefer: "higher",
      log: "3 2 4 5 5",
    }),
    async ({ page, sees, isTold, taps, focus }) => {
      await isTold(/an offer.*No more are coming, and this is no worse than ending with nobody/s);
      await taps("text=No. 5 declined");
      await sees("#done", "No. 5 declined");
      await isTold(/Go back to no\. 4.*joint best.*certain/s);
      expect([await page.textContent("#accepted"), await focus()]).toEqual([
        "No. 4 accepted",
        "advice",
      ]);
    },
  ));

test("a seller reads of bids, and never of looking or of saying yes", () =>
  explore(linkTo(HOUSE), async ({ page, sees, isTold, adds, taps }) => {
    await adds("540k");
    await isTold("Accept this bid");
    await taps("text=No. 1 fell through");
    await sees("#seen", "Fell through");
    await isTold(/Wait\s*Today, accept/);
    expect(await page.innerText("#search")).not.toMatch(/looking|said (yes|no)|turned you down/);
  }));

test("a buyer whose ending with nothing costs 0 is queried", () =>
  explore(linkTo({ ...SELLER, role: "buyer", prefer: "lower", fallback: "0" }), async (person) => {
    await person.sees("#fallback-note", "Would going without really cost you nothing?");
    await person.isTold("No advice yet");
  }));

test("two cannot be chosen for one place, by the editor or by a link", () =>
  explore(linkTo({ n: 9, d: 2, log: "7 8 a2" }), async ({ page, sees, taps, opens, link }) => {
    await taps("#edit-1");
    await page.selectOption("#outcome", "accepted");
    await taps("#correction >> text=Save");
    await sees("#outcome-note", "You have 1 place, and it is filled");
    expect(link()).toContain("log=7+8+a2");
    await opens(linkTo({ n: 9, d: 2, log: "7 a1 8 a2" }));
    await sees("#choices-note", "You have 1 place, but 2 are noted as chosen");
  }));

test("someone who must end up with one, of an unknown number, seldom ends with nothing", () =>
  explore(linkTo({ n: 15, to: 40, d: 3 }), async ({ page, sees, taps }) => {
    await sees("#outlook", /ending with nothing is 1\d%/);
    await taps("#change");
    await page.check("#must");
    await sees("#outlook", /best 3: 52%.*ending with nothing is under 1%/);
    await page.selectOption("#nobody", "bad");
    await sees("#outlook", /best 3: 64%.*ending with nothing is 6%/);
  }));

test("the price to expect from the start is one that can be paid, with the chance of nothing beside it", () =>
  explore(
    linkTo({
      kind: "price",
      unit: "£",
      n: 2,
      to: 5,
      goal: "scores",
      distribution: "£900 £1200",
      fallback: "£5000",
    }),
    ({ sees }) =>
      sees(
        "#outlook",
        /expect to pay, if you get one: £(9\d\d|1,0\d\d)\..*with nothing is under 1%/,
      ),
  ));

test("a doubt shows on the card", () =>
  explore(
    linkTo({
      n: 30,
      d: 3,
      log: range(1, 14)
        .map((step) => 1000 + 10 * step)
        .join(" "),
    }),
    ({ sees }) => sees("#doubts", "getting steadily higher"),
  ));

test("the card says until when to look, and the rule is in plain sight", () =>
  explore(linkTo({ n: 27, d: 3, log: "900" }), async ({ sees, isTold }) => {
    await isTold("From no. 10, take the first one that is the best so far");
    await sees("#outlook", "Pass over the first 9");
  }));
