// What a hurried person does to the explorer, and what must come of it.
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { PHONE } from "./browser.js";
import { explore, linkTo, personAt } from "./person.js";

describe("nothing is lost", () => {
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

  test("a change to a friend's link, or to one cut short, leaves one's own search stored", () =>
    explore(linkTo({ n: 9, d: 2 }), async ({ page, sees, isTold, adds, taps }) => {
      await adds("7");
      await page.evaluate(`location.hash = "${linkTo({ n: 30, d: 1, log: "500" })}"`);
      await isTold("No. 1 (500)");
      await adds("510");
      await page.evaluate(`location.hash = "#v=2&n=12&goal=t"`);
      await page.fill("#n", "13");
      await taps("#saved > summary");
      await taps("#others >> text=search of 9");
      await isTold("No. 1 (7)");
      await sees("#others", "search of 30, with 2 seen");
    }));

  test("the search that 1.2.0 stored is offered, and outlasts a new one", () =>
    explore("", async ({ page, sees, isTold, taps }) => {
      const link = linkTo({ n: 9, d: 2, recall: 1, log: "7 8 r2" });
      await page.evaluate(`localStorage["satisficing-secretary: last search"] = "${link}"`);
      await page.reload();
      await page.fill("#n", "40");
      await taps("#resume button");
      await isTold("No. 2 turned you down");
      await sees("#assumptions", "go back to the one before");
      await taps("#saved > summary");
      await sees("#others", "search of 40");
    }));
});

describe("nothing is misread", () => {
  const rents = linkTo({ n: 20, d: 3 });

  test("a paste and another unit are asked about first", () =>
    explore(rents, async ({ page, sees, isTold, adds, taps }) => {
      await adds("1. £1200 pcm\n2. £1350 pcm");
      await sees("#score-note", "2 numbers: £1,200 · £1,350");
      expect(await page.locator("#seen li").count()).toBe(0);
      await taps("#score-note button");
      await adds("£375 pw");
      await taps("text=Count it as £1,625 a month");
      await isTold("No. 3 (£1,625) is the 3rd best");
      await adds('"Rent"\n"£1,210"\n"£1,190"');
      await sees("#score-note", "2 numbers: £1,210 · £1,190");
    }));

  test("a weekly rent among plain ones asks what period those had", () =>
    explore(
      linkTo({ n: 20, d: 3, log: "1200 1350 1100 1500" }),
      async ({ sees, isTold, adds, taps }) => {
        await adds("£500 pw");
        await sees("#score-note", "What period are the others for?");
        await taps("text=A month: count it as £2,166.67");
        await adds("£1300 pcm");
        await isTold("No. 6 (£1,300)");
      },
    ));

  test("marks keep the scale that they were written on", () =>
    explore(linkTo({ n: 20, d: 3, prefer: "higher" }), async ({ sees, isTold, adds, taps }) => {
      for (const mark of ["4/10", "3/10", "4/10", "5/10"]) await adds(mark);
      await isTold(/Keep looking.*No\. 4.*out of 10/s);
      await adds("4/5");
      await taps("text=Count it as 8 out of 10");
      await sees("#seen", "No. 58");
    }));

  test("a column can be picked and a heading dropped, in the search and in the old listings", () =>
    explore(rents, async ({ page, sees, adds, taps }) => {
      await adds("2025\t1\n1200\t45\n1350\t50");
      await taps("#score-note button");
      await page.selectOption("#score-note select", "2,025");
      await taps("text=Yes, add these 2");
      await sees("#seen", /£?1,350.*1,200/s);
      await taps("#change");
      await page.fill("#past", "2025\n1250\n1400");
      await page.selectOption("#past-note select", "2,025");
      await sees("#past-note", "2 numbers: 1,250 · 1,400");
    }));

  test("a number far from the rest is asked about, when added and when edited", () =>
    explore(linkTo({ n: 5, d: 3, log: "1200 1180 1250" }), async ({ page, sees, adds, taps }) => {
      await adds("120");
      await sees("#score-note", "far from the rest");
      await taps("#edit-2");
      await page.fill("#corrected", "118");
      await taps("text=Save");
      await sees("#corrected-note", "far from the rest");
      await page.fill("#corrected", "1185");
      expect(await page.textContent("#corrected-note")).toBe("");
      expect(page.url()).toContain("log=1200+1180+1250&");
    }));

  test("money is not asked for beside a goal of ranks, and an old link's is set aside", async () => {
    await explore(rents, async ({ page, taps }) => {
      await taps("#change");
      await taps("#more > summary");
      const shown = ["#refusal", "#cost", "#fallback"].map((id) => page.isVisible(id));
      expect(await Promise.all(shown)).toEqual([true, false, false]);
    });
    const link = linkTo({ n: 4, d: 3, cost: "£20", fallback: "£1300", log: "1200 1100" });
    await explore(link, async ({ page, isTold }) => {
      await isTold("Take this one");
      expect(await page.textContent("#fallback-note")).toContain("Not used");
    });
  });

  test("flats of this search that were given as old listings can be moved", () =>
    explore(linkTo({ n: 6, d: 2, past: "1200 1300 1250", log: "1100" }), async (person) => {
      await person.taps("#change");
      await person.taps("#move-past");
      await person.isTold(/Take this one.*No\. 4 \(1,100\)/s);
    }));
});

describe("the advice agrees with its words", () => {
  test("a joint best is the very best, and each button names its candidate", () =>
    explore(
      linkTo({ n: 5, d: 1, recall: 2, prefer: "higher", marks: "no", log: "3 2 4 5 5" }),
      async ({ page, sees, isTold, taps, focus }) => {
        await isTold("Take this one");
        await taps("text=No. 5 said no");
        await sees("#done", "no. 5 said no");
        await isTold(/Go back to no\. 4.*joint best.*certain/s);
        expect([await page.textContent("#accepted"), await focus()]).toEqual([
          "No. 4 said yes",
          "advice",
        ]);
      },
    ));

  test("marks that tie are counted, unless the person says otherwise", () =>
    explore(linkTo({ n: 20, d: 1, prefer: "higher", log: "3 3 5" }), async ({ isTold, taps }) => {
      await isTold(/Take this one.*marks out of 5/s);
      await taps("text=They are not marks");
      await isTold("Keep looking");
    }));

  test("someone who must end up with one, of an unknown number, seldom ends with nobody", () =>
    explore(linkTo({ n: 15, to: 40, d: 3 }), async ({ page, sees, taps }) => {
      await sees("#outlook", /ending with nobody is 1\d%/);
      await taps("#change");
      await page.check("#must");
      await sees("#outlook", /best 3: 52%.*ending with nobody is under 1%/);
      await page.selectOption("#nobody", "bad");
      await sees("#outlook", /best 3: 64%.*ending with nobody is 6%/);
    }));

  test("a price to expect is one that can be paid, with the chance of nothing beside it", () =>
    explore(
      linkTo({ n: 2, to: 5, goal: "scores", distribution: "£900 £1200", fallback: "£5000" }),
      ({ sees }) =>
        sees(
          "#outlook",
          /expect to pay, if you get one: £(9\d\d|1,0\d\d)\..*with nobody is under 1%/,
        ),
    ));

  test("a doubt shows on the card", () =>
    explore(
      linkTo({
        n: 20,
        goal: "scores",
        distribution: "900 950 1000",
        log: "1210 1190 1230 1200 1220 1180",
      }),
      ({ sees }) => sees("#doubts", "higher than the 3 usual ones"),
    ));
});

describe("the answer can be found", () => {
  test("the card says until when to look, and the rule is in plain sight", () =>
    explore(linkTo({ n: 27, d: 3, log: "900" }), async ({ sees, isTold }) => {
      await isTold("from no. 10 take one");
      await sees("#outlook", "Pass over the first 9");
    }));

  test("starting with an answer missing marks it, in view", () =>
    explore("", async ({ page, sees, taps, focus }) => {
      await page.check("[value=lower]");
      await taps("#start");
      await sees("#n-note", "Say how many you will see");
      const { y } = await page.locator("#n").boundingBox();
      expect([await focus(), y > 0 && y < PHONE.viewport.height]).toEqual(["n", true]);
    }));
});

describe("a search that lasts for weeks", () => {
  const hunt = linkTo({ v: 3, when: "deadline", days: 30, rate: 0.5, d: 3 });
  const visit = async (page, address) => {
    await page.goto("about:blank");
    await page.goto(address);
  };

  test("days follow the calendar, an offer keeps its buttons, and a day can be corrected", () =>
    explore(hunt, async ({ page, sees, isTold, adds, taps }) => {
      await adds("1200");
      for (const [days, today] of [
        [1, "Day 2"],
        [9, "Day 10"],
      ]) {
        await page.clock.setFixedTime(Date.now() + days * 86_400_000);
        await page.reload();
        await sees("#today", `${today}:`);
        if (days === 1) await sees("#answer:visible", "No. 1 said yes");
      }
      await adds("1300");
      await isTold("No. 2");
      await taps("#edit-2");
      await page.fill("#came", "6");
      await taps("text=Save");
      await sees("#seen", /1,300day 6/);
    }));

  test("an old bookmark, and a second tab, offer the newer version", () =>
    explore(hunt, async ({ page, sees, adds, taps }) => {
      await adds("1200");
      const bookmark = page.url();
      await adds("1300");
      await visit(page, bookmark);
      await taps("#newer button");
      await sees("#seen", "1,300");
      const [tab] = await Promise.all([
        page.waitForEvent("popup"),
        page.evaluate("void open(location.href)"),
      ]);
      await personAt(tab).adds("1250");
      await sees("#newer", "with 3 seen");
    }));

  test("a returned link that is changed and changed back leaves one's own version", () =>
    explore(linkTo({ n: 9, d: 2 }), async ({ page, sees, adds, taps }) => {
      await adds("1200");
      await visit(
        page,
        page
          .url()
          .replace("log=1200", "log=1200+1300")
          .replace(/at=\d+/, `at=${Date.now() + 5}`),
      );
      await taps("#edit-2");
      await taps("#remove");
      await taps("#undo");
      await taps("#saved > summary");
      await sees("#others", "with 1 seen");
    }));

  test("a search can be named and deleted, and a full storage is told", () =>
    explore(hunt, async ({ page, sees, adds, taps }) => {
      await page.fill("#name", "<b>Leeds</b>");
      await taps("#restart");
      await taps("#saved > summary");
      await sees("#others", "“<b>Leeds</b>”");
      for (let tap = 0; tap < 2; tap++) await taps("#others button:last-child");
      expect(await page.evaluate("Object.values(localStorage).join('')")).toBe("");
      await page.evaluate(
        "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }; 0",
      );
      await taps("#example-hiring");
      await adds("70");
      await sees("#not-stored:visible", "not kept");
    }));

  test("old rents with a deadline can all be used, for the lowest price", () =>
    explore(
      linkTo({
        v: 3,
        when: "deadline",
        days: 30,
        rate: 0.5,
        d: 3,
        past: range(1001, 1200).join("\n"),
      }),
      async ({ page, isTold, taps }) => {
        await taps("#change");
        await taps("text=lowest price instead, which uses all 200");
        await page.fill("#fallback", "1400");
        await isTold(/Today, take (9\d\d|1,0\d\d)(\.\d)? or less/);
      },
    ));
});
