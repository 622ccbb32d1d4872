// Dates are the only clock.
import { expect, test } from "vitest";
import { PHONE } from "./browser.js";
import { explore, linkTo, SELLER } from "./person.js";

const WEEK = { ...SELLER, deadline: "2026-03-08", rate: 1, ratePer: "" };

test("a pretended date is shown plainly, and nothing done under it is kept", () =>
  explore(linkTo(WEEK), async ({ page, sees, adds, taps, waitsUntil, link, storage }) => {
    await adds("390k");
    const kept = [link(), await storage()];
    await taps("#next-day");
    await sees("#pretence:visible", "only pretending");
    await sees("#today", "Tue 3 Mar 2026: day 2 of 7");
    await page.fill("#pretended", "2026-03-06");
    await adds("400k");
    await sees("#seen", "£400,0006 Mar");
    expect([link(), await storage()]).toEqual(kept);
    await taps("#stop-pretending");
    await sees("#today", "day 1 of 7");
    await sees("#undo", "Undo adding no. 1");
    expect(await page.locator("#seen li").count()).toBe(1);

    await taps("#next-day");
    await waitsUntil("2026-03-03T08:00Z");
    await page.reload();
    await sees("#today", "day 2 of 7");
    await sees("#done", "Add any that came meanwhile");
  }));

test("a bid just after midnight, and an editor left open overnight, lose no day", () =>
  explore(linkTo(WEEK), async ({ page, sees, adds, taps }) => {
    await adds("390k");
    await page.clock.setFixedTime("2026-03-03T00:00:20Z");
    await adds("395k");
    await sees("#seen", /£395,0003 Mar.*£390,0002 Mar/s);
    await taps("#edit-1");
    await page.clock.setFixedTime("2026-03-05T08:00Z");
    await page.fill("#came", "2026-03-06");
    await taps("#correction >> text=Save");
    await sees("#came-note", "up to today, Thu 5 Mar 2026");
    await page.fill("#came", "2026-03-04");
    await taps("#correction >> text=Save");
    await page.reload();
    await sees("#today", "Thu 5 Mar 2026: day 4 of 7");
    await sees("#seen", /No\. 2£390,0004 Mar/);
  }));

test("a link is on the same day in another time zone", () =>
  explore(
    linkTo({ ...WEEK, zone: "Europe/London" }),
    async ({ sees, adds, link }) => {
      await sees("#today", "Mon 2 Mar 2026 (Europe/London time): day 1 of 7");
      await adds("390k");
      expect(link()).toContain("log=d2026-03-02+390000");
    },
    { ...PHONE, now: "2026-03-02T20:00Z", timezoneId: "Pacific/Auckland" },
  ));

test("after the deadline a pending offer can be answered, and a finished search asks for nothing", () =>
  explore(linkTo(WEEK), async ({ page, sees, isTold, adds, taps, waitsUntil }) => {
    await waitsUntil("2026-03-08T18:00Z");
    await adds("410k");
    await isTold(/Accept this bid.*This is your last day/s);
    await waitsUntil("2026-03-09T08:00Z");
    await isTold(/Your deadline has passed.*Accept bid no\. 1 \(£410,000\)/s);
    expect(await page.textContent("#done")).toBe("");
    await page.fill("#new-deadline", "2026-03-20");
    await taps("text=Move it");
    await sees("#today", "day 8 of 19");
    await taps("#undo");
    await isTold("Your deadline has passed");
    await taps("text=Sold to no. 1");
    await waitsUntil("2026-03-11T08:00Z");
    await page.reload();
    await isTold("You sold to no. 1");
    expect(await page.textContent("#done")).toBe("");
  }));

test("yesterday's bid keeps its buttons where one cannot go back", () =>
  explore(linkTo({ ...WEEK, log: "d2026-03-02 470000" }), async ({ sees, waitsUntil }) => {
    await waitsUntil("2026-03-03T08:00Z");
    await sees("#today", "day 2");
    await sees("#advice[aria-busy=false] #answer:visible", "No. 1 fell through");
  }));
