// Runs the programs of "Test a rule on your own history" on files that a reader might have instead.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";
import { codeBlocks } from "./examples.js";

// Inside the project, "satisficing-secretary" resolves to the build.
const FOLDER = ".cache/history";
const page = readFileSync("docs/your-own-history.md", "utf8");
const [houses, cars] = codeBlocks(page, "js");

/** What a program prints when its file has only these of the bundled rows. */
function printed(code, file, choose) {
  const [head, ...rows] = readFileSync(`docs/data/${file}`, "utf8").trim().split("\n");
  mkdirSync(FOLDER, { recursive: true });
  cpSync("docs/examples/csv.mjs", `${FOLDER}/csv.mjs`);
  writeFileSync(`${FOLDER}/${file}`, [head, ...choose(rows)].join("\n"));
  writeFileSync(`${FOLDER}/program.mjs`, code);
  return run(FOLDER, process.execPath, ["program.mjs"], { NO_COLOR: "1" }).trim().split("\n");
}

const LABELLED = /^[a-z' ,]+: -?[\d,.]+( to -?[\d,.]+)?$/;

test.each([
  ["house-sales.csv", houses],
  ["car-bids.csv", cars],
])("60 rows of %s give labelled numbers in plain digits", (file, code) => {
  const lines = printed(code, file, (rows) => rows.slice(0, 60));
  expect(lines).toHaveLength(code.match(/console\.log/g).length);
  expect(lines.filter((line) => !LABELLED.test(line))).toEqual([]);
});

test("the rule function that the page offers can stand in its program", () => {
  const [, against] = /`(against: \{ rule.*)`/.exec(page);
  const code = houses.replace(/against: \{.*?\}/, against);
  const [before, after] = [houses, code].map((each) =>
    printed(each, "house-sales.csv", (rows) => rows).at(-1),
  );
  expect(after).toMatch(LABELLED);
  expect(after).not.toBe(before);
});
