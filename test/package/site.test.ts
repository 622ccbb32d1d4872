import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { browse, SITE } from "./browser.js";
import { allPages, widerThan } from "./site.js";

test("every link and anchor on the site leads somewhere, and no formula is left raw", () => {
  const pages = allPages();
  expect(pages.length).toBeGreaterThan(50);
  const faults = pages.flatMap((name) => {
    const page = join(SITE, name);
    const html = readFileSync(page, "utf8");
    const links = [...html.matchAll(/(?:href|src)="(?!https?:|data:)([^"#]*)#?([^"]*)"/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return (
        !existsSync(target) || (anchor && !readFileSync(target, "utf8").includes(`id="${anchor}"`))
      );
    });
    const raw = html.replace(/<pre>.*?<\/pre>/gs, "").match(/.{0,20}\$(?!schema).{0,20}/g) ?? [];
    return [...broken.map(([link]) => link), ...raw].map((fault) => `${name}: ${fault}`);
  });
  expect(faults).toEqual([]);
});

test("formulas are typeset with no network", async () => {
  const problems = await browse(SITE, "documents/Appendix__mathematics.html", async (page) => {
    expect(await page.locator(".katex-display").count()).toBeGreaterThan(5);
    const fonts =
      "document.fonts.ready.then((all) => [...all].filter((font) => font.status === 'loaded').map((font) => font.family))";
    expect(await page.evaluate(fonts)).toContain("KaTeX_Main");
  });
  expect(problems).toEqual([]);
});

test("no page of the manual is wider than a phone", async () => {
  const manual = allPages().filter((name) => /^(index|documents)/.test(name));
  expect(await widerThan(390, manual)).toEqual([]);
});

test("an API page stands alone", async () => {
  const problems = await browse(
    SITE,
    "functions/satisficing-secretary.successProbability.html",
    async (page) => {
      const text = async () => (await page.innerText(".col-content")).replace(/\s+/g, " ");
      for (const words of [
        "among the best s seen so far",
        "The default is 20",
        "at most 1,000",
        "import { successProbability }",
      ]) {
        expect(await text()).toContain(words);
      }
      await page.goto(
        new URL("satisficing-secretary_scenario.optimalPolicy.html", page.url()).href,
      );
      for (const key of ["n", "d", "payoffs", "distribution?", "refusal?", "recall?", "windows?"]) {
        expect(await text()).toMatch(new RegExp(` ${key.replace("?", "")}\\??: `));
      }
    },
  );
  expect(problems).toEqual([]);
});

test("decide's page says what is optional, what may be undefined and what a value is", async () => {
  const problems = await browse(
    SITE,
    "functions/satisficing-secretary_scenario.decide.html",
    async (page) => {
      const text = (await page.innerText(".col-content")).replace(/\s+/g, " ");
      for (const words of [
        " d?: ",
        " payoffs?: ",
        " distribution?: ",
        " past?: ",
        " seen: ",
        "valueIfOffer: Decimal | undefined",
        "a value is the chance of success",
        "Result action: ",
        " rounds?: ",
        " doubts: ",
        " cutoff: Decimal | undefined",
        "Not all keys go together",
      ])
        expect(text).toContain(words);
      expect(text).not.toMatch(/\| never|Amount &/);
      expect(/prefer\?: (.*?) \w+\??: /.exec(text)[1].match(/default/g)).toHaveLength(1);
      await page.click("text=its limits");
      expect(page.url()).toContain("#limits-of-scenarios");
      await page.click(".col-content a:has(code:text-is('replayPolicy'))");
      expect(await page.innerText("h1")).toContain("replayPolicy");
    },
  );
  expect(problems).toEqual([]);
});

test("search finds a call, a key and a page of the manual, from a file too", async () => {
  const problems = await browse(SITE, "index.html", async (page) => {
    await page.unrouteAll();
    await page.goto(`${pathToFileURL(resolve(SITE, "documents/Guide.html"))}`);
    await page.click("#tsd-search-trigger");
    for (const [query, target] of [
      ["optimal policy", "scenario.optimalPolicy.html"],
      ["valueIfOffer", "StepKeys.html#valueifoffer"],
      ["recall limit", "Limits_of_recall_and_past.html"],
      ["go together", "Which_keys_go_together.html"],
      ["takeLast", "#takelast"],
      ["decide()", "scenario.decide.html"],
      ["decide", "scenario.decide.html"],
      ["flat hunt", "A_flat_hunt"],
    ]) {
      await page.fill("#tsd-search-input", query);
      await page.waitForSelector(`#tsd-search-results li:nth-child(-n+3) a[href*="${target}"]`);
    }
  });
  // From a file, TypeDoc's icons fail to load until its own script has put them in the page.
  expect(problems.filter((problem) => !problem.includes("icons.svg"))).toEqual([]);
});

test("search matches at the starts of words, and finds the manual's sections", async () => {
  const problems = await browse(SITE, "index.html", async (page) => {
    await page.click("#tsd-search-trigger");
    await page.waitForSelector("#tsd-search-status:empty", { state: "attached" });
    async function found(query) {
      await page.fill("#tsd-search-input", query);
      return page.$$eval("#tsd-search-results a", (links) => links.map(({ href }) => href));
    }
    expect((await found("limits of recall"))[0]).toMatch(/Limits_of_recall_and_past\.html$/);
    expect((await found("save a search"))[0]).toMatch(/#save-a-search-and-resume-it$/);
    expect((await found("takeLast: true"))[0]).toMatch(/#when-you-must-choose$/);
    expect(await found("cutof")).toContainEqual(expect.stringContaining(".bestCutoffs.html"));
    expect(await found("utoffs")).toEqual([]);
    expect(await page.innerText("#tsd-search-status")).toBe('Nothing matches "utoffs".');

    // The root has properties of both names, but only the first is all over the manual.
    const rootProperty = expect.stringMatching(/satisficing-secretary\.\w+\.html#/);
    expect(await found("thresholds")).not.toContainEqual(rootProperty);
    expect(await found("rescaleFactor")).toContainEqual(rootProperty);

    await found("save a search");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(/#save-a-search-and-resume-it$/);
  });
  expect(problems).toEqual([]);
});

async function openResult(page, query, target) {
  await page.fill("#tsd-search-input", query);
  await page.click(`#tsd-search-results a[href$="${target}"]`);
  // A page that was kept for the Back button does not load again, so only its address is awaited.
  await page.waitForURL((url) => url.href.endsWith(target), { waitUntil: "commit" });
}

test.each([
  ["a result on the same page", (page) => openResult(page, "valueIfOffer", "#valueifoffer")],
  [
    "going back from a result",
    async (page) => {
      await openResult(page, "optimalStrategy", ".optimalStrategy.html");
      await page.goBack({ waitUntil: "commit" });
    },
  ],
  [
    "leaving while the search fades out, and going back",
    async (page) => {
      await page.keyboard.press("Escape");
      await page.goto(new URL("../index.html", page.url()).href);
      await page.goBack({ waitUntil: "commit" });
    },
  ],
])("the page takes clicks and scrolls after %s", async (_, leaveSearch) => {
  const start = "interfaces/satisficing-secretary_scenario.StepKeys.html";
  const problems = await browse(SITE, start, async (page) => {
    // On a busy machine the search's fade can stall for good. Here it always does.
    await page.addStyleTag({ content: ".closing { animation-play-state: paused !important }" });
    await page.click("#tsd-search-trigger");
    await leaveSearch(page);
    await page.waitForSelector("body:not([style*=overflow])");
    await page.click("#tsd-search-trigger");
    await openResult(page, "valueIfContinue", "#valueifcontinue");
    await page.click(".explorer-link");
    await page.waitForURL(/explorer/);
  });
  expect(problems).toEqual([]);
});

test("the menu leads to the explorer, and the explorer back", async () => {
  const problems = await browse(SITE, "index.html", async (page) => {
    await page.click(".explorer-link");
    await page.click("text=Read the manual");
    expect(await page.innerText("h1")).toContain("satisficing-secretary");
  });
  expect(problems).toEqual([]);
});
