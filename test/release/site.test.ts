import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";
import { browse } from "./chromium.js";

const SITE = "docs/site";

beforeAll(() => {
  run(".", "npm", ["run", "docs"]);
});

test("every link and anchor on the site leads somewhere, and no formula is left raw", () => {
  const pages = readdirSync(SITE, { recursive: true }).filter(
    (name) => name.endsWith(".html") && !name.startsWith("media"),
  );
  expect(pages.length).toBeGreaterThan(50);
  const faults = pages.flatMap((name) => {
    const page = join(SITE, name);
    const html = readFileSync(page, "utf8");
    const links = [...html.matchAll(/(?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)];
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
