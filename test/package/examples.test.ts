import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import * as library from "../../src/browser.js";
import { findExamples, withChecks } from "./examples.js";

// Inside the project, "satisficing-secretary" resolves to the build.
const FOLDER = ".cache/examples";
const examples = findExamples();
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: FOLDER, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  execSync("npm run prepare");
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync("docs/data", FOLDER, { recursive: true });
  for (const { name, code } of examples) {
    writeFileSync(`${FOLDER}/${name}.mjs`, withChecks(code));
    writeFileSync(`${FOLDER}/${name}.ts`, code);
  }
});

// These two files are run by the examples that use them.
test.each(examples.filter(({ name }) => !["worker", "csv"].includes(name)))(
  "$name in $path prints what it shows",
  ({ name }) => {
    expect(node(`${name}.mjs`)).not.toBe("");
  },
);

test.each([
  "console.log(1 + 1); // 3",
  "console.log(1 + 1);\n// [2]",
  "1 + 1; // 2",
  "1 + 1; // throws TypeError: no",
])("the wrong example %j is caught", (code) => {
  expect(() => node("--input-type=module", "--eval", withChecks(code))).toThrow("AssertionError");
});

test("the examples type-check against the built types", () => {
  // In TypeScript, Vega-Lite needs a cast, a Worker's port a check for null, and a reader of files its types.
  const files = examples
    .filter(({ code }) => !/vega-lite|worker_threads|csv\.mjs/.test(code))
    .map(({ name }) => `${FOLDER}/${name}.ts`);
  const options = {
    strict: true,
    skipLibCheck: true,
    types: ["node"],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(
    problems.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([]);
});

test("every function has an example in its doc comment", () => {
  const shown = examples
    .filter(({ path }) => path.startsWith("src"))
    .map(({ code }) => code)
    .join();
  expect(Object.keys(library).filter((name) => !shown.includes(`${name}(`))).toEqual(["Decimal"]);
});

test("the README's example prints Table 1 and the case of d = 5", () => {
  expect(node("../../docs/examples/paper.js")).toMatch(/0\.50438.*0\.57546.*0\.829427/s);
});

describe("the CSV recipe", () => {
  const read = (text) => {
    writeFileSync(`${FOLDER}/sample.csv`, text);
    const program =
      'import { readRows } from "./csv.mjs"; console.log(readRows("sample.csv", "rent").map((row) => row.score).join(" "));';
    return node("--input-type=module", "--eval", program).trim();
  };

  test.each([
    "street,rent\nElm,980.50\nOak,940\n",
    "\uFEFFStreet;Rent\r\nElm;980,50\r\n;\r\nOak;940\r\n\r\n",
    'Flats, March\n\nstreet\trent\n"Elm\nRow"\t980.50\nOak\t940',
    'street,rent\n"Elm, 4","980,50"\nOak, 940 ',
    "rent\n980,50\n940",
    Buffer.from("\uFEFFstreet\trent\r\nElm\t980.50\r\nOak\t940", "utf16le"),
  ])("reads %j", (text) => {
    expect(read(text)).toBe("980.50 940");
  });

  test.each([
    ["Oak,1,400", "row 5 of sample.csv does not fit the header"],
    ['Oak,"1,400"', "drop the mark"],
    ["Oak,1.400", "drop the mark"],
    ["Oak,", "no plain number"],
    ["Oak,£940", "no plain number"],
    ["Total,5", "is a summary"],
    ["Summe,600", "may be a total"],
    ['"Oak,940\nYew,900', "stray quote"],
  ])("refuses the row %j", (row, message) => {
    expect(() => read(`street,rent\nElm,100\nAsh,200\nFir,300\n${row}\n`)).toThrow(message);
  });
});
