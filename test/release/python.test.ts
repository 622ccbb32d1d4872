import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { codeBlocks } from "../package/examples.js";

// Inside the project, "satisficing-secretary" resolves to the build.
const [recipe] = codeBlocks(readFileSync("docs/recipes.md", "utf8"), "python");
const python = (code) => execFileSync("python3", ["-c", code], { encoding: "utf8", stdio: "pipe" });

test("the recipe for Python prints what it shows", () => {
  const shown = [...recipe.matchAll(/^print\(.*# (.*)$/gm)].map(([, line]) => `${line}\n`);
  expect(python(recipe)).toBe(shown.join(""));
});

test("the library's error reaches Python", () => {
  expect(() => python(`${recipe}\ncall("optimalPolicy", n=3, d=9)`)).toThrow("d must be");
});
