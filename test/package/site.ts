import { readdirSync } from "node:fs";
import { browse, PHONE, SITE } from "./browser.js";

export const allPages = () =>
  readdirSync(SITE, { recursive: true }).filter(
    (name) => name.endsWith(".html") && !name.startsWith("media"),
  );

/** The pages that need more than a screen of this width, and what else went wrong. */
export async function widerThan(width, names) {
  const wide = [];
  const visit = async (page) => {
    const { origin } = new URL(page.url());
    for (const name of names) {
      await page.goto(`${origin}/${name}`);
      const needed = "document.fonts.ready.then(() => document.documentElement.scrollWidth)";
      if ((await page.evaluate(needed)) > width) wide.push(name);
    }
  };
  const problems = await browse(SITE, "index.html", visit, {
    viewport: { ...PHONE.viewport, width },
  });
  return [...wide, ...problems];
}
