// Someone who uses the explorer.
import axe from "axe-core";
import { expect } from "vitest";
import { browse, PHONE, SITE } from "./browser.js";

export const FOLDER = `${SITE}/explorer`;
export const WIDE = { viewport: { width: 1280, height: 800 } };

/** Unless a test says otherwise, it is ten in the morning of this Monday, in London. */
export const TODAY = "2026-03-02";

export const linkTo = (fields) =>
  `#${new URLSearchParams({ v: 5, kind: "number", goal: "top", prefer: "lower", ...fields, end: 1 })}`;

/** The answers of a seller who has twelve weeks from `TODAY`. */
export const SELLER = {
  role: "seller",
  kind: "price",
  unit: "£",
  prefer: "higher",
  when: "deadline",
  began: TODAY,
  deadline: "2026-05-24",
  rate: 1,
  ratePer: "week",
  goal: "scores",
  distribution: "£402k £430k £455k £480k",
  fallback: "£350k",
};

/** A sale with no deadline, for a browser whose clock a test cannot set. */
export const SALE = linkTo({ ...SELLER, when: "", n: 12 });

const PATIENCE_MS = 30_000;

export function personAt(page) {
  page.setDefaultTimeout(PATIENCE_MS);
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
    isTold: (words) =>
      expect
        .poll(() => page.textContent("#advice[aria-busy=false] > .body"), { timeout: PATIENCE_MS })
        .toMatch(words),
    adds,
    pastes: async (text) => {
      await adds(text);
      if (await page.isVisible("#add-all")) await taps("#add-all");
    },
    /** Puts a long text in a box at once. `fill` types it a line at a time. */
    drops: (selector, text) =>
      page.locator(selector).evaluate((box, value) => {
        box.value = value;
        box.dispatchEvent(new Event("input", { bubbles: true }));
      }, text),
    /** Answers the first three questions. */
    says: async (role, kind, prefer) => {
      for (const value of [role, kind, prefer]) await page.check(`[value=${value}]`);
    },
    /** Sets the clock, and lets the page see that it is being looked at again. */
    waitsUntil: async (moment) => {
      await page.clock.setFixedTime(moment);
      await page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    },
    /** Loads an address afresh, as a bookmark does. */
    opens: async (hash) => {
      const address = page.url().replace(/#.*/, "") + hash;
      await page.goto("about:blank");
      await page.goto(address);
    },
    link: () => new URL(page.url()).hash,
    storage: () => page.evaluate("({ ...localStorage })"),
    /** The numbers that count in the table under a box. */
    counted: (id) => page.locator(`#${id}-table tr:has(:checked) strong`).allTextContents(),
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
  const setting = { now: `${TODAY}T10:00Z`, timezoneId: "Europe/London", ...device };
  expect(await browse(FOLDER, `index.html${link}`, whole, setting)).toEqual([]);
}
