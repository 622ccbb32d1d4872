import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";
import { browse, PHONE } from "./browser.js";

const SITE = "docs/site";

const allPages = () =>
  readdirSync(SITE, { recursive: true }).filter(
    (name) => name.endsWith(".html") && !name.startsWith("media"),
  );

beforeAll(() => {
  run(".", "npm", ["run", "docs"]);
});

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
  const problems = await browse(SITE, "documents/Mathematics.html", async (page) => {
    expect(await page.locator(".katex-display").count()).toBeGreaterThan(5);
    const fonts =
      "document.fonts.ready.then((all) => [...all].filter((font) => font.status === 'loaded').map((font) => font.family))";
    expect(await page.evaluate(fonts)).toContain("KaTeX_Main");
  });
  expect(problems).toEqual([]);
});

test.each([390, 1280])("no page is wider than a screen of %i pixels", async (width) => {
  const wide = [];
  const visit = async (page) => {
    const origin = new URL(page.url()).origin;
    for (const name of allPages()) {
      await page.goto(`${origin}/${name}`);
      if (
        (await page.evaluate(
          "document.fonts.ready.then(() => document.documentElement.scrollWidth)",
        )) > width
      )
        wide.push(name);
    }
  };
  expect(
    await browse(SITE, "index.html", visit, { viewport: { ...PHONE.viewport, width } }),
  ).toEqual([]);
  expect(wide).toEqual([]);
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
      ])
        expect(text).toContain(words);
      expect(/prefer\?: (.*?) \w+\??: /.exec(text)[1].match(/default/g)).toHaveLength(1);
      await page.click("text=its limits");
      expect(page.url()).toContain("#limits-of-scenarios");
      await page.click(".col-content a:has(code:text-is('replayPolicy'))");
      expect(await page.innerText("h1")).toContain("replayPolicy");
    },
  );
  expect(problems).toEqual([]);
});

test("search leads to the right section, from a file too, and takes anything that is typed", async () => {
  const problems = await browse(SITE, "index.html", async (page) => {
    await page.unrouteAll();
    await page.goto(`${pathToFileURL(resolve(SITE, "documents/Guide.html"))}`);
    await page.click("#tsd-search-trigger");
    for (const [query, target] of [
      ["live search", "#follow-a-live-search"],
      ["refusals", "#what-refusals-and-other-conditions-cost"],
      ["recall", "#going-back-recall"],
      ["decide", "scenario.decide.html"],
      ["Seattle", "#test-a-rule-on-your-own-history"],
      ["csv", "#rows-from-a-csv-file"],
      ["Jest^ ~+:", "#browsers-and-bundlers"],
      ["how do I resume", "#save-and-resume-a-search"],
    ]) {
      await page.fill("#tsd-search-input", query);
      expect(await page.locator("#tsd-search-results a").first().getAttribute("href")).toContain(
        target,
      );
    }
    await page.press("#tsd-search-input", "Enter");
    await page.waitForURL(/#save-and-resume/);
  });
  // From a file, TypeDoc's icons fail to load until its own script has put them in the page.
  expect(problems.filter((problem) => !problem.includes("icons.svg"))).toEqual([]);
});

test("the menu leads to the explorer, and the explorer back", async () => {
  const problems = await browse(SITE, "index.html", async (page) => {
    await page.click(".explorer-link");
    await page.click("text=Read the manual");
    expect(await page.innerText("h1")).toContain("satisficing-secretary");
  });
  expect(problems).toEqual([]);
});
