import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { browse, PHONE } from "./browser.js";
import { explore, FOLDER, linkTo, personAt, SELLER, WIDE } from "./person.js";

async function huntForAFlat({ page, sees, says, isTold, adds, pastes, drops, taps }) {
  await page.fill("#n", "27");
  await isTold("First say what your numbers are, which way is better and what you want");
  await says("buyer", "price", "lower");
  await page.check("[value=top]");
  await page.fill("#d", "3");
  const listings = range(1, 30).map((step) => `£1,${100 + 10 * step}`);
  await drops("#past", listings.join("\n"));
  await sees("#outlook", /best 3: 86%.*would be 74%/);
  await taps("#start");
  await pastes("1200, 1350 and 1280");
  await isTold(/Keep looking.*No\. 3 \(£1,280\) is the 2nd best of the 3/s);
  expect(await page.evaluate("document.activeElement.id")).toBe("score");
  await adds("1,090");
  await sees("#score-note", "Read as £1,090");
  await isTold(/Take this one.*Take no\. 4\d\d%/s);
  await taps("#refused");
  await sees("#done", "I did not get no. 4");
  await isTold("Keep looking");
  await page.reload();
  await adds("1090");
  await isTold(/Take this one.*joint best/s);
  await sees("#seen .advised", "No. 5");
  await taps("#accepted");
  await isTold(/Your search is done.*You chose no\. 5 \(£1,090\)/s);
}

describe.each([
  ["a phone", PHONE],
  ["a wide screen", WIDE],
])("on %s", (_, device) => {
  test("a flat hunt runs from the questions to a choice", () => explore("", huntForAFlat, device));

  test("a hunt with a deadline follows the calendar, and goes back to a flat that is still there", () =>
    explore(
      "",
      async ({ page, sees, says, isTold, adds, pastes, taps, waitsUntil }) => {
        expect(await page.isVisible("#back")).toBe(false);
        await says("buyer", "price", "lower");
        await page.check("#when");
        await page.fill("#deadline", "2026-03-08");
        await page.fill("#rate", "1");
        await page.check("[value=top]");
        await page.fill("#d", "2");
        await page.check("[value=leave]");
        await page.fill("#stay", "20");
        await page.fill("#past", "£1200 £1300 £1250 £1100");
        await taps("#start");
        await sees("#today", "Mon 2 Mar 2026: day 1 of 7");
        await pastes("1280 1220");
        await isTold("Keep looking");
        await waitsUntil("2026-03-03T09:00Z");
        await adds("1260");
        await taps("#gone-2");
        await waitsUntil("2026-03-08T09:00Z");
        await sees("#today", "Sun 8 Mar 2026: the last day");
        await isTold("Go back to no. 3");
        await taps("#accepted");
        await isTold("You chose no. 3 (£1,260)");
      },
      device,
    ));

  test("three posts are filled when every applicant is poor", () =>
    explore(
      "",
      async ({ sees, isTold, adds, pastes, taps }) => {
        await taps("#example-hiring");
        await sees("#is-example", "not your search");
        await pastes(
          range(1, 47)
            .map((position) => 3 + (position % 2))
            .join("\n"),
        );
        await isTold("Keep interviewing");
        for (const position of [48, 49, 50]) {
          await adds(1);
          await isTold(
            new RegExp(`Make this candidate an offer.*No\\. ${position}.*you must`, "s"),
          );
          await taps("#accepted");
        }
        await isTold("You hired no. 48 (1), no. 49 (1) and no. 50 (1)");
      },
      device,
    ));

  test("a house is sold from the questions to a sale, past a check of labels and contrast", () =>
    explore(
      "",
      async ({ page, sees, says, isTold, adds, taps, isAccessible, waitsUntil }) => {
        await says("seller", "price", "higher");
        await page.check("#when");
        await page.fill("#deadline", "2026-05-24");
        await page.fill("#rate", "1");
        await page.selectOption("#ratePer", "week");
        await page.check("[value=scores]");
        await page.fill("#distribution", "£402k £415k £430k £440k £455k £480k and 2 more");
        await taps("#distribution-table-7");
        await isTold("First say what ending with nothing is worth");
        await page.fill("#fallback", "£350k");
        await page.check("[value=leave]");
        await page.fill("#stay", "a month");
        await page.fill("#timeCost", "£50");
        await isAccessible();
        await taps("#start");
        await isTold(/Today, accept £[45]\d\d,\d00 or more/);
        await sees("#chart text", "£350,000");
        await adds("380k");
        await isTold(/Wait\s*Today.*market is about £[\d,]+ lower/s);
        await taps("#expires-1");
        await isTold("No. 1 expires today");
        await isAccessible();
        await taps("#edit-1");
        await isAccessible();
        await taps("#cancel");
        await taps("#next-day");
        await isAccessible();
        await taps("#stop-pretending");
        await waitsUntil("2026-03-03T09:00Z");
        await sees("#seen", "Expired");
        await adds("540k");
        await isTold("Accept this bid");
        await taps("#accepted");
        await isTold(/Sold.*You sold to no\. 2 \(£540,000\)/s);
      },
      device,
    ));

  test("a seller whose bids dry up early is told to accept the last one", () =>
    explore(
      linkTo({ ...SELLER, when: "", n: 8, fallback: "", must: "yes" }),
      async ({ page, sees, isTold, pastes, taps }) => {
        await pastes("401k; 395,000");
        await isTold(/Wait.*£395,000/s);
        await taps("#no-more");
        await isTold(/Accept this bid.*No more are coming, and you said that you must/s);
        await page.click("#research > summary");
        await sees("#plot text", "450,000");
      },
      device,
    ));
});

test("a double tap hires one person", () =>
  explore(
    linkTo({ n: 4, d: 3, choices: 2, back: "few", recall: 2, log: "5 3 4 9" }),
    async ({ page, isTold }) => {
      await isTold("Go back to no. 2");
      await page.dblclick("#accepted", { delay: 100 });
      await isTold(/Go back to no\. 3.*fills 1 of your 2 places/s);
    },
  ));

test("a doubt is asked about, and an entry can be corrected, removed and brought back", () =>
  explore(linkTo({ n: 9, d: 2 }), async ({ page, sees, isTold, adds, pastes, taps, focus }) => {
    await adds("1.200");
    await taps("text=1200: my decimal mark is a comma");
    await taps("#add-all");
    await adds("cheap");
    await sees("#score-note", "There is no number in that");
    await pastes("9500; 990");
    await page.getByLabel("No. 2: Edit").click();
    await page.fill("#corrected", "950");
    await taps("#correction >> text=Save");
    await isTold("No. 3 (990) is the 2nd best");
    expect(await focus()).toBe("edit-2");
    await page.getByLabel("No. 1: Edit").click();
    await taps("#remove");
    await isTold("No. 2 (990)");
    expect(await focus()).not.toBe("");
    await taps("#undo");
    await isTold("No. 3 (990)");
  }));

test("a search asks for no more at its end, can run longer, and can take that back after a reload", () =>
  explore(linkTo({ n: 3, d: 1, log: "5 6 7" }), async ({ page, sees, isTold, adds, taps }) => {
    await isTold(/Not the very best.*you end with nothing/s);
    expect(await page.isVisible("#score")).toBe(false);
    await page.fill("#more-to-come", "2");
    await taps("text=Update");
    await page.reload();
    await sees("#undo", "Undo running longer");
    await adds("4");
    await isTold("Take this one");
    await taps("#undo");
    await taps("#undo");
    await isTold(/Not the very best.*No\. 3/s);
    expect(await page.inputValue("#n")).toBe("3");
  }));

test("a mistake and a search that is too large are told at their field, in view", () =>
  explore(linkTo({ n: 3, d: 5 }), async ({ page, sees, isTold }) => {
    await sees("#d-note", "at most 3");
    await isTold("No advice yet");
    await page.evaluate(`location.hash = "${linkTo({ n: 200, d: 30, back: "few", recall: 20 })}"`);
    await sees("#recall-note", "Go back fewer");
    const { y } = await page.locator("#recall-note").boundingBox();
    expect(y > 0 && y < PHONE.viewport.height).toBe(true);
    await page.check("#back [value='']");
    await page.click("#more > summary");
    await page.fill("#refusal", "0.33");
    await page.click("#refusal-note button:text-is('33%')");
    await sees("#assumptions", "33% of them");
  }));

test("a search is copied as a link, resumed from a bare address, and brought back after starting again", () =>
  explore(
    linkTo({ n: 9, d: 2 }),
    async ({ page, sees, isTold, pastes, taps }) => {
      await pastes("7 8");
      await taps("#copy");
      expect(await page.evaluate("navigator.clipboard.readText()")).toBe(page.url());
      await page.goto(page.url().replace(/#.*/, ""));
      for (let round = 0; round < 2; round++) {
        await sees("#resume", "with 2 seen");
        await taps("#resume button");
        await isTold("No. 2 (8)");
        await taps("#restart");
      }
    },
    { ...PHONE, permissions: ["clipboard-read", "clipboard-write"] },
  ));

test("a link from 1.1.0 opens as the same search, and one that is cut short says so", () => {
  const link =
    "#n=15&to=40&goal=top&d=3&payoffs=10+5+2&distribution=900+950+950+1000+1200&refusal=33&prefer=lower&choices=&recall=&cost=&fallback=&log=1040+990+1120+1010+1075+1150+1030+960";
  return explore(link, async ({ page, sees, isTold }) => {
    await page.check("[value=price]");
    await isTold(/Take this one.*No\. 8 \(960\)/s);
    await page.click("#research > summary");
    await sees("#facts", /59\.31%.*55\.43%/);
    await page.evaluate(`location.hash = "${link.slice(0, 30)}"`);
    await sees("#link-problem", "incomplete");
    await isTold("First say what your numbers are and which way is better");
  });
});

test("text from a link stays text", () =>
  explore(
    linkTo({ goal: "<b>x</b>", log: "<i>y</i>", past: "<u>z</u>,<b>w</b>\n5,6\n7,8" }),
    async ({ page, sees }) => {
      await sees("#link-problem", "goal=<b>x</b>, <i>y</i>");
      await sees("#past-table td", "<u>z</u>");
      await page.fill("#past", "Rent,A<i>b</i>\n5,6\n7,8");
      await sees("#past-table button", "A<i>b</i>: 6 · 8");
      expect(await page.locator("b, i, u").count()).toBe(0);
    },
  ));

test("a resize, a theme and another candidate solve nothing again", () =>
  explore("", async ({ page, sees, isTold, adds }) => {
    await page.evaluate(`{
      const post = Worker.prototype.postMessage;
      self.jobs = [];
      Worker.prototype.postMessage = function (request) { jobs.push(request.job); post.call(this, request); };
    }`);
    await page.evaluate(`location.hash = "${linkTo({ n: 50, d: 5, choices: 3, must: "yes" })}"`);
    await page.click("#research > summary");
    await sees("#plot text", "Position");
    await page.setViewportSize(WIDE.viewport);
    await page.emulateMedia({ colorScheme: "dark" });
    await sees("#plot text[fill='#e8ebee']", "Position");
    await adds("900");
    await isTold("Keep looking");
    expect([await page.evaluate("jobs"), page.workers().length]).toEqual([
      ["advise", "report", "advise"],
      2,
    ]);
  }));

test("the address catches up after the browser has refused to change it", () =>
  explore(linkTo({ n: 9, d: 2 }), async ({ page, isTold, adds }) => {
    await page.evaluate(
      "history.replaceState = () => { throw new DOMException('', 'SecurityError'); }; 0",
    );
    await adds("7");
    await isTold("No. 1 (7)");
    await page.evaluate("delete history.replaceState");
    await page.waitForURL(/log=d2026-03-02\+7/);
  }));

test("it works on a host that allows only its own scripts", () =>
  explore(
    linkTo({ n: 9, d: 2, log: "7" }),
    async ({ page, sees, isTold }) => {
      await isTold("Keep looking");
      await page.click("#research > summary");
      await sees("#plot text", "Position");
    },
    { ...PHONE, headers: { "content-security-policy": "script-src 'self'" } },
  ));

test("it works on a host that allows no Worker", async () => {
  const visit = (page) => personAt(page).isTold("Keep looking");
  const headers = { "content-security-policy": "worker-src 'none'" };
  const problems = await browse(FOLDER, `index.html${linkTo({ n: 9, d: 2, log: "7" })}`, visit, {
    headers,
  });
  expect(problems.filter((problem) => !problem.includes("worker-src"))).toEqual([]);
});

test("it works when opened as a file", () =>
  explore("", async ({ page, isTold }) => {
    await page.unrouteAll();
    await page.goto(
      `${pathToFileURL(resolve(FOLDER, "index.html"))}${linkTo({ n: 2, d: 1, log: "7 6" })}`,
    );
    await isTold(/Take this one.*certain/s);
  }));

test("starting with an answer missing marks it, in view", () =>
  explore("", async ({ page, sees, says, taps, focus }) => {
    await says("other", "number", "lower");
    await taps("#start");
    await sees("#n-note", "Say how many you will see");
    const { y } = await page.locator("#n").boundingBox();
    expect([await focus(), y > 0 && y < PHONE.viewport.height]).toEqual(["n", true]);
  }));
