import { execFileSync, execSync } from "node:child_process";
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
  execSync("npm run prepare");
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync("docs/data", FOLDER, { recursive: true });
  for (const { name, code } of examples) {
    writeFileSync(`${FOLDER}/${name}.mjs`, withChecks(code));
    writeFileSync(`${FOLDER}/${name}.ts`, code);
  }
});

// A file named worker.mjs is run by the example that starts it.
test.each(examples.filter(({ name }) => name !== "worker"))(
  "$name in $path shows true values",
  ({ name }) => {
    expect(() => node(`${name}.mjs`)).not.toThrow();
  },
);

test.each(["1 + 1; // 3", "1 + 1;\n// [2]", "1 + 1; // throws TypeError: no"])(
  "the wrong example %j is caught",
  (code) => {
    expect(() => node("--input-type=module", "--eval", withChecks(code))).toThrow("AssertionError");
  },
);

test("the examples type-check against the built types", () => {
  // In TypeScript, Vega-Lite needs a cast, and a Worker's port a check for null.
  const files = examples
    .filter(({ code }) => !/vega-lite|worker_threads/.test(code))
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
