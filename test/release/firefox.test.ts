import { launch } from "puppeteer-core";
import { expect, test } from "vitest";
import { pathOf, served } from "../package/browser.js";
import { FOLDER, SALE } from "../package/person.js";

/** Opens a page with Puppeteer, since Playwright cannot drive a stock build. */
async function browseInFirefox(folder, path, visit) {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? pathOf("firefox-esr"),
  });
  return served(folder, {}, browser, async (origin, problems) => {
    const page = await browser.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    await page.goto(`${origin}/${path}`);
    await visit(page);
  });
}

test("a house is sold in Firefox", async () => {
  const problems = await browseInFirefox(FOLDER, `index.html${SALE}`, async (page) => {
    const sees = (words) => page.waitForFunction(`document.body.innerText.includes("${words}")`);
    await sees("Accept the next bid if it is £");
    await page.type("#score", "540k\n");
    await sees("Accept this bid");
    await page.click("#accepted");
    await page.reload();
    await sees("You sold to no. 1 (£540,000)");
  });
  expect(problems).toEqual([]);
});

test("a flat hunt runs in Firefox", async () => {
  const problems = await browseInFirefox(FOLDER, "index.html", async (page) => {
    const sees = (selector, words) =>
      page.waitForFunction(
        `document.querySelector("${selector}")?.textContent.includes("${words}")`,
      );
    await page.click("[value=price]");
    await page.type("#n", "6");
    await page.click("[value=top]");
    await page.type("#d", "2");
    await page.click("[value=lower]");
    await page.click("#start");
    await page.keyboard.type("£1,200\n1350\n1100\n");
    await sees("#headline", "Take this one");
    await page.click("#accepted");
    await page.reload();
    await sees("#lines", "You chose no. 3 (£1,100)");
    await page.locator("#research > summary").click();
    await sees("#plot", "Position");
  });
  expect(problems).toEqual([]);
});
