// Runs the recipe for Python as a reader would: copied, in a folder where the package is installed.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installPacked, run } from "../../docs/tools/install.js";
import { codeBlocks } from "./examples.js";

const [bridge, example] = codeBlocks(readFileSync("docs/python.md", "utf8"), "python");

let folder;
beforeAll(() => void (folder = installPacked()));
afterAll(() => rmSync(folder, { recursive: true }));

function python(code) {
  writeFileSync(join(folder, "cells.py"), bridge + code);
  return run(folder, "python3", ["cells.py"]).trim().split(/\r?\n/);
}

test("the example prints what it shows", () => {
  const shown = Array.from(example.matchAll(/# (.*)/g), ([, line]) => line);
  expect(python(example)).toEqual(shown);
});

test("the example still runs when a bid is good enough", () => {
  expect(python(example.replace("[8900]", "[12000]"))[0]).toBe("action: offer");
});

test("the whole fit can take the place of the law", () => {
  const learning = example.replace(/"distribution": .*,/, "**market,");
  expect(python(`${learning}print("shift" in step)`).at(-1)).toBe("True");
});

test("a list that has tolist is sent as a plain one, and a long answer comes back whole", () => {
  const code = `import array
print(len(call("fitMarket", array.array("d", range(200_000)))["distribution"]))`;
  expect(python(code)).toEqual(["200000"]);
});

test.each([
  [
    'call("optimalPolicy", {"n": 9, "d": 2, "refusal": 33})',
    /^RuntimeError: refusal must be .*33/m,
  ],
  ['call("optimal", {})', /^RuntimeError: there is no call named optimal$/m],
  ['call("fitMarket", [1, float("nan")])', /^ValueError: /m],
])("%s raises an error that names the cause", (code, message) => {
  expect(() => python(code)).toThrow(message);
});
