import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import * as library from "../../src/browser.js";
import { findExamples, withChecks } from "./examples.js";

// Inside the project, "satisficing-secretary" resolves to the build.
const FOLDER = ".cache/examples";
const examples = findExamples();
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: FOLDER, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const from of ["docs/data", "docs/examples"]) cpSync(from, FOLDER, { recursive: true });
  for (const { name, code } of examples) {
    writeFileSync(`${FOLDER}/${name}.mjs`, withChecks(code));
    writeFileSync(`${FOLDER}/${name}.ts`, code);
  }
});

test.each(examples)("$name in $path prints what it shows", ({ name }) => {
  expect(node(`${name}.mjs`)).not.toBe("");
});

test.each([
  "console.log(1 + 1); // 3",
  "console.log(1 + 1);\n// [2]",
  "1 + 1; // 2",
  "1 + 1; // throws TypeError: no",
])("the wrong example %j is caught", (code) => {
  expect(() => node("--input-type=module", "--eval", withChecks(code))).toThrow("AssertionError");
});

test("the examples type-check against the built types", () => {
  // In TypeScript, Vega-Lite needs a cast, and the reader of files its types.
  const files = examples
    .filter(({ code }) => !/vega-lite|csv\.mjs/.test(code))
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

test.each([
  ["paper.js", /0\.50438.*0\.57546.*0\.829427/s],
  ["latex.mjs", /^20,8,14,0\.604616$.*^100 & 35 & 67 & 0\.579561/ms],
  ["long-search.mjs", /of 71523144 lists.*33.*52.*66.*77.*87/s],
])("%s prints its results", (name, results) => {
  expect(node(name)).toMatch(results);
});
