// Opening a search never changes it, and no search is lost.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { explore, linkTo, personAt } from "./person.js";

const OWN = linkTo({ n: 9, d: 2 });
const FRIENDS = linkTo({ id: "friend", at: 2e12, n: 30, d: 1, log: "500" });

const fillStorage = (page) =>
  page.evaluate(
    "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }; 0",
  );

test("an example that was changed is the person's search, and can be resumed", () =>
  explore("", async ({ page, sees, pastes, taps }) => {
    await taps("#example-flat");
    await pastes(
      range(1, 8)
        .map((step) => 1200 + 10 * step)
        .join("\n"),
    );
    expect(await page.isVisible("#is-example")).toBe(false);
    await taps("#restart");
    await taps("#resume button");
    await sees("#seen", /No\. 8£1,280/);
  }));

test("a friend's link and a stale copy that were only opened are never offered to resume", () =>
  explore(OWN, async ({ sees, isTold, adds, taps, opens, link, storage }) => {
    await adds("7");
    const stale = link();
    await adds("8");
    const before = await storage();
    for (const opened of [FRIENDS, stale]) {
      await opens(opened);
      await isTold("No. 1");
      await taps("#restart");
      await sees("#resume", "search of 9, with 2 seen");
      expect(await storage()).toEqual(before);
    }
  }));

test("a friend's edited copy is never the newer version of one's own, even once it is changed here", () =>
  explore(OWN, async ({ page, sees, isTold, adds, taps, opens, link }) => {
    await adds("1200");
    const own = link();
    await opens(own.replace("+1200", "+1200+1300").replace(/at=\d+/, `at=${2e12}`));
    await adds("1250");
    await opens(own);
    await isTold("No. 1 (1,200)");
    expect(await page.textContent("#newer")).toBe("");
    await taps("#saved > summary");
    await sees("#others", "with 3 seen");
  }));

test("an old bookmark, and a second tab, offer the newer version", () =>
  explore(OWN, async ({ page, sees, adds, taps, opens, link }) => {
    await adds("1200");
    const bookmark = link();
    await adds("1300");
    await opens(bookmark);
    await taps("#newer button");
    await sees("#seen", "1,300");
    const [tab] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate("void open(location.href)"),
    ]);
    await personAt(tab).adds("1250");
    await sees("#newer", "with 3 seen");
  }));

test("a change to a friend's link, or to one cut short, leaves one's own search stored", () =>
  explore(OWN, async ({ page, sees, isTold, adds, taps, opens }) => {
    await adds("7");
    await opens(FRIENDS);
    await adds("510");
    await opens("#v=2&n=12&goal=t");
    await page.fill("#n", "13");
    await taps("#saved > summary");
    await taps("#others >> text=search of 9");
    await isTold("No. 1 (7)");
    await sees("#others", "search of 30, with 2 seen");
  }));

test("with storage full, starting again says what is not stored, and there are two ways back", () =>
  explore(FRIENDS, async ({ page, sees, isTold, adds, taps }) => {
    await fillStorage(page);
    await taps("#restart");
    await sees("#left", "is not stored in this browser");
    await taps("#left button");
    await adds("510");
    await sees("#not-stored:visible", "not kept");
    await taps("#restart");
    await sees("#left", "is not stored in this browser");
    await page.goBack();
    await isTold("No. 2 (510)");
  }));

test("a search can be named and deleted", () =>
  explore(OWN, async ({ page, sees, taps, storage }) => {
    await page.fill("#name", "<b>Leeds</b>");
    await taps("#restart");
    await taps("#saved > summary");
    await sees("#others", "“<b>Leeds</b>”");
    for (let tap = 0; tap < 2; tap++) await taps("#others button:last-child");
    expect(Object.values(await storage())).toEqual([""]);
  }));

describe("what earlier versions wrote", () => {
  const earlier = JSON.parse(readFileSync("test/explorer/earlier-versions.json", "utf8"));

  test.each([
    [2, /No\. 2£990.*No\. 1£1,040/s],
    [3, /No\. 2£99025 Feb · Turned you down.*No\. 1£1,04022 Feb · Gone/s],
    [4, /No\. 2£405,0006 Mar.*No\. 1£390,0002 Mar/s],
  ])("the storage of version %i is offered, and outlasts a new search unchanged", (version, seen) =>
    explore("", async ({ page, sees, isTold, taps, storage }) => {
      await page.evaluate((own) => Object.assign(localStorage, own) && 0, earlier[version].storage);
      await page.reload();
      await taps("#resume button");
      await sees("#seen", seen);
      await isTold(/Take|Keep looking/);
      expect(await storage()).toEqual(earlier[version].storage);
      await taps("#restart");
      await page.fill("#n", "40");
      const lines = (await storage())["satisficing-secretary: searches"].split("\n");
      const before = Object.values(earlier[version].storage)[0].split("\n");
      expect(lines.slice(1).sort()).toEqual(before.sort());
    }),
  );

  test("a link that does not say what its numbers are keeps them all, and asks", () =>
    explore(earlier[4].links.guessed, async ({ page, sees, isTold }) => {
      await sees("#kind-note", "Say what your numbers are");
      await sees("#seen", /No\. 35.*No\. 25.*No\. 14/s);
      await page.check("[value=price]");
      await isTold(/Keep looking.*No\. 3 \(5\)/s);
    }));

  test("a link with days and no dates says how it was dated", () =>
    explore(earlier[3].links.hunt, async ({ sees }) => {
      await sees("#link-problem", "its latest day is taken to be today");
      await sees("#today", "Mon 2 Mar 2026: day 9 of 30");
    }));
});
