import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { browse, PHONE } from "./browser.js";
import { explore, FOLDER, linkTo, personAt, WIDE } from "./person.js";

async function huntForAFlat({ page, sees, isTold, adds, pastes, taps }) {
  await page.fill("#n", "27");
  await isTold("First say what you want and which way is better");
  await page.check("[value=top]");
  await page.fill("#d", "3");
  await page.check("[value=lower]");
  await page.fill(
    "#past",
    range(1, 30)
      .map((i) => `£1,${100 + 10 * i}`)
      .join("\n"),
  );
  await sees("#outlook", /best 3: 86%.*would be 74%/);
  await taps("#start");
  await pastes("1 200 1 350 1 280");
  await isTold(/Keep looking.*No\. 3 \(£1,280\) is the 2nd best of the 3/s);
  expect(await page.evaluate("document.activeElement.id")).toBe("score");
  await adds("1.090");
  await sees("#score-note", "Read as £1,090");
  await isTold(/Take this one.*go for no\. 4\d\d%/s);
  await taps("#refused");
  await isTold(/Keep looking.*No\. 4 turned you down/s);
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

  test("a hunt with a deadline moves on by days, and goes back to a flat that is still there", () =>
    explore(
      "",
      async ({ page, sees, isTold, adds, pastes, taps }) => {
        expect(await page.isVisible("#back")).toBe(false);
        await page.check("#when");
        await page.fill("#days", "7");
        await page.fill("#rate", "1");
        await page.check("[value=top]");
        await page.fill("#d", "2");
        await page.check("[value=lower]");
        await page.check("[value=leave]");
        await page.fill("#stay", "20");
        await page.fill("#past", "£1200 £1300 £1250 £1100");
        await taps("#start");
        await sees("#today", "Day 1: 6 more to go");
        await pastes("1280 1220");
        await isTold("Keep looking");
        await taps("#next-day");
        await adds("1260");
        await taps("#gone-2");
        for (let day = 3; day <= 7; day++) await taps("#next-day");
        await sees("#today", "Day 7: the last");
        await isTold("Go back to no. 3");
        await taps("#accepted");
        await isTold("You chose no. 3 (£1,260)");
      },
      device,
    ));

  test("three posts are filled when each applicant is worse than the last", () =>
    explore(
      "",
      async ({ sees, isTold, adds, pastes, taps }) => {
        await taps("#example-hiring");
        await sees("#is-example", "not your search");
        await pastes(range(54, 100).reverse().join("\n"));
        await isTold("Keep looking");
        for (const position of [48, 49, 50]) {
          await adds(101 - position);
          await isTold(new RegExp(`Take this one.*No\\. ${position}.*you must end up`, "s"));
          await taps("#accepted");
        }
        await isTold("You chose no. 48 (53), no. 49 (52) and no. 50 (51)");
      },
      device,
    ));

  test("a house is sold from the questions to a yes, past a check of labels and contrast", () =>
    explore(
      "",
      async ({ page, sees, isTold, adds, taps, isAccessible }) => {
        await page.check("#when");
        await page.fill("#days", "12 weeks");
        await page.fill("#rate", "1");
        await page.selectOption("[name=per]", "week");
        await page.check("[value=scores]");
        await page.fill("#distribution", "£402k £415k £430k £440k £455k £480k");
        await page.check("[value=higher]");
        await isTold("First say what ending with nothing is worth");
        await page.fill("#fallback", "£350k");
        await page.check("[value=leave]");
        await page.fill("#stay", "a month");
        await page.fill("#daily", "£50");
        await isAccessible();
        await taps("#start");
        await isTold(/Today, take £5[01]\d,\d00 or more/);
        await sees("#chart text", "£350,000");
        await adds("390k");
        await isTold(/Keep looking\. Today.*market about £[\d,]+ lower/s);
        await taps("#expires-1");
        await isTold("No. 1 expires today");
        await isAccessible();
        await taps("#edit-1");
        await isAccessible();
        await taps("#cancel");
        await taps("#next-day");
        await sees("#seen", "expired");
        await adds("500k");
        await isTold("Take this one");
        await taps("#accepted");
        await isTold("You chose no. 2 (£500,000)");
      },
      device,
    ));

  test("a seller whose bids dry up early is told to take the last one", () =>
    explore(
      linkTo({
        n: 8,
        goal: "scores",
        distribution: "£402k £430k £455k £480k",
        prefer: "higher",
        must: "yes",
      }),
      async ({ page, sees, isTold, pastes, taps }) => {
        await pastes("401k; 395,000");
        await isTold(/Keep looking.*£395,000/s);
        await taps("#no-more");
        await isTold("Take this one");
        await page.click("#research > summary");
        await sees("#plot text", "450,000");
      },
      device,
    ));
});

test("a double tap hires one person", () =>
  explore(
    linkTo({ n: 4, d: 3, choices: 2, recall: 2, log: "5 3 4 9" }),
    async ({ page, isTold }) => {
      await isTold("Go back to no. 2");
      await page.dblclick("#accepted", { delay: 100 });
      await isTold(/Go back to no\. 3.*fills 1 of your 2 places/s);
    },
  ));

test("a doubt is asked about, and an entry can be corrected, removed and brought back", () =>
  explore(linkTo({ n: 9, d: 2 }), async ({ page, sees, isTold, adds, pastes, taps, focus }) => {
    await adds("1.200");
    await taps("#score-note button:text-is('1200')");
    await adds("80m");
    await sees("#score-note", "“80m” is not a number");
    await pastes("9500; 990");
    await page.getByLabel("Edit: no. 2").click();
    await page.fill("#corrected", "950");
    await taps("text=Save");
    await isTold("No. 3 (990) is the 2nd best");
    expect(await focus()).toBe("edit-2");
    await page.getByLabel("Edit: no. 1").click();
    await taps("#remove");
    await isTold("No. 2 (990)");
    expect(await focus()).not.toBe("");
    await taps("#undo");
    await isTold("No. 3 (990)");
  }));

test("a search asks for no more at its end, can run longer, and can take that back after a reload", () =>
  explore(linkTo({ n: 3, d: 1, log: "5 6 7" }), async ({ page, sees, isTold, adds, taps }) => {
    await isTold(/Not the very best.*you end with nobody/s);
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
    await page.evaluate(`location.hash = "${linkTo({ n: 200, d: 30, recall: 20 })}"`);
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
    await isTold(/Take this one.*No\. 8 \(960\)/s);
    await page.click("#research > summary");
    await sees("#facts", /59\.31%.*55\.43%/);
    await page.evaluate(`location.hash = "${link.slice(0, 30)}"`);
    await sees("#link-problem", "incomplete");
    await isTold("First say which way is better");
  });
});

test("text from a link stays text", () =>
  explore(
    linkTo({ goal: "<b>x</b>", log: "<i>y</i>", past: "<u>z</u>" }),
    async ({ page, sees }) => {
      await sees("#link-problem", "goal=<b>x</b>, <i>y</i>");
      await sees("#past-note", "<u>z</u>");
      expect(await page.locator("b, i, u").count()).toBe(0);
    },
  ));

test("a resize, a theme and another candidate solve nothing again", () =>
  explore("", async ({ page, sees, isTold, adds, taps }) => {
    await page.evaluate(`{
      const post = Worker.prototype.postMessage;
      self.jobs = [];
      Worker.prototype.postMessage = function (request) { jobs.push(request.job); post.call(this, request); };
    }`);
    await taps("#example-hiring");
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
    await page.waitForURL(/log=7/);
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
