// What a hurried person does to the explorer, and what must come of it.
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { PHONE } from "./browser.js";
import { explore, linkTo } from "./person.js";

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

  test("a number far from the rest is asked about, when added and when edited", () =>
    explore(linkTo({ n: 5, d: 3, log: "1200 1180 1250" }), async ({ page, sees, adds, taps }) => {
      await adds("120");
      await sees("#score-note", "far from the rest");
      await taps("#edit-2");
      await page.fill("#corrected", "118");
      await taps("text=Save");
      await sees("#corrected-note", "far from the rest");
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
      linkTo({ n: 5, d: 1, recall: 2, prefer: "higher", log: "3 2 4 5 5" }),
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

  test("when marks tie, counting them is offered, and a top mark is then taken", () =>
    explore(linkTo({ n: 20, d: 1, prefer: "higher", log: "3 3 5" }), async ({ isTold, taps }) => {
      await isTold("Keep looking");
      await taps("#count-marks");
      await isTold("Take this one");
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

  test("a price to expect says what ending with nobody counts as", () =>
    explore(linkTo({ n: 2, to: 5, goal: "scores", distribution: "£900 £1200" }), ({ sees }) =>
      sees("#outlook", "expect to pay, if ending with nobody counts as £1,200"),
    ));

  test("a doubt shows on the card", () =>
    explore(
      linkTo({
        n: 20,
        goal: "scores",
        distribution: "900 950 1000",
        log: "1210 1190 1230 1200 1220 1180",
      }),
      ({ sees }) => sees("#doubts", "do not fit the 3 usual ones"),
    ));
});

describe("the answer can be found", () => {
  test("the card says until when to look, and the rule is in plain sight", () =>
    explore(linkTo({ n: 27, d: 3, log: "900" }), async ({ sees, isTold }) => {
      await isTold("Only look up to no. 9");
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
