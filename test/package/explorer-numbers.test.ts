// The page asks what the numbers are, and keeps every answer.
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { explore, linkTo, SELLER } from "./person.js";

const marksOutOf = (top, fields) =>
  linkTo({ role: "hirer", kind: "mark", top, prefer: "higher", goal: "scores", n: 20, ...fields });

describe("the kind of number", () => {
  test("a 5 after 4 and 5 is passed over out of 10, and hired out of 5", () =>
    explore("", async ({ page, says, isTold, pastes, taps }) => {
      await says("hirer", "mark", "higher");
      await page.fill("#top", "10");
      await page.fill("#n", "20");
      await page.check("#must");
      await pastes("4 5 5");
      await isTold(/Keep interviewing.*No\. 3 \(5\)/s);
      await page.fill("#top", "5");
      await isTold("Make this candidate an offer");
      await taps("#undo");
      await pastes("3 4 5");
      await isTold(/Make this candidate an offer.*No\. 3 \(5\) is the best/s);
    }));

  test("small prices that tie stay prices", () =>
    explore(linkTo({ kind: "price", n: 20, d: 3 }), async ({ page, isTold, pastes }) => {
      await pastes("£9 £10 £9");
      await isTold(/Keep looking.*No\. 3 \(£9\) is joint best/s);
      expect(await page.textContent("#search")).not.toMatch(/£3|mark out of/);
    }));

  test("a mark off the scale is refused, and one on another scale is converted in sight", () =>
    explore(marksOutOf(10, { must: "yes" }), async ({ page, sees, adds, taps }) => {
      await adds("70");
      await sees("#score-table", "70 is not a mark out of 10");
      expect(await page.isVisible("#add-all")).toBe(false);
      await adds("4/5");
      await sees("#score-table", "converted from out of 5");
      await taps("#add-all");
      await sees("#seen", "No. 18");
      await taps("#change");
      await page.fill("#top", "5");
      await sees("#top-note", "No. 1 has 8, which is not on this scale");
    }));

  test("what cannot go with marks is said at its question, and stays as it was answered", () =>
    explore(
      marksOutOf(5, { goal: "top", d: 3, back: "few", recall: 2, must: "yes" }),
      async ({ page, sees, isTold, taps }) => {
        await sees("#goal-note", "Marks tie too often");
        await sees("#back-note", "cannot combine “the last few” with marks");
        expect(await page.isChecked("[value=few]")).toBe(true);
        await taps("#goal-note button");
        await taps("#back-note button");
        await isTold("Ready");
        await sees("#assumptions", "until it goes, after about 3 viewings");
      },
    ));

  test("someone who need not hire is asked for a least mark, and passes over a last 1", () =>
    explore(marksOutOf(5, { n: 3, log: "2 2 1" }), async ({ page, isTold }) => {
      await isTold("First say what ending with nothing is worth");
      await page.fill("#fallback", "2.5");
      await isTold(/Not good enough.*no better than ending with nobody/s);
    }));

  test("hiring three who may decline shows only marks on the scale, and at the end takes any", () =>
    explore(
      marksOutOf(10, {
        when: "deadline",
        began: "2026-03-02",
        deadline: "2026-03-31",
        rate: 1,
        choices: 3,
        must: "yes",
        refusal: "20%",
        back: "leave",
        stay: 5,
      }),
      async ({ page, sees, isTold, adds, waitsUntil }) => {
        await adds("6");
        await isTold(/Today, take (only 10|[89] or more)/);
        await waitsUntil("2026-03-30T10:00Z");
        await isTold(/today, take any/i);
        await sees("#waiting[aria-busy=false]", "A bad case is ending with a place left open");
        expect(await page.innerText("#advice")).not.toMatch(/−|0\.0 places/);
      },
    ));
});

describe("amounts with a period", () => {
  test("a typed period sets its menu, and the menu then has the last word", () =>
    explore(linkTo({ ...SELLER, ratePer: "" }), async ({ page, sees, taps }) => {
      await taps("#change");
      await page.fill("#rate", "2 a week");
      await sees("#rate-note", "About 24 in all");
      for (const [text, period] of [
        ["£245 a week", "week"],
        ["£35 a day", "day"],
        ["1050 pcm", "month"],
      ]) {
        await page.fill("#timeCost", text);
        expect([
          await page.inputValue("#timeCostPer"),
          await page.textContent("#timeCost-note"),
        ]).toEqual([period, "That is £35 a day."]);
      }
      await page.selectOption("#timeCostPer", "week");
      await sees("#assumptions", "Each day costs £150");
      expect(await page.inputValue("#timeCost")).toBe("1050");
    }));

  test("the first rent sets the period, and a weekly one is then converted in sight", () =>
    explore(linkTo({ kind: "price", n: 20, d: 3 }), async ({ page, sees, isTold, adds, taps }) => {
      await adds("£1200 pcm");
      expect(await page.inputValue("#period")).toBe("month");
      await adds("£375 pw");
      await sees("#score-table", /£1,625.*converted from £375 a week/);
      await taps("#add-all");
      await isTold("No. 2 (£1,625)");
    }));

  test("a weekly rent among plain ones asks what period those had", () =>
    explore(
      linkTo({ kind: "price", n: 20, d: 3, log: "1200 1350 1100 1500" }),
      async ({ sees, isTold, adds, taps }) => {
        await adds("£500 pw");
        await sees("#score-table", "What period are your other prices for?");
        await taps("#score-table >> text=A month");
        await taps("#add-all");
        await isTold("No. 5 (£2,166.67)");
      },
    ));
});

test("a number far from the rest is asked about, when added and when edited", () =>
  explore(linkTo({ n: 5, d: 3, log: "1200 1180 1250" }), async ({ page, sees, adds, taps }) => {
    await adds("120");
    await sees("#score-table", "far from the rest");
    await taps("#edit-2");
    await page.fill("#corrected", "118");
    await taps("#correction >> text=Save");
    await sees("#corrected-note", "far from the rest");
    await page.fill("#corrected", "1185");
    expect(await page.textContent("#corrected-note")).toBe("");
    expect(page.url()).toContain("log=1200+1180+1250&");
  }));

test("a number too large to work with is blamed, and can be edited", () =>
  explore(linkTo({ ...SELLER, log: "d2026-03-02 1e400" }), async ({ page, isTold, taps }) => {
    await isTold("A number in the list below is too large");
    await taps("#edit-1");
    await page.fill("#corrected", "400k");
    await taps("#correction >> text=Save");
    await isTold("No. 1 (£400,000)");
  }));

test("money is not asked for beside a goal of ranks, and a link's is set aside", () =>
  explore(linkTo({ n: 20, d: 3 }), async ({ page, isTold, taps, opens }) => {
    await taps("#change");
    await taps("#more > summary");
    const shown = ["#refusal", "#cost", "#fallback"].map((id) => page.isVisible(id));
    expect(await Promise.all(shown)).toEqual([true, false, false]);
    await opens(linkTo({ n: 4, d: 3, cost: "£20", fallback: "£1300", log: "1200 1100" }));
    await isTold("Take this one");
    expect(await page.textContent("#fallback-note")).toContain("Not used");
  }));

test("flats of this search that were given as old listings can be moved", () =>
  explore(linkTo({ n: 6, d: 2, past: "1200 1300 1250", log: "1100" }), async (person) => {
    await person.taps("#change");
    await person.taps("#move-past");
    await person.isTold(/Take this one.*No\. 4 \(1,100\)/s);
  }));

test("old rents with a deadline can all be used, for the lowest price", () => {
  const past = range(1001, 1200).join("\n");
  const hunt = { ...SELLER, role: "buyer", prefer: "lower", goal: "top", d: 3, fallback: "", past };
  return explore(linkTo(hunt), async ({ page, isTold, taps }) => {
    await taps("#change");
    await taps("text=lowest price instead, which uses all 200");
    await page.fill("#fallback", "1400");
    await isTold(/Today, take £(\d{3}|1,0\d\d)(\.\d0)? or less/);
  });
});
