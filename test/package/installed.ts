import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";

export const tool = (name) => resolve("node_modules/.bin", name);

export const IMPORTS = `import { Decimal, successProbability } from "satisficing-secretary";
import { strategyPlot } from "satisficing-secretary/plot";
import { optimalPolicy, policyOutcomes } from "satisficing-secretary/scenario";`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, "const $1 = require($2);");
const USE = `const strategy = { n: 100, d: 5, thresholds: [50, 60, 65, 75, 80] };
const chance = successProbability(strategy);`;

/** What must work in a project that has the package. `folderOf` gives that project. */
export function testInstalled(folderOf) {
  test.each([
    ["module", IMPORTS],
    ["commonjs", REQUIRES],
  ])("it works as a %s", (type, head) => {
    const code = `${head}${USE} console.log(chance.toFixed(6), chance instanceof Decimal, "layer" in strategyPlot(strategy), policyOutcomes(strategy).value.eq(chance));`;
    const printed = run(folderOf(), process.execPath, [`--input-type=${type}`, "--eval", code], {
      NO_COLOR: "1",
    });
    expect(printed).toBe("0.829427 true true true\n");
  });

  test.each([
    ["nodenext", "nodenext", ["use.mts", "use.cts"]],
    ["bundler", "esnext", ["use.ts"]],
  ])("its types check under %s", (resolution, module, files) => {
    const code = `${IMPORTS}${USE}
      export const typed: [Decimal, string] = [chance, strategyPlot(strategy).description];
      // @ts-expect-error: the types must be real, and not any.
      successProbability({ ...strategy, takelast: true });
      const best = optimalPolicy({ n: { from: 15, to: 40 }, d: 3, refusal: "0.33" });
      const priced = optimalPolicy({ n: 9, distribution: [1, 2] });
      export const parts: [number, Decimal, Decimal] = [best.windows[0].left, priced.cutoffs[0][0], policyOutcomes({ ...best, n: 20 }).value];
      export const others = [policyOutcomes(priced), policyOutcomes(optimalPolicy({ n: 9, payoffs: (rank) => -rank, recall: 1 }))];
      // @ts-expect-error: a value of the wrong kind.
      optimalPolicy({ n: 9, d: 2, prefer: "cheaper" });
      // @ts-expect-error: a misspelt key.
      optimalPolicy({ n: 9, d: 2, refusals: 0.1 });`;
    for (const file of files) writeFileSync(join(folderOf(), file), code);
    const flags = [
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(run(folderOf(), tool("tsc"), [...flags, ...files])).toBe("");
  });
}
