import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { library } from "../support/calls.js";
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
  for (const { name, untyped, code } of examples) {
    writeFileSync(`${FOLDER}/${name}.js`, withChecks(code));
    if (!untyped) writeFileSync(`${FOLDER}/${name}.ts`, code);
  }
});

// A file named worker.js is run by the example that starts it.
test.each(examples.filter(({ file }) => file !== "worker"))(
  "$name in $path shows true values",
  ({ name }) => {
    expect(() => node(`${name}.js`)).not.toThrow();
  },
);

test.each(["1 + 1; // 3", "1 + 1;\n// [2]", "1 + 1; // throws TypeError: no"])(
  "the wrong example %j is caught",
  (code) => {
    expect(() => node("--input-type=module", "--eval", withChecks(code))).toThrow("AssertionError");
  },
);

test("the examples type-check against the built types", () => {
  const files = examples
    .filter(({ untyped }) => !untyped)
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
  const shown = examples.map(({ own }) => own ?? "").join();
  expect(Object.keys(library).filter((name) => !shown.includes(`${name}(`))).toEqual(["Decimal"]);
});

test("the README's example prints Table 1 and the case of d = 5", () => {
  expect(node("../../docs/examples/paper.js")).toMatch(/0\.50438.*0\.57546.*0\.829427/s);
});
