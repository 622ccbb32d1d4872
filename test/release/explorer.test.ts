import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";
import { browse, PHONE } from "./chromium.js";

const SITE = "docs/site";

beforeAll(() => {
  run(".", "npm", ["run", "docs"]);
});

/** Runs `visit` on a phone, and fails on any error or request to the network. */
async function explore(link, visit, device = PHONE) {
  const withHelper = (page) =>
    visit(page, (selector, hasText) => page.locator(selector, { hasText }).first().waitFor());
  expect(await browse(SITE, `explorer/index.html${link}`, withHelper, device)).toEqual([]);
}

test("it opens on the flat hunt, with whole plots, and links to the manual and back", () =>
  explore("", async (page, sees) => {
    await sees("#value", "59.31%");
    await sees("#facts", "55.43%");
    await sees("#rule", "Pass over the first 6");
    const plot = await page.locator("#plot svg").boundingBox();
    expect(plot.x + plot.width).toBeLessThanOrEqual(390);
    await page.click("text=Manual");
    await page.click("#tsd-toolbar-menu-trigger");
    await page.click(".explorer-link");
    await sees("#value", "59.31%");
  }));

test("a mistake marks its field and hides the old results", () =>
  explore("#n=3&to=&d=5", async (page, sees) => {
    await sees("#problem", "from 1 to 3");
    expect([await page.getAttribute("#d", "aria-invalid"), await page.inputValue("#d")]).toEqual([
      "true",
      "5",
    ]);
    await page.fill("#d", "2");
    await sees("#value", "%");
    await page.fill("#n", "");
    await sees("#problem", "number of candidates");
    expect([await page.getAttribute("#n", "aria-invalid"), await page.isVisible("#value")]).toEqual(
      ["true", false],
    );
  }));

test("a rule that can fail is never certain, and every threshold can be read", () =>
  explore("#n=100&to=&d=30&refusal=", async (page, sees) => {
    await sees("#value", "over 99.99%");
    await page.click("#steps summary");
    expect(await page.locator("#table tr").count()).toBe(31);
    await page.fill("#d", "100");
    await sees("#value", /^100%$/);
  }));

test("a live search is advised, undone, and kept in the link", () =>
  explore("", async (page, sees) => {
    for (const rent of [1040, 990, 1120, 1010, 1075, 1150, 1030, 960]) {
      await page.fill("#score", `${rent}`);
      await page.press("#score", "Enter");
    }
    await sees("#reason", "candidate 8, the best so far");
    await page.getByLabel("Candidate 8 refused").click();
    await sees("#advice", "Keep looking");
    await page.reload();
    await sees("#seen", "960: offer refused");
    await page.click("#undo");
    await sees("#advice", "Make an offer");
    await page.fill("#score", "1,200");
    await page.click("#add");
    await sees("#live-problem", "plain number");
    await page.getByLabel("Candidate 8 accepted").click();
    await sees("#reason", "no choice is left");
  }));

test("going back reaches an earlier candidate after the pool has ended", () =>
  explore("#n=3&to=9&d=1&recall=2&log=5+2+7", async (page, sees) => {
    await page.click("#ended");
    await sees("#reason", "offer to candidate 2");
    expect(await page.locator("#seen button").count()).toBe(4);
  }));

test("known prices give cutoffs", () =>
  explore(
    "#n=3&to=&goal=scores&distribution=1+2+3+4+5+6&prefer=higher&refusal=",
    async (_, sees) => {
      await sees("#value", "4.66667");
      await sees("#rule", "at least 4.25");
    },
  ));

test("text from a link stays text, and a bad link gets a message", () =>
  explore(
    `#${new URLSearchParams({ goal: "<b>x</b>", log: "<i>y</i>", cost: "<u>z</u>" })}`,
    async (page, sees) => {
      await sees("#link-problem", "goal=<b>x</b>, log=<i>y</i>");
      await sees("#problem", "The cost must be a number");
      expect(await page.locator("b, i, u").count()).toBe(0);
      await page.evaluate("location.hash = 'log=5+a4'");
      await sees("#live-problem", "only 1 have been seen");
    },
  ));

test("heavy work leaves the page alive, and too much is refused with a reason", () =>
  explore("#n=0&to=1000000&d=700&refusal=", async (page, sees) => {
    await sees("#results .status", "Working");
    await page.fill("#d", "1");
    await sees("#value", "27.07%");
    await page.click("#more summary");
    await page.fill("#recall", "5000");
    await sees("#problem", "most work");
  }));

test("a dark theme gets a dark page and light text in the plot", () =>
  explore(
    "",
    async (page, sees) => {
      await sees("#plot text", "Position");
      expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(
        "rgb(20, 23, 26)",
      );
      expect(await page.locator("#plot text", { hasText: "Position" }).getAttribute("fill")).toBe(
        "#e8ebee",
      );
    },
    { colorScheme: "dark" },
  ));

test("it works when opened as a file", () =>
  explore("", async (page, sees) => {
    await page.unrouteAll();
    await page.goto(`${pathToFileURL(resolve(SITE, "explorer/index.html"))}#d=1&refusal=`);
    await sees("#meaning", "the very best");
  }));
