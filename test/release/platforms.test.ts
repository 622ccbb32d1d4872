import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installPacked, npmInstall, run } from "../../docs/tools/install.js";

import * as library from "../../src/browser.js";
import { browse } from "../package/browser.js";

let folder;

beforeAll(() => {
  folder = installPacked();
  writeFileSync(join(folder, "index.html"), "<!doctype html><title>Empty</title>");
});

afterAll(() => rmSync(folder, { recursive: true }));

test("seeded work gives the same result in Node, Deno and chromium", async () => {
  const seeded = (entry) => `import("${entry}").then((secretary) => JSON.stringify([
    secretary.simulate({ n: 1e15, d: 3, thresholds: [3e14, 6e14, 8e14], trials: 50000, seed: -7 }),
    secretary.simulate({ n: 100, d: 2, thresholds: [35, 67], trials: 50000, seed: 7, algorithm: "shuffle" }),
    secretary.annealingSearch({ n: 1e6, d: 10, iterations: 3000, seed: 7 }),
    secretary.particleSwarmSearch({ n: 1e6, d: 10, seed: 7 }),
    secretary.simulatePolicy({ n: 9, distribution: { lognormal: { mu: 1, sigma: 0.5 } }, trials: 5000 }),
  ]))`;
  writeFileSync(
    join(folder, "seeded.js"),
    `console.log(await ${seeded("satisficing-secretary/browser")});`,
  );
  const inNode = run(folder, process.execPath, ["seeded.js"]).trim();
  expect(JSON.parse(inNode)).toHaveLength(5);
  expect(run(folder, "deno", ["run", "seeded.js"], { DENO_NO_UPDATE_CHECK: "1" }).trim()).toBe(
    inNode,
  );

  const file = "/node_modules/satisficing-secretary/dist/browser.js";
  const problems = await browse(folder, "index.html", async (page) => {
    expect(await page.evaluate(seeded(file))).toBe(inNode);
    expect(await page.evaluate(`import("${file}").then(Object.keys)`)).toEqual(
      Object.keys(library).sort(),
    );
  });
  expect(problems).toEqual([]);
});

test("Babel with old targets changes no result", () => {
  npmInstall(folder, "@babel/core@7", "@babel/preset-env@7");
  const code = `const fs = require("node:fs");
    const source = fs.readFileSync("node_modules/satisficing-secretary/dist/browser.js", "utf8");
    const presets = [["@babel/preset-env", { targets: "ie 11", modules: "commonjs" }]];
    fs.writeFileSync("old.cjs", require("@babel/core").transformSync(source, { presets, compact: true }).code);
    const results = (s) => JSON.stringify([
      s.optimalStrategy({ n: 1e9, d: 5 }),
      s.asymptoticStrategy({ d: 3 }),
      s.optimalPolicy({ n: 9, distribution: { lognormal: { mu: 1, sigma: 0.5 } }, refusal: "1/3" }),
      s.decide({ n: 9, d: 2, past: [1, "2.5"], seen: [3], precision: 4 }),
    ]);
    import("satisficing-secretary/browser").then((s) => console.log(results(s) === results(require("./old.cjs"))));`;
  expect(
    run(folder, process.execPath, ["--input-type=commonjs", "--eval", code], { NO_COLOR: "1" }),
  ).toBe("true\n");
});
