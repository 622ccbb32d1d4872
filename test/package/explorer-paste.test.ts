// A paste is shown as a table, and nothing is merged or dropped unseen.
import { expect, test } from "vitest";
import { range } from "../support/oracles.js";
import { explore, linkTo, SELLER } from "./person.js";

const RENTS = linkTo({ kind: "price", unit: "£", n: 40, d: 3 });

test("the person picks a column, and other columns are never an error", () =>
  explore(RENTS, async ({ page, sees, taps, drops, counted, opens, link }) => {
    await taps("#change");
    const rows = range(1, 30).map(
      (at) => `${at} Elm Road\tLS6 2AB\t${at}/01/2026\t${1000 + at}\t${at === 7 ? "" : 40 + at}`,
    );
    await drops("#past", ["Address\tPostcode\tListed\tRent\tSize", ...rows].join("\n"));
    await sees("#advice", "No advice yet");
    await taps("#past-table >> text=Rent: 1001");
    await sees("#past-table", "Counting 30 numbers, from £1,001 to £1,030. 1 row left out.");
    await page.selectOption("#past-table-column", { label: "Size" });
    await sees("#past-table", "Counting 29 numbers");

    await page.fill("#past", "Beds,Rent\n1,1250\n2,950");
    await taps("#past-table >> text=Rent: 1250");
    await opens(link());
    await taps("#change");
    expect(await counted("past")).toEqual(["£1,250", "£950"]);
  }));

test("a first line counts, an average does not, and either tick can be changed and is kept", () =>
  explore(RENTS, async ({ page, sees, taps, counted, focus }) => {
    await taps("#change");
    const paste = "£1000 nice garden\n£1200\n£1400\nAverage £1200";
    await page.fill("#past", paste);
    expect(await counted("past")).toEqual(["£1,000", "£1,200", "£1,400"]);
    await sees("#past-table tr.out", "seems to sum up the others");
    await taps("#past-table-4");
    await taps("#past-table-1");
    expect(await focus()).toBe("past-table-1");
    await page.fill("#past", `£900\n${paste}`);
    await page.reload();
    expect(await counted("past")).toEqual(["£900", "£1,200", "£1,400", "£1,200"]);
    await sees("#assumptions", "your 4 old listings");
  }));

test("bullets, names and prose are read", () =>
  explore(RENTS, async ({ page, sees, adds, taps, counted }) => {
    for (const text of ["• £1200", "Camden - 1200", "-£1200"]) await adds(text);
    expect(await page.locator("#seen strong").allTextContents()).toEqual(Array(3).fill("£1,200"));
    await adds("1200, 1350 and 1330");
    expect(await counted("score")).toEqual(["£1,200", "£1,350", "£1,330"]);
    expect(await page.locator("#seen li").count()).toBe(3);
    await taps("#score-table-2");
    await taps("text=Add these 2");
    await sees("#seen", /No\. 5£1,330.*No\. 4£1,200/s);
  }));

test("a space and a decimal mark are each asked about once", () =>
  explore(RENTS, async ({ page, sees, adds, taps }) => {
    await adds("1 200");
    await taps("text=Within: 1 200");
    await taps("#add-all");
    await adds("1 350");
    await adds("1.280");
    await taps("text=1280: my decimal mark is a comma");
    await taps("#add-all");
    await page.reload();
    await adds("1.310");
    await sees("#seen", /£1,310.*£1,280.*£1,350.*£1,200/s);
  }));

test("bids are pasted with their dates, and the search then begins with the first", () =>
  explore(linkTo(SELLER), async ({ page, sees, taps }) => {
    await page.fill("#score", "Date,Buyer,Bid\n01/02/2026,Smith,390000\n09/02/2026,Jones,398000");
    await taps("#score-table >> text=Sun 1 Feb 2026");
    await taps("text=Add these 2");
    await sees("#seen", /£398,0009 Feb.*£390,0001 Feb/s);
    await sees("#done", "The search now begins on Sun 1 Feb 2026");
    await taps("#undo");
    await sees("#today", "day 1 of 84");
  }));

test("a long paste shows every row that it leaves out, and the rest on request", () =>
  explore(RENTS, async ({ page, sees, taps, drops }) => {
    await drops("#score", [...range(1001, 1300), "ask the agent"].join("\n"));
    await sees("#score-table tr.out", "ask the agent");
    await taps("text=Show all 301 rows");
    expect(await page.locator("#score-table input").count()).toBe(301);
  }));
