// Someone who uses the explorer.
import axe from "axe-core";
import { expect } from "vitest";
import { browse, PHONE, SITE } from "./browser.js";

export const FOLDER = `${SITE}/explorer`;
export const WIDE = { viewport: { width: 1280, height: 800 } };

export const linkTo = (fields) =>
  `#${new URLSearchParams({ v: 2, goal: "top", prefer: "lower", ...fields, end: 1 })}`;

export const SALE = linkTo({
  v: 4,
  when: "deadline",
  days: 84,
  rate: 0.15,
  goal: "scores",
  distribution: "£402k £430k £455k £480k",
  prefer: "higher",
  fallback: "£350k",
});

export function personAt(page) {
  page.setDefaultTimeout(20_000);
  const sees = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const adds = async (text) => {
    await page.fill("#score", `${text}`);
    await page.press("#score", "Enter");
  };
  // A tap is followed by one on the page's heading, so that the next is no double tap.
  const taps = async (selector) => {
    await page.click(selector);
    await page.dispatchEvent("h1", "click", { detail: 1, clientX: -99, clientY: -99 });
  };
  return {
    page,
    sees,
    isTold: (words) => sees("#advice[aria-busy=false]", words),
    adds,
    pastes: async (text) => {
      await adds(text);
      await taps("#score-note button");
    },
    taps,
    isAccessible: async () => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
      ).toEqual([]);
    },
    focus: () => page.evaluate("document.activeElement.id"),
  };
}

/** Runs `visit`, and fails on an error, a request to the network or a page that is too wide. */
export async function explore(link, visit, device = PHONE) {
  const whole = async (page) => {
    await visit(personAt(page));
    expect(
      await page.evaluate("document.documentElement.scrollWidth - innerWidth"),
    ).toBeLessThanOrEqual(0);
  };
  expect(await browse(FOLDER, `index.html${link}`, whole, device)).toEqual([]);
}
